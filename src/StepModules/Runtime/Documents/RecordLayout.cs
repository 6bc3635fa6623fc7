using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>Where each attribute stands in the records of one type.</summary>
internal sealed class RecordLayout
{
    private readonly Dictionary<EntityDefinition, Segment> _segments = new(Twins.Comparer);
    private readonly Segment[] _bySlot;

    public RecordLayout(RecordType type, EntityCatalog catalog)
    {
        (IsComplex, Names) = (type.IsComplex, type.Names);
        Parts = [.. type.Names.Select(name => catalog.FindEntity(name) ?? new(name.ToLowerInvariant(), null, null))];
        Makeup = Makeup.Of(Parts) ?? new EntityDefinition("?", null, null).Makeup;

        var counts = new int?[Parts.Length];
        for (var part = 0; part < Parts.Length; part++)
            counts[part] = Place(part, IsComplex ? [Parts[part]] : Makeup.Entities);
        ParameterCounts = counts;

        _bySlot = [.. Makeup.ExplicitSlots.Select(PlaceOf)];
        SlotsByParameter = MapParameters();
    }

    public Makeup Makeup { get; }

    public bool IsComplex { get; }

    /// <summary>The name of each part, as long as the file spells it.</summary>
    public string[] Names { get; }

    /// <summary>
    /// The slot that each parameter of each part fills, or null for a foreign one. Null unless all places are known.
    /// </summary>
    public AttributeSlot?[][]? SlotsByParameter { get; }

    /// <summary>The entity that each part of the record names.</summary>
    public EntityDefinition[] Parts { get; }

    /// <summary>How many parameters each part should have; null where a foreign entity leaves that unknown.</summary>
    public int?[] ParameterCounts { get; }

    /// <summary>
    /// Finds a slot of <see cref="Makeup"/> in a record; false if it is not there or its place is unknown.
    /// </summary>
    public bool TryLocate(Record record, AttributeSlot slot, out int part, out int index)
    {
        var segment = _bySlot[slot.Index];
        (part, index) = (segment.Part, segment.Start);
        return Holds(record, segment);
    }

    /// <summary>The names of the stored attributes that an entity declares itself, as far as they are known.</summary>
    public IEnumerable<string> NamesOf(EntityDefinition entity) =>
        entity.IsForeign ? entity.ForeignAttributeNames : OwnSlots(entity).Select(slot => slot.Attribute.Name);

    /// <summary>Finds one of those in a record; null if it is not there or its place is unknown.</summary>
    public (int Part, int Index)? TryLocate(Record record, EntityDefinition entity, int own) =>
        _segments.TryGetValue(entity, out var segment) &&
        Holds(record, segment with { Count = own + 1, FollowsForeign = segment.FollowsForeign || entity.IsForeign })
            ? (segment.Part, segment.Start + own)
            : null;

    /// <summary>Whether a slot is missing only because a foreign entity before it hides its place.</summary>
    public bool IsHidden(Record record, AttributeSlot slot) =>
        _bySlot[slot.Index] is var segment && !IsComplex && (segment.Part < 0 || segment.FollowsForeign) &&
        !Holds(record, segment);

    /// <summary>The parameters that an entity declares itself; null if they cannot be told apart.</summary>
    public Parameter[]? OwnParameters(Record record, EntityDefinition entity)
    {
        if (IsComplex && Array.IndexOf(Parts, entity) is >= 0 and var part && part < record.Parts.Length)
            return record.Parts[part].ParameterArray;
        if (entity.ForeignAttributeCount == 0)
            return [];
        return _segments.TryGetValue(entity, out var segment) && Holds(record, segment with { FollowsForeign = true })
            ? [.. record.Parts[segment.Part].ParameterArray.Skip(segment.Start).Take(segment.Count)]
            : null;
    }

    // A foreign entity's count of attributes comes from a table, and is trusted only if the total is as expected.
    private bool Holds(Record record, Segment segment) =>
        segment.Part >= 0 && segment.Part < record.Parts.Length &&
        record.Parts[segment.Part].ParameterArray.Length is var length && segment.Start + segment.Count <= length &&
        (!segment.FollowsForeign || length == ParameterCounts[segment.Part]);

    private int? Place(int part, EntityDefinition[] entities)
    {
        var (start, followsForeign) = (0, false);
        foreach (var entity in entities)
        {
            if ((entity.IsForeign ? entity.ForeignAttributeCount : OwnSlots(entity).Count()) is not { } count)
                return null;

            _segments[entity] = new(part, start, count, followsForeign);
            start += count;
            followsForeign |= entity.IsForeign && count > 0;
        }

        return start;
    }

    private AttributeSlot?[][]? MapParameters()
    {
        if (Makeup.HasDisputedPart || Array.Exists(ParameterCounts, count => count is null) ||
            Array.Exists(_bySlot, segment => segment.Part < 0))
        {
            return null;
        }

        var parts = Array.ConvertAll(ParameterCounts, count => new AttributeSlot?[count!.Value]);
        foreach (var slot in Makeup.ExplicitSlots)
            parts[_bySlot[slot.Index].Part][_bySlot[slot.Index].Start] = slot;
        return parts;
    }

    private Segment PlaceOf(AttributeSlot slot) => _segments.TryGetValue(slot.Attribute.Owner, out var owner)
        ? owner with { Start = owner.Start + slot.Index - OwnSlots(slot.Attribute.Owner).First().Index, Count = 1 }
        : new(-1, 0, 0, false);

    private IEnumerable<AttributeSlot> OwnSlots(EntityDefinition entity) =>
        Makeup.ExplicitSlots.Where(slot => Twins.Match(slot.Attribute.Owner, entity));

    private sealed record Segment(int Part, int Start, int Count, bool FollowsForeign);
}
