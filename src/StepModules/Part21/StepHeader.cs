using System.Collections.ObjectModel;

namespace StepModules.Part21;

/// <summary>The header section. Saving rewrites only the header entities whose values were changed.</summary>
/// <remarks>A value that the file lacks reads as an empty string or list.</remarks>
public sealed class StepHeader
{
    private static readonly string[] EntityNames = ["FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"];

    private readonly Parameter[][] _loaded;

    internal StepHeader(IList<RecordPart> entities)
    {
        Entities = new ReadOnlyCollection<RecordPart>(entities);
        Parameter[] description = Find(EntityNames[0]), name = Find(EntityNames[1]);
        Description = Texts(description, 0);
        ImplementationLevel = Text(description, 1);
        Name = Text(name, 0);
        TimeStamp = Text(name, 1);
        Authors = Texts(name, 2);
        Organizations = Texts(name, 3);
        PreprocessorVersion = Text(name, 4);
        OriginatingSystem = Text(name, 5);
        Authorization = Text(name, 6);
        Schemas = Texts(Find(EntityNames[2]), 0);
        _loaded = Values();
    }

    /// <summary>The lines that describe the file's content.</summary>
    public IList<string> Description { get; }

    /// <summary>The edition and conformance class of ISO 10303-21, such as <c>2;1</c>.</summary>
    public string ImplementationLevel { get; set; }

    /// <summary>The name that the file gives itself.</summary>
    public string Name { get; set; }

    /// <summary>When the file was made. It should follow ISO 8601, but exporters write anything.</summary>
    public string TimeStamp { get; set; }

    /// <summary>Who made the file.</summary>
    public IList<string> Authors { get; }

    /// <summary>The organizations of the authors.</summary>
    public IList<string> Organizations { get; }

    /// <summary>The software that wrote the file.</summary>
    public string PreprocessorVersion { get; set; }

    /// <summary>The system that the data came from.</summary>
    public string OriginatingSystem { get; set; }

    /// <summary>Who approved sending the file.</summary>
    public string Authorization { get; set; }

    /// <summary>The schemas that the data follows, each with its object identifier if the file gives one.</summary>
    public IList<string> Schemas { get; }

    /// <summary>Every header entity as it was loaded, those without a property here included.</summary>
    public IReadOnlyList<RecordPart> Entities { get; }

    /// <summary>The three entities that every header has, with the values of now.</summary>
    internal IEnumerable<RecordPart> Standard => EntityNames.Zip(Values(), RecordPart.Of);

    /// <summary>
    /// The entities whose values now differ from those that were loaded, each with its place in <see cref="Entities"/>.
    /// A new one goes before that place, and after those that ISO 10303-21 puts first.
    /// </summary>
    internal IEnumerable<HeaderChange> Changed
    {
        get
        {
            var (values, names, next) = (Values(), Entities.Select(part => part.Name).ToList(), 0);
            for (var i = 0; i < EntityNames.Length; i++)
            {
                var index = names.IndexOf(EntityNames[i]);
                if (!Parameter.AreEqual(values[i], _loaded[i]))
                    yield return new(
                        index < 0 ? next : index, index < 0, RecordPart.Of(EntityNames[i], Patch(i, values[i])));
                next = Math.Max(next, index + 1);
            }
        }
    }

    /// <summary>The values of now, each as a list of lines.</summary>
    internal string[][] Snapshot() =>
    [
        [.. Description], [.. Authors], [.. Organizations], [.. Schemas], [ImplementationLevel], [Name], [TimeStamp],
        [PreprocessorVersion], [OriginatingSystem], [Authorization],
    ];

    /// <summary>Goes from one snapshot to another. A value that the two share stays as it is now.</summary>
    internal void Restore(string[][] from, string[][] to)
    {
        IList<string>[] lists = [Description, Authors, Organizations, Schemas];
        var values = Snapshot().Select((now, i) => from[i].SequenceEqual(to[i]) ? now : to[i]).ToArray();
        for (var i = 0; i < lists.Length; i++)
        {
            lists[i].Clear();
            Array.ForEach(values[i], lists[i].Add);
        }

        (ImplementationLevel, Name, TimeStamp) = (values[4][0], values[5][0], values[6][0]);
        (PreprocessorVersion, OriginatingSystem, Authorization) = (values[7][0], values[8][0], values[9][0]);
    }

    private static string Text(Parameter[] values, int index) => Texts(values, index) is [var first, ..] ? first : "";

    // Exporters mix up strings and lists of strings, so either is taken for the other.
    private static List<string> Texts(Parameter[] values, int index)
    {
        var value = index < values.Length ? values[index] : default;
        var texts = new List<string>();
        foreach (var item in value.Kind == ParameterKind.List ? value.ItemArray : [value])
        {
            if (item.Kind == ParameterKind.String)
                texts.Add(item.Text);
        }

        return texts;
    }

    private static Parameter Value(string? text) => Parameter.FromString(text ?? "");

    // The header's lists must have a member.
    private static Parameter Value(IList<string> texts)
    {
        var items = new Parameter[Math.Max(texts.Count, 1)];
        for (var i = 0; i < items.Length; i++)
            items[i] = Value(i < texts.Count ? texts[i] : "");
        return Parameter.OfArray(items);
    }

    // What was not changed stays as the file has it, even where no property could show it.
    private Parameter[] Patch(int entity, Parameter[] now)
    {
        var original = Find(EntityNames[entity]);
        var patched = now.Select(
            (value, i) => i < original.Length && value.Equals(_loaded[entity][i]) ? original[i] : value);
        return [.. patched, .. original.Skip(now.Length)];
    }

    private Parameter[] Find(string name) => Entities.FirstOrDefault(part => part.Name == name)?.ParameterArray ?? [];

    private Parameter[][] Values() =>
    [
        [Value(Description), Value(ImplementationLevel)],
        [
            Value(Name), Value(TimeStamp), Value(Authors), Value(Organizations), Value(PreprocessorVersion),
            Value(OriginatingSystem), Value(Authorization),
        ],
        [Value(Schemas)],
    ];
}
