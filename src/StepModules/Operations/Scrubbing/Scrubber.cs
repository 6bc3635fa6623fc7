using System.Globalization;
using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>One scrubbing, by <c>schemas/tables/private-text.tsv</c>.</summary>
internal sealed class Scrubber(StepDocument document, ScrubOptions options)
{
    private const string Anonymous = "anonymous";
    private const string Header = "header";
    private const int StandardHeaderEntities = 3;

    private static readonly string[][] Table = FactTable.RowsOf("private-text");
    private static readonly HashSet<string> Unknown = new(
        Table.Where(row => row[0] == "Unknown").Select(row => row[3]), StringComparer.OrdinalIgnoreCase);
    private static readonly HashSet<string> Phrases = new(
        FactTable.RowsOf("property-phrases").Select(row => row[1]), StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, ILookup<string, string[]>> _rows = [];
    private readonly Dictionary<StepInstance, Dictionary<string, string>> _substitutes = [];
    private readonly Dictionary<string, int> _counts = [];
    private readonly Redactor _redactor = new();
    private readonly List<ScrubbedText> _removed = [];
    private readonly List<ScrubbedText> _left = [];
    private readonly HashSet<(string, string)> _seen = [];

    public ScrubResult Run()
    {
        _removed.AddRange(CommentFinder.Of(document).Select(text => new ScrubbedText("comment", text)));
        var header = document.Header;
        foreach (var name in header.Authors.Concat(header.Organizations).Append(header.Authorization))
            Learn(name, Anonymous);
        foreach (var instance in document.Instances)
            FindNames(instance);

        var rest = options.UserAttributes ? WithoutAttributes() : null;
        var copy = document.CopyInstances(
            rest?.Kept ?? document.Instances, one => Scrub(one, rest?.Rewritten.GetValueOrDefault(one)));

        RefuseIfBroken(copy);
        ScrubHeader(copy.Header);
        if (options.TimeStamps)
            copy.Edit(() => ResetTimes(copy));

        // A second copy has no trace of the first's header and dates, even in memory.
        var result = copy.CopyInstances(copy.Instances);
        foreach (var warning in copy.Warnings.Where(warning => warning.Code == "archive-left"))
            result.AddWarning(warning.Code, warning.Message);
        return new(result, _removed, _left);
    }

    private static IEnumerable<string> TextsOf(IEnumerable<RecordPart> parts) =>
        parts.SelectMany(part => part.Parameters)
        .SelectMany(Records.Leaves).Where(value => value.Kind == ParameterKind.String).Select(value => value.Text);

    // What follows the fault in a broken record is copied unread. Reading a record brings its fault to light.
    private static void RefuseIfBroken(StepDocument copy)
    {
        foreach (var instance in copy.Instances)
            _ = instance.Parts;
        if (copy.Warnings.FirstOrDefault(warning => warning.Code == "broken-record") is { } broken)
            throw new StepEditException($"{copy.FileName} cannot be scrubbed, as {broken.Message}");
    }

    private ILookup<string, string[]> RowsOf(StepInstance instance) =>
        _rows.TryGetValue(instance.TypeName, out var rows)
        ? rows
        : _rows[instance.TypeName] = Table.Where(row => row[1] != "" && instance.Is(row[1])).ToLookup(row => row[0]);

    private void Learn(string name, string substitute)
    {
        if (!Unknown.Contains(name.Trim()))
            _redactor.Learn(name, substitute);
    }

    private void FindNames(StepInstance instance)
    {
        var people = RowsOf(instance)["People"].ToList();
        foreach (var text in people.Count > 0 ? TextsOf(instance.Parts) : [])
        {
            _substitutes.GetOrCreate(instance)[text] = Anonymous;
            Learn(text, Anonymous);
        }

        string? numbered = null;
        foreach (var row in people.Concat(options.PartNames ? RowsOf(instance)["PartName"] : [])
            .Where(row => row.Length > 2))
        {
            var text = instance.TextAt(row[2]);
            if (row.Length > 3)
                numbered ??= FormattableString.Invariant(
                    $"{row[3]} {_counts[row[3]] = _counts.GetValueOrDefault(row[3]) + 1}");
            _substitutes.GetOrCreate(instance)[text] = row.Length > 3 ? numbered! : "";
            if (row.Length > 3 && instance.Is("product"))
                Learn(text, numbered!);
        }
    }

    private Slice WithoutAttributes()
    {
        var attributes = document.Properties;
        _removed.AddRange(attributes.Select(one => new ScrubbedText("user attribute", one.ToString(), one.Instance)));
        var others = document.InstancesOf("property_definition")
            .Where(one => one.Means("AttributeCounts") || one.Means("UserAttribute"));
        return new RemovalPlan(new(document), attributes.Select(one => one.Instance).Concat(others)).Rest();
    }

    private IReadOnlyList<RecordPart>? Scrub(StepInstance instance, IReadOnlyList<RecordPart>? rewritten)
    {
        var (parts, rows) = (rewritten ?? instance.Parts, RowsOf(instance));
        var changes = TextsOf(parts).Where(text => !string.IsNullOrWhiteSpace(text)).Distinct()
            .Select(text => (Old: text, New: Clean(text))).Where(one => one.Old != one.New)
            .ToDictionary(one => one.Old, one => one.New);
        return changes.Count == 0 ? rewritten : parts.With(value => value.Map(leaf =>
            leaf.Kind == ParameterKind.String && changes.TryGetValue(leaf.Text, out var text)
                ? Parameter.FromString(text)
                : leaf));

        string Clean(string text)
        {
            if (_substitutes.GetValueOrDefault(instance)?.GetValueOrDefault(text) is { } substitute)
                return Note(instance.TypeName, text, substitute, instance, isFree: false);
            if (Phrases.Contains(text.Replace('_', ' ')))
                return text;

            // Parts and files keep names in which a person's or a firm's occurs, as other things find them by those.
            var isName = rows.Contains("File")
                || (instance.Is("product") && (text == instance.TextAt("id") || text == instance.TextAt("name")));
            var clean = Redactor.WithoutPath(text, keepsFileName: isName);
            return Note(instance.TypeName, text, isName || rows.Contains("Fixed")
                ? clean
                : _redactor.WithoutNames(clean), instance);
        }
    }

    private string Note(string place, string before, string after, StepInstance? instance = null, bool isFree = true)
    {
        if (before != after && !string.IsNullOrWhiteSpace(before))
            _removed.Add(new(place, before, instance));
        if (isFree && after.Any(char.IsLetter) && !Unknown.Contains(after) && _seen.Add((place, after)))
            _left.Add(new(place, after, instance));
        return after;
    }

    private void ScrubHeader(StepHeader header)
    {
        foreach (var name in header.Authors.Concat(header.Organizations).Append(header.Authorization))
            Note(Header, name, "");
        foreach (var entity in document.Header.Entities.Skip(StandardHeaderEntities))
            Note(Header, entity.ToString(), "");
        header.Authors.Clear();
        header.Organizations.Clear();
        header.Authorization = "";
        header.Name = Note(
            Header, header.Name, options.PartNames ? "" : _redactor.WithoutNames(Redactor.FileNameOf(header.Name)));
        (header.PreprocessorVersion, header.OriginatingSystem) =
            (Clean(header.PreprocessorVersion), Clean(header.OriginatingSystem));
        for (var i = 0; i < header.Description.Count; i++)
            header.Description[i] = Clean(header.Description[i]);
        if (options.TimeStamps)
            header.TimeStamp = Note(Header, header.TimeStamp, "1970-01-01T00:00:00", isFree: false);

        string Clean(string text) =>
            Note(Header, text, _redactor.WithoutNames(Redactor.WithoutPath(text, keepsFileName: false)));
    }

    private void ResetTimes(StepDocument copy)
    {
        foreach (var instance in copy.Instances.Where(one => RowsOf(one).Contains("Time")))
        {
            var before = string.Concat(instance.Parts);
            foreach (var row in RowsOf(instance)["Time"])
            {
                var (value, kind) = (int.Parse(row[3], CultureInfo.InvariantCulture), instance.Field(row[2]).Kind);
                if (kind is ParameterKind.Integer or ParameterKind.Real)
                    instance.SetParameter(
                        row[2], kind == ParameterKind.Real ? Parameter.FromReal(value) : Parameter.FromInteger(value));
            }

            Note(instance.TypeName, before, string.Concat(instance.Parts), document.Find(instance.Number),
                isFree: false);
        }
    }
}
