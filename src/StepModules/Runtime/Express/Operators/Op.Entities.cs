namespace StepModules.Express;

public static partial class Op
{
    /// <summary>An entity constructor, given the entity's own explicit attributes or all of them.</summary>
    public static Value New(EntityDefinition entity, params Value[] arguments)
    {
        var slots = entity.Makeup.ExplicitSlots;
        Value[] values = slots.Length == 0 ? [] : new Value[slots.Length];

        // An entity's own attributes come last.
        for (var i = 0; i < arguments.Length; i++)
        {
            var slot = slots[slots.Length - arguments.Length + i];
            values[slot.Index] = slot.Type.Conform(arguments[i]);
        }

        return Value.Of(new Instance(entity.Makeup, values));
    }

    /// <summary><c>||</c></summary>
    public static Value Combine(Value left, Value right)
    {
        if (left.Instance is not { } first || right.Instance is not { } second)
            return default;

        var makeup = first.Makeup;
        foreach (var leaf in second.Makeup.Leaves)
            makeup = makeup.With(leaf);

        var values = new Value[makeup.ExplicitSlots.Length];
        foreach (var slot in makeup.ExplicitSlots)
            values[slot.Index] = first.Stored(slot.Attribute) is { Exists: true } own
                ? own
                : second.Stored(slot.Attribute);
        return Value.Of(new Instance(makeup, values));
    }

    /// <summary><c>value\entity</c> as a partial value: that entity's own attributes alone.</summary>
    public static Value Part(Value value, EntityDefinition entity)
    {
        if (value.Instance is not { } instance || !instance.Makeup.Is(entity))
            return default;
        var own = entity.Makeup.ExplicitSlots.Where(slot => slot.Attribute.Owner == entity);
        return New(entity, [.. own.Select(slot => instance.Stored(slot.Attribute))]);
    }

    /// <summary>
    /// What <c>target.attribute := value</c> makes of the target: a changed copy, as no rule may change a file.
    /// </summary>
    public static Value WithAttribute(Value target, Value value, params AttributeDefinition[] candidates)
    {
        if (target.Instance is not { } instance)
            return default;
        if (instance.Makeup.SlotOfAny(candidates) is not { IsExplicit: true, IsDerived: false } changed)
            throw new EvaluationException($"{instance} does not store {candidates[0].Name}, so it cannot be assigned");

        var copy = new Instance(instance.Makeup);
        foreach (var slot in instance.Makeup.ExplicitSlots)
            copy.Store(slot, slot == changed ? slot.Type.Conform(value) : instance.Stored(slot));
        return Value.Of(copy);
    }
}
