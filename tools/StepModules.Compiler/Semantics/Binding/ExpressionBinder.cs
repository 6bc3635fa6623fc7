using StepModules.Compiler.Syntax;
using static StepModules.Compiler.Semantics.Binding.TypeRelations;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Resolves the names in an expression and checks its types.</summary>
internal sealed partial class ExpressionBinder(Scope scope, Faults faults, NameIndex index)
{
    /// <summary>Binds an expression whose value must fit a type.</summary>
    public Expression BindAs(ExpressionSyntax syntax, IExpressType expected)
    {
        var expression = Bind(syntax, expected);
        if (!MayFit(expression.Type, expected))
            Mismatch(expression, expected.ToString());
        return expression;
    }

    /// <summary>Binds an expression. The hint tells which enumeration a bare item belongs to.</summary>
    public Expression Bind(ExpressionSyntax syntax, IExpressType? hint = null) => syntax switch
    {
        LiteralSyntax literal => BindLiteral(literal),
        NameSyntax name => BindName(name.Name, hint),
        MemberSyntax member => BindMember(member),
        GroupSyntax group => BindGroup(group),
        IndexSyntax indexed => BindIndex(indexed),
        CallSyntax call => BindCall(call),
        UnarySyntax unary => BindUnary(unary),
        BinarySyntax binary => BindBinary(binary, hint),
        IntervalSyntax interval => BindInterval(interval),
        QuerySyntax query => BindQuery(query),
        _ => BindAggregate((AggregateSyntax)syntax, hint),
    };

    /// <summary>
    /// Reports a fault unless the expression may be of one of the kinds, which <paramref name="what"/> names.
    /// </summary>
    public bool Require(Expression expression, Kinds kinds, string what)
    {
        var suits = (KindsOf(expression.Type) & kinds) != Kinds.None;
        if (!suits)
            Mismatch(expression, what);
        return suits;
    }

    public void RequireComparable(Expression left, Expression right, SourceSpan span)
    {
        if (!MayFit(left.Type, right.Type))
        {
            Fault(
                DiagnosticCodes.TypeMismatch,
                span,
                $"{Quote(left)} is {left.Type} and {Quote(right)} is {right.Type}: they cannot be compared.");
        }
    }

    private static string Quote(Expression expression)
    {
        const int Limit = 60;
        var text = expression.Span.SingleLineText;
        return text.Length <= Limit ? $"'{text}'" : $"'{text.Substring(0, Limit)}...'";
    }

    private void Mismatch(Expression expression, string needed) => Fault(
        DiagnosticCodes.TypeMismatch,
        expression.Span,
        $"{Quote(expression)} is {expression.Type}, where {needed} is needed.");

    private ErrorExpression Fault(string code, SourceSpan span, string message)
    {
        faults.Report(code, span, message);
        return new(span);
    }

    private Expression BindLiteral(LiteralSyntax syntax) => (syntax.Kind, syntax.Value) switch
    {
        (_, long value) => new IntegerLiteral(syntax.Span, value),
        (_, double value) => new RealLiteral(syntax.Span, value),
        (TokenKind.BinaryLiteral, string bits) => new BinaryLiteral(syntax.Span, bits),
        (_, string value) => new StringLiteral(syntax.Span, value),
        (TokenKind.True, _) => new LogicalLiteral(syntax.Span, true),
        (TokenKind.False, _) => new LogicalLiteral(syntax.Span, false),
        (TokenKind.Unknown, _) => new LogicalLiteral(syntax.Span, null),
        (TokenKind.Question, _) => new IndeterminateLiteral(syntax.Span),
        _ when scope.Self is { } self => new SelfExpression(syntax.Span, self),
        _ => Fault(DiagnosticCodes.Misplaced, syntax.Span, "SELF has a meaning only inside an entity or a type."),
    };

    private IndexExpression BindIndex(IndexSyntax syntax)
    {
        const Kinds Text = Kinds.String | Kinds.Binary;
        var target = Bind(syntax.Target);
        var first = BindAs(syntax.Index, SimpleType.Integer);
        var last = syntax.Last is null ? null : BindAs(syntax.Last, SimpleType.Integer);
        if (last is null)
            Require(target, Kinds.Aggregate | Text, "an aggregate, string or binary");
        else
            Require(target, Text, "a string or binary");
        var type = (KindsOf(target.Type) & (Kinds.Aggregate | Text)) switch
        {
            Kinds.Aggregate => ElementOf(target.Type),
            Kinds.String => SimpleType.String,
            Kinds.Binary => SimpleType.Binary,
            _ => GenericType.Unknown,
        };
        return new(syntax.Span, type, target, first, last);
    }

    private IntervalExpression BindInterval(IntervalSyntax syntax)
    {
        var item = Bind(syntax.Item);
        var (low, high) = (Bind(syntax.Low, item.Type), Bind(syntax.High, item.Type));
        if (Require(item, Ordered, "a value that has an order"))
        {
            RequireComparable(low, item, low.Span);
            RequireComparable(item, high, high.Span);
        }
        return new(syntax.Span, low, syntax.IncludesLow, item, syntax.IncludesHigh, high);
    }

    private QueryExpression BindQuery(QuerySyntax syntax)
    {
        var source = Bind(syntax.Source);
        Require(source, Kinds.Aggregate, "an aggregate");
        var variable = new VariableSymbol
        {
            Name = syntax.Variable.Text,
            Span = syntax.Variable.Span,
            Kind = VariableKind.Query,
            Type = ElementOf(source.Type),
        };
        var condition =
            new ExpressionBinder(scope.With(variable), faults, index).BindAs(syntax.Condition, SimpleType.Logical);
        var kind = (source.Type.Resolved as AggregateType)?.Kind ?? AggregateKind.Aggregate;
        return new(syntax.Span, new AggregateType(kind, variable.Type), variable, source, condition);
    }

    private AggregateExpression BindAggregate(AggregateSyntax syntax, IExpressType? hint)
    {
        var elementHint = hint is null ? null : ElementOf(hint);
        var elements = syntax.Elements.ConvertAll(element => new AggregateElement(
            Bind(element.Value, elementHint),
            element.Repetition is null ? null : BindAs(element.Repetition, SimpleType.Integer)));
        var type = new AggregateType(AggregateKind.Aggregate, Common(elements.Select(element => element.Value.Type)));
        return new(syntax.Span, type, elements);
    }
}
