namespace StepModules;

/// <summary>How the check of one rule ended.</summary>
public enum RuleOutcome
{
    /// <summary>The rule is FALSE.</summary>
    Failed,

    /// <summary>The rule is UNKNOWN, as a value is missing or foreign. That is no violation.</summary>
    Unknown,

    /// <summary>The rule is TRUE.</summary>
    Passed,

    /// <summary>The rule could not be evaluated.</summary>
    Unevaluated,
}
