using System.ComponentModel;
using StepModules.Express;

namespace StepModules;

/// <summary>Converts between a property's C# type and an EXPRESS value. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Codec<T>
{
    private readonly Func<Value, T> _decode;
    private readonly T _missing;

    internal Codec(Func<Value, bool> fits, Func<Value, T> decode, Func<T, Value> encode, T missing = default!)
    {
        Fits = fits;
        _decode = decode;
        Encode = encode;
        _missing = missing;
    }

    internal Func<Value, bool> Fits { get; }

    internal Func<T, Value> Encode { get; }

    internal T Decode(Value value) => Fits(value) ? _decode(value) : _missing;
}

/// <summary>The codecs of generated properties.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Codec
{
    /// <summary>A required STRING; <c>""</c> when missing.</summary>
    public static Codec<string> String { get; } =
        new(value => value.Kind == ValueKind.String, value => value.Text!, Value.Of, "");

    /// <summary>A required BINARY, as <c>0</c> and <c>1</c>; <c>""</c> when missing.</summary>
    public static Codec<string> Binary { get; } =
        new(value => value.Kind == ValueKind.Binary, value => value.Text!, Value.OfBinary, "");

    /// <summary>An INTEGER; zero when missing.</summary>
    public static Codec<long> Integer { get; } =
        new(value => value.Kind == ValueKind.Integer, value => value.Integer!.Value, Value.Of);

    /// <summary>A REAL or NUMBER; NaN when missing.</summary>
    public static Codec<double> Real { get; } =
        new(value => value.IsNumber, value => value.Number!.Value, Value.Of, double.NaN);

    /// <summary>A BOOLEAN; false when missing.</summary>
    public static Codec<bool> Boolean { get; } = new(
        value => value.Logical != StepModules.Logical.Unknown,
        value => value.Logical == StepModules.Logical.True,
        Value.Of);

    /// <summary>A LOGICAL; unknown when missing.</summary>
    public static Codec<Logical> Logical { get; } =
        new(value => value.Kind == ValueKind.Logical, value => value.Logical, Value.Of, StepModules.Logical.Unknown);

    /// <summary>A GENERIC attribute, which no C# type describes.</summary>
    public static Codec<Value> Generic { get; } = new(value => value.Exists, value => value, value => value);

    /// <summary>A STRING that is null when missing.</summary>
    public static Codec<string?> OptionalString { get; } = OrNull(String);

    /// <summary>An entity, as a member of an aggregate.</summary>
    public static Codec<T> Entity<T>()
        where T : StepEntity => EntityCodec<T>.Instance;

    /// <summary>An entity that is null when missing.</summary>
    public static Codec<T?> OptionalEntity<T>()
        where T : StepEntity => EntityCodec<T>.Instance!;

    /// <summary>A select.</summary>
    public static Codec<T> Select<T>(Func<Value, T> create)
        where T : SelectValue => new(value => value.Exists, create, select => select?.Value ?? default);

    /// <summary>An enumeration whose C# members count from 1 in the order of its items; 0 when missing.</summary>
    public static Codec<T> Enumeration<T>(DefinedType type, Func<int, T> fromNumber, Func<T, int> toNumber)
        where T : struct, Enum
    {
        var enumeration = (EnumerationType)type.Resolved;
        return new(
            value => value.Kind == ValueKind.Enumeration && enumeration.IndexOf(value.Text!) >= 0,
            value => fromNumber(enumeration.IndexOf(value.Text!) + 1),
            item => Value.OfEnumeration(
                enumeration.Items.ElementAtOrDefault(toNumber(item) - 1)
                    ?? throw new ArgumentOutOfRangeException(nameof(item), item, $"{type} has no such item."),
                type));
    }

    /// <summary>An aggregate that is read and written whole; empty when missing.</summary>
    public static Codec<IReadOnlyList<T>> List<T>(Codec<T> member) => new(
        value => value.Aggregate is not null,
        value => [.. value.Aggregate!.Where(member.Fits).Select(member.Decode)],
        list => list is null ? default : Value.Of(new Aggregate(AggregateKind.Any, [.. list.Select(member.Encode)])),
        []);

    /// <summary>A value type that is null when missing. In an aggregate, a missing member keeps its place.</summary>
    public static Codec<T?> Optional<T>(Codec<T> codec)
        where T : struct => new(
        _ => true,
        value => codec.Fits(value) ? codec.Decode(value) : null,
        item => item is { } present ? codec.Encode(present) : default);

    /// <summary>
    /// A reference type that is null when missing. In an aggregate, a missing member keeps its place.
    /// </summary>
    public static Codec<T?> OrNull<T>(Codec<T> codec)
        where T : class => new(
        _ => true,
        value => codec.Fits(value) ? codec.Decode(value) : null,
        item => item is null ? default : codec.Encode(item));

    private static class EntityCodec<T>
        where T : StepEntity
    {
        public static readonly Codec<T> Instance = new(
            value => value.Instance?.EntityToViewAs(typeof(T)) is not null,
            value => StepInstance.Viewable(value.Instance!).View<T>()!,
            entity => Value.Of(entity?.State));
    }
}
