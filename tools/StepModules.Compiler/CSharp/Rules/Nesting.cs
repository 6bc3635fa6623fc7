using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>
/// What is declared inside an algorithm becomes static methods like any other, unless some of it uses variables from
/// around it. Then all of it becomes C# local functions.
/// </summary>
internal static class Nesting
{
    public static List<Declaration> LocalFunctionsOf(AlgorithmSymbol algorithm)
    {
        var outermost = algorithm;
        while (outermost.Owner is { } owner)
            outermost = owner;
        return Callables(outermost).Any(UsesOuterVariables) ? [.. Callables(algorithm)] : [];
    }

    private static IEnumerable<Declaration> Callables(AlgorithmSymbol algorithm) =>
        algorithm.Declarations.Where(declaration => declaration is AlgorithmSymbol or ConstantSymbol);

    private static bool UsesOuterVariables(Declaration declaration)
    {
        var algorithm = declaration as AlgorithmSymbol;
        List<VariableSymbol> own = [.. algorithm?.Parameters ?? [], .. algorithm?.Locals ?? []];
        var result = (declaration as FunctionSymbol)?.ReturnType ?? (declaration as ConstantSymbol)?.Type;
        IEnumerable<BoundNode?> code =
        [
            (declaration as ConstantSymbol)?.Value,
            .. AggregateType.BoundsOf(result),
            .. own.SelectMany(variable => AggregateType.BoundsOf(variable.Type).Append(variable.Initializer)),
            .. algorithm?.Body ?? [],
        ];
        return code.SelectMany(root => root?.DescendantsAndSelf() ?? []).OfType<VariableExpression>()
                .Any(use => use.Variable.Kind <= VariableKind.Local && !own.Contains(use.Variable))
            || (algorithm is not null && Callables(algorithm).Any(UsesOuterVariables));
    }
}
