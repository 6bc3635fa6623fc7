using System.IO.Enumeration;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Validation;

/// <summary>The least that a finding must be to fail its file.</summary>
internal enum Gate
{
    Error,
    Warning,
    Damage,
}

/// <summary>Validates documents as a call asks.</summary>
/// <param name="terminal">For progress and cancellation.</param>
/// <param name="options">The rules to check and to silence.</param>
/// <param name="gate">What fails a file.</param>
/// <param name="baselines">The findings that are known already, and where to note them.</param>
internal sealed class Check(Terminal terminal, ValidationOptions options, Gate gate, Baselines baselines)
{
    public bool Ignores(string rule) =>
        options.Ignore.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, rule));

    public Verdict Run(StepDocument document)
    {
        using var progress = terminal.StartProgress("Validating", document.FileName);
        var report = baselines.NewIn(document.FileName, document.Validate(options, progress, terminal.Cancellation));
        var fails = gate switch
        {
            Gate.Damage => report.HasDamage,
            Gate.Warning => report.Findings.Any(finding => finding.Severity >= Severity.Warning),
            _ => !report.IsValid,
        };
        return new(report, fails ? ExitStatus.Invalid : ExitStatus.Done);
    }
}

/// <summary>A document's report, and the exit status that it earns.</summary>
internal sealed record Verdict(ValidationReport Report, int Status)
{
    public IReadOnlyList<Finding> Findings => Report.Findings;
}
