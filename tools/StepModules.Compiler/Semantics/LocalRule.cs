namespace StepModules.Compiler.Semantics;

/// <summary>
/// One rule of a WHERE or UNIQUE clause. Its name is its label; without one it is <c>WR</c> or <c>UR</c> and its
/// place in the clause, from 1.
/// </summary>
public abstract class LocalRule : Symbol, IEvaluated
{
    /// <summary>The entity, defined type or global rule that it belongs to.</summary>
    public required Declaration Owner { get; init; }

    /// <summary>The failure message, from the <c>--</c> remark after the rule; null without one.</summary>
    public IReadOnlyList<MessagePart>? Message { get; internal set; }

    /// <summary>Whether that remark begins with <c>@damage</c>: a reader would lose or misread what fails.</summary>
    public bool IsDamage { get; internal set; }

    public string? Fault { get; internal set; }

    public bool UsesPopulation { get; internal set; }

    public override string ToString() => $"{Owner.Name}.{Name}";
}

/// <summary>A domain rule: it is broken when its expression is FALSE.</summary>
public sealed class WhereRule : LocalRule
{
    public Expression Expression { get; internal set; } = null!;
}

/// <summary>A uniqueness rule: no two instances agree in all of its attributes.</summary>
public sealed class UniqueRule : LocalRule
{
    /// <summary>The attributes, each as an expression on SELF. They may be derived or inverse.</summary>
    public IReadOnlyList<AttributeExpression> Attributes { get; internal set; } = [];
}

/// <summary>A piece of a failure message: <paramref name="Text"/>, then a value if there is one.</summary>
public sealed record MessagePart(string Text, Expression? Value);
