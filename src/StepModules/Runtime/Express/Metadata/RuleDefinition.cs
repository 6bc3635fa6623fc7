namespace StepModules.Express;

/// <summary>Computes a derived attribute or a bound of an instance.</summary>
public delegate Value Derivation(Evaluation evaluation, Value self);

/// <summary>Evaluates a rule on an instance or a value; a global rule on a whole population has none.</summary>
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

    /// <summary>That message as the schema has it, with expressions in braces.</summary>
    public string? MessageTemplate { internal get; init; }

    /// <summary>What a failure means to a receiving system.</summary>
    public Impact Impact { get; init; }

    /// <summary>Whether the rule looks at who refers to an instance, so that adding others can satisfy it.</summary>
    public bool UsesPopulation { get; init; }

    /// <summary>Its EXPRESS text, which also words a failure that has no <see cref="Message"/>.</summary>
    public string? Expression { get; init; }

    /// <summary>The attributes that the expression names, whose values such a failure shows.</summary>
    public IReadOnlyList<AttributeDefinition> Attributes { get; init; } = [];

    /// <summary>
    /// For a global rule that speaks of each instance of an entity: the entity. The body takes one of them.
    /// </summary>
    public EntityDefinition? ForEach { get; init; }

    /// <summary>For another global rule: gives the instances that break it, if they can be told.</summary>
    public Derivation? Offenders { get; init; }

    /// <summary>Why the rule can never be evaluated, if the schema has a fault in it.</summary>
    public string? Fault { get; private init; }

    /// <summary>Stands for a rule that has a fault in its schema.</summary>
    public static RuleDefinition Faulty(string label, string reason) =>
        new(label, (_, _) => Logical.Unknown) { Fault = reason };

    /// <inheritdoc/>
    public override string ToString() => Label;
}
