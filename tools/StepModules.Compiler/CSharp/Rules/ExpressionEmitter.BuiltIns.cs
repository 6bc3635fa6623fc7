using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

// The built-in functions that give a Value. Names of types and roles that are constant are looked up here.
internal sealed partial class ExpressionEmitter
{
    private Code BuiltIn(BuiltInCall call)
    {
        var first = call.Arguments[0];
        return call.Function switch
        {
            BuiltInFunction.SizeOf when first is QueryExpression query => Query("e.Count", query),
            BuiltInFunction.SizeOf when first is BinaryExpression { Operator: BinaryOperator.Multiply } common
                && (CountTypes(common.Left, common.Right) ?? CountTypes(common.Right, common.Left)) is { } count =>
                    count,
            BuiltInFunction.LoBound when DeclaredAggregate(first) is { } type =>
                type.Lower is null ? Integer(0) : Value(type.Lower),
            BuiltInFunction.HiBound when DeclaredAggregate(first) is { } type => Value(type.Upper),
            BuiltInFunction.UsedIn => UsedIn(first, call.Arguments[1]),
            BuiltInFunction.TypeOf or BuiltInFunction.RolesOf =>
                Code.Call($"e.{call.Function}", Value(first), rules.QualifiedNames()),
            BuiltInFunction.Value => Code.Call("Op.ValueOf", Value(first)),
            _ => WithArguments("Op", call),
        };
    }

    /// <summary>The type of a local bag, list or set, whose value does not carry its bounds.</summary>
    private static AggregateType? DeclaredAggregate(Expression expression) =>
        expression is VariableExpression
        {
            Variable.Kind: VariableKind.Local,
            Type.Resolved: AggregateType { Kind: AggregateKind.Bag or AggregateKind.List or AggregateKind.Set } type,
        }
            ? type
            : null;

    private Code WithArguments(string owner, BuiltInCall call) =>
        Code.Call($"{owner}.{call.Function}", [.. call.Arguments.Select(Value)]);

    /// <summary><c>SIZEOF(['S.A', 'S.B'] * TYPEOF(x))</c>; null if the operands have another form.</summary>
    private Code? CountTypes(Expression list, Expression types)
    {
        if (list is not AggregateExpression initializer || ArgumentOf(BuiltInFunction.TypeOf, types) is not { } subject)
            return null;

        List<Symbol> declared = [];
        List<Code> foreign = [];
        var names = initializer.Elements.Select(
            element => element.Repetition is null ? Folding.String(element.Value) : null);
        foreach (var name in names.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (name?.Split('.') is not [var schema, var item])
                return null;
            if (rules.Find(schema, item) is { } type)
                declared.Add(type);
            else
                foreign.Add(Escape.Literal(item.ToLowerInvariant()));
        }

        return Code.Call(
            "e.CountTypes", [Value(subject), home.Field("NamedType[]", "Types", Definitions(declared)), .. foreign]);
    }

    private Code UsedIn(Expression target, Expression role) => Folding.String(role)?.Split('.') switch
    {
        null => Code.Call("e.UsedIn", Value(target), Value(role), rules.QualifiedNames()),
        [""] => Code.Call("e.UsedIn", Value(target)),
        [var schema, var item, var name] when rules.Find(schema, item) is EntitySymbol entity
            && entity.FindAttributes(name) is [.., { Original: ExplicitAttributeSymbol attribute }] =>
            Code.Call("e.UsedIn", Value(target), Definition(entity), Definition(attribute)),
        var parts => Code.Call(
            "e.UsedInForeign", Value(target), Escape.Literal(parts[Math.Max(0, parts.Length - 2)].ToLowerInvariant())),
    };
}
