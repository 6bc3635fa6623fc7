using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>Writes the body of a function, procedure or global rule.</summary>
/// <param name="algorithm">The algorithm.</param>
/// <param name="expressions">Writes its expressions; its parameters are declared there.</param>
/// <param name="code">Where the statements go.</param>
/// <param name="result">Gives what is returned at the end, and by a RETURN without a value.</param>
internal sealed class StatementEmitter(
    AlgorithmSymbol algorithm, ExpressionEmitter expressions, CodeWriter code, Func<Code> result)
{
    private readonly Variables variables = expressions.Variables;
    private RepeatStatement? loop;

    /// <summary>What an algorithm gives without a RETURN of a value: for a procedure, its VAR parameters.</summary>
    public static Func<Code> DefaultResult(AlgorithmSymbol algorithm, Variables variables) => () =>
        algorithm is ProcedureSymbol
            ? Code.Call(
                "Op.Members", [.. algorithm.Parameters.Where(IsVar).Select(parameter => (Code)variables[parameter])])
            : "Value.Indeterminate";

    public void Emit()
    {
        foreach (var parameter in algorithm.Parameters)
        {
            if (parameter.Type.Resolved is AggregateType { Kind: not AggregateKind.Aggregate } type)
                Write($"{variables[parameter]} = ", expressions.AsAggregate(variables[parameter], type), ";");
        }

        var nested = Nesting.LocalFunctionsOf(algorithm);
        foreach (var declaration in nested)
            expressions.LocalFunctions[declaration] = variables.Temporary(NameScope.Pascal(declaration.Name));
        DeclareLocals(isEachUsedEarly: nested.Count > 0);

        Emit(algorithm.Body);
        if (algorithm.Body is not [.., ReturnStatement])
            Write("return ", result(), ";");
        foreach (var declaration in nested)
            EmitLocalFunction(declaration);
    }

    private static bool IsVar(VariableSymbol parameter) => parameter.Kind == VariableKind.VarParameter;

    private static bool Uses(Expression? expression, IEnumerable<VariableSymbol> candidates) =>
        expression?.DescendantsAndSelf().OfType<VariableExpression>()
            .Any(use => candidates.Contains(use.Variable)) == true;

    private static VariableSymbol? RootOf(Expression? target) => target switch
    {
        VariableExpression use => use.Variable,
        AttributeExpression access => RootOf(access.Target),
        GroupExpression group => RootOf(group.Target),
        IndexExpression index => RootOf(index.Target),
        _ => null,
    };

    private void DeclareLocals(bool isEachUsedEarly)
    {
        var locals = algorithm.Locals;
        isEachUsedEarly |= locals.Where((local, i) =>
            AggregateType.BoundsOf(local.Type).Append(local.Initializer).Any(used => Uses(used, locals.Skip(i)))).Any();
        foreach (var local in locals)
            variables.Declare(local);
        foreach (var local in locals.Where(_ => isEachUsedEarly))
            code.Line($"Value {variables[local]} = default;");

        foreach (var local in locals)
        {
            var declaration = isEachUsedEarly ? "" : "Value ";
            if (local.Initializer is { } initializer)
                Write($"{declaration}{variables[local]} = ", expressions.Converted(initializer, local.Type), ";");
            else if (!isEachUsedEarly)
                code.Line($"Value {variables[local]} = default;");
        }
    }

    private void EmitLocalFunction(Declaration declaration)
    {
        code.Gap();
        var name = expressions.LocalFunctions[declaration];
        var inner = declaration as AlgorithmSymbol;
        var parameters = string.Join(
            ", ", inner?.Parameters.Select(parameter => "Value " + variables.Declare(parameter)) ?? []);
        var head = $"Value {name}({parameters}) => ";
        if (((IEvaluated)declaration).Fault is { } fault)
        {
            Write(head, ExpressionEmitter.Fault(fault), ";");
        }
        else if (declaration is ConstantSymbol constant)
        {
            Write(head, expressions.Converted(constant.Value, constant.Type), ";");
        }
        else
        {
            using (code.Block(head + "e.Recurse(() =>", "});"))
                new StatementEmitter(inner!, expressions, code, DefaultResult(inner!, variables)).Emit();
        }
    }

    private void Emit(IEnumerable<Statement> statements)
    {
        foreach (var statement in statements)
            Emit(statement);
    }

    private void Emit(Statement statement)
    {
        switch (statement)
        {
            case AssignmentStatement assignment:
                Assign(assignment.Target, HasDeclaredType(assignment.Target)
                    ? expressions.Converted(assignment.Value, variables.Unaliased(assignment.Target).Type)
                    : expressions.Value(assignment.Value));
                break;
            case AliasStatement alias:
                variables.Alias(alias.Variable, WithIndicesFixed(alias.Target));
                Emit(alias.Body);
                break;
            case IfStatement choice:
                EmitBranches([(expressions.Truth(choice.Condition), choice.Then)], choice.Else);
                break;
            case CaseStatement choice:
                EmitCase(choice);
                break;
            case RepeatStatement repeat:
                EmitRepeat(repeat);
                break;
            case ProcedureCall call:
                EmitCall(call);
                break;
            case InsertStatement insert:
                Change(insert.List, "Op.Insert", expressions.Value(insert.Element), expressions.Value(insert.Position));
                break;
            case RemoveStatement remove:
                Change(remove.List, "Op.Remove", expressions.Value(remove.Position));
                break;
            case ReturnStatement { Value: { } value } when algorithm is FunctionSymbol function:
                Write("return ", expressions.Converted(value, function.ReturnType), ";");
                break;
            case ReturnStatement:
                Write("return ", result(), ";");
                break;
            case EscapeStatement:
                code.Line("break;");
                break;
            default:
                EmitUntil();
                code.Line("continue;");
                break;
        }
    }

    // An alias names one member for as long as it lasts, even if the body changes the variable that indexed it.
    private Expression WithIndicesFixed(Expression target) => target switch
    {
        AttributeExpression access => access with { Target = WithIndicesFixed(access.Target) },
        GroupExpression group => group with { Target = WithIndicesFixed(group.Target) },
        IndexExpression index => index with
        {
            Target = WithIndicesFixed(index.Target),
            Index = Fixed(index.Index),
            Last = index.Last is null ? null : Fixed(index.Last),
        },
        _ => target,
    };

    private Expression Fixed(Expression index)
    {
        if (index is IntegerLiteral)
            return index;
        var variable =
            new VariableSymbol { Name = "index", Span = index.Span, Kind = VariableKind.Repeat, Type = index.Type };
        Write($"Value {variables.DeclareTemporary(variable)} = ", expressions.Value(index), ";");
        return new VariableExpression(index.Span, variable);
    }

    /// <summary>
    /// Whether the target is a variable or a member of one; an attribute converts what it is given itself.
    /// </summary>
    private bool HasDeclaredType(Expression target) => variables.Unaliased(target) switch
    {
        IndexExpression index => index.Target.Type.Resolved is AggregateType && HasDeclaredType(index.Target),
        var other => other is VariableExpression,
    };

    // Values never change, so an assignment to a part makes a changed copy of each whole around it.
    private void Assign(Expression target, Code value)
    {
        switch (variables.Unaliased(target))
        {
            case VariableExpression use:
                Write($"{variables[use.Variable]} = ", value, ";");
                break;
            case GroupExpression group:
                Assign(group.Target, value);
                break;
            case AttributeExpression access:
                Change(access.Target, "Op.WithAttribute", value, expressions.Candidates(access));
                break;
            case IndexExpression { Last: { } last } slice:
                Change(slice.Target, "Op.WithSlice", expressions.Value(slice.Index), expressions.Value(last), value);
                break;
            case IndexExpression index:
                Change(index.Target, "Op.WithIndex", expressions.Value(index.Index), value);
                break;
            default:
                Write("", ExpressionEmitter.Fault($"'{target}' cannot be assigned to."), ";");
                break;
        }
    }

    private void Change(Expression whole, string method, params Code[] arguments)
    {
        var before = expressions.Value(whole);
        if (RootOf(whole) is { Kind: VariableKind.Local, Initializer: null } && HasDeclaredType(whole)
            && whole.Type.Resolved is AggregateType { Kind: AggregateKind.Array } array)
        {
            before = Code.Call(
                "Op.OrEmptyArray", before, expressions.Value(array.Lower), expressions.Value(array.Upper));
        }

        Assign(whole, Code.Call(method, [before, .. arguments]));
    }

    private void EmitCall(ProcedureCall call)
    {
        var targets = call.Arguments.Where((_, i) => IsVar(call.Procedure.Parameters[i])).ToList();
        var results = variables.Temporary("results");
        Write(targets.Count > 0 ? $"var {results} = " : "", expressions.Call(call.Procedure, call.Arguments), ";");
        for (var i = 0; i < targets.Count; i++)
            Assign(targets[i], $"{results}.Aggregate![{Escape.Literal(i)}]");
    }

    private void EmitCase(CaseStatement choice)
    {
        var selector = variables.Temporary("selector");
        Write($"Value {selector} = ", expressions.Value(choice.Selector), ";");
        EmitBranches(
            [.. choice.Actions.Select(action => (Code.Join("||", [.. action.Labels.Select(Matches)]), action.Body))],
            choice.Otherwise);

        Code Matches(Expression label) => Code.Call("e.Equal", selector, expressions.Value(label));
    }

    private void EmitBranches(
        List<(Code Condition, IReadOnlyList<Statement> Body)> branches, IReadOnlyList<Statement> otherwise)
    {
        for (var i = 0; i < branches.Count; i++)
        {
            Write(i == 0 ? "if (" : "else if (", branches[i].Condition, ")");
            using (code.Block(""))
                Emit(branches[i].Body);
        }

        if (otherwise.Count == 0)
            return;
        using (code.Block(branches.Count > 0 ? "else" : ""))
            Emit(otherwise);
    }

    private void EmitRepeat(RepeatStatement repeat)
    {
        var outer = loop;
        loop = repeat;
        if (repeat.Increment is { } increment)
        {
            Expression?[] controls = [increment.From, increment.To, increment.By];
            var range = Code.Call("e.Range", [.. controls.OfType<Expression>().Select(expressions.Value)]);
            Write($"foreach (var {variables.Declare(increment.Variable)} in ", range, ")");
        }
        else
        {
            code.Line("while (e.Step())");
        }

        using (code.Block(""))
        {
            if (repeat.While is { } condition)
                BreakIf(Code.Not(Code.Call("Truth.Holds", expressions.Truth(condition))));
            Emit(repeat.Body);
            EmitUntil();
        }

        if (repeat.Increment is not null)
            variables.Release(repeat.Increment.Variable);
        loop = outer;
    }

    private void EmitUntil()
    {
        if (loop?.Until is { } condition)
            BreakIf(expressions.Truth(condition));
    }

    private void BreakIf(Code condition)
    {
        Write("if (", condition, ")");
        using (code.Indent())
            code.Line("break;");
    }

    private void Write(string before, Code expression, string after) =>
        code.Line(expression.After(before).Before(after).Render(code.Room - RuleEmitter.MemberIndent));
}
