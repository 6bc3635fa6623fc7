using StepModules.Express;

namespace StepModules.Validation;

/// <summary>What is wrong with an instance, before it is given a place.</summary>
/// <param name="Rule">As <see cref="Finding.Rule"/>.</param>
/// <param name="Message">It names the attribute, where there is one.</param>
/// <param name="Severity">Only an error makes the instance invalid.</param>
/// <param name="Attribute">The attribute whose value is at fault; null for the instance as a whole.</param>
internal sealed record Fault(
    string Rule, string Message, Severity Severity = Severity.Error, AttributeDefinition? Attribute = null)
{
    /// <summary>How the check of a labelled rule ended; null for any other fault.</summary>
    public RuleOutcome? Outcome { get; init; }

    /// <summary>The one attribute that a failed rule speaks of, if it speaks of only one.</summary>
    public AttributeDefinition? Subject { get; init; }

    /// <summary>Null for a fault that no labelled rule states, if <see cref="Checks"/> gives it for the kind.</summary>
    public Impact? Impact { get; init; }

    /// <summary>
    /// Faults of one rule with the same topic are reported once, with their count, and a baseline knows them by it.
    /// </summary>
    public string? Topic { get; init; }

    public bool IsUnevaluated => Outcome == RuleOutcome.Unevaluated;
}

/// <summary>The names of the faults that no labelled rule states.</summary>
internal static class FaultNames
{
    public const string Abstract = "abstract";
    public const string AttributeCount = "attribute-count";
    public const string Bounds = "bounds";
    public const string BrokenRecord = "broken-record";
    public const string DerivedValue = "derived-value";
    public const string DuplicateInstance = "duplicate-instance";
    public const string DuplicateMember = "duplicate-member";
    public const string Header = "header";
    public const string IntegerForReal = "integer-for-real";
    public const string Inverse = "inverse";
    public const string LongString = "long-string";
    public const string MissingValue = "missing-value";
    public const string NoRules = "no-rules";
    public const string OneOf = "oneof";
    public const string PartOrder = "part-order";
    public const string RefusedChange = "refused-change";
    public const string UnknownEntity = "unknown-entity";
    public const string UnresolvedReference = "unresolved-reference";
    public const string WrongType = "wrong-type";

    public static string Of(string owner, string label) => $"{owner}.{label}".ToLowerInvariant();
}
