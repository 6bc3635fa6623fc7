using StepModules.Express;

namespace StepModules.Validation;

/// <summary>What there is to check on each instance of a makeup, worked out once.</summary>
internal sealed class CheckPlan
{
    private CheckPlan(Makeup makeup)
    {
        CombinationFaults = [.. Combinations.FaultsOf(makeup)];
        SlotTypes = [.. makeup.ExplicitSlots.Select(TypesToCheck)];
        SlotsOfReadObjects = Array.FindAll(makeup.ExplicitSlots, slot => !IsRightIfRead(slot));
        Inverses = [.. makeup.Slots.Where(slot => slot.Inverse is not null && !TakesAnyNumber(slot.Type))];
        Rules = Owned(makeup, entity => entity.Rules);
        UniqueRules = Owned(makeup, entity => entity.UniqueRules);
    }

    public Fault[] CombinationFaults { get; }

    /// <summary>For each explicit slot, the types that its value must fit, the narrowest first.</summary>
    public ExpressType[][] SlotTypes { get; }

    /// <summary>The explicit slots that can be at fault in an ARM object which is just as it was read.</summary>
    public AttributeSlot[] SlotsOfReadObjects { get; }

    /// <summary>The inverse attributes that limit the number of users.</summary>
    public AttributeSlot[] Inverses { get; }

    public OwnedRule<RuleDefinition>[] Rules { get; }

    public OwnedRule<UniqueRule>[] UniqueRules { get; }

    public static CheckPlan Of(Makeup makeup) => (CheckPlan)(makeup.CheckPlan ??= new CheckPlan(makeup));

    private static OwnedRule<T>[] Owned<T>(Makeup makeup, Func<EntityDefinition, IEnumerable<T>> rulesOf) =>
        [.. makeup.Entities.SelectMany(rulesOf, (entity, rule) => new OwnedRule<T>(entity.Name, rule))];

    // A mapping gives a value of the attribute's first type or none, and never an empty aggregate.
    private static bool IsRightIfRead(AttributeSlot slot) =>
        slot is { IsOptional: true, IsDerived: false, Types: [var type] } && TakesAllItsValues(type);

    private static bool TakesAllItsValues(ExpressType type) => type switch
    {
        DefinedType defined => !defined.HasRules && TakesAllItsValues(defined.Underlying),
        AggregateType { Lower: <= 1, Upper: null, ComputedLower: null, ComputedUpper: null, IsUnique: false } members =>
            TakesAllItsValues(members.Member),
        _ => type is EntityDefinition or SimpleType { Width: null, Kind: not ValueKind.Logical },
    };

    private static bool TakesAnyNumber(ExpressType type) =>
        type is AggregateType { Lower: 0, Upper: null, ComputedLower: null, ComputedUpper: null };

    private static ExpressType[] TypesToCheck(AttributeSlot slot)
    {
        var types = Enumerable.Reverse(slot.Types).Distinct().ToList();
        return [.. types.Where(type => !types.Exists(other => other != type && Implies(other, type)))];
    }

    private static bool Implies(ExpressType narrow, ExpressType wide) => (narrow, wide) switch
    {
        (EntityDefinition subtype, EntityDefinition supertype) => subtype.Makeup.Is(supertype),
        (DefinedType type, DefinedType underlying) => type.Is(underlying),
        _ => false,
    };
}
