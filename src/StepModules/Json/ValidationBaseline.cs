using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// The findings that a team has accepted in some files, so that only new ones fail. They are told by their
/// <see cref="Finding.Fingerprint"/> and counted, and so survive a re-export that renumbers every instance.
/// </summary>
[JsonConverter(typeof(StepJsonConverter))]
public sealed class ValidationBaseline
{
    private const string Format = "step-baseline";
    private const int Version = 1;

    private readonly SortedDictionary<string, List<Entry>> _files = new(StringComparer.Ordinal);

    /// <summary>The files that it has an entry for, with <c>/</c> between folders.</summary>
    public IReadOnlyCollection<string> Files => _files.Keys;

    /// <summary>Reads what <see cref="Save"/> wrote.</summary>
    /// <exception cref="StepJsonException">It is no baseline; the message says where and why.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static ValidationBaseline Load(string path)
    {
        using var stream = ExchangeFile.OpenForReading(path);
        var source = new JsonSource(stream, new(path, new(), default));
        return ReadRoot(source.Fill(source.Root));
    }

    /// <summary>Accepts all findings of a report, in place of those that it had for the file.</summary>
    public void Add(string file, ValidationReport report) => _files[Normal(file)] =
    [
        .. (report ?? throw new ArgumentNullException(nameof(report))).AllFindings
            .GroupBy(finding => finding.Fingerprint)
            .Select(same => new Entry(same.Key, same.Count(), same.First().Rule, same.First().Message))
            .OrderBy(entry => entry.Rule, StringComparer.Ordinal)
            .ThenBy(entry => entry.Fingerprint, StringComparer.Ordinal),
    ];

    /// <summary>The report without the findings that are accepted for a file.</summary>
    /// <param name="file">
    /// The file's path. Its entry is the one of the same name that agrees in the most folders, counted from the end.
    /// </param>
    /// <param name="report">What validating it gave.</param>
    public ValidationReport NewIn(string file, ValidationReport report)
    {
        var left = new Dictionary<string, long>();
        foreach (var entry in EntriesFor(Normal(file)))
            left[entry.Fingerprint] = left.GetValueOrDefault(entry.Fingerprint) + entry.Count;
        return (report ?? throw new ArgumentNullException(nameof(report))).Without(finding =>
            finding.Fingerprint is var key && left.ContainsKey(key) && left[key]-- > 0);
    }

    /// <summary>Writes it as JSON. If that fails, a file at the path is left whole.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) =>
        new AtomicFile(path, FileOperations.Default) { Warn = (_, _) => { } }
            .Write(file => JsonLayout.Write(file, Write));

    internal static ValidationBaseline ReadRoot(JsonItem root)
    {
        root.Required("format").Expect(root.Required("format").AsString() == Format, $"\"{Format}\"");
        var version = root.Required("version");
        version.Expect(version.AsInteger() == Version, "version 1, the last that this release of StepModules knows,");

        var baseline = new ValidationBaseline();
        foreach (var file in root.Required("files").AsArray())
            baseline._files[Normal(file.Required("file").AsString())] =
                [.. file.Required("findings").AsArray().Select(Read)];
        return baseline;
    }

    private static string Normal(string file) => string.Join(
        "/", (file ?? throw new ArgumentNullException(nameof(file))).Split('/', '\\').Where(name => name != "."));

    private static Entry Read(JsonItem item)
    {
        var count = item.Required("count");
        return new(
            item.Required("fingerprint").AsString(),
            count.Expect(count.AsInteger() is > 0 and <= int.MaxValue, "a count from 1").AsInteger(),
            item["rule"]?.AsString() ?? "",
            item["message"]?.AsString() ?? "");
    }

    private List<Entry> EntriesFor(string file)
    {
        if (_files.TryGetValue(file, out var exact))
            return exact;

        var names = Enumerable.Reverse(file.Split('/')).ToList();
        int Agreement(string other) => Enumerable.Reverse(other.Split('/'))
            .TakeWhile((name, i) => i < names.Count && name == names[i]).Count();
        return _files.Where(known => known.Key.EndsWith(names[0], StringComparison.Ordinal) && Agreement(known.Key) > 0)
            .OrderByDescending(known => Agreement(known.Key)).FirstOrDefault().Value ?? [];
    }

    internal void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteStartArray("files");
        foreach (var file in _files)
        {
            json.WriteStartObject();
            json.WriteText("file", file.Key);
            json.WriteStartArray("findings");
            file.Value.ForEach(entry => entry.Write(json));
            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>The rule and the message are for people who review the file.</summary>
    private sealed record Entry(string Fingerprint, long Count, string Rule, string Message)
    {
        public void Write(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            json.WriteText("rule", Rule);
            json.WriteText("fingerprint", Fingerprint);
            json.WriteNumber("count", Count);
            json.WriteText("message", Message);
            json.WriteEndObject();
        }
    }
}
