using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>
/// Writes the expressions of one method, in which <c>e</c> is the Evaluation and <c>self</c> is SELF. Logical
/// operators give a <c>Truth</c>, which C# converts to a <c>Value</c> where one is needed; all else gives a Value.
/// </summary>
internal sealed partial class ExpressionEmitter(RuleEmitter rules, RuleClass home)
{
    private const string Indeterminate = "Value.Indeterminate";

    public Variables Variables { get; } = new();

    /// <summary>The algorithms and constants that are local functions of this method.</summary>
    public Dictionary<Declaration, string> LocalFunctions { get; } = [];

    public static Code Fault(string reason) => Code.Call("Op.Fault", Escape.Literal(reason));

    /// <summary>Code that is, or converts to, a Value.</summary>
    public Code Value(Expression expression) => ValueOf(Variables.Unaliased(expression));

    /// <summary>Code that is a Truth.</summary>
    public Code Truth(Expression expression) =>
        AsTruth(Variables.Unaliased(expression)) ?? Code.Call("Truth.Of", Value(expression));

    public Code Call(Declaration callee, IEnumerable<Expression> arguments) =>
        LocalFunctions.TryGetValue(callee, out var local)
            ? Code.Call(local, [.. arguments.Select(Value)])
            : Code.Call(rules.MethodOf(callee, home), ["e", .. arguments.Select(Value)]);

    public Code Candidates(AttributeExpression access) => access.Candidates is [var only]
        ? Definition(only)
        : home.Field(
            "AttributeDefinition[]", NameScope.Pascal(access.Candidates[0].Name), Definitions(access.Candidates));

    public Code Definitions(IEnumerable<Symbol> symbols) => Code.List(symbols.Select(Definition));

    // A bare 0 would also convert to a Logical.
    private static Code Integer(long value) => $"Value.Of({Escape.Literal(value)}{(value == 0 ? "L" : "")})";

    private static bool IsLiteral(Expression expression) => expression switch
    {
        UnaryExpression { Operator: UnaryOperator.Minus, Operand: IntegerLiteral or RealLiteral } => true,
        _ => expression is IntegerLiteral or RealLiteral or LogicalLiteral or EnumerationExpression
            || Folding.String(expression) is not null,
    };

    /// <summary>How many aggregates deep a type is; null where only the value can tell.</summary>
    private static int? Depth(IExpressType type) => type.Resolved switch
    {
        AggregateType aggregate => 1 + Depth(aggregate.Element),
        GenericType { Label: null, IsEntity: false } => null,
        _ => 0,
    };

    /// <summary>Whether a value that may be an aggregate is meant as one member of another.</summary>
    private static bool IsMemberOf(Expression member, Expression aggregate) =>
        member.Type.Resolved is AggregateType or GenericType { Label: not null, IsEntity: false } or SelectType
        && (member.Type.Resolved is not SelectType select || select.Leaves.Any(leaf => leaf.Resolved is AggregateType))
        && Depth(aggregate.Type) is { } outer && outer == Depth(member.Type) + 1;

    private Code ValueOf(Expression expression) => AsTruth(expression) ?? expression switch
    {
        IntegerLiteral literal => Integer(literal.Value),
        RealLiteral literal => $"Value.Of({Escape.Literal(literal.Value)})",
        BinaryLiteral literal => $"Value.OfBinary({Escape.Literal(literal.Bits)})",
        IndeterminateLiteral => Indeterminate,
        _ when Folding.String(expression) is { } text => $"Value.Of({Escape.Literal(text)})",
        SelfExpression => "self",
        VariableExpression use => Variables[use.Variable],
        ConstantExpression use => Call(use.Constant, []),
        EnumerationExpression item => Item(item),
        ExtentExpression extent => $"e.Extent({Definition(extent.Entity)})",
        AttributeExpression access => Code.Call("e.Get", Value(access.Target), Candidates(access)),
        GroupExpression { Target: SelfExpression { Type: EntitySymbol own } } group when own.Is(group.Entity) => "self",
        GroupExpression group => Code.Call("e.Group", Value(group.Target), Definition(group.Entity)),
        IndexExpression { Last: { } last } slice =>
            Code.Call("Op.Slice", Value(slice.Target), Value(slice.Index), Value(last)),
        IndexExpression index => Code.Call("Op.Index", Value(index.Target), Value(index.Index)),
        UnaryExpression unary => Signed(unary),
        BinaryExpression binary => Arithmetic(binary),
        QueryExpression query => Query("e.Query", query),
        AggregateExpression initializer => Initializer(initializer),
        FunctionCall call => Call(call.Function, call.Arguments),
        BuiltInCall call => BuiltIn(call),
        EntityConstructor constructor =>
            Code.Call("Op.New", [Definition(constructor.Entity), .. constructor.Arguments.Select(Value)]),
        _ => Fault($"'{expression}' is faulty."),
    };

    private Code Definition(Symbol symbol) => rules.Names.Definition(symbol);

    private Code Item(EnumerationExpression item)
    {
        var type = item.Type is DefinedTypeSymbol known ? $", {Definition(known)}" : "";
        return home.Field(
            "Value",
            NameScope.Pascal(item.Item.Name),
            $"Value.OfEnumeration({Escape.Literal(item.Item.Name.ToLowerInvariant())}{type})");
    }

    private Code Signed(UnaryExpression unary) => (unary.Operator, unary.Operand) switch
    {
        (UnaryOperator.Plus, _) => Value(unary.Operand),
        (_, IntegerLiteral literal) => Integer(-literal.Value),
        (_, RealLiteral { Value: > 0 } literal) => $"Value.Of({Escape.Literal(-literal.Value)})",
        _ => Code.Call("Op.Negate", Value(unary.Operand)),
    };

    private Code Arithmetic(BinaryExpression binary)
    {
        var (left, right) = (binary.Left, binary.Right);
        return binary.Operator switch
        {
            BinaryOperator.Combine => Code.Call("Op.Combine", Part(left), Part(right)),
            BinaryOperator.Add or BinaryOperator.Subtract =>
                Code.Call($"Op.{binary.Operator}", Operand(left, right), Operand(right, left)),
            _ => Code.Call($"Op.{binary.Operator}", Value(left), Value(right)),
        };

        Code Operand(Expression operand, Expression other) =>
            IsMemberOf(operand, other) ? Code.Call("Op.Member", Value(operand)) : Value(operand);
    }

    private Code Part(Expression operand) => operand is GroupExpression group
        ? Code.Call("Op.Part", Value(group.Target), Definition(group.Entity))
        : Value(operand);

    private Code Query(string method, QueryExpression query)
    {
        var source = Value(query.Source);
        var parameter = Variables.Declare(query.Variable);
        var condition = Truth(query.Condition).After($"{parameter} => ");
        Variables.Release(query.Variable);
        return Code.Call(method, source, condition);
    }

    private Code Initializer(AggregateExpression initializer)
    {
        var elements = initializer.Elements;
        if (elements.Any(element => element.Repetition is not null))
        {
            return elements
                .Select(element => element.Repetition is { } count
                    ? Code.Call("Op.Repeated", Value(element.Value), Value(count))
                    : Code.Call("Op.Members", Value(element.Value)))
                .Aggregate((all, more) => Code.Call("Op.Add", all, more));
        }

        var members = Code.Call("Op.Members", [.. elements.Select(element => Value(element.Value))]);
        return elements.Count > 0 && elements.All(element => IsLiteral(element.Value))
            ? home.Field("Value", "Members", members)
            : members;
    }
}
