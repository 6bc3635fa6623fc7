using System.Text.Json;
using StepModules.Cli.Display;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Validation;

/// <summary>The keys of <c>validate --json</c>.</summary>
internal static class FindingsJson
{
    public static int Write(Utf8JsonWriter json, Verdict verdict, CancellationToken cancellation)
    {
        json.WriteRows("findings", verdict.Findings, finding => Write(json, finding), cancellation);
        json.WriteNumber("ignored", verdict.Report.Ignored);
        json.WriteNumber("known", verdict.Report.Known);
        return verdict.Status;
    }

    public static string NameOf(Impact impact) => impact == Impact.Damage ? "damage" : "conformance";

    /// <summary>The keys that SARIF has no place of its own for.</summary>
    public static void WriteProperties(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("impact", NameOf(finding.Impact));
        json.WriteString("model", finding.Model == ModelLevel.Arm ? "arm" : "mim");
        json.WriteInteger("instance", finding.Instance);
        json.WriteText("part", finding.Part);
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("severity", Wording.Name(finding.Severity));
        json.WriteString("rule", finding.Rule);
        WriteProperties(json, finding);
        json.WriteInteger("line", finding.Line);
        json.WriteInteger("column", finding.Column);
        json.WriteText("message", Wording.WithFlags(finding.Message));
    }
}
