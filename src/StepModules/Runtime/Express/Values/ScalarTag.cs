namespace StepModules.Express;

/// <summary>The kind and defined type of a number or logical, shared by all such values.</summary>
internal sealed class ScalarTag(ValueKind kind, DefinedType? type)
{
    public static readonly ScalarTag Integer = new(ValueKind.Integer, null);
    public static readonly ScalarTag Real = new(ValueKind.Real, null);
    public static readonly ScalarTag Logical = new(ValueKind.Logical, null);

    public ValueKind Kind { get; } = kind;

    public DefinedType? Type { get; } = type;

    public static ScalarTag Untyped(ValueKind kind) => kind switch
    {
        ValueKind.Integer => Integer,
        ValueKind.Real => Real,
        _ => Logical,
    };
}
