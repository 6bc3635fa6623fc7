namespace StepModules.Express;

/// <summary>Computes a derived attribute or a bound of an instance.</summary>
public delegate Value Derivation(Evaluation evaluation, Value self);

/// <summary>Evaluates a rule on an instance or a value; a global rule ignores <paramref name="self"/>.</summary>
public delegate Logical RuleBody(Evaluation evaluation, Value self);

/// <summary>Says, in the user's words, why a rule failed on an instance or a value.</summary>
public delegate string RuleMessage(Evaluation evaluation, Value self);

/// <summary>A WHERE rule of an entity, a defined type or a global rule.</summary>
/// <param name="label">Its label in lower case, such as <c>wr1</c>.</param>
/// <param name="body">Its compiled expression.</param>
public sealed class RuleDefinition(string label, RuleBody body)
{
    /// <summary>The label in lower case, such as <c>wr1</c>.</summary>
    public string Label { get; } = label;

    /// <summary>The compiled expression.</summary>
    public RuleBody Body { get; } = body;

    /// <summary>Builds the message for a failure.</summary>
    public RuleMessage? Message { get; init; }

    /// <summary>Whether the rule looks at who refers to an instance, so that adding others can satisfy it.</summary>
    public bool UsesPopulation { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Label;
}
