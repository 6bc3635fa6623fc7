using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// Pairs each long set of an instance with the ARM set that has an object for each of its members, in the same order.
/// A change to either side is then carried over to the other, instead of all members being mapped again.
/// </summary>
internal sealed class MappedLists(ArmPopulation arm)
{
    private readonly Dictionary<(StepInstance, AttributeDefinition), Pair> _pairs = [];

    /// <summary>Reads an attribute of an object.</summary>
    public Value Read(StepInstance source, AttributeMapping? mapping, AttributeSlot slot)
    {
        if (mapping?.StoredIn is not { } holder
            || source.Stored(holder).Aggregate is not { IsLong: true, Kind: AggregateKind.Set } stored)
        {
            return arm.ReadAttribute(source, mapping, slot);
        }

        var read = (_pairs.TryGetValue((source, holder), out var pair) && pair.Slot == slot ? Follow() : null)
            ?? arm.ReadAttribute(source, mapping, slot).Aggregate;
        if (read is { Kind: AggregateKind.Set } && read.Count == stored.Count)
            _pairs[(source, holder)] = new(slot, stored, read);
        return Value.Of(read);

        Aggregate? Follow()
        {
            if (stored.ChangeSince(pair!.Stored) is not (var gone, var come, IsAtEnd: true))
                return null;

            var objects = gone.Aggregate(
                pair.Objects, (rest, one) => rest.Without(pair.Objects[pair.Stored.IndexOf(one)]));
            var reader = new MappingReader(arm) { Excerpt = (source, holder, stored.WithMembers(come)) };
            foreach (var member in MappingReader.Members(ArmPopulation.ReadAttribute(reader, source, mapping, slot)))
                objects = objects.Append(member);
            return objects.Count == stored.Count ? objects : null;
        }
    }

    /// <summary>
    /// How an ARM set differs from what an instance holds; null unless it has only lost and appended members.
    /// </summary>
    public MemberChange? ChangeOf(StepInstance source, AttributeDefinition holder, Value objects) =>
        _pairs.TryGetValue((source, holder), out var pair) && pair.Stored == source.Stored(holder).Aggregate
        && objects.Aggregate?.ChangeSince(pair.Objects) is { IsAtEnd: true } change
            ? change
            : null;

    /// <summary>Writes an ARM set by its <see cref="ChangeOf"/>; false if that is not known.</summary>
    public bool TryWrite(MappingWriter writer, StepInstance source, AttributeDefinition holder, Value objects)
    {
        if (ChangeOf(source, holder, objects) is not var (gone, come, _))
            return false;

        var pair = _pairs[(source, holder)];
        var stored = gone.Aggregate(pair.Stored, (rest, one) => rest.Without(pair.Stored[pair.Objects.IndexOf(one)]));
        stored = come.Aggregate(stored, (all, member) => all.Append(writer.ToMim(member)));
        if (!stored.IsLong || stored.Count != objects.Aggregate!.Count)
            return false;

        writer.Set(Value.Of(source), holder, Value.Of(stored));
        _pairs[(source, holder)] = new(pair.Slot, source.Stored(holder).Aggregate!, objects.Aggregate);
        return true;
    }

    private sealed class Pair(AttributeSlot slot, Aggregate stored, Aggregate objects)
    {
        public AttributeSlot Slot => slot;

        public Aggregate Stored => stored;

        public Aggregate Objects => objects;
    }
}
