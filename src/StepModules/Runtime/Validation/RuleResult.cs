namespace StepModules;

/// <summary>What a <see cref="ValidationRule"/> says of one object, instance or document.</summary>
public sealed class RuleResult
{
    internal RuleResult(RuleOutcome outcome, string? message) => (Outcome, Message) = (outcome, message);

    /// <summary>How the check ended.</summary>
    public RuleOutcome Outcome { get; }

    /// <summary>What is wrong, or why the rule could not be evaluated; null for the other outcomes.</summary>
    public string? Message { get; }

    /// <summary>The outcome and the message.</summary>
    public override string ToString() => Message is null ? Outcome.ToString() : $"{Outcome}: {Message}";
}
