using System.Text.Json;
using StepModules.Arm;
using StepModules.Documents;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>The ARM form of a whole document: its header and its objects, without its geometry.</summary>
internal static class ArmFile
{
    private const string LeftOut = "left-out";

    internal static readonly (string Name, Func<StepHeader, string> Get, Action<StepHeader, string> Set)[] HeaderTexts =
    [
        ("name", header => header.Name, (header, text) => header.Name = text),
        ("timeStamp", header => header.TimeStamp, (header, text) => header.TimeStamp = text),
        ("originatingSystem", header => header.OriginatingSystem, (header, text) => header.OriginatingSystem = text),
        ("preprocessorVersion", header => header.PreprocessorVersion, (header, text) => header.PreprocessorVersion = text),
        ("authorization", header => header.Authorization, (header, text) => header.Authorization = text),
        ("implementationLevel", header => header.ImplementationLevel, (header, text) => header.ImplementationLevel = text),
    ];

    internal static readonly (string Name, Func<StepHeader, IList<string>> Get)[] HeaderLists =
    [
        ("description", header => header.Description),
        ("authors", header => header.Authors),
        ("organizations", header => header.Organizations),
        ("schemas", header => header.Schemas),
    ];

    public static void Write(StepDocument document, Stream stream, CancellationToken cancellation)
    {
        (document ?? throw new ArgumentNullException(nameof(document))).ApplyChanges();
        document.Store.PrepareHeader();
        var names = ArmNames.For(document.Schemas);
        var objects = Listed(document, cancellation)
            .OrderBy(arm => names.Of(arm.Shape), StringComparer.Ordinal).ThenBy(arm => arm.Source!.Number).ToList();

        using var writer = new Utf8JsonWriter(stream, JsonStrings.WriterOptions(indented: true));
        writer.WriteStartObject();
        writer.WriteString("format", FileFormat.Arm);
        writer.WriteNumber("version", FileFormat.Version);
        WriteHeader(writer, document.Header);
        writer.WritePropertyName("objects");
        new ObjectWriter(names).WriteList(writer, objects, cancellation);
        writer.WriteEndObject();
        writer.Flush();
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    public static IReadOnlyList<JsonItem> Objects(JsonItem root)
    {
        root.Allow("format", "version", "header", "objects");
        return root.Required("objects").AsArray();
    }

    /// <summary>Makes a new document of the objects.</summary>
    public static StepDocument Load(JsonItem root, Loading loading)
    {
        var items = Objects(root);
        var document = new StepDocument(ExchangeFile.CreateEmpty(), loading.Options);
        if (root["header"] is { } header)
            ReadHeader(header, document.Header);

        var reader = new ObjectReader(ArmNames.For(document.Schemas), null) { AllowsStandIns = true };
        var objects = reader.Read(items, typeof(ArmObject));
        for (var i = 0; i < objects.Length; i++)
        {
            loading.Cancellation.ThrowIfCancellationRequested();
            if (TryAdd(document, objects[i], reader, items[i]) is not { } fault)
                continue;
            if (!loading.Options.Salvage)
                throw fault.Place.Error(fault.Reason + "; StepLoadOptions.Salvage loads the other objects", fault.Cause);
            document.Store.File.Warn(LeftOut, $"{items[i].Path} is left out: {fault.Reason}", -1);
        }

        return document;
    }

    private static (JsonItem Place, string Reason, Exception? Cause)? TryAdd(
        StepDocument document, ArmInstance arm, ObjectReader reader, JsonItem item)
    {
        try
        {
            var reached = Graph.DependenciesFirst([arm], next => next.IsNew, next =>
                next.Shape.ExplicitSlots.SelectMany(slot => References.In(next.Stored(slot))).Cast<ArmInstance>());
            if (reached.Select(reader.StandInPlace).FirstOrDefault(place => place is not null) is { } opaque)
                return (opaque, $"{ObjectReader.Describe(opaque)} is only named in the ARM form, which holds no geometry", null);

            document.Arm.Write([arm]);
            return null;
        }
        catch (StepEditException refusal)
        {
            return (reader.PlaceOf(refusal.Entity?.State) ?? item, refusal.Message.TrimEnd('.'), refusal);
        }
    }

    // Items and contexts appear where a listed object refers to them, which leaves out the points inside a solid.
    // A definitional representation is geometry too: some exporters write one for each edge of each face.
    private static IEnumerable<ArmInstance> Listed(StepDocument document, CancellationToken cancellation)
    {
        var families = document.Arm.Table.Families.Where(family => !family.Mappings.Any(mapping =>
            mapping.Entity.ViewType == typeof(RepresentationItem) || mapping.Entity.ViewType == typeof(RepresentationContext)));
        foreach (var family in families)
        {
            foreach (var instance in document.Store.Where(shape => family.CandidatesFor(shape).Length > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                if (!instance.Is("definitional_representation") && document.Arm.Read(instance, family) is { IsOpaque: false } arm)
                    yield return arm;
            }
        }
    }

    private static void WriteHeader(Utf8JsonWriter writer, StepHeader header)
    {
        writer.WriteStartObject("header");
        foreach (var (name, get, _) in HeaderTexts)
            writer.WriteText(name, get(header) ?? "");
        foreach (var (name, get) in HeaderLists)
        {
            writer.WriteStartArray(name);
            foreach (var text in get(header))
                writer.WriteText(text ?? "");
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }

    private static void ReadHeader(JsonItem item, StepHeader header)
    {
        item.Allow([.. HeaderTexts.Select(text => text.Name), .. HeaderLists.Select(list => list.Name)]);
        foreach (var (name, _, set) in HeaderTexts.Where(text => item[text.Name] is not null))
            set(header, item.Required(name).AsString());
        foreach (var (name, get) in HeaderLists.Where(list => item[list.Name] is not null))
        {
            get(header).Clear();
            foreach (var text in item.Required(name).AsArray())
                get(header).Add(text.AsString());
        }
    }
}
