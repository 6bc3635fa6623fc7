using System.Globalization;
using System.Runtime.CompilerServices;
using StepModules.Part21;

namespace StepModules.Express;

/// <summary>
/// Any EXPRESS value, as generated rules and mappings see it. The default is indeterminate. Equality is instance
/// equality (<c>:=:</c>), which is what makes the members of a set distinct.
/// </summary>
public readonly struct Value : IEquatable<Value>
{
    // Two words, so that a value travels in registers. A number or logical keeps a ScalarTag in _reference and its
    // payload in _bits; anything else keeps its payload in _reference and its kind in _bits.
    private readonly object? _reference;
    private readonly long _bits;

    private Value(object? reference, long bits)
    {
        _reference = reference;
        _bits = bits;
    }

    /// <summary>EXPRESS's <c>?</c>.</summary>
    public static Value Indeterminate => default;

    /// <summary>What this value holds.</summary>
    public ValueKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _reference is ScalarTag tag ? tag.Kind : (ValueKind)_bits;
    }

    /// <summary>Whether there is a value at all.</summary>
    public bool Exists => _reference is not (null or Parameter);

    /// <summary>Whether this is an integer or a real.</summary>
    public bool IsNumber => _reference is ScalarTag { Kind: ValueKind.Integer or ValueKind.Real };

    /// <summary>The defined type that this value was stored or declared as, if any.</summary>
    public DefinedType? Type => _reference switch
    {
        ScalarTag tag => tag.Type,
        TaggedText text => text.Type,
        Aggregate aggregate => aggregate.Type,
        _ => null,
    };

    /// <summary>The integer, or null for any other kind.</summary>
    public long? Integer => TryGetInteger(out var integer) ? integer : null;

    /// <summary>The integer or real, or null for any other kind.</summary>
    public double? Number => TryGetNumber(out var number) ? number : null;

    /// <summary>The logical, or unknown for any other kind.</summary>
    public Logical Logical
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Kind == ValueKind.Logical ? (Logical)_bits : Logical.Unknown;
    }

    /// <summary>A string's text, an enumeration item's lower-case name or a binary's bits; else null.</summary>
    public string? Text => _reference as string ?? (_reference as TaggedText)?.Text;

    /// <summary>The aggregate, or null for any other kind.</summary>
    public Aggregate? Aggregate => _reference as Aggregate;

    /// <summary>The entity instance, or null for any other kind.</summary>
    public Instance? Instance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _bits == (long)ValueKind.Instance && _reference is not ScalarTag
#if NET
            ? Unsafe.As<Instance>(_reference)
#else
            ? (Instance?)_reference
