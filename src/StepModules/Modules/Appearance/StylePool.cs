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
            LearnAll(entity.Shape);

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

    // A file may repeat one colour for every face, and only the first of each gets an object.
    private void LearnAll(EntityShape wanted)
    {
        foreach (var copy in store.Document.InMirrors(store.RowsWhere(shape => shape == wanted)))
        {
            if (!_known.ContainsKey(Key.Of(copy)) && store.At(copy.Row) is var existing)
                _known.TryAdd(Key.Of(existing), existing);
        }
    }

    /// <summary>What makes two styles look the same: all but their names, unless the name is all there is.</summary>
    private readonly record struct Key(EntityShape Shape, Value[] Values)
    {
        public static Key Of(StepInstance instance)
        {
            var values = new Value[instance.Shape.ExplicitSlots.Length];
            foreach (var slot in instance.Shape.ExplicitSlots)
            {
                var value = instance.Stored(slot);
                if (value.Kind != ValueKind.String || instance.Is(PreDefinedItem))
                    values[slot.Index] = value;
            }

            return new(instance.Shape, values);
        }

        public bool Equals(Key other) => Shape == other.Shape && Values.SequenceEqual(other.Values);

        public override int GetHashCode()
        {
            var hash = Shape.Hash;
            foreach (var value in Values)
                hash = unchecked((hash * 486187739) + value.GetHashCode());
            return hash;
        }
    }
}
