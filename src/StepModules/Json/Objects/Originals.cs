using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Json;

/// <summary>
/// Tells which objects read from JSON are a document's own: those that name their instance and, with all that they
/// refer to, say just what the document says. Without this, a layer read back would hold copies of its points.
/// </summary>
internal sealed class Originals
{
    private readonly Dictionary<Instance, ArmInstance> _originals = [];
    private readonly Dictionary<Instance, List<Instance>> _reliant = [];
    private readonly Queue<Instance> _unchecked = new();

    /// <summary>Finds the originals, and makes the objects that have none refer to them.</summary>
    public static Originals Find(StepDocument? document, List<(JsonItem Item, ArmInstance Arm)> read)
    {
        var found = new Originals();
        if (document is null)
            return found;

        foreach (var (item, arm) in read)
        {
            if (item["$instance"] is { } number && document.Find(number.AsInstanceNumber()) is { } instance &&
                document.Arm.Read(instance, arm.Makeup.Leaves[0]) is { } original)
            {
                found.Suppose(arm, original);
            }
        }

        found.DropDifferent();
        foreach (var (_, arm) in read.Where(entry => found.Of(entry.Arm) == entry.Arm))
        {
            foreach (var slot in arm.Makeup.ExplicitSlots)
                arm.Store(slot, found.Replace(arm.Stored(slot)));
        }

        return found;
    }

    public ArmInstance Of(ArmInstance arm) =>
        _originals.GetValueOrDefault(arm) is { IsNew: false } original ? original : arm;

    private void Suppose(Instance copy, ArmInstance original)
    {
        _originals[copy] = original;
        _unchecked.Enqueue(copy);
    }

    private void DropDifferent()
    {
        var different = new Stack<Instance>();
        while (_unchecked.Count > 0)
        {
            var copy = _unchecked.Dequeue();
            var original = _originals[copy];
            var isAlike = copy.Makeup.Leaves.All(original.Makeup.Is) &&
                Refinements.Without(original.Makeup).Leaves.All(copy.Makeup.Is);
            if (!isAlike || !copy.Makeup.ExplicitSlots.All(slot =>
                slot.IsDerived || Agree(copy, copy.Stored(slot), original.Stored(slot.Attribute))))
            {
                different.Push(copy);
            }
        }

        while (different.Count > 0)
        {
            var copy = different.Pop();
            if (_originals.Remove(copy))
                _reliant.GetValueOrDefault(copy)?.ForEach(different.Push);
        }
    }

    /// <summary>Whether two values are the same, provided that the objects in them turn out to be.</summary>
    private bool Agree(Instance holder, Value copy, Value original)
    {
        if (copy.Aggregate is { } members && original.Aggregate is { } others)
            return members.Count == others.Count &&
                members.Zip(others, (a, b) => Agree(holder, a, b)).All(same => same);
        if (copy.Instance is not ArmInstance { IsNew: true } target || original.Instance is not ArmInstance other)
            return copy == original || (!copy.Exists && !original.Exists);

        // What a mapping computes, like the default axis of a placement, has no instance to be known by.
        if (other.IsNew && !_originals.ContainsKey(target))
            Suppose(target, other);
        _reliant.GetOrCreate(target).Add(holder);
        return _originals.GetValueOrDefault(target) == other;
    }

    private Value Replace(Value value) => value switch
    {
        { Instance: ArmInstance arm } => Value.Of(Of(arm)),
        { Aggregate: { } members } => Value.Of(members.WithMembers([.. members.Select(Replace)])),
        _ => value,
    };
}
