using StepModules.Express;

namespace StepModules;

/// <summary>The base of every generated select class: an entity instance, or a value of a defined type.</summary>
public abstract partial class SelectValue : IEquatable<SelectValue>
{
    /// <summary>Wraps the chosen value.</summary>
    protected SelectValue(Value value) => Value = value;

    /// <summary>
    /// The name of the chosen defined type; null for an instance, or a value that a file left untyped.
    /// </summary>
    public string? TypeName => Value.Type?.Name;

    /// <summary>The chosen instance, even a foreign one; for an ARM object, the instance that it maps to.</summary>
    public StepInstance? Instance => Value.Instance as StepInstance ?? As<ArmObject>()?.Instance;

    /// <summary>The chosen integer or real, whatever its defined type.</summary>
    public double? Number => Value.Number;

    /// <summary>The chosen string or enumeration item, whatever its defined type.</summary>
    public string? Text => Value.Text;

    internal Value Value { get; }

    /// <summary>The chosen instance as a <typeparamref name="T"/>, or null if it is not one.</summary>
    public T? As<T>()
        where T : StepEntity => Value.Instance?.View<T>();

    /// <inheritdoc/>
    public bool Equals(SelectValue? other) => other is not null && Value == other.Value;

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as SelectValue);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => Value.GetHashCode();

    /// <inheritdoc/>
    public sealed override string ToString() => TypeName is null ? Value.ToString() : $"{TypeName}({Value})";

    /// <summary>The choice of an entity instance.</summary>
    protected static Value Choose(StepEntity entity) =>
        Value.Of((entity ?? throw new ArgumentNullException(nameof(entity))).State);

    /// <summary>The choice of a value of a defined type.</summary>
    protected static Value Choose<T>(DefinedType type, Codec<T> codec, T value) => type.Conform(codec.Encode(value));

    /// <summary>
    /// The chosen value if it is of the type or one defined in terms of it; else the codec's default.
    /// </summary>
    protected T Get<T>(DefinedType type, Codec<T> codec) =>
        codec.Decode(Value.Type?.Is(type) == true ? Value : default);
}
