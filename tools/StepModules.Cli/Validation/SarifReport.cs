using System.Reflection;
using System.Text.Json;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Validation;

/// <summary>The findings of all files as one run in SARIF 2.1.0, which code scanning services read.</summary>
internal sealed class SarifReport(Terminal terminal, Check check, SchemaSet? schemas) : IReport
{
    // The limits of GitHub's code scanning.
    private const int MostResults = 25_000;
    private const int LongestDescription = 1000;

    private readonly Utf8JsonWriter _json = Start(terminal);
    private readonly Dictionary<string, (int Index, Finding First)> _rules = [];
    private readonly List<(string? File, string Text)> _notes = [];

    // The least grave comes out first, and of those the latest.
    private readonly PriorityQueue<Result, (Impact, Severity, long)> _results = new();
    private long _count;

    public int Add(StepDocument document)
    {
        var verdict = check.Run(document);
        var uri = UriOf(document.FileName);
        var seen = new Dictionary<string, int>();
        foreach (var finding in verdict.Findings)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            var print = finding.Fingerprint;
            seen[print] = seen.GetValueOrDefault(print) + 1;
            var result = new Result(finding, uri, $"{print}:{seen[print]}", _count++);
            _results.Enqueue(result, (finding.Impact, finding.Severity, -result.Place));
            if (_results.Count > MostResults)
                _results.Dequeue();
        }

        return verdict.Status;
    }

    public void AddUnusable(string file, string reason) => _notes.Add((file, reason));

    public void Finish()
    {
        var results = _results.UnorderedItems.Select(item => item.Element).OrderBy(result => result.Place);
        _json.WriteRows("results", results, WriteResult, terminal.Cancellation);
        WriteTool();
        WriteInvocation();
        _json.WriteEndObject();
        _json.WriteEndArray();
        _json.WriteEndObject();
        _json.Close(terminal);
    }

    private static Utf8JsonWriter Start(Terminal terminal)
    {
        var json = JsonOutput.Open(terminal);
        json.WriteStartObject();
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteStartArray("runs");
        json.WriteStartObject();
        json.WriteString("columnKind", "unicodeCodePoints");
        return json;
    }

    // A relative path stays relative, which is how a service finds the file in a repository.
    private static string UriOf(string path)
    {
        var isRooted = Path.IsPathRooted(path);
        var names = (isRooted ? Path.GetFullPath(path) : path)
            .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar])
            .Where(name => name != ".")
            .Select((name, i) => isRooted && i == 0 ? name : Uri.EscapeDataString(name));
        var uri = string.Join('/', names);
        return !isRooted ? uri : uri switch
        {
            ['/', '/', ..] => "file:" + uri,
            ['/', ..] => "file://" + uri,
            _ => "file:///" + uri,
        };
    }

    private static string LevelOf(Severity severity) => severity == Severity.Info ? "note" : Wording.Name(severity);

    private static string HelpFor(ValidationRule? rule, Finding example) => string.Join("\n\n", new[]
    {
        rule?.Description ?? example.Message,
        rule is null || rule.Text == rule.Description ? null : $"The rule: {rule.Text}",
        example.Impact == Impact.Damage
            ? "Damage: a receiving system would lose or misread data. Mend the model, or export it again."
            : "Conformance: the file breaks a rule, but its data arrives.",
        $"To accept such findings, use --baseline or --ignore {example.Rule}.",
    }.OfType<string>());

    private void WriteResult(Result result)
    {
        var finding = result.Finding;
        _rules.TryAdd(finding.Rule, (_rules.Count, finding));
        _json.WriteString("ruleId", finding.Rule);
        _json.WriteNumber("ruleIndex", _rules[finding.Rule].Index);
        _json.WriteString("level", LevelOf(finding.Severity));
        WriteText("message", Wording.WithFlags(finding.Message));
        WriteLocation(result.Uri, finding);
        _json.WriteStartObject("partialFingerprints");
        _json.WriteString("primaryLocationLineHash", result.Fingerprint);
        _json.WriteEndObject();
        _json.WriteStartObject("properties");
        FindingsJson.WriteProperties(_json, finding);
        _json.WriteEndObject();
    }

    // In a SARIF message, braces make a placeholder and square brackets a link.
    private void WriteText(string name, string text)
    {
        _json.WriteStartObject(name);
        _json.WriteText("text", text.Replace("{", "{{").Replace("}", "}}").Replace("](", "] ("));
        _json.WriteEndObject();
    }

    private void WriteLocation(string uri, Finding? finding)
    {
        _json.WriteStartArray("locations");
        _json.WriteStartObject();
        _json.WriteStartObject("physicalLocation");
        _json.WriteStartObject("artifactLocation");
        _json.WriteString("uri", uri);
        _json.WriteEndObject();

        // What concerns the whole file is shown at its start.
        _json.WriteStartObject("region");
        _json.WriteNumber("startLine", finding?.Line ?? 1);
        _json.WriteNumber("startColumn", finding?.Column ?? 1);
        _json.WriteEndObject();
        _json.WriteEndObject();
        _json.WriteEndObject();
        _json.WriteEndArray();
    }

    private void WriteTool()
    {
        _json.WriteStartObject("tool");
        _json.WriteStartObject("driver");
        _json.WriteString("name", Application.Name);
        var release = typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
        _json.WriteString("version", release.InformationalVersion);
        var known = (_rules.Count > 0 ? ValidationRule.Find("*", schemas) : []).ToLookup(rule => rule.Name);
        var firsts = _rules.Values.OrderBy(rule => rule.Index).Select(rule => rule.First);
        _json.WriteRows(
            "rules", firsts, one => WriteRule(known[one.Rule].FirstOrDefault(), one), terminal.Cancellation);
        _json.WriteEndObject();
        _json.WriteEndObject();
    }

    private void WriteRule(ValidationRule? rule, Finding example)
    {
        // A schema's message has the names of values in braces.
        var description = (rule?.Description ?? example.Rule).Replace('{', '<').Replace('}', '>');
        description = description[..Math.Min(description.Length, LongestDescription)];
        _json.WriteString("id", example.Rule);
        WriteText("shortDescription", description);
        WriteText("fullDescription", description);
        WriteText("help", HelpFor(rule, example));
        _json.WriteStartObject("defaultConfiguration");
        _json.WriteString("level", LevelOf(example.Severity));
        _json.WriteEndObject();
    }

    private void WriteInvocation()
    {
        _json.WriteStartArray("invocations");
        _json.WriteStartObject();
        _json.WriteBoolean("executionSuccessful", _notes.Count == 0);
        if (_count > MostResults)
        {
            var note = $"{Wording.Count(_count - MostResults, "more finding")} left out: "
                + $"the log has the {Wording.Number(MostResults)} gravest, and --json lists all";
            _notes.Add((null, note));
            terminal.Complain(note);
        }

        _json.WriteRows("toolExecutionNotifications", _notes, WriteNote, terminal.Cancellation);
        _json.WriteEndObject();
        _json.WriteEndArray();
    }

    private void WriteNote((string? File, string Text) note)
    {
        _json.WriteString("level", note.File is null ? "warning" : "error");
        WriteText("message", note.Text);
        if (note.File is not null)
            WriteLocation(UriOf(note.File), null);
    }

    private sealed record Result(Finding Finding, string Uri, string Fingerprint, long Place);
}
