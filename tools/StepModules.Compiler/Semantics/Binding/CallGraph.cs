namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Finds what is recursive and what looks at the population, from what each expression evaluates.</summary>
internal sealed class CallGraph
{
    private readonly Dictionary<IEvaluated, HashSet<IEvaluated>> callees = [];
    private readonly HashSet<IEvaluated> usesPopulation = [];

    public static void Analyze(IEnumerable<Declaration> declarations, DiagnosticBag diagnostics)
    {
        var graph = new CallGraph();
        var nodes = declarations.SelectMany(EvaluatedIn).ToList();
        nodes.ForEach(graph.Add);
        foreach (var (members, isCycle) in Graphs.Components(nodes, node => graph.callees[node]))
        {
            var usesPopulation = members.Exists(member =>
                graph.usesPopulation.Contains(member) || graph.callees[member].Any(callee => callee.UsesPopulation));
            foreach (var member in members)
                Mark(member, isCycle, usesPopulation);
            if (isCycle && members.TrueForAll(member => member is ConstantSymbol))
                members.ForEach(member => ReportCircular((ConstantSymbol)member, diagnostics));
        }
    }

    private static IEnumerable<IEvaluated> EvaluatedIn(Declaration declaration) => declaration switch
    {
        EntitySymbol entity => [.. entity.Attributes.OfType<IEvaluated>(), .. entity.UniqueRules, .. entity.WhereRules],
        DefinedTypeSymbol type => type.WhereRules,
        GlobalRuleSymbol rule => [rule, .. rule.WhereRules],
        IEvaluated evaluated => [evaluated],
        _ => [],
    };

    private static IEnumerable<BoundNode?> CodeOf(IEvaluated node) => node switch
    {
        WhereRule rule => [rule.Expression, .. rule.Message?.Select(part => part.Value) ?? []],
        UniqueRule rule => [.. rule.Attributes, .. rule.Message?.Select(part => part.Value) ?? []],
        DerivedAttributeSymbol attribute => [attribute.Expression],
        ConstantSymbol constant => [constant.Value],
        AlgorithmSymbol algorithm =>
        [
            .. algorithm.Locals.SelectMany(local => AggregateType.BoundsOf(local.Type).Append(local.Initializer)),
            .. algorithm.Body,
        ],
        _ => [],
    };

    private static void Mark(IEvaluated node, bool isRecursive, bool usesPopulation)
    {
        switch (node)
        {
            case AlgorithmSymbol algorithm:
                (algorithm.IsRecursive, algorithm.UsesPopulation) = (isRecursive, usesPopulation);
                break;
            case DerivedAttributeSymbol attribute:
                (attribute.IsRecursive, attribute.UsesPopulation) = (isRecursive, usesPopulation);
                break;
            case ConstantSymbol constant:
                constant.UsesPopulation = usesPopulation;
                break;
            case LocalRule rule:
                rule.UsesPopulation = usesPopulation;
                break;
        }
    }

    private static void ReportCircular(ConstantSymbol constant, DiagnosticBag diagnostics)
    {
        constant.Fault = $"'{constant}' is defined in terms of itself.";
        diagnostics.Warning(DiagnosticCodes.Cycle, constant.Span, constant.Fault);
    }

    private void Add(IEvaluated caller)
    {
        var called = callees[caller] = [];
        if (caller is GlobalRuleSymbol or LocalRule { Owner: GlobalRuleSymbol })
            usesPopulation.Add(caller);
        if (caller.Fault is not null)
            return;
        foreach (var node in CodeOf(caller).SelectMany(root => root?.DescendantsAndSelf() ?? []))
        {
            switch (node)
            {
                case FunctionCall call:
                    called.Add(call.Function);
                    break;
                case ProcedureCall call:
                    called.Add(call.Procedure);
                    break;
                case ConstantExpression constant:
                    called.Add(constant.Constant);
                    break;
                case AttributeExpression access:
                    foreach (var candidate in access.Candidates)
                        AddAttribute(caller, candidate.Original);
                    break;
                case ExtentExpression or BuiltInCall { Function: BuiltInFunction.UsedIn or BuiltInFunction.RolesOf }:
                    usesPopulation.Add(caller);
                    break;
            }
        }
    }

    // The instance may be of any subtype, so every derivation of the attribute counts.
    private void AddAttribute(IEvaluated caller, AttributeSymbol original)
    {
        if (original is InverseAttributeSymbol)
            usesPopulation.Add(caller);
        if (original is DerivedAttributeSymbol derived)
            callees[caller].Add(derived);
        if (original.Redeclarations.Count > 0)
            callees[caller].UnionWith(original.Redeclarations.OfType<DerivedAttributeSymbol>());
    }
}
