using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>The entities that one instance is of, and the attributes that follow from them. Immutable.</summary>
internal sealed class Makeup
{
    private static int _count;

    // A bit for each entity's key, and each attribute's. Most that it lacks are told by that alone.
    private readonly ulong _entityBits;
    private readonly ulong _attributeBits;
    private readonly AttributeDefinition[] _attributes;
    private ConcurrentDictionary<EntityDefinition, Makeup>? _extended;
    private (Type View, EntityDefinition? Entity)[] _viewEntities = [];

    public Makeup(IEnumerable<EntityDefinition> entities)
    {
        Hash = Interlocked.Increment(ref _count);
        var all = new List<EntityDefinition>();
        foreach (var entity in entities)
            AddAfterSupertypes(entity, all);

        Entities = [.. all];
        Leaves = [.. all.Where(entity => !all.Any(other => other.Supertypes.Contains(entity, Twins.Comparer)))];
        HasForeignPart = all.Any(entity => entity.IsForeign);
        HasUnknownPart = all.Any(entity => entity.IsUnknown);
        HasDisputedPart = all.Any(
            entity => entity is { IsForeign: true, IsUnknown: false, ForeignAttributeCount: null });
        Slots = LayOut(all);
        ExplicitSlots = [.. Slots.Where(slot => slot.IsExplicit)];
        _attributes = Array.ConvertAll(Slots, slot => slot.Attribute);
        foreach (var entity in Entities)
            _entityBits |= 1UL << entity.Key;
        foreach (var attribute in _attributes)
            _attributeBits |= 1UL << attribute.Key;
    }

    /// <summary>A serial number, so that the makeups of one file seldom meet in a small table.</summary>
    public int Hash { get; }

    /// <summary>All entities, each after its supertypes: the order of a simple record's attributes.</summary>
    public EntityDefinition[] Entities { get; }

    /// <summary>The entities without a subtype here. An instance with several is complex.</summary>
    public EntityDefinition[] Leaves { get; }

    /// <summary>All attributes, the explicit ones first.</summary>
    public AttributeSlot[] Slots { get; }

    public AttributeSlot[] ExplicitSlots { get; }

    public bool HasForeignPart { get; }

    /// <summary>Whether a part's supertypes are unknown, so that the instance may be of more than is listed.</summary>
    public bool HasUnknownPart { get; }

    /// <summary>Whether editions disagree on a part, so that the entities listed need not all apply.</summary>
    public bool HasDisputedPart { get; }

    /// <summary>What validation has worked out for this makeup, which only it reads.</summary>
    public object? CheckPlan { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(EntityDefinition entity) => (_entityBits & (1UL << entity.Key)) != 0 && Lists(entity);

    public bool HasSameEntities(Makeup other) =>
        this == other || (Entities.Length == other.Entities.Length && Entities.All(other.Is));

    public AttributeSlot? SlotOf(AttributeDefinition attribute)
    {
        var attributes = _attributes;
        for (var i = 0; i < attributes.Length; i++)
        {
            if (attributes[i] == attribute)
                return Slots[i];
        }

        return (_attributeBits & (1UL << attribute.Key)) == 0 ? null : SlotOfTwin(attribute);
    }

    public AttributeSlot? SlotOfAny(AttributeDefinition[] candidates)
    {
        foreach (var candidate in candidates)
        {
            if (SlotOf(candidate) is { } slot)
                return slot;
        }

        return null;
    }

    public EntityDefinition? EntityNamed(string name)
    {
        foreach (var entity in Entities)
        {
            if (string.Equals(entity.Name, name, StringComparison.OrdinalIgnoreCase))
                return entity;
        }

        return null;
    }

    /// <summary>The attribute of that name; of several, the one that the most specific entity declares.</summary>
    public AttributeSlot? SlotNamed(string name)
    {
        AttributeSlot? found = null;
        foreach (var slot in Slots)
        {
            var isNamed = string.Equals(slot.Name, name, StringComparison.OrdinalIgnoreCase) ||
                string.Equals(slot.Attribute.Name, name, StringComparison.OrdinalIgnoreCase);
            if (isNamed && (found is null || RankOf(slot) >= RankOf(found)))
                found = slot;
        }

        return found;

        int RankOf(AttributeSlot slot) => Array.IndexOf(Entities, slot.Attribute.Owner);
    }

    public Makeup With(EntityDefinition entity)
    {
        if (Is(entity))
            return this;
        return _extended is { } extended && extended.TryGetValue(entity, out var makeup) ? makeup : Extend(entity);
    }

    /// <summary>This makeup less an entity and its subtypes; null if nothing is left.</summary>
    public Makeup? Without(EntityDefinition entity) =>
        Is(entity) ? Of(Entities.Where(own => !own.Makeup.Is(entity))) : this;

    /// <summary>The makeup of these entities together, shared between callers; null for none.</summary>
    public static Makeup? Of(IEnumerable<EntityDefinition> entities)
    {
        Makeup? makeup = null;
        foreach (var entity in entities)
            makeup = makeup?.With(entity) ?? entity.Makeup;
        return makeup;
    }

    /// <summary>The most specific entity here whose class is, or derives from, the given class.</summary>
    public EntityDefinition? EntityToViewAs(Type view)
    {
        foreach (var known in _viewEntities)
        {
            if (known.View == view)
                return known.Entity;
        }

        var found = Leaves.Concat(Entities.Reverse()).FirstOrDefault(entity => view.IsAssignableFrom(entity.ViewType));
        _viewEntities = [.. _viewEntities, (view, found)];
        return found;
    }

    public override string ToString() => string.Join("+", Leaves.Select(entity => entity.Name));

    private bool Lists(EntityDefinition entity)
    {
        foreach (var own in Entities)
        {
            if (Twins.Match(own, entity))
                return true;
        }

        return false;
    }

    private AttributeSlot? SlotOfTwin(AttributeDefinition attribute)
    {
        foreach (var slot in Slots)
        {
            if (Twins.Match(slot.Attribute, attribute))
                return slot;
        }

        return null;
    }

    private Makeup Extend(EntityDefinition entity)
    {
        var result = Leaves.All(entity.Makeup.Is) ? entity.Makeup : new([.. Leaves, entity]);
        return LazyInitializer.EnsureInitialized(ref _extended)!.GetOrAdd(entity, result);
    }

    private static void AddAfterSupertypes(EntityDefinition entity, List<EntityDefinition> all)
    {
        if (all.Exists(other => Twins.Match(other, entity)))
            return;
        foreach (var supertype in entity.Supertypes)
            AddAfterSupertypes(supertype, all);
        all.Add(entity);
    }

    private static AttributeSlot[] LayOut(List<EntityDefinition> entities)
    {
        List<AttributeSlot> stored = [], computed = [];
        foreach (var entity in entities)
        {
            foreach (var declaration in entity.Description.Attributes)
            {
                if (declaration.Attribute.Owner != entity)
                    Inherited(declaration.Attribute)?.Redeclare(declaration);
                else if (declaration is { Derivation: null, Inverse: null })
                    stored.Add(new(declaration, stored.Count));
                else
                    computed.Add(new(declaration, -1));
            }

            foreach (var slot in entity.Description.DerivableAttributes.Select(Inherited).OfType<AttributeSlot>())
                slot.IsDerivable = true;
        }

        return [.. stored, .. computed];

        // A twin may lack the attribute.
        AttributeSlot? Inherited(AttributeDefinition attribute) =>
            stored.Concat(computed).FirstOrDefault(slot => Twins.Match(slot.Attribute, attribute));
    }
}
