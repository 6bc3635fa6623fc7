using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Which entities one instance may be of: ABSTRACT, ONEOF, AND and TOTAL_OVER.</summary>
internal static class Combinations
{
    public static IEnumerable<Fault> FaultsOf(EntityShape shape)
    {
        foreach (var leaf in shape.Leaves.Where(leaf => leaf.IsAbstract && !shape.HasUnknownPart))
            yield return new(
                FaultNames.Abstract, $"{leaf} is abstract, so the instance must be of one of its subtypes");

        foreach (var entity in shape.Entities)
        {
            foreach (var constraint in entity.Description.Constraints)
            {
                if (FaultOf(constraint, entity, shape) is { } fault)
                    yield return fault;
            }
        }

        if (!shape.HasForeignPart && FindUnrelated(shape) is { } unrelated)
        {
            yield return new(
                FaultNames.OneOf,
                $"one instance cannot be both {shape.Leaves[0]} and {unrelated}, which are unrelated");
        }
    }

    private static Fault? FaultOf(SubtypeConstraint constraint, EntityDefinition owner, EntityShape shape)
    {
        var present = Named(constraint).Where(shape.Is).ToList();
        if (present.Count == 0)
        {
            return constraint.Operator == SubtypeOperator.TotalOver && !shape.HasForeignPart
                ? new(FaultNames.Abstract, $"each {owner} must also be {Wording.List(Named(constraint), "or")}")
                : null;
        }

        switch (constraint.Operator)
        {
            // An entity may stand in several operands, as in ONEOF (a, a AND b).
            case SubtypeOperator.OneOf:
                var faults = constraint.Operands.Where(operand => !present.Except(Named(operand)).Any())
                    .Select(operand => FaultOf(operand, owner, shape)).ToList();
                return faults.Count == 0
                    ? new(FaultNames.OneOf, $"one {owner} cannot be {Wording.List(present, "and")} at once")
                    : faults.Contains(null) ? null : faults[0];
            case SubtypeOperator.And when !shape.HasUnknownPart
                && constraint.Operands.FirstOrDefault(operand => !Named(operand).Any(shape.Is)) is { } absent:
                return new(FaultNames.OneOf, $"each {present[0]} must also be {Wording.List(Named(absent), "or")}");
            default:
                return constraint.Operands.Select(operand => FaultOf(operand, owner, shape)).OfType<Fault>()
                    .FirstOrDefault();
        }
    }

    private static IEnumerable<EntityDefinition> Named(SubtypeConstraint constraint) =>
        constraint.Entity is { } entity ? [entity] : constraint.Operands.SelectMany(Named).Distinct();

    /// <summary>A leaf that no chain of shared supertypes joins to the first.</summary>
    private static EntityDefinition? FindUnrelated(EntityShape shape)
    {
        var joined = new HashSet<EntityDefinition>(shape.Leaves[0].Shape.Entities);
        var rest = shape.Leaves.Skip(1).ToList();
        while (rest.Find(leaf => joined.Overlaps(leaf.Shape.Entities)) is { } next)
        {
            joined.UnionWith(next.Shape.Entities);
            rest.Remove(next);
        }

        return rest.FirstOrDefault();
    }
}
