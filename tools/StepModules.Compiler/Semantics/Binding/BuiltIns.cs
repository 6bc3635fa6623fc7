using static StepModules.Compiler.Semantics.BuiltInFunction;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>The signature of a built-in function.</summary>
internal sealed record BuiltIn(BuiltInFunction Function, IExpressType Result, params IExpressType[] Parameters);

/// <summary>The built-in functions (clause 15).</summary>
internal static class BuiltIns
{
    private static readonly IExpressType Any = GenericType.Unknown;
    private static readonly IExpressType Number = SimpleType.Number;
    private static readonly IExpressType Aggregate = new AggregateType(AggregateKind.Aggregate, Any);
    private static readonly IExpressType Strings = new AggregateType(AggregateKind.Set, SimpleType.String);

    private static readonly Dictionary<string, BuiltIn> ByName = new BuiltIn[]
    {
        new(Abs, Number, Number),
        new(Acos, SimpleType.Real, Number),
        new(Asin, SimpleType.Real, Number),
        new(Atan, SimpleType.Real, Number, Number),
        new(BLength, SimpleType.Integer, SimpleType.Binary),
        new(Cos, SimpleType.Real, Number),
        new(Exists, SimpleType.Boolean, Any),
        new(Exp, SimpleType.Real, Number),
        new(Format, SimpleType.String, Number, SimpleType.String),
        new(HiBound, SimpleType.Integer, Aggregate),
        new(HiIndex, SimpleType.Integer, Aggregate),
        new(Length, SimpleType.Integer, SimpleType.String),
        new(LoBound, SimpleType.Integer, Aggregate),
        new(Log, SimpleType.Real, Number),
        new(Log2, SimpleType.Real, Number),
        new(Log10, SimpleType.Real, Number),
        new(LoIndex, SimpleType.Integer, Aggregate),
        new(Nvl, Any, Any, Any),
        new(Odd, SimpleType.Logical, SimpleType.Integer),
        new(RolesOf, Strings, Any),
        new(Sin, SimpleType.Real, Number),
        new(SizeOf, SimpleType.Integer, Aggregate),
        new(Sqrt, SimpleType.Real, Number),
        new(Tan, SimpleType.Real, Number),
        new(TypeOf, Strings, Any),
        new(UsedIn, new AggregateType(AggregateKind.Bag, GenericType.AnyEntity), Any, SimpleType.String),
        new(Value, Number, SimpleType.String),
        new(ValueIn, SimpleType.Logical, Aggregate, Any),
        new(ValueUnique, SimpleType.Logical, Aggregate),
    }.ToDictionary(builtIn => NameOf(builtIn.Function), StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => ByName.Keys;

    public static BuiltIn? Find(string name) => ByName.TryGetValue(name, out var found) ? found : null;

    private static string NameOf(BuiltInFunction function) => function switch
    {
        ValueIn => "VALUE_IN",
        ValueUnique => "VALUE_UNIQUE",
        _ => function.ToString().ToUpperInvariant(),
    };
}
