using StepModules.Validation;

namespace StepModules;

/// <summary>
/// What validation found. The counts are of checks: one WHERE, UNIQUE or global rule on one instance.
/// </summary>
public sealed partial class ValidationReport
{
    private readonly IReadOnlyList<Finding> _all;
    private readonly Tally _tally;
    private readonly int? _maxFindings;

    internal ValidationReport(IReadOnlyList<Finding> findings, Tally tally, int? maxFindings = null)
    {
        (_all, _tally, _maxFindings) = (findings, tally, maxFindings);
        Findings = findings.Count > maxFindings ? Gravest(findings, maxFindings.Value) : findings;
        IsValid = findings.All(finding => finding.Severity != Severity.Error);
        HasDamage = findings.Any(finding => finding.Impact == Impact.Damage);
    }

    /// <summary>The findings in the order of the file, then those without a line.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether no finding is an error, listed or <see cref="Omitted"/>.</summary>
    public bool IsValid { get; }

    /// <summary>Whether a receiving system would lose or misread data. This is the test for a gate.</summary>
    public bool HasDamage { get; }

    /// <summary>How many findings are past <see cref="ValidationOptions.MaxFindings"/>.</summary>
    public int Omitted => _all.Count - Findings.Count + Lost;

    /// <summary>How many findings <see cref="ValidationOptions.Ignore"/> has silenced.</summary>
    public int Ignored { get; internal init; }

    /// <summary>How many findings a baseline has silenced.</summary>
    public int Known { get; private init; }

    /// <summary>The checks that were TRUE.</summary>
    public long Passed => _tally[RuleOutcome.Passed];

    /// <summary>The checks that were FALSE.</summary>
    public long Failed => _tally[RuleOutcome.Failed];

    /// <summary>The checks that were UNKNOWN, as a value is missing or foreign. They are no violations.</summary>
    public long Unknown => _tally[RuleOutcome.Unknown];

    /// <summary>The checks that could not be evaluated. Each such rule has one warning that says why.</summary>
    public long Unevaluated => _tally[RuleOutcome.Unevaluated];

    internal IReadOnlyList<Finding> AllFindings => Lost == 0
        ? _all
        : throw new InvalidOperationException("The report was read from JSON, which lacks its omitted findings.");

    /// <summary>How many findings a report had omitted before it was written as JSON.</summary>
    private int Lost { get; init; }

    /// <summary>The counts of errors, warnings and checks, and that of damage if there is any.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"errors: {Count(Severity.Error)}, warnings: {Count(Severity.Warning)}; ")
        + FormattableString.Invariant(
            $"checks passed: {Passed}, failed: {Failed}, unknown: {Unknown}, not evaluated: {Unevaluated}")
        + (HasDamage ? $"; damage: {Wording.Number(_all.Count(one => one.Impact == Impact.Damage))}" : "");

    /// <summary>This report without the findings that a baseline knows.</summary>
    internal ValidationReport Without(Func<Finding, bool> isKnown)
    {
        var rest = AllFindings.Where(finding => !isKnown(finding)).ToList();
        return new(rest, _tally, _maxFindings) { Ignored = Ignored, Known = Known + AllFindings.Count - rest.Count };
    }

    private static List<Finding> Gravest(IReadOnlyList<Finding> findings, int count)
    {
        HashSet<Finding> kept = [.. findings.OrderByDescending(one => (one.Impact, one.Severity)).Take(count)];
        return [.. findings.Where(kept.Contains)];
    }

    private int Count(Severity severity) => _all.Count(finding => finding.Severity == severity);
}
