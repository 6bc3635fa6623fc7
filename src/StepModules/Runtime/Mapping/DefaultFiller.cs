using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// Gives MIM attributes that no ARM attribute filled their defaults. Instances that a default constructs are shared:
/// an equal one in the document is used if there is one.
/// </summary>
internal sealed class DefaultFiller(InstanceStore store)
{
    private readonly Dictionary<Makeup, List<StepInstance>> _shared = [];

    public void Fill(StepInstance instance)
    {
        foreach (var (slot, compute) in store.Schemas.MappingTable.DefaultsFor(instance.Makeup))
        {
            if (instance.Stored(slot) == default)
                instance.Store(slot.Attribute, Share(Compute(compute, instance)));
        }
    }

    /// <summary>
    /// Call before an attribute changes. The result, called afterwards, gives the defaults that follow that attribute
    /// and so have changed too, like the origin of a symbol when the symbol is replaced.
    /// </summary>
    public Func<List<(AttributeDefinition, Value)>> Watch(StepInstance instance, AttributeSlot changing)
    {
        var before = store.Schemas.MappingTable.DefaultsFor(instance.Makeup)
            .Where(rule => rule.Slot != changing && instance.Stored(rule.Slot).Instance is not null)
            .Select(rule => (rule.Slot, Compute: rule.Value, Old: Compute(rule.Value, instance))).ToList();
        return () =>
        [
            .. from rule in before
               let now = Compute(rule.Compute, instance)
               where now.Exists && !IsLike(rule.Old, now)
               select (rule.Slot.Attribute, Share(now)),
        ];
    }

    private Value Compute(Derivation rule, StepInstance instance) =>
        new Evaluation(store).Attempt(rule, Value.Of(instance));

    private static bool IsLike(Value stored, Value constructed) => (stored, constructed) switch
    {
        ({ Instance: { } left }, { Instance: { } right and not StepInstance }) =>
            left.Makeup.HasSameEntities(right.Makeup) && right.Makeup.ExplicitSlots.All(
                slot => slot.IsDerived || IsLike(left.Stored(slot.Attribute), right.Stored(slot))),
        ({ Aggregate: { } left }, { Aggregate: { } right }) =>
            left.Count == right.Count && left.Zip(right, IsLike).All(same => same),
        _ => stored == constructed,
    };

    private Value Share(Value value) => value switch
    {
        { Instance: { } constructed and not StepInstance } => Value.Of(Share(constructed)),
        { Aggregate: { } members } => Value.Of(members.WithMembers([.. members.Select(Share)])),
        _ => value,
    };

    private StepInstance Share(Instance constructed)
    {
        var known = _shared.GetOrCreate(Makeup.Of(constructed.Makeup.Leaves)!);
        known.RemoveAll(instance => instance.Document is null);
        if (known.Find(IsEqual) is { } earlier)
            return earlier;

        known.Add(store.Where(constructed.Makeup.HasSameEntities).FirstOrDefault(IsEqual) ?? Create(constructed));
        return known[known.Count - 1];

        bool IsEqual(StepInstance candidate) => IsLike(Value.Of(candidate), Value.Of(constructed));
    }

    private StepInstance Create(Instance constructed)
    {
        var instance = new StepInstance(Makeup.Of(constructed.Makeup.Leaves)!);
        foreach (var slot in constructed.Makeup.ExplicitSlots.Where(slot => !slot.IsDerived))
            instance.Store(slot.Attribute, Share(constructed.Stored(slot)));
        store.Add(instance);
        return instance;
    }
}
