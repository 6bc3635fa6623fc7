namespace StepModules.Compiler.Syntax;

/// <summary>An expression as written, and the height of its tree, which the parser limits.</summary>
internal abstract record ExpressionSyntax(SourceSpan Span, int Height)
{
    protected static int Above(ExpressionSyntax? a, ExpressionSyntax? b = null, ExpressionSyntax? c = null) =>
        1 + Math.Max(a?.Height ?? 0, Math.Max(b?.Height ?? 0, c?.Height ?? 0));
}

/// <summary>A literal, <c>?</c> or SELF. The value is a long, double or string, for the kinds that have one.</summary>
internal sealed record LiteralSyntax(SourceSpan Span, TokenKind Kind, object? Value) : ExpressionSyntax(Span, 1);

internal sealed record NameSyntax(Identifier Name) : ExpressionSyntax(Name.Span, 1);

/// <summary>A function call or an entity constructor.</summary>
internal sealed record CallSyntax(SourceSpan Span, Identifier Name, List<ExpressionSyntax> Arguments)
    : ExpressionSyntax(Span, Arguments.Aggregate(1, (height, argument) => Math.Max(height, Above(argument))));

/// <summary>An attribute of an instance, or an item of an enumeration type.</summary>
internal sealed record MemberSyntax(SourceSpan Span, ExpressionSyntax Target, Identifier Name)
    : ExpressionSyntax(Span, Above(Target));

internal sealed record GroupSyntax(SourceSpan Span, ExpressionSyntax Target, Identifier Entity)
    : ExpressionSyntax(Span, Above(Target));

internal sealed record IndexSyntax(
    SourceSpan Span, ExpressionSyntax Target, ExpressionSyntax Index, ExpressionSyntax? Last)
    : ExpressionSyntax(Span, Above(Target, Index, Last));

internal sealed record UnarySyntax(SourceSpan Span, TokenKind Operator, ExpressionSyntax Operand)
    : ExpressionSyntax(Span, Above(Operand));

internal sealed record BinarySyntax(SourceSpan Span, TokenKind Operator, ExpressionSyntax Left, ExpressionSyntax Right)
    : ExpressionSyntax(Span, Above(Left, Right));

internal sealed record IntervalSyntax(
    SourceSpan Span,
    ExpressionSyntax Low,
    bool IncludesLow,
    ExpressionSyntax Item,
    bool IncludesHigh,
    ExpressionSyntax High) : ExpressionSyntax(Span, Above(Low, Item, High));

internal sealed record QuerySyntax(
    SourceSpan Span, Identifier Variable, ExpressionSyntax Source, ExpressionSyntax Condition)
    : ExpressionSyntax(Span, Above(Source, Condition));

internal sealed record AggregateSyntax(
    SourceSpan Span, List<(ExpressionSyntax Value, ExpressionSyntax? Repetition)> Elements)
    : ExpressionSyntax(Span, Elements.Aggregate(1, (height, e) => Math.Max(height, Above(e.Value, e.Repetition))));
