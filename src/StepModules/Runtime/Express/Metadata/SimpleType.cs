namespace StepModules.Express;

/// <summary>One of EXPRESS's built-in types.</summary>
public sealed class SimpleType : ExpressType
{
    private readonly string _name;

    private SimpleType(string name, ValueKind kind, int? width = null, bool isFixed = false)
    {
        _name = name;
        Kind = kind;
        Width = width;
        IsFixed = isFixed;
    }

    /// <summary>INTEGER.</summary>
    public static SimpleType Integer { get; } = new("INTEGER", ValueKind.Integer);

    /// <summary>REAL.</summary>
    public static SimpleType Real { get; } = new("REAL", ValueKind.Real);

    /// <summary>NUMBER: an integer or a real.</summary>
    public static SimpleType Number { get; } = new("NUMBER", ValueKind.Real);

    /// <summary>BOOLEAN.</summary>
    public static SimpleType Boolean { get; } = new("BOOLEAN", ValueKind.Logical);

    /// <summary>LOGICAL.</summary>
    public static SimpleType Logical { get; } = new("LOGICAL", ValueKind.Logical);

    /// <summary>STRING.</summary>
    public static SimpleType String { get; } = new("STRING", ValueKind.String);

    /// <summary>BINARY.</summary>
    public static SimpleType Binary { get; } = new("BINARY", ValueKind.Binary);

    /// <summary>GENERIC or GENERIC_ENTITY, which takes any value.</summary>
    public static SimpleType Generic { get; } = new("GENERIC", ValueKind.Indeterminate);

    /// <summary>The kind of this type's values; indeterminate for <see cref="Generic"/>.</summary>
    public ValueKind Kind { get; }

    /// <summary>The most characters or bits that a value may have.</summary>
    public int? Width { get; }

    /// <summary>Whether a value must have exactly <see cref="Width"/> characters or bits.</summary>
    public bool IsFixed { get; }

    /// <summary>This string or binary type with a width.</summary>
    public SimpleType WithWidth(int width, bool isFixed) => new(_name, Kind, width, isFixed);

    /// <inheritdoc/>
    public override Value Conform(Value value) =>
        this == Real && value.Integer is { } integer ? Value.Of((double)integer).WithType(value.Type) : value;

    /// <inheritdoc/>
    public override string ToString() => _name;
}
