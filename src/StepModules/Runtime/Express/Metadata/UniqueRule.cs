namespace StepModules.Express;

/// <summary>A UNIQUE rule: no two instances of the entity agree in all of these attributes.</summary>
/// <param name="label">Its label in lower case, such as <c>ur1</c>.</param>
/// <param name="attributes">The attributes.</param>
public sealed class UniqueRule(string label, params AttributeDefinition[] attributes)
{
    /// <summary>The label in lower case, such as <c>ur1</c>.</summary>
    public string Label { get; } = label;

    /// <summary>The attributes that together must be unique.</summary>
    public IReadOnlyList<AttributeDefinition> Attributes { get; } = attributes;

    /// <summary>Builds the message for a failure.</summary>
    public RuleMessage? Message { get; init; }

    /// <summary>That message as the schema has it, with expressions in braces.</summary>
    public string? MessageTemplate { internal get; init; }

    /// <summary>What a failure means to a receiving system.</summary>
    public Impact Impact { get; init; }

    /// <summary>Why the rule can never be evaluated, if the schema has a fault in it.</summary>
    public string? Fault { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Label;
}
