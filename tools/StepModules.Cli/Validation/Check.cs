using System.IO.Enumeration;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Validation;

/// <summary>Validates documents as a call asks.</summary>
/// <param name="terminal">For progress and cancellation.</param>
/// <param name="ignored">Names of rules to silence, in which <c>*</c> stands for anything.</param>
/// <param name="failsOnWarnings">Whether a warning fails a file as an error does.</param>
internal sealed class Check(Terminal terminal, string[] ignored, bool failsOnWarnings)
{
    public bool Ignores(string rule) => ignored.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, rule));

    public Verdict Run(StepDocument document)
    {
        using var progress = terminal.StartProgress("Validating", document.FileName);
        var all = document.Validate(progress, terminal.Cancellation).Findings;
        var findings = all.Where(finding => !Ignores(finding.Rule)).ToList();
        var failing = failsOnWarnings ? Severity.Warning : Severity.Error;
        var fails = findings.Exists(finding => finding.Severity >= failing);
        return new(findings, all.Count - findings.Count, fails ? ExitStatus.Invalid : ExitStatus.Done);
    }
}

/// <summary>A document's findings, how many more were silenced, and the exit status that they earn.</summary>
internal sealed record Verdict(IReadOnlyList<Finding> Findings, int Ignored, int Status);