#endif
            : null;
    }

    /// <summary>
    /// What the file holds where no value could be made of it: a reference to nothing, an unknown type, <c>*</c>.
    /// Such a value is indeterminate, but is written back as it was.
    /// </summary>
    internal Parameter? Unreadable => _reference as Parameter?;

    /// <summary>Whether this, or a member at any depth, is <see cref="Unreadable"/>.</summary>
    internal bool IsPartlyUnreadable => Aggregate?.HasUnreadable ?? _reference is Parameter;

    /// <summary>Makes an integer.</summary>
    public static Value Of(long value) => new(ScalarTag.Integer, value);

    /// <summary>Makes a real.</summary>
    public static Value Of(double value) => new(ScalarTag.Real, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Makes a logical.</summary>
    public static Value Of(Logical value) => new(ScalarTag.Logical, (long)value);

    /// <summary>Makes a boolean.</summary>
    public static Value Of(bool value) => Of(value ? Logical.True : Logical.False);

    /// <summary>Makes a string; null is indeterminate.</summary>
    public static Value Of(string? value) => Reference(value, ValueKind.String);

    /// <summary>Wraps an aggregate; null is indeterminate.</summary>
    public static Value Of(Aggregate? value) => Reference(value, ValueKind.Aggregate);

    /// <summary>Refers to an instance; null is indeterminate.</summary>
    public static Value Of(Instance? value) => Reference(value, ValueKind.Instance);

    /// <summary>Makes a binary from its bits, written as <c>0</c> and <c>1</c>.</summary>
    public static Value OfBinary(string bits) => Reference(bits, ValueKind.Binary);

    /// <summary>Makes an enumeration item from its lower-case name.</summary>
    public static Value OfEnumeration(string item, DefinedType? type = null) =>
        Reference(item, ValueKind.Enumeration).WithType(type);

    internal static Value Of(double value, DefinedType? type) =>
        new(type?.TagFor(ValueKind.Real) ?? ScalarTag.Real, BitConverter.DoubleToInt64Bits(value));

    internal static Value Of(string text, DefinedType? type) =>
        new(type is null ? text : new TaggedText(text, type), (long)ValueKind.String);

    internal static Value OfUnreadable(Parameter parameter) => Reference(parameter, ValueKind.Indeterminate);

    /// <summary><see cref="Integer"/>, for the loops that ask most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetInteger(out long integer)
    {
        integer = _bits;
        return _reference is ScalarTag { Kind: ValueKind.Integer };
    }

    /// <summary><see cref="Number"/>, likewise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetNumber(out double number)
    {
        var kind = (_reference as ScalarTag)?.Kind ?? ValueKind.Logical;
        number = kind == ValueKind.Real ? BitConverter.Int64BitsToDouble(_bits) : _bits;
        return kind != ValueKind.Logical;
    }

    /// <summary>Instance equality.</summary>
    public static bool operator ==(Value left, Value right) => left.Equals(right);

    /// <summary>Instance inequality.</summary>
    public static bool operator !=(Value left, Value right) => !left.Equals(right);

    /// <summary>The same value as one of a defined type, or of none.</summary>
    public Value WithType(DefinedType? type) => Type == type ? this : _reference switch
    {
        ScalarTag tag => new(type?.TagFor(tag.Kind) ?? ScalarTag.Untyped(tag.Kind), _bits),
        string or TaggedText => new(type is null ? Text : new TaggedText(Text!, type), _bits),
        Aggregate aggregate => Of(aggregate.WithType(type)),
        _ => this,
    };

    /// <inheritdoc/>
    public bool Equals(Value other)
    {
        if (ReferenceEquals(_reference, other._reference) && _bits == other._bits)
            return true;
        if (Kind == ValueKind.Instance || (_reference == other._reference && TryGetInteger(out _)))
            return false;

        // A select tells u_direction_count(5) from v_direction_count(5).
        if (Type is { } type && other.Type is { } otherType && !type.Is(otherType) && !otherType.Is(type))
            return false;

        return (Kind, other.Kind) switch
        {
            (ValueKind.Integer, ValueKind.Integer) or (ValueKind.Logical, ValueKind.Logical) => _bits == other._bits,
            (ValueKind.Integer or ValueKind.Real, ValueKind.Integer or ValueKind.Real) => Number == other.Number,
            var (left, right) when left != right => false,
            (ValueKind.Aggregate, _) => Aggregate!.HasSameMembers(other.Aggregate!),
            (ValueKind.Indeterminate, _) => Equals(_reference, other._reference),
            _ => Text == other.Text,
        };
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Kind switch
    {
        ValueKind.Integer or ValueKind.Real => Number!.Value.GetHashCode(),
        ValueKind.Logical => (int)_bits,
        ValueKind.Aggregate => Aggregate!.Aggregate(0, (sum, member) => unchecked(sum + member.GetHashCode())),
        ValueKind.Instance or ValueKind.Indeterminate => _reference?.GetHashCode() ?? 0,
        _ => StringComparer.Ordinal.GetHashCode(Text!),
    };

    /// <summary>The value as a message would show it.</summary>
    public override string ToString() => Kind switch
    {
        ValueKind.Integer => _bits.ToString(CultureInfo.InvariantCulture),
        ValueKind.Real => Number!.Value.ToString("R", CultureInfo.InvariantCulture),
        ValueKind.Logical => Logical.ToString().ToUpperInvariant(),
        ValueKind.String => $"'{Text}'",
        ValueKind.Binary => "%" + Text,
        ValueKind.Enumeration => Text!,
        _ => _reference?.ToString() ?? "?",
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value Reference(object? reference, ValueKind kind) =>
        reference is null ? default : new(reference, (long)kind);

    private sealed record TaggedText(string Text, DefinedType Type);
}
