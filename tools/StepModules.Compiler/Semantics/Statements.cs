namespace StepModules.Compiler.Semantics;

/// <summary>A statement. BEGIN … END and the null statement leave no node: bodies are lists.</summary>
public abstract record Statement(SourceSpan Span) : BoundNode(Span);

/// <summary><c>target := value</c>. The target is a variable under any attribute, group and index qualifiers.</summary>
public sealed record AssignmentStatement(SourceSpan Span, Expression Target, Expression Value) : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [Target, Value];
}

/// <summary>ALIAS: inside the body the variable stands for the target, also when assigned to.</summary>
public sealed record AliasStatement(
    SourceSpan Span, VariableSymbol Variable, Expression Target, IReadOnlyList<Statement> Body) : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [Target, .. Body];
}

/// <summary>IF: FALSE, UNKNOWN and an indeterminate condition all take the ELSE branch.</summary>
public sealed record IfStatement(
    SourceSpan Span, Expression Condition, IReadOnlyList<Statement> Then, IReadOnlyList<Statement> Else)
    : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [Condition, .. Then, .. Else];
}

/// <summary>CASE: runs the first action with a label equal to the selector, or else OTHERWISE.</summary>
public sealed record CaseStatement(
    SourceSpan Span, Expression Selector, IReadOnlyList<CaseAction> Actions, IReadOnlyList<Statement> Otherwise)
    : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts =>
        [Selector, .. Actions.SelectMany(action => action.Labels.Concat<BoundNode>(action.Body)), .. Otherwise];
}

public sealed record CaseAction(IReadOnlyList<Expression> Labels, IReadOnlyList<Statement> Body);

/// <summary>REPEAT, with any of its three controls.</summary>
public sealed record RepeatStatement(
    SourceSpan Span, Increment? Increment, Expression? While, Expression? Until, IReadOnlyList<Statement> Body)
    : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts =>
        [Increment?.From, Increment?.To, Increment?.By, While, Until, .. Body];
}

/// <summary><c>variable := from TO to BY by</c></summary>
public sealed record Increment(VariableSymbol Variable, Expression From, Expression To, Expression? By);

/// <summary>A call. The argument of a VAR parameter has the form of an assignment's target.</summary>
public sealed record ProcedureCall(SourceSpan Span, ProcedureSymbol Procedure, IReadOnlyList<Expression> Arguments)
    : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => Arguments;
}

/// <summary><c>INSERT(list, element, position)</c>. The list has the form of an assignment's target.</summary>
public sealed record InsertStatement(SourceSpan Span, Expression List, Expression Element, Expression Position)
    : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [List, Element, Position];
}

/// <summary><c>REMOVE(list, position)</c>. The list has the form of an assignment's target.</summary>
public sealed record RemoveStatement(SourceSpan Span, Expression List, Expression Position) : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [List, Position];
}

/// <summary>RETURN, with a value in a function and without one elsewhere.</summary>
public sealed record ReturnStatement(SourceSpan Span, Expression? Value) : Statement(Span)
{
    protected override IEnumerable<BoundNode?> Parts => [Value];
}

/// <summary>ESCAPE: leaves the innermost REPEAT.</summary>
public sealed record EscapeStatement(SourceSpan Span) : Statement(Span);

/// <summary>SKIP: goes on with the UNTIL control of the innermost REPEAT.</summary>
public sealed record SkipStatement(SourceSpan Span) : Statement(Span);
