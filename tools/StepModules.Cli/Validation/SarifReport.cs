using System.Reflection;
using System.Text.Json;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Validation;

/// <summary>The findings of all files as one run in SARIF 2.1.0, which code scanning services read.</summary>
internal sealed class SarifReport(Terminal terminal, Check check) : IReport
{
    private readonly Utf8JsonWriter _json = Start(terminal);
    private readonly OrderedDictionary<string, Severity> _rules = [];
    private readonly List<(string File, string Reason)> _unusable = [];

    public int Add(StepDocument document)
    {
        var verdict = check.Run(document);
        var uri = UriOf(document.FileName);
        foreach (var finding in verdict.Findings)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            _json.WriteRow(finding, _ => WriteResult(finding, uri));
        }

        return verdict.Status;
    }

    public void AddUnusable(string file, string reason) => _unusable.Add((file, reason));

    public void Finish()
    {
        _json.WriteEndArray();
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
        json.WriteStartArray("results");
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

    private void WriteResult(Finding finding, string uri)
    {
        _rules.TryAdd(finding.Rule, finding.Severity, out var index);
        _json.WriteString("ruleId", finding.Rule);
        _json.WriteNumber("ruleIndex", index);
        _json.WriteString("level", LevelOf(finding.Severity));
        WriteMessage(Wording.WithFlags(finding.Message));
        WriteLocation(uri, finding);
        _json.WriteStartObject("properties");
        FindingsJson.WriteOrigin(_json, finding);
        _json.WriteEndObject();
    }

    // In a SARIF message, braces make a placeholder and square brackets a link.
    private void WriteMessage(string text)
    {
        _json.WriteStartObject("message");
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
        if (finding is { Line: { } line, Column: { } column })
        {
            _json.WriteStartObject("region");
            _json.WriteNumber("startLine", line);
            _json.WriteNumber("startColumn", column);
            _json.WriteEndObject();
        }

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
        _json.WriteRows("rules", _rules, WriteRule, terminal.Cancellation);
        _json.WriteEndObject();
        _json.WriteEndObject();
    }

    private void WriteRule(KeyValuePair<string, Severity> rule)
    {
        _json.WriteString("id", rule.Key);
        _json.WriteStartObject("defaultConfiguration");
        _json.WriteString("level", LevelOf(rule.Value));
        _json.WriteEndObject();
    }

    private void WriteInvocation()
    {
        _json.WriteStartArray("invocations");
        _json.WriteStartObject();
        _json.WriteBoolean("executionSuccessful", _unusable.Count == 0);
        _json.WriteRows("toolExecutionNotifications", _unusable, WriteUnusable, terminal.Cancellation);
        _json.WriteEndObject();
        _json.WriteEndArray();
    }

    private void WriteUnusable((string File, string Reason) unusable)
    {
        _json.WriteString("level", "error");
        WriteMessage(unusable.Reason);
        WriteLocation(UriOf(unusable.File), null);
    }
}
