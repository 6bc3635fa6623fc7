namespace StepModules.Express;

/// <summary>
/// An entity instance: its entity types and the values of its explicit attributes. This class itself is what a
/// rule's entity constructor makes; a file's instances and the state behind ARM objects derive from it.
/// </summary>
public class Instance
{
    private Value[]? _values;
    private StepEntity[]? _views;

    internal Instance(Makeup makeup) => Makeup = makeup;

    internal Instance(Makeup makeup, Value[] values) => (Makeup, _values) = (makeup, values);

    internal Makeup Makeup { get; private set; }

    /// <summary>The instances that this one is among, or null while it belongs to no document.</summary>
    internal virtual Population? Population => null;

    /// <summary>Whether it may be of entities that its makeup does not list.</summary>
    internal virtual bool MayHaveMoreTypes => Makeup.HasUnknownPart;

    internal bool HasValues => _values is not null;

    /// <summary>The explicit attributes' values, by <see cref="AttributeSlot.Index"/>.</summary>
    private protected Value[] Values => _values ??= LoadValues();

    /// <summary>The entity names, joined by <c>+</c> for a complex instance.</summary>
    public override string ToString() => Makeup.ToString();

    /// <summary>What is stored for an explicit attribute; indeterminate if this instance does not store it.</summary>
    internal Value Stored(AttributeDefinition attribute) =>
        Makeup.SlotOf(attribute) is { IsExplicit: true } slot ? Stored(slot) : default;

    internal virtual Value Stored(AttributeSlot slot) => Values[slot.Index];

    internal void Store(AttributeDefinition attribute, Value value)
    {
        if (Makeup.SlotOf(attribute) is not { IsExplicit: true, IsDerived: false } slot)
            throw new InvalidOperationException($"{this} does not store {attribute}, so it cannot be set.");

        // A supertype's property gives a NUMBER as a real, also where a subtype has narrowed it.
        if (value.Kind == ValueKind.Real && slot.Type.Resolved == SimpleType.Integer && Op.Whole(value) is { } whole)
            value = Value.Of(whole);
        Store(slot, slot.Type.Conform(value));
    }

    internal virtual void Store(AttributeSlot slot, Value value) => Values[slot.Index] = value;

    /// <summary>Changes the entity types, keeping the attributes that the old and the new ones share.</summary>
    internal virtual void SetMakeup(Makeup makeup)
    {
        var values = new Value[makeup.ExplicitSlots.Length];
        foreach (var slot in makeup.ExplicitSlots)
        {
            if (!slot.IsDerived && Makeup.SlotOf(slot.Attribute) is { IsDerived: false } old)
                values[slot.Index] = Values[old.Index];
        }

        Reset(makeup, values);
    }

    /// <summary>The typed view of this instance as a <typeparamref name="T"/>: always the same object.</summary>
    internal T? View<T>()
        where T : StepEntity
    {
        while (true)
        {
            var views = _views;
            foreach (var view in views ?? [])
            {
                if (view is T match && Makeup.Is(view.EntityDefinition))
                    return match;
            }

            if (EntityToViewAs(typeof(T)) is not { } entity)
                return null;

            var created = entity.CreateView(this);
            if (Interlocked.CompareExchange(ref _views, [.. views ?? [], created], views) == views)
                return (T)created;
        }
    }

    /// <summary>The most specific of its entities, or of their twins, whose class is or derives from a class.</summary>
    internal EntityDefinition? EntityToViewAs(Type view) =>
        Makeup.EntityToViewAs(view) ?? Population?.Schemas.Catalog.TwinsOf(Makeup)?.EntityToViewAs(view);

    /// <summary>Spares loading the values, for a caller that has them at hand.</summary>
    internal void Preload(Value[] values) => _values ??= values;

    internal void AddView(StepEntity view) => _views = [.. _views ?? [], view];

    /// <summary>Replaces the state; null values are loaded again when next needed.</summary>
    private protected void Reset(Makeup makeup, Value[]? values)
    {
        Makeup = makeup;
        _values = values;
    }

    private protected virtual Value[] LoadValues() => new Value[Makeup.ExplicitSlots.Length];
}
