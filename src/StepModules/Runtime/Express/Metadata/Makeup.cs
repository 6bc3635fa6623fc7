using System.Collections.Concurrent;

namespace StepModules.Express;

/// <summary>The entities that one instance is of, and the attributes that follow from them. Immutable.</summary>
internal sealed class Makeup
{
    private ConcurrentDictionary<EntityDefinition, Makeup>? _extended;
    private (Type View, EntityDefinition? Entity)[] _viewEntities = [];

    public Makeup(IEnumerable<EntityDefinition> entities)
    {
        Hash = GetHashCode();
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
    }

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

    public bool Is(EntityDefinition entity)
    {
        foreach (var own in Entities)
        {
            if (Twins.Match(own, entity))
                return true;
        }

        return false;
    }

    public bool HasSameEntities(Makeup other) =>
        this == other || (Entities.Length == other.Entities.Length && Entities.All(other.Is));

    public AttributeSlot? SlotOf(AttributeDefinition attribute)
    {
        foreach (var slot in Slots)
        {
            if (Twins.Match(slot.Attribute, attribute))
                return slot;
        }

        return null;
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

        var extended = _extended ?? LazyInitializer.EnsureInitialized(ref _extended)!;
        return extended.TryGetValue(entity, out var makeup)
            ? makeup
            : extended.GetOrAdd(entity, Leaves.All(entity.Makeup.Is) ? entity.Makeup : new([.. Leaves, entity]));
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
