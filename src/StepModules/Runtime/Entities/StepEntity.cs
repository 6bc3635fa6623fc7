using StepModules.Express;

namespace StepModules;

/// <summary>
/// The base of every generated entity class. One instance can be of several entities at once, which C# classes
/// cannot: each is then a view of the same instance, reached with <see cref="As{T}"/>, and the views are equal.
/// </summary>
/// <remarks>
/// Reading never throws for a faulty file. A value that is missing or of the wrong type reads as null, or as
/// <c>""</c>, zero, NaN or false where the property cannot be null; <see cref="HasValue"/> tells the difference.
/// </remarks>
public abstract partial class StepEntity : IEquatable<StepEntity>
{
    private (AttributeDefinition Attribute, object List)[] _lists = [];

    private protected StepEntity(EntityDefinition definition, Instance state, bool isNew)
    {
        EntityDefinition = definition;
        State = state;
        if (!isNew)
            return;

        state.AddView(this);
        StartRequiredValues(null);
    }

    /// <summary>The entity that this object's class stands for.</summary>
    public EntityDefinition EntityDefinition { get; }

    internal Instance State { get; }

    /// <summary>Whether both are views of one instance.</summary>
    public static bool operator ==(StepEntity? left, StepEntity? right) => left?.State == right?.State;

    /// <summary>Whether they are views of different instances.</summary>
    public static bool operator !=(StepEntity? left, StepEntity? right) => !(left == right);

    /// <summary>This instance as another of its entities, or null if it is not one.</summary>
    public T? As<T>()
        where T : StepEntity => State.View<T>();

    /// <summary>Makes this a complex instance that is also a <typeparamref name="T"/>, and returns that view.</summary>
    public T Also<T>()
        where T : StepEntity, new()
    {
        var entity = new T().EntityDefinition;
        if (!entity.Makeup.Entities.Any(State.Makeup.Is))
            throw new InvalidOperationException($"{State} cannot also be {entity}: they have no supertype in common.");

        var before = State.Makeup;
        if (!before.Is(entity))
        {
            State.SetMakeup(before.With(entity));
            StartRequiredValues(before);
        }

        return As<T>()!;
    }

    /// <summary>Whether an attribute has a value.</summary>
    /// <param name="attribute">The attribute's name in the schema, or its property's name.</param>
    /// <exception cref="ArgumentException">There is no such attribute.</exception>
    public bool HasValue(string attribute)
    {
        var slot = EntityDefinition.Makeup.SlotNamed(attribute) ?? EntityDefinition.Makeup.Slots.LastOrDefault(
            slot => string.Equals(slot.Name.Replace("_", ""), attribute, StringComparison.OrdinalIgnoreCase));
        return slot is not null
            ? Read(slot.Attribute).Exists
            : throw new ArgumentException($"{EntityDefinition} has no attribute '{attribute}'.", nameof(attribute));
    }

    /// <inheritdoc/>
    public bool Equals(StepEntity? other) => this == other;

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as StepEntity);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => State.GetHashCode();

    /// <summary>The instance number, the entity names and the simple attributes.</summary>
    public override string ToString()
    {
        var simple = State.Makeup.ExplicitSlots
            .Where(slot => slot.Type.Resolved is SimpleType or EnumerationType && State.Stored(slot).Exists)
            .Select(slot => $"{slot.Name}: {State.Stored(slot)}");
        return $"{Label} {{ {string.Join(", ", simple)} }}";
    }

    internal Value Read(AttributeDefinition attribute) =>
        State.Makeup.SlotOf(attribute) is { IsExplicit: true, IsDerived: false } slot
            ? State.Stored(slot)
            : new Evaluation(State.Population).Get(Value.Of(State), attribute);

    private protected abstract string Label { get; }

    /// <summary>Reads an attribute.</summary>
    protected T Get<T>(AttributeDefinition attribute, Codec<T> codec) => codec.Decode(Read(attribute));

    /// <summary>Writes an explicit attribute.</summary>
    protected void Set<T>(AttributeDefinition attribute, Codec<T> codec, T value) =>
        State.Store(attribute, codec.Encode(value));

    /// <summary>The live list of an explicit aggregate attribute.</summary>
    protected StepList<T> GetList<T>(AttributeDefinition attribute, Codec<T> codec)
    {
        foreach (var known in _lists)
        {
            if (known.Attribute == attribute && known.List is StepList<T> list)
                return list;
        }

        var created = new StepList<T>(this, attribute, codec);
        _lists = [.. _lists, (attribute, created)];
        return created;
    }

    private void StartRequiredValues(Makeup? before)
    {
        foreach (var slot in State.Makeup.ExplicitSlots)
        {
            if (slot.IsOptional || slot.IsDerived || before?.SlotOf(slot.Attribute) is not null)
                continue;

            // An empty description is usual, whereas an id or a name that was not given is a mistake.
            if (slot.Type.Resolved is AggregateType type)
                State.Store(slot.Attribute, Value.Of(type.Create([])));
            else if (slot.Name == "description" && slot.Type.Resolved == SimpleType.String)
                State.Store(slot.Attribute, Value.Of(""));
        }
    }
}
