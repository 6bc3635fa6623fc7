using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.ExternalReferenceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// Gives the instance of a document that has certain values, and adds one only if there is none. Styles are thus
/// shared, and are never changed in place. What it remembers is checked before use, so no edit can make it wrong.
/// </summary>
internal sealed class StylePool(InstanceStore store)
{
    private readonly Dictionary<Key, StepInstance> _known = [];
    private readonly HashSet<EntityDefinition> _searched = [];

    public static Value SetOf(IEnumerable<Value> members) =>
        Value.Of(new Aggregate(AggregateKind.Set, [.. members.Distinct()]));

    /// <summary>A new instance with the values of its explicit attributes, in order.</summary>
    public static StepInstance Create(EntityDefinition entity, Value[] values)
    {
        var instance = new StepInstance(entity.Shape);
        foreach (var slot in entity.Shape.ExplicitSlots)
            instance.Store(slot.Attribute, values[slot.Index]);
        return instance;
    }

    public Value Get(EntityDefinition entity, params Value[] values)
    {
        var wanted = Create(entity, values);
        var key = Key.Of(wanted);

        // The newest of the instances that it refers to is the one with the fewest users to look through.
        var anchor = wanted.Targets().OrderBy(target => target.Row).LastOrDefault();
        if (anchor is null && _searched.Add(entity))
        {
            foreach (var existing in store.Where(shape => shape == entity.Shape))
                _known.TryAdd(Key.Of(existing), existing);
        }

        if (!_known.TryGetValue(key, out var found) || found.Owner != store || !key.Equals(Key.Of(found)))
        {
            _known[key] = found =
                anchor?.ReferencedBy.FirstOrDefault(user => user.Shape == entity.Shape && key.Equals(Key.Of(user)))
                    ?? wanted;
        }

        if (found.Document is null)
            store.Add(found);
        return Value.Of(found);
    }

    /// <summary>What makes two styles look the same: all but their names, unless the name is all there is.</summary>
    private readonly record struct Key(EntityShape Shape, Value Values)
    {
        public static Key Of(StepInstance instance) => new(instance.Shape, Value.Of(new Aggregate(
            AggregateKind.List,
            [
                .. instance.Shape.ExplicitSlots.Select(instance.Stored)
                    .Where(value => value.Kind != ValueKind.String || instance.Is(PreDefinedItem)),
            ])));

        // An aggregate's own hash ignores order, under which a palette's colours would collide.
        public override int GetHashCode() =>
            Values.Aggregate!.Aggregate(
                Shape.GetHashCode(), (hash, value) => unchecked((hash * 486187739) + value.GetHashCode()));
    }
}
