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
        json.WriteNumber("ignored", verdict.Ignored);
        return verdict.Status;
    }

    public static void WriteOrigin(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("model", finding.Model == ModelLevel.Arm ? "arm" : "mim");
        json.WriteInteger("instance", finding.Instance);
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("severity", Wording.Name(finding.Severity));
        json.WriteString("rule", finding.Rule);
        WriteOrigin(json, finding);
        json.WriteInteger("line", finding.Line);
        json.WriteInteger("column", finding.Column);
        json.WriteText("message", Wording.WithFlags(finding.Message));
    }
}
