using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Binds the statements of an algorithm (clause 13).</summary>
internal sealed class StatementBinder(Scope scope, Faults faults, NameIndex index, bool isInLoop = false)
{
    private static readonly AggregateType AnyList = new(AggregateKind.List, GenericType.Unknown);

    private readonly ExpressionBinder expressions = new(scope, faults, index);

    public List<Statement> Bind(List<StatementSyntax> statements) => [.. statements.Select(Bind).OfType<Statement>()];

    // Null after a fault.
    private Statement? Bind(StatementSyntax statement) => statement switch
    {
        AssignmentSyntax syntax => BindAssignment(syntax),
        IfSyntax syntax => new IfStatement(
            syntax.Span,
            expressions.BindAs(syntax.Condition, SimpleType.Logical),
            Bind(syntax.Then),
            Bind(syntax.Else)),
        CaseSyntax syntax => BindCase(syntax),
        RepeatSyntax syntax => BindRepeat(syntax),
        AliasSyntax syntax => BindAlias(syntax),
        ProcedureCallSyntax syntax => BindCall(syntax),
        ReturnSyntax syntax => BindReturn(syntax),
        _ => BindJump((JumpSyntax)statement),
    };

    private AssignmentStatement BindAssignment(AssignmentSyntax syntax)
    {
        var target = expressions.Bind(syntax.Target);
        RequireVariable(target);
        return new(syntax.Span, target, expressions.BindAs(syntax.Value, target.Type));
    }

    private void RequireVariable(Expression target)
    {
        switch (target)
        {
            case AttributeExpression attribute:
                RequireVariable(attribute.Target);
                break;
            case GroupExpression group:
                RequireVariable(group.Target);
                break;
            case IndexExpression element:
                RequireVariable(element.Target);
                break;
            case VariableExpression { Variable.Kind: VariableKind.Repeat }:
                faults.Report(DiagnosticCodes.Misplaced, target.Span, $"Only its REPEAT may change '{target}'.");
                break;
            case not (VariableExpression or ErrorExpression):
                faults.Report(DiagnosticCodes.Misplaced, target.Span, $"'{target}' is no variable, and cannot change.");
                break;
        }
    }

    private CaseStatement BindCase(CaseSyntax syntax)
    {
        var selector = expressions.Bind(syntax.Selector);
        var actions = syntax.Actions.ConvertAll(
            action => new CaseAction(action.Labels.ConvertAll(BindLabel), Bind(action.Body)));
        return new(syntax.Span, selector, actions, Bind(syntax.Otherwise));

        Expression BindLabel(ExpressionSyntax label)
        {
            var value = expressions.Bind(label, selector.Type);
            expressions.RequireComparable(selector, value, value.Span);
            return value;
        }
    }

    private RepeatStatement BindRepeat(RepeatSyntax syntax)
    {
        var increment = syntax.Increment is { } control
            ? new Increment(
                NewVariable(control.Variable, VariableKind.Repeat, SimpleType.Number),
                expressions.BindAs(control.From, SimpleType.Number),
                expressions.BindAs(control.To, SimpleType.Number),
                control.By is null ? null : expressions.BindAs(control.By, SimpleType.Number))
            : null;
        var inner =
            new StatementBinder(increment is null ? scope : scope.With(increment.Variable), faults, index, true);
        return new(syntax.Span, increment, Condition(syntax.While), Condition(syntax.Until), inner.Bind(syntax.Body));

        Expression? Condition(ExpressionSyntax? condition) =>
            condition is null ? null : inner.expressions.BindAs(condition, SimpleType.Logical);
    }

    private AliasStatement BindAlias(AliasSyntax syntax)
    {
        var target = expressions.Bind(syntax.Target);
        var variable = NewVariable(syntax.Variable, VariableKind.Alias, target.Type);
        var body = new StatementBinder(scope.With(variable), faults, index, isInLoop).Bind(syntax.Body);
        return new(syntax.Span, variable, target, body);
    }

    private static VariableSymbol NewVariable(Identifier name, VariableKind kind, IExpressType type) =>
        new() { Name = name.Text, Span = name.Span, Kind = kind, Type = type };

    private Statement? BindCall(ProcedureCallSyntax syntax)
    {
        var builtIn =
            scope.Find<ProcedureSymbol>(syntax.Name.Text) is null ? syntax.Name.Text.ToUpperInvariant() : null;
        if (builtIn is "INSERT" or "REMOVE")
            return BindListChange(syntax, isInsert: builtIn == "INSERT");
        if (scope.Resolve<ProcedureSymbol>(syntax.Name, "a procedure", faults) is not { } procedure)
            return null;
        var types = procedure.Parameters.Select(parameter => parameter.Type).ToList();
        if (expressions.BindArguments(syntax.Name, syntax.Arguments, types) is not { } arguments)
            return null;
        foreach (var argument in arguments.Where((_, i) => procedure.Parameters[i].Kind == VariableKind.VarParameter))
            RequireVariable(argument);
        return new ProcedureCall(syntax.Span, procedure, arguments);
    }

    private Statement? BindListChange(ProcedureCallSyntax syntax, bool isInsert)
    {
        IExpressType[] types = isInsert
            ? [AnyList, GenericType.Unknown, SimpleType.Integer]
            : [AnyList, SimpleType.Integer];
        if (expressions.BindArguments(syntax.Name, syntax.Arguments, types) is not { } arguments)
            return null;
        var list = arguments[0];
        RequireVariable(list);
        if (!isInsert)
            return new RemoveStatement(syntax.Span, list, arguments[1]);
        var element = expressions.BindAs(syntax.Arguments[1], TypeRelations.ElementOf(list.Type));
        return new InsertStatement(syntax.Span, list, element, arguments[2]);
    }

    private ReturnStatement? BindReturn(ReturnSyntax syntax)
    {
        switch (scope.Algorithm, syntax.Value)
        {
            case (FunctionSymbol function, { } value):
                return new(syntax.Span, expressions.BindAs(value, function.ReturnType));
            case (ProcedureSymbol, null):
                return new(syntax.Span, null);
            default:
                faults.Report(DiagnosticCodes.Misplaced, syntax.Span, scope.Algorithm switch
                {
                    FunctionSymbol => "RETURN needs a value in a function.",
                    ProcedureSymbol => "A procedure returns no value.",
                    _ => "RETURN cannot stand in a rule.",
                });
                return null;
        }
    }

    private Statement BindJump(JumpSyntax syntax)
    {
        if (!isInLoop)
        {
            faults.Report(
                DiagnosticCodes.Misplaced, syntax.Span, $"{Spelling.Of(syntax.Keyword)} is outside a REPEAT.");
        }
        return syntax.Keyword == TokenKind.Escape ? new EscapeStatement(syntax.Span) : new SkipStatement(syntax.Span);
    }
}
