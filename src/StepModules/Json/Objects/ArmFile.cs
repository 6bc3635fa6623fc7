using StepModules.Arm;
using StepModules.Documents;
using StepModules.Editing;
using StepModules.Mapping;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>The ARM form of a whole document: its header and its objects, without its geometry.</summary>
internal static class ArmFile
{
    private const string LeftOut = "left-out";

    public static void Write(StepDocument document, Stream stream, CancellationToken cancellation)
    {
        (document ?? throw new ArgumentNullException(nameof(document))).ApplyChanges();
        document.Store.PrepareHeader();
        var names = ArmNames.For(document.Store.Schemas);
        var objects = Listed(document, cancellation)
            .OrderBy(arm => names.Of(Refinements.MakeupOf(arm)), StringComparer.Ordinal)
            .ThenBy(arm => arm.Source!.Number).ToList();

        JsonLayout.Write(stream, writer =>
        {
            writer.WriteStartObject();
            writer.WriteString("format", FileFormat.Arm);
            writer.WriteNumber("version", FileFormat.Version);
            ArmHeader.Write(writer, document.Header);
            writer.WritePropertyName("objects");
            new ObjectWriter(names).WriteList(writer, objects, cancellation);
            writer.WriteEndObject();
        });
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    public static IReadOnlyList<JsonItem> Objects(JsonItem root)
    {
        root.Allow("format", "version", "header", "objects");
        return root.Required("objects").AsArray();
    }

    public static bool IsSalvaged(StepDocument document) => document.Warnings.Any(warning => warning.Code == LeftOut);

    /// <summary>Makes a new document of the objects.</summary>
    public static StepDocument Load(JsonItem root, Loading loading)
    {
        var items = Objects(root);
        var document = new StepDocument(ExchangeFile.CreateEmpty(), loading.Options);
        document.MaxThreads = loading.Options.MaxThreads;
        if (root["header"] is { } header)
            ArmHeader.Read(header, document.Header);

        var reader = new ObjectReader(ArmNames.For(document.Store.Schemas), null) { AllowsStandIns = true };
        var objects = reader.Read(items, typeof(ArmObject));
        string? warning = null;
        for (var i = 0; i < objects.Length; i++)
        {
            loading.Cancellation.ThrowIfCancellationRequested();
            if (TryAdd(document, objects[i], reader, items[i]) is not { } fault)
                continue;
            if (!loading.Options.Salvage)
                throw fault.Place.Error(fault.Reason + "; StepLoadOptions.Salvage loads the rest", fault.Cause);

            // Repeats of one message are counted.
            document.Store.File.Warn(LeftOut, warning ??= $"{items[i].Path} is left out: {fault.Reason}", -1);
        }

        return document;
    }

    private static (JsonItem Place, string Reason, Exception? Cause)? TryAdd(
        StepDocument document, ArmInstance arm, ObjectReader reader, JsonItem item)
    {
        var reached = Graph.DependenciesFirst([arm], next => next.IsNew, next =>
            next.Makeup.ExplicitSlots.SelectMany(slot => References.In(next.Stored(slot))).Cast<ArmInstance>());
        if (reached.Select(reader.PlaceOf).FirstOrDefault(place => place?["$mimType"] is not null) is { } opaque)
            return (opaque, $"{ObjectReader.Describe(opaque)} is only named: the ARM form holds no geometry", null);

        try
        {
            document.Arm.Write([arm]);
            return null;
        }
        catch (StepEditException refusal)
        {
            return (reader.PlaceOf(refusal.Entity?.State ?? arm) ?? item, refusal.Message.TrimEnd('.'), refusal);
        }
    }

    // Items and contexts appear where a listed object refers to them, which leaves out the points inside a solid.
    // A definitional representation is geometry too: some exporters write one for each edge of each face.
    private static IEnumerable<ArmInstance> Listed(StepDocument document, CancellationToken cancellation)
    {
        var families = document.Arm.Table.Families.Where(family => !family.Mappings.Select(m => m.Entity.ViewType)
            .Any(view => view == typeof(RepresentationItem) || view == typeof(RepresentationContext)));
        foreach (var family in families)
        {
            foreach (var instance in document.Store.Where(makeup => family.CandidatesFor(makeup).Length > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                if (!instance.Is(Kinds.Definitional) &&
                    document.Arm.Read(instance, family) is { IsOpaque: false } arm)
                {
                    yield return arm;
                }
            }
        }
    }
}
