namespace StepModules.Compiler.Semantics;

/// <summary>
/// A data type: <see cref="SimpleType"/>, <see cref="AggregateType"/>, <see cref="GenericType"/>,
/// <see cref="EntitySymbol"/>, <see cref="DefinedTypeSymbol"/>, or, only as what underlies a defined type,
/// <see cref="SelectType"/> and <see cref="EnumerationType"/>. <c>ToString</c> gives it in EXPRESS.
/// </summary>
public interface IExpressType
{
    /// <summary>The type with every layer of TYPE taken off: never a <see cref="DefinedTypeSymbol"/>.</summary>
    IExpressType Resolved { get; }
}

public enum SimpleKind
{
    Number,
    Real,
    Integer,
    Logical,
    Boolean,
    String,
    Binary,
}

/// <summary>A number, truth value, string or binary.</summary>
public sealed class SimpleType(SimpleKind kind) : IExpressType
{
    public static SimpleType Number { get; } = new(SimpleKind.Number);

    public static SimpleType Real { get; } = new(SimpleKind.Real);

    public static SimpleType Integer { get; } = new(SimpleKind.Integer);

    public static SimpleType Logical { get; } = new(SimpleKind.Logical);

    public static SimpleType Boolean { get; } = new(SimpleKind.Boolean);

    public static SimpleType String { get; } = new(SimpleKind.String);

    public static SimpleType Binary { get; } = new(SimpleKind.Binary);

    public SimpleKind Kind { get; } = kind;

    /// <summary>The greatest width of a STRING or BINARY, or the precision of a REAL; null if not given.</summary>
    public Bound? Width { get; internal set; }

    /// <summary>Whether the width is exact.</summary>
    public bool IsFixed { get; init; }

    public IExpressType Resolved => this;

    public override string ToString() =>
        Kind.ToString().ToUpperInvariant() + (Width is null ? "" : $"({Width})") + (IsFixed ? " FIXED" : "");
}

public enum AggregateKind
{
    Array,
    Bag,
    List,
    Set,

    /// <summary>Any of the four: AGGREGATE in a parameter, or the type of an aggregate initializer.</summary>
    Aggregate,
}

/// <summary>An ARRAY, BAG, LIST, SET or AGGREGATE.</summary>
public sealed class AggregateType(AggregateKind kind, IExpressType element) : IExpressType
{
    public AggregateKind Kind { get; } = kind;

    public IExpressType Element { get; } = element;

    /// <summary>The least size, or an array's first index; null when no bounds are given.</summary>
    public Bound? Lower { get; internal set; }

    /// <summary>The greatest size, or an array's last index; null when it is <c>?</c> or not given.</summary>
    public Bound? Upper { get; internal set; }

    /// <summary>Whether a LIST or ARRAY is declared OF UNIQUE.</summary>
    public bool IsUnique { get; init; }

    /// <summary>Whether an ARRAY is declared OF OPTIONAL.</summary>
    public bool HasOptionalElements { get; init; }

    public IExpressType Resolved => this;

    public override string ToString() =>
        Kind.ToString().ToUpperInvariant() + (Lower is null ? "" : $" [{Lower}:{Upper?.ToString() ?? "?"}]")
        + $" OF {(HasOptionalElements ? "OPTIONAL " : "")}{(IsUnique ? "UNIQUE " : "")}{Element}";

    /// <summary>The bounds at every depth of a type, with null for each that is not given.</summary>
    internal static IEnumerable<Expression?> BoundsOf(IExpressType? type) => type is AggregateType aggregate
        ? [aggregate.Lower?.Expression, aggregate.Upper?.Expression, .. BoundsOf(aggregate.Element)]
        : [];
}

/// <summary>A bound or width.</summary>
/// <param name="Expression">As written. It may use attributes of the entity, or parameters of the algorithm.</param>
/// <param name="Constant">Its value, when that is known from the schema alone.</param>
public sealed record Bound(Expression Expression, long? Constant)
{
    public override string ToString() => Expression.Span.SingleLineText;
}

/// <summary>GENERIC or GENERIC_ENTITY.</summary>
public sealed class GenericType(bool isEntity, string? label) : IExpressType
{
    /// <summary>The type of an expression of which nothing is known before run time.</summary>
    public static GenericType Unknown { get; } = new(false, null);

    /// <summary>The type of an instance of which no more is known.</summary>
    public static GenericType AnyEntity { get; } = new(true, null);

    public bool IsEntity { get; } = isEntity;

    /// <summary>The type label, which ties a result to a parameter.</summary>
    public string? Label { get; } = label;

    public IExpressType Resolved => this;

    public override string ToString() =>
        (IsEntity ? "GENERIC_ENTITY" : "GENERIC") + (Label is null ? "" : ":" + Label);
}
