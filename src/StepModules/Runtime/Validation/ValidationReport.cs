using StepModules.Express;
using StepModules.Validation;

namespace StepModules;

/// <summary>
/// What validation found. The counts are of checks: one WHERE, UNIQUE or global rule on one instance.
/// </summary>
public sealed class ValidationReport
{
    internal ValidationReport(IReadOnlyList<Finding> findings, Tally tally)
    {
        Findings = findings;
        IsValid = findings.All(finding => finding.Severity != Severity.Error);
        Passed = tally[Outcome.Passed];
        Failed = tally[Outcome.Failed];
        Unknown = tally[Outcome.Unknown];
        Unevaluated = tally[Outcome.Unevaluated];
    }

    /// <summary>The findings in the order of the file, then those without a line.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether no finding is an error.</summary>
    public bool IsValid { get; }

    /// <summary>The checks that were TRUE.</summary>
    public long Passed { get; }

    /// <summary>The checks that were FALSE.</summary>
    public long Failed { get; }

    /// <summary>The checks that were UNKNOWN, as a value is missing or foreign. They are no violations.</summary>
    public long Unknown { get; }

    /// <summary>The checks that could not be evaluated. Each such rule has one warning that says why.</summary>
    public long Unevaluated { get; }

    /// <summary>The counts of errors, warnings and checks.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"errors: {Count(Severity.Error)}, warnings: {Count(Severity.Warning)}; ")
        + FormattableString.Invariant(
            $"checks passed: {Passed}, failed: {Failed}, unknown: {Unknown}, not evaluated: {Unevaluated}");

    private int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);
}
