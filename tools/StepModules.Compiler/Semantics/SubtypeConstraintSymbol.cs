namespace StepModules.Compiler.Semantics;

/// <summary>A SUBTYPE_CONSTRAINT, or an entity's own SUPERTYPE OF clause, which has the entity's name.</summary>
public sealed class SubtypeConstraintSymbol : Declaration
{
    /// <summary>The supertype. Null only in a model with errors.</summary>
    public EntitySymbol Entity { get; internal set; } = null!;

    /// <summary>Whether this is the SUPERTYPE OF clause of <see cref="Entity"/>.</summary>
    public bool IsInline { get; init; }

    /// <summary>The subtypes of which every instance must have at least one; empty without TOTAL_OVER.</summary>
    public IReadOnlyList<EntitySymbol> TotalOver { get; internal set; } = [];

    public SupertypeExpression? Expression { get; internal set; }
}

/// <summary>Says which subtypes may be combined in one instance.</summary>
public abstract record SupertypeExpression(SourceSpan Span);

/// <summary>One subtype.</summary>
public sealed record SubtypeReference(SourceSpan Span, EntitySymbol Entity) : SupertypeExpression(Span);

/// <summary>ONEOF, AND or ANDOR over its operands.</summary>
public sealed record SubtypeCombination(
    SourceSpan Span, SubtypeOperator Operator, IReadOnlyList<SupertypeExpression> Operands)
    : SupertypeExpression(Span);

public enum SubtypeOperator
{
    OneOf,
    And,
    AndOr,
}
