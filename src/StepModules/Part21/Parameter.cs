using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using System.Text;

namespace StepModules.Part21;

/// <summary>One immutable value of a record, as the file states it. The default is <see cref="Missing"/>.</summary>
/// <remarks>An accessor that does not fit <see cref="Kind"/> throws <see cref="InvalidOperationException"/>.</remarks>
public readonly partial struct Parameter : IEquatable<Parameter>
{
    private static readonly NumberTag IntegerTag = new(ParameterKind.Integer);
    private static readonly NumberTag RealTag = new(ParameterKind.Real);
    private static readonly NumberTag ReferenceTag = new(ParameterKind.Reference);

    // Two words hold everything: a number has its kind in _object, and any other value has its kind in _bits.
    private readonly object? _object;
    private readonly long _bits;

    private Parameter(object? value, long bits)
    {
        _object = value;
        _bits = bits;
    }

    /// <summary>No value: <c>$</c>.</summary>
    public static Parameter Missing => default;

    /// <summary>A value that a subtype derives: <c>*</c>.</summary>
    public static Parameter Derived => new(null, (long)ParameterKind.Derived);

    /// <summary>The form of the value, which says what accessor gives it.</summary>
    public ParameterKind Kind => _object is NumberTag tag ? tag.Kind : (ParameterKind)_bits;

    /// <summary>The value of an integer.</summary>
    public long Integer => _object == IntegerTag ? _bits : throw IsNot("an integer");

    /// <summary>The value of a real, or of an integer, which exporters often write for one.</summary>
    public double Real => _object == RealTag ? BitConverter.Int64BitsToDouble(_bits)
        : _object == IntegerTag ? _bits
        : throw IsNot("a number");

    /// <summary>
    /// A string's decoded text, an enumeration's item or a typed parameter's name in upper case, a binary's bits as
    /// 0 and 1, or an external name with its sign.
    /// </summary>
    public string Text => _object as string ?? (_object as TypedValue)?.Name ?? throw IsNot("a text");

    /// <summary>The instance number of a reference.</summary>
    public long Reference => _object == ReferenceTag ? _bits : throw IsNot("a reference");

    /// <summary>The members of a list.</summary>
    public IReadOnlyList<Parameter> Items => new ReadOnlyCollection<Parameter>(ItemArray);

    /// <summary>The value inside a typed parameter.</summary>
    public Parameter Inner => _object is TypedValue typed ? typed.Inner : throw IsNot("a typed parameter");

    internal Parameter[] ItemArray => _object as Parameter[] ?? throw IsNot("a list");

    /// <summary>Whether two parameters have the same kind and value.</summary>
    public static bool operator ==(Parameter left, Parameter right) => left.Equals(right);

    /// <summary>Whether two parameters differ in kind or value.</summary>
    public static bool operator !=(Parameter left, Parameter right) => !left.Equals(right);

    /// <summary>A whole number.</summary>
    public static Parameter FromInteger(long value) => new(IntegerTag, value);

    /// <summary>A real number, which must be finite: the format can state no other.</summary>
    public static Parameter FromReal(double value) => double.IsNaN(value) || double.IsInfinity(value)
        ? throw new ArgumentOutOfRangeException(nameof(value), value, "A STEP file can hold only finite numbers.")
        : new(RealTag, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Any text. It is escaped when it is written.</summary>
    public static Parameter FromString(string value) =>
        OfText(ParameterKind.String, value ?? throw new ArgumentNullException(nameof(value)));

    /// <summary>
    /// An enumeration's item, in either case and without its dots; <c>T</c>, <c>F</c> or <c>U</c> too.
    /// </summary>
    internal static Parameter FromEnumeration(string name) =>
        OfText(ParameterKind.Enumeration, Keywords.Enumeration(name));

    /// <summary>A row of bits, given as the characters 0 and 1.</summary>
    internal static Parameter FromBinary(string bits) =>
        (bits ?? throw new ArgumentNullException(nameof(bits))).All(bit => bit is '0' or '1')
            ? OfText(ParameterKind.Binary, bits)
            : throw new ArgumentException("A binary is made of the characters 0 and 1.", nameof(bits));

    /// <summary>A reference to the instance with this number.</summary>
    public static Parameter FromReference(long number) => number >= 0
        ? new(ReferenceTag, number)
        : throw new ArgumentOutOfRangeException(nameof(number), number, "An instance number cannot be negative.");

    /// <summary>A list of these values.</summary>
    public static Parameter FromList(IEnumerable<Parameter> items) =>
        OfArray([.. items ?? throw new ArgumentNullException(nameof(items))]);

    /// <summary>A value with the name of its type, in either case.</summary>
    public static Parameter FromTyped(string name, Parameter inner) => OfTyped(Keywords.Name(name), inner);

    /// <summary>Edition 3's name for a value kept elsewhere: <c>@7</c>, <c>@PI</c> or <c>#ORIGIN</c>.</summary>
    internal static Parameter FromExternal(string name) => OfText(ParameterKind.External, Keywords.External(name));

    /// <summary>Whether the other has the same kind and value. Reals are compared bit for bit.</summary>
    public bool Equals(Parameter other) => _bits == other._bits && (_object == other._object || _object switch
    {
        string text => text == other._object as string,
        Parameter[] items => other._object is Parameter[] others && AreEqual(items, others),
        TypedValue typed => other._object is TypedValue twin && typed.Name == twin.Name && typed.Inner == twin.Inner,
        _ => false,
    });

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Parameter other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _bits.GetHashCode() ^ _object switch
    {
        string text => text.GetHashCode(),
        Parameter[] items => items.Aggregate(17, (hash, item) => (hash * 31) + item.GetHashCode()),
        TypedValue typed => (typed.Name.GetHashCode() * 31) + typed.Inner.GetHashCode(),
        _ => (int)Kind << 24,
    };

    /// <summary>The value as ISO 10303-21 writes it.</summary>
    public override string ToString() => new RecordWriter(new StringBuilder()).Write(this).ToString();

    // These three trust their callers: names are valid and in upper case, and nobody changes the array afterwards.
    internal static Parameter OfText(ParameterKind kind, string text) => new(text, (long)kind);

    internal static Parameter OfArray(Parameter[] items) => new(items, (long)ParameterKind.List);

    internal static Parameter OfTyped(string name, Parameter inner) =>
        new(new TypedValue(name, inner), (long)ParameterKind.Typed);

    internal static bool AreEqual(Parameter[] left, Parameter[] right)
    {
        if (left.Length != right.Length)
            return false;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var i = 0; i < left.Length; i++)
        {
            if (!left[i].Equals(right[i]))
                return false;
        }

        return true;
    }

    private InvalidOperationException IsNot(string wanted) => new($"The parameter is {Kind}, not {wanted}.");

    private sealed class NumberTag(ParameterKind kind)
    {
        public ParameterKind Kind { get; } = kind;
    }

    private sealed class TypedValue(string name, Parameter inner)
    {
        public string Name { get; } = name;

        public Parameter Inner { get; } = inner;
    }
}
