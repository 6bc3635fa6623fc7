using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

// Functions, procedures and constants, each written when something first calls it.
internal sealed partial class RuleEmitter
{
    private readonly Dictionary<Declaration, string> methods = [];
    private readonly Queue<Declaration> pending = [];

    /// <summary>The method of a function, procedure or constant, as it is named in a class.</summary>
    public string MethodOf(Declaration callee, RuleClass from)
    {
        var home = ClassOf(callee.Schema);
        if (!methods.TryGetValue(callee, out var name))
        {
            methods[callee] = name = home.Claim(
                callee.Owner is null ? [callee.Name] : [callee.Owner.Name, callee.Name]);
            pending.Enqueue(callee);
        }

        return home == from ? name : $"{home.Name}.{name}";
    }

    /// <summary>Recursion needs the Evaluation's care; a search of an instance's users is often made again.</summary>
    private static bool IsRemembered(AlgorithmSymbol algorithm) => algorithm.IsRecursive
        || (algorithm is { UsesPopulation: true, Parameters: [{ Type.Resolved: EntitySymbol or SelectType }] }
            && algorithm.Body.SelectMany(statement => statement.DescendantsAndSelf())
                .Any(node => node is RepeatStatement or FunctionCall));

    private static string Head(string name, IEnumerable<string> parameters) =>
        $"internal static Value {name}{Signature(parameters)}";

    private static string Signature(IEnumerable<string> parameters) =>
        $"(Evaluation e{string.Concat(parameters.Select(parameter => ", Value " + parameter))})";

    /// <summary>
    /// Writes a method that calls through the Evaluation, and returns the head of the one with the body.
    /// </summary>
    private static string WriteRemembered(
        CodeWriter code, string name, string expressName, List<string> parameters, IExpressType? resultType)
    {
        var isPacked = parameters.Count > 2;
        Code[] given = isPacked ? [Code.List(parameters.Select(parameter => (Code)parameter))] : [.. parameters];
        WriteArrow(code, Head(name, parameters), Code.Call("e.Call", [$"{name}__Calls", .. given]));

        var taken = parameters.Select(
            (_, i) => (Code)(isPacked ? $"a.Aggregate![{Escape.Literal(i)}]" : i == 0 ? "a" : "b"));
        var least = resultType?.Resolved switch
        {
            SimpleType { Kind: SimpleKind.Boolean or SimpleKind.Logical } => " { Least = Truth.False }",
            AggregateType { Kind: AggregateKind.Set } => " { Least = Op.AsSet(Op.Members()) }",
            _ => "",
        };
        code.Gap();
        Write(code, Code.Call(
            $"private static readonly Function {name}__Calls = new",
            Escape.Literal(expressName),
            Code.Call($"static (e, a, b) => {name}__Body", ["e", .. taken])).Before(least + ";"));
        code.Gap();
        return $"private static Value {name}__Body";
    }

    private void WritePendingMethods()
    {
        while (pending.Count > 0)
        {
            var declaration = pending.Dequeue();
            var home = ClassOf(declaration.Schema);
            if (declaration is ConstantSymbol constant)
                WriteConstant(constant, home);
            else
                WriteAlgorithm((AlgorithmSymbol)declaration, home);
        }
    }

    private void WriteConstant(ConstantSymbol constant, RuleClass home)
    {
        var code = home.AddMember(constant.Span, $"{constant.Name} : {constant.Type} := {constant.Value?.Span.Text}");
        var value = constant.Fault is { } fault
            ? ExpressionEmitter.Fault(fault)
            : new ExpressionEmitter(this, home).Converted(constant.Value!, constant.Type);
        WriteArrow(code, WriteRemembered(code, methods[constant], constant.Name, [], null) + Signature([]), value);
    }

    private void WriteAlgorithm(AlgorithmSymbol algorithm, RuleClass home)
    {
        var name = methods[algorithm];
        var code = home.AddMember(algorithm.Span, SourceOf(algorithm));
        var expressions = new ExpressionEmitter(this, home);
        var parameters = algorithm.Parameters.Select(expressions.Variables.Declare).ToList();
        if (algorithm.Fault is { } fault)
        {
            WriteArrow(code, Head(name, parameters), ExpressionEmitter.Fault($"in {algorithm}: {fault}"));
            return;
        }

        var head = IsRemembered(algorithm)
            ? WriteRemembered(code, name, algorithm.Name, parameters, (algorithm as FunctionSymbol)?.ReturnType)
            : "internal static Value " + name;
        var result = StatementEmitter.DefaultResult(algorithm, expressions.Variables);
        using (code.Block(head + Signature(parameters)))
            new StatementEmitter(algorithm, expressions, code, result).Emit();
    }

    /// <summary>The text from the name to the last statement.</summary>
    private static string SourceOf(AlgorithmSymbol algorithm) =>
        (algorithm is FunctionSymbol ? "FUNCTION " : "PROCEDURE ")
        + (algorithm.Body is [.., var last] ? algorithm.Span.To(last.Span).Text : algorithm.Name);
}
