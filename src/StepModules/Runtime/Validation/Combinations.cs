using StepModules.Express;

namespace StepModules.Validation;

/// <summary>Which entities one instance may be of: ABSTRACT, ONEOF, AND and TOTAL_OVER.</summary>
internal static class Combinations
{
    public static IEnumerable<Fault> FaultsOf(Makeup makeup)
    {
        foreach (var leaf in makeup.Leaves.Where(leaf => leaf.IsAbstract && !makeup.HasUnknownPart))
            yield return new(
                FaultNames.Abstract, $"{leaf} is abstract, so the instance must be of one of its subtypes");

        foreach (var entity in makeup.Entities)
        {
            foreach (var constraint in entity.Description.Constraints)
            {
                if (FaultOf(constraint, entity, makeup) is { } fault)
                    yield return fault;
            }
        }

        if (!makeup.HasForeignPart && FindUnrelated(makeup) is { } unrelated)
        {
            yield return new(
                FaultNames.OneOf,
                $"one instance cannot be both {makeup.Leaves[0]} and {unrelated}, which are unrelated");
        }
    }

    private static Fault? FaultOf(SubtypeConstraint constraint, EntityDefinition owner, Makeup makeup)
    {
        var present = Named(constraint).Where(makeup.Is).ToList();
        if (present.Count == 0)
        {
            return constraint.Operator == SubtypeOperator.TotalOver && !makeup.HasForeignPart
                ? new(FaultNames.Abstract, $"each {owner} must also be {Wording.List(Named(constraint), "or")}")
                : null;
        }

        switch (constraint.Operator)
        {
            // An entity may stand in several operands, as in ONEOF (a, a AND b).
            case SubtypeOperator.OneOf:
                var faults = constraint.Operands.Where(operand => !present.Except(Named(operand)).Any())
                    .Select(operand => FaultOf(operand, owner, makeup)).ToList();
                return faults.Count == 0
                    ? new(FaultNames.OneOf, $"one {owner} cannot be {Wording.List(present, "and")} at once")
                    : faults.Contains(null) ? null : faults[0];
            case SubtypeOperator.And when !makeup.HasUnknownPart
                && constraint.Operands.FirstOrDefault(operand => !Named(operand).Any(makeup.Is)) is { } absent:
                return new(FaultNames.OneOf, $"each {present[0]} must also be {Wording.List(Named(absent), "or")}");
            default:
                return constraint.Operands.Select(operand => FaultOf(operand, owner, makeup)).OfType<Fault>()
                    .FirstOrDefault();
        }
    }

    private static IEnumerable<EntityDefinition> Named(SubtypeConstraint constraint) =>
        constraint.Entity is { } entity ? [entity] : constraint.Operands.SelectMany(Named).Distinct();

    /// <summary>A leaf that no chain of shared supertypes joins to the first.</summary>
    private static EntityDefinition? FindUnrelated(Makeup makeup)
    {
        var joined = new HashSet<EntityDefinition>(makeup.Leaves[0].Makeup.Entities);
        var rest = makeup.Leaves.Skip(1).ToList();
        while (rest.Find(leaf => joined.Overlaps(leaf.Makeup.Entities)) is { } next)
        {
            joined.UnionWith(next.Makeup.Entities);
            rest.Remove(next);
        }

        return rest.FirstOrDefault();
    }
}
