using StepModules.Arm;
using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Json;

/// <summary>
/// Keeps the <c>$type</c> of version 1. Later modules refine entities of the first release: a product that a file puts
/// in the category 'part' is also a Part. JSON still calls it a Product, and loading it infers the rest again.
/// </summary>
internal static class Refinements
{
    private static readonly MakeupTable<Makeup> Plain =
        new(makeup => Makeup.Of(makeup.Entities.Where(entity => !IsRefinement(entity)))!);

    public static bool IsBuiltIn(NamedType type) => Schemas.All.Schemas.Contains(type.Schema);

    // The namespace of the first release takes no new class, and its schemas have gained no defined type.
    public static bool IsOfFirstRelease(NamedType type) => IsBuiltIn(type) &&
        (type is EntityDefinition entity ? [entity] : type.Schema.Entities)
        .Any(declared => declared.ViewType!.Namespace == typeof(Product).Namespace);

    /// <summary>The entities that JSON gives an object. A new one has no file to infer any from.</summary>
    public static Makeup MakeupOf(ArmInstance arm) => arm.IsNew ? arm.Makeup : Without(arm.Makeup);

    public static Makeup Without(Makeup makeup) => Plain[makeup];

    /// <summary>Whether JSON only names the object's instance.</summary>
    public static bool IsOpaque(ArmInstance arm) => !arm.IsNew && MakeupOf(arm).Leaves.Any(entity => entity.IsAbstract);

    /// <summary>Makes a new object, and those that it refers to, the refinements that an attribute demands.</summary>
    public static void Restore(Value value, ExpressType wanted)
    {
        if (value.Aggregate is { } members && wanted.Resolved is AggregateType aggregate)
        {
            foreach (var member in members)
                Restore(member, aggregate.Member);
        }

        if (value.Instance is not ArmInstance { IsNew: true } arm || wanted is not EntityDefinition entity ||
            arm.Makeup.Is(entity) || !MayBecome(arm.Makeup, entity))
        {
            return;
        }

        arm.SetMakeup(arm.Makeup.With(entity));
        foreach (var slot in arm.Makeup.ExplicitSlots)
            Restore(arm.Stored(slot), slot.Type);
    }

    /// <summary>Whether an object of this makeup is the entity, or lacks only refinements for that.</summary>
    public static bool MayBecome(Makeup makeup, EntityDefinition entity) =>
        Without(entity.Makeup).Leaves.All(leaf => makeup.Is(leaf) && (!leaf.IsAbstract || makeup.Is(entity)));

    // One that narrows an attribute to a refinement, as a part's view does, cannot be written without it.
    private static bool IsRefinement(EntityDefinition entity) => IsBuiltIn(entity) && !IsOfFirstRelease(entity) &&
        (entity.Makeup.Entities.Any(IsOfFirstRelease) || entity.Makeup.ExplicitSlots.Any(slot =>
            slot.Types.Count > 1 && slot.Type is EntityDefinition narrowed && IsRefinement(narrowed)));
}
