namespace StepModules.Express;

/// <summary>A supertype expression: which subtypes of an entity one instance may combine.</summary>
public sealed class SubtypeConstraint
{
    private SubtypeConstraint(SubtypeOperator kind, EntityDefinition? entity, SubtypeConstraint[] operands)
    {
        Operator = kind;
        Entity = entity;
        Operands = operands;
    }

    internal SubtypeOperator Operator { get; }

    internal EntityDefinition? Entity { get; }

    internal IReadOnlyList<SubtypeConstraint> Operands { get; }

    /// <summary>Names a subtype.</summary>
    public static implicit operator SubtypeConstraint(EntityDefinition entity) =>
        new(SubtypeOperator.Entity, entity, []);

    /// <summary>At most one of the operands.</summary>
    public static SubtypeConstraint OneOf(params SubtypeConstraint[] operands) =>
        new(SubtypeOperator.OneOf, null, operands);

    /// <summary>All of the operands, or none.</summary>
    public static SubtypeConstraint And(params SubtypeConstraint[] operands) =>
        new(SubtypeOperator.And, null, operands);

    /// <summary>Any of the operands.</summary>
    public static SubtypeConstraint AndOr(params SubtypeConstraint[] operands) =>
        new(SubtypeOperator.AndOr, null, operands);

    /// <summary>At least one of the operands.</summary>
    public static SubtypeConstraint TotalOver(params SubtypeConstraint[] operands) =>
        new(SubtypeOperator.TotalOver, null, operands);
}

internal enum SubtypeOperator
{
    Entity,
    OneOf,
    And,
    AndOr,
    TotalOver,
}
