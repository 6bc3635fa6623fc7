namespace StepModules.Compiler.Syntax;

/// <summary>A statement as written. BEGIN … END and the null statement leave no node.</summary>
internal abstract record StatementSyntax(SourceSpan Span);

internal sealed record AssignmentSyntax(SourceSpan Span, ExpressionSyntax Target, ExpressionSyntax Value)
    : StatementSyntax(Span);

internal sealed record ProcedureCallSyntax(SourceSpan Span, Identifier Name, List<ExpressionSyntax> Arguments)
    : StatementSyntax(Span);

internal sealed record AliasSyntax(
    SourceSpan Span, Identifier Variable, ExpressionSyntax Target, List<StatementSyntax> Body) : StatementSyntax(Span);

internal sealed record IfSyntax(
    SourceSpan Span, ExpressionSyntax Condition, List<StatementSyntax> Then, List<StatementSyntax> Else)
    : StatementSyntax(Span);

internal sealed record CaseSyntax(
    SourceSpan Span,
    ExpressionSyntax Selector,
    List<(List<ExpressionSyntax> Labels, List<StatementSyntax> Body)> Actions,
    List<StatementSyntax> Otherwise) : StatementSyntax(Span);

internal sealed record RepeatSyntax(
    SourceSpan Span,
    IncrementSyntax? Increment,
    ExpressionSyntax? While,
    ExpressionSyntax? Until,
    List<StatementSyntax> Body) : StatementSyntax(Span);

internal sealed record IncrementSyntax(
    Identifier Variable, ExpressionSyntax From, ExpressionSyntax To, ExpressionSyntax? By);

internal sealed record ReturnSyntax(SourceSpan Span, ExpressionSyntax? Value) : StatementSyntax(Span);

/// <summary>ESCAPE or SKIP.</summary>
internal sealed record JumpSyntax(SourceSpan Span, TokenKind Keyword) : StatementSyntax(Span);
