using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

// What a value becomes when it is given to a variable, a parameter or a result of a declared type.
internal sealed partial class ExpressionEmitter
{
    public Code Value(Bound? bound) =>
        bound is null ? Indeterminate : bound.Constant is { } constant ? Integer(constant) : Value(bound.Expression);

    public Code Converted(Expression value, IExpressType type) => value switch
    {
        IndeterminateLiteral => Indeterminate,
        VariableExpression or FunctionCall or AttributeExpression when value.Type == type => Value(value),
        _ => Converted(Value(value), type, isReal: value is RealLiteral),
    };

    public Code Converted(Code value, IExpressType type, bool isReal = false)
    {
        value = type.Resolved switch
        {
            SimpleType { Kind: SimpleKind.Real } when !isReal => Code.Call("Op.AsReal", value),
            AggregateType aggregate => AsAggregate(value, aggregate),
            _ => value,
        };
        return type is DefinedTypeSymbol { Resolved: not SelectType } defined
            ? Code.Call("Op.As", value, Definition(defined))
            : value;
    }

    public Code AsAggregate(Code value, AggregateType type)
    {
        if (type.Element.Resolved is AggregateType { Kind: not AggregateKind.Aggregate } inner)
        {
            var member = Variables.Temporary("member");
            value = Code.Call("Op.Each", value, AsAggregate(member, inner).After($"{member} => "));
        }

        return type.Kind switch
        {
            AggregateKind.Aggregate => value,
            AggregateKind.Array => Code.Call("Op.AsArray", value, Value(type.Lower), Value(type.Upper)),
            AggregateKind.Set when type.Element.Resolved is SelectType select
                && !select.Leaves.All(leaf => leaf is EntitySymbol) =>
                Code.Call("Op.AsSetOfChoices", value),
            _ => Code.Call($"Op.As{type.Kind}", value),
        };
    }
}
