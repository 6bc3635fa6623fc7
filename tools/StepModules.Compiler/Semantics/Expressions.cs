namespace StepModules.Compiler.Semantics;

/// <summary>An expression. Parentheses leave no node.</summary>
/// <param name="Span">Its source text.</param>
/// <param name="Type">
/// Its declared type, or <see cref="GenericType.Unknown"/>. A file may hold a value of any type instead, or none.
/// </param>
public abstract record Expression(SourceSpan Span, IExpressType Type) : BoundNode(Span);

/// <summary>Stands where a fault was reported; only inside something that has a fault.</summary>
public sealed record ErrorExpression(SourceSpan Span) : Expression(Span, GenericType.Unknown);

public sealed record IntegerLiteral(SourceSpan Span, long Value) : Expression(Span, SimpleType.Integer);

/// <summary>A real literal, PI or CONST_E.</summary>
public sealed record RealLiteral(SourceSpan Span, double Value) : Expression(Span, SimpleType.Real);

/// <summary>A simple or encoded string, decoded.</summary>
public sealed record StringLiteral(SourceSpan Span, string Value) : Expression(Span, SimpleType.String);

/// <summary>A binary literal, as a string of <c>0</c> and <c>1</c>.</summary>
public sealed record BinaryLiteral(SourceSpan Span, string Bits) : Expression(Span, SimpleType.Binary);

/// <summary>TRUE, FALSE or, as null, UNKNOWN.</summary>
public sealed record LogicalLiteral(SourceSpan Span, bool? Value) : Expression(Span, SimpleType.Logical);

/// <summary><c>?</c></summary>
public sealed record IndeterminateLiteral(SourceSpan Span) : Expression(Span, GenericType.Unknown);

/// <summary>SELF, written, or implied by a bare attribute name: an instance, or a value of a defined type.</summary>
public sealed record SelfExpression(SourceSpan Span, IExpressType Type) : Expression(Span, Type);

public sealed record VariableExpression(SourceSpan Span, VariableSymbol Variable) : Expression(Span, Variable.Type);

public sealed record ConstantExpression(SourceSpan Span, ConstantSymbol Constant) : Expression(Span, Constant.Type);

/// <summary>
/// An enumeration item. When a bare name belongs to several enumerations and its context does not tell which,
/// <paramref name="Item"/> is the first of them and the type is unknown.
/// </summary>
public sealed record EnumerationExpression(SourceSpan Span, IExpressType Type, EnumerationItem Item)
    : Expression(Span, Type);

/// <summary>An entity's name inside a global rule: the SET of all its instances, those of subtypes included.</summary>
public sealed record ExtentExpression(SourceSpan Span, EntitySymbol Entity)
    : Expression(Span, new AggregateType(AggregateKind.Set, Entity));

/// <summary><c>target.name</c>, or a bare attribute name, whose target is SELF.</summary>
/// <param name="Span">Its source text.</param>
/// <param name="Type">The attribute's type, or what the candidates' types have in common.</param>
/// <param name="Target">The instance.</param>
/// <param name="Attribute">
/// The attribute as the target's declared entity has it, or null when only the instance can tell: the target is a
/// select or generic, or the name belongs to a subtype.
/// </param>
/// <param name="Candidates">
/// Never empty: <paramref name="Attribute"/> alone, or else the attributes of that name that the instance may have,
/// each where it gets that name. The value is that of the first whose entity the instance is, and indeterminate if
/// there is none.
/// </param>
public sealed record AttributeExpression(
    SourceSpan Span,
    IExpressType Type,
    Expression Target,
    AttributeSymbol? Attribute,
    IReadOnlyList<AttributeSymbol> Candidates) : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => [Target];
}

/// <summary><c>target\entity</c>: indeterminate unless the target is such an entity.</summary>
public sealed record GroupExpression(SourceSpan Span, Expression Target, EntitySymbol Entity)
    : Expression(Span, Entity)
{
    protected override IEnumerable<BoundNode?> Parts => [Target];
}

/// <summary><c>target[index]</c>, or, of a string or binary, <c>target[index:last]</c>.</summary>
public sealed record IndexExpression(
    SourceSpan Span, IExpressType Type, Expression Target, Expression Index, Expression? Last)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => [Target, Index, Last];
}

public sealed record UnaryExpression(SourceSpan Span, IExpressType Type, UnaryOperator Operator, Expression Operand)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => [Operand];
}

public sealed record BinaryExpression(
    SourceSpan Span, IExpressType Type, BinaryOperator Operator, Expression Left, Expression Right)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => [Left, Right];
}

/// <summary><c>{low &lt; item &lt;= high}</c>. An end is included when its operator is <c>&lt;=</c>.</summary>
public sealed record IntervalExpression(
    SourceSpan Span, Expression Low, bool IncludesLow, Expression Item, bool IncludesHigh, Expression High)
    : Expression(Span, SimpleType.Logical)
{
    protected override IEnumerable<BoundNode?> Parts => [Low, Item, High];
}

/// <summary><c>QUERY(variable &lt;* source | condition)</c></summary>
public sealed record QueryExpression(
    SourceSpan Span, IExpressType Type, VariableSymbol Variable, Expression Source, Expression Condition)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => [Source, Condition];
}

/// <summary><c>[a, b : 3]</c></summary>
public sealed record AggregateExpression(SourceSpan Span, IExpressType Type, IReadOnlyList<AggregateElement> Elements)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts =>
        Elements.SelectMany(element => new[] { element.Value, element.Repetition });
}

/// <summary>An element of an aggregate initializer, and how often it is repeated if not once.</summary>
public sealed record AggregateElement(Expression Value, Expression? Repetition);

/// <summary>A call, with one argument for each parameter.</summary>
public sealed record FunctionCall(
    SourceSpan Span, IExpressType Type, FunctionSymbol Function, IReadOnlyList<Expression> Arguments)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => Arguments;
}

/// <summary>A call of a built-in function, with the right number of arguments.</summary>
public sealed record BuiltInCall(
    SourceSpan Span, IExpressType Type, BuiltInFunction Function, IReadOnlyList<Expression> Arguments)
    : Expression(Span, Type)
{
    protected override IEnumerable<BoundNode?> Parts => Arguments;
}

/// <summary>An entity constructor.</summary>
/// <param name="Span">Its source text.</param>
/// <param name="Entity">What is constructed.</param>
/// <param name="Attributes">
/// What each argument sets: the entity's <see cref="EntitySymbol.StoredAttributes"/>, which makes a partial value to
/// be joined by <c>||</c>, or, as some published schemas have it, <see cref="EntitySymbol.AllStoredAttributes"/>.
/// </param>
/// <param name="Arguments">One for each attribute.</param>
public sealed record EntityConstructor(
    SourceSpan Span,
    EntitySymbol Entity,
    IReadOnlyList<ExplicitAttributeSymbol> Attributes,
    IReadOnlyList<Expression> Arguments) : Expression(Span, Entity)
{
    protected override IEnumerable<BoundNode?> Parts => Arguments;
}
