using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

// The expressions that give a Truth.
internal sealed partial class ExpressionEmitter
{
    private static QueryExpression? CountedQuery(Expression expression) =>
        ArgumentOf(BuiltInFunction.SizeOf, expression) as QueryExpression;

    private static Expression? ArgumentOf(BuiltInFunction function, Expression expression) =>
        expression is BuiltInCall { Arguments: [var argument] } call && call.Function == function ? argument : null;

    private static Code Flag(bool value) => value ? "true" : "false";

    private Code? AsTruth(Expression expression) => expression switch
    {
        LogicalLiteral literal =>
            literal.Value switch { true => "Truth.True", false => "Truth.False", _ => "Truth.Unknown" },
        UnaryExpression { Operator: UnaryOperator.Not } not => Code.Not(Truth(not.Operand)),
        BinaryExpression { Operator: >= BinaryOperator.And and <= BinaryOperator.Like } binary =>
            AnyOrNone(binary) ?? Test(binary.Operator, binary.Left, binary.Right),
        IntervalExpression interval => Code.Call(
            "Op.Interval",
            Value(interval.Low),
            Flag(interval.IncludesLow),
            Value(interval.Item),
            Flag(interval.IncludesHigh),
            Value(interval.High)),
        BuiltInCall { Function: BuiltInFunction.Exists or BuiltInFunction.Odd } call => WithArguments("Op", call),
        BuiltInCall { Function: BuiltInFunction.ValueIn or BuiltInFunction.ValueUnique } call =>
            WithArguments("e", call),
        _ => null,
    };

    private Code? AnyOrNone(BinaryExpression test) =>
        CountedQuery(test.Left) is not { } query ? null : (test.Operator, (test.Right as IntegerLiteral)?.Value) switch
        {
            (BinaryOperator.Equal, 0) => Code.Not(Query("e.Any", query)),
            (BinaryOperator.Greater or BinaryOperator.NotEqual, 0) or (BinaryOperator.GreaterOrEqual, 1) =>
                Query("e.Any", query),
            _ => null,
        };

    /// <summary>
    /// <c>TYPEOF(x) = TYPEOF(x\e)</c> asks whether x is an e and no more. Elsewhere published schemas write the group
    /// qualifier in TYPEOF as a mere cast.
    /// </summary>
    private Code Compared(Expression operand) => ArgumentOf(BuiltInFunction.TypeOf, operand) is GroupExpression group
        ? Code.Call("e.TypeOf", Part(group), rules.QualifiedNames())
        : Value(operand);

    private Code PartOrWhole(Expression operand) => operand is GroupExpression group ? Part(group) : Value(operand);

    private Code Test(BinaryOperator symbol, Expression left, Expression right) => symbol switch
    {
        BinaryOperator.And => Code.Join("&&", Truth(left), Truth(right)),
        BinaryOperator.Or => Code.Join("||", Truth(left), Truth(right)),
        BinaryOperator.Xor => Code.Join("^", Truth(left), Truth(right)),
        BinaryOperator.Equal when left is GroupExpression first && right is GroupExpression second
            && first.Entity == second.Entity =>
            Code.Call("e.EqualParts", Value(first.Target), Value(second.Target), Definition(first.Entity)),
        BinaryOperator.Equal when ArgumentOf(BuiltInFunction.TypeOf, left) is { } first
            && ArgumentOf(BuiltInFunction.TypeOf, right) is { } second =>
            Code.Call("e.SameTypes", PartOrWhole(first), PartOrWhole(second)),
        BinaryOperator.Equal => Code.Call("e.Equal", Compared(left), Compared(right)),
        BinaryOperator.NotEqual => Code.Not(Test(BinaryOperator.Equal, left, right)),
        BinaryOperator.InstanceEqual => Code.Call("e.Same", Value(left), Value(right)),
        BinaryOperator.InstanceNotEqual => Code.Not(Test(BinaryOperator.InstanceEqual, left, right)),
        BinaryOperator.In when ArgumentOf(BuiltInFunction.TypeOf, right) is { } subject
            && Folding.String(left)?.Split('.') is [var schema, var item] =>
            rules.Find(schema, item) is { } type
                ? Code.Call("e.Is", Value(subject), Definition(type))
                : Code.Call("e.IsForeign", Value(subject), Escape.Literal(item.ToLowerInvariant())),
        BinaryOperator.In when ArgumentOf(BuiltInFunction.TypeOf, right) is { } subject
            && Folding.String(left)?.Split('.') is [var name] =>
            Code.Call("e.IsBuiltIn", Value(subject), Escape.Literal(name.ToUpperInvariant())),
        _ => Code.Call($"Op.{symbol}", Value(left), Value(right)),
    };
}
