using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Runs the passes from text to model. Each pass covers all schemas before the next begins.</summary>
internal sealed class ModelBuilder(DiagnosticBag diagnostics)
{
    private readonly Declarer declared = new(diagnostics);
    private readonly TypeResolver types = new(diagnostics);
    private readonly Faults errors = new(diagnostics, Severity.Error);
    private readonly Dictionary<AlgorithmSymbol, Faults> algorithmFaults = [];

    public static ExpressModel Build(
        IEnumerable<SourceText> sources, IEnumerable<SourceText> builtIn, DiagnosticBag diagnostics)
    {
        var isTable = sources.OrderBy(source => source.Path, StringComparer.Ordinal)
            .ToLookup(source => source.Path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase));
        var builder = new ModelBuilder(diagnostics);
        builder.Declare(isTable[false], builtIn);
        var model = builder.Resolve();
        model.EntityFacts = EntityFactsReader.Read(isTable[true], diagnostics);
        var facts = model.EntityFacts.ToDictionary(fact => fact.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var entity in model.Entities)
            entity.ShortName = facts.TryGetValue(entity.Name, out var fact) ? fact.ShortName : null;
        if (!diagnostics.HasErrors)
            model.QuotedNames.Check(model, diagnostics);
        return model;
    }

    private void Declare(IEnumerable<SourceText> sources, IEnumerable<SourceText> builtIn)
    {
        var inputs = Parse(sources);
        inputs.ForEach(schema => declared.Declare(schema, isBuiltIn: false));
        var missing = new HashSet<string>(
            inputs.SelectMany(schema => schema.Interfaces).Select(link => link.Schema.Text),
            StringComparer.OrdinalIgnoreCase);
        missing.ExceptWith(inputs.Select(schema => schema.Name.Text));

        // All or none, since the C# names of built-in declarations depend on one another.
        var library = missing.Count > 0 ? Parse(builtIn) : [];
        if (library.Exists(schema => missing.Contains(schema.Name.Text)))
            library.ForEach(schema => declared.Declare(schema, isBuiltIn: true));
    }

    private List<SchemaSyntax> Parse(IEnumerable<SourceText> sources) =>
    [
        .. sources.SelectMany(source => Parser.ParseFile(source, diagnostics))
            .OrderBy(schema => schema.Name.Text, StringComparer.OrdinalIgnoreCase),
    ];

    private ExpressModel Resolve()
    {
        InterfaceResolver.Resolve(declared.Schemas, diagnostics);
        DefinedTypeResolver.Resolve(declared.Types, types, errors);
        InheritanceResolver.Resolve(declared, errors);
        new AttributeResolver(types, diagnostics).Resolve(declared.Entities);
        declared.Algorithms.ForEach(ResolveSignature);
        foreach (var (constant, syntax, scope) in declared.Constants)
            constant.Type = types.ResolveInstantiable(syntax.Type, scope, errors);

        var schemas = declared.Schemas.ConvertAll(schema => schema.Symbol);
        var index = new NameIndex(schemas);
        BindBodies(index);
        CallGraph.Analyze(schemas.SelectMany(schema => schema.AllDeclarations), diagnostics);
        return new(schemas, index);
    }

    private Faults NewFaults(DeclarationSyntax syntax) => new(syntax.IsDamaged ? null : diagnostics, Severity.Warning);

    private void ResolveSignature(Declared<AlgorithmSymbol, AlgorithmSyntax> declaration)
    {
        var (algorithm, syntax, scope) = declaration;
        var faults = algorithmFaults[algorithm] = NewFaults(syntax);
        for (var i = 0; i < syntax.Parameters.Count; i++)
            algorithm.Parameters[i].Type = types.Resolve(syntax.Parameters[i].Type, scope, faults);
        for (var i = 0; i < syntax.Locals.Count; i++)
            algorithm.Locals[i].Type = types.Resolve(syntax.Locals[i].Type, scope, faults);
        if (algorithm is FunctionSymbol function)
            function.ReturnType = types.Resolve(syntax.ReturnType, scope, faults);
        if (algorithm is GlobalRuleSymbol rule)
        {
            var entities = syntax.For.Select(name => scope.Resolve<EntitySymbol>(name, "an entity", faults));
            rule.Entities = [.. entities.OfType<EntitySymbol>()];
        }
    }

    private void BindBodies(NameIndex index)
    {
        foreach (var (constant, syntax, scope) in declared.Constants)
        {
            var faults = NewFaults(syntax);
            constant.Value = new ExpressionBinder(scope, faults, index).BindAs(syntax.Value, constant.Type);
            constant.Fault = faults.First;
        }
        types.BindBounds(index);
        foreach (var (type, syntax, scope) in declared.Types)
            type.WhereRules = new RuleBinder(type, syntax, scope, index, diagnostics).Bind(syntax.Where);
        foreach (var entity in declared.Entities)
            BindEntity(entity, index);
        foreach (var algorithm in declared.Algorithms)
            BindAlgorithm(algorithm, index);
    }

    private void BindEntity(Declared<EntitySymbol, EntitySyntax> declaration, NameIndex index)
    {
        var (entity, syntax, scope) = declaration;
        for (var i = 0; i < syntax.Attributes.Count; i++)
        {
            if ((entity.Attributes[i], syntax.Attributes[i])
                is not (DerivedAttributeSymbol derived, DerivedSyntax text))
                continue;
            var faults = NewFaults(syntax);
            derived.Expression = new ExpressionBinder(scope, faults, index).BindAs(text.Value, derived.Type);
            derived.Fault = faults.First;
        }
        var rules = new RuleBinder(entity, syntax, scope, index, diagnostics);
        entity.UniqueRules = rules.Bind(syntax.Unique);
        entity.WhereRules = rules.Bind(syntax.Where);
    }

    private void BindAlgorithm(Declared<AlgorithmSymbol, AlgorithmSyntax> declaration, NameIndex index)
    {
        var (algorithm, syntax, scope) = declaration;
        var faults = algorithmFaults[algorithm];
        var expressions = new ExpressionBinder(scope, faults, index);
        for (var i = 0; i < syntax.Locals.Count; i++)
        {
            if (syntax.Locals[i].Initializer is { } initializer)
                algorithm.Locals[i].Initializer = expressions.BindAs(initializer, algorithm.Locals[i].Type);
        }
        algorithm.Body = new StatementBinder(scope, faults, index).Bind(syntax.Body);
        algorithm.Fault ??= faults.First;
        if (algorithm is GlobalRuleSymbol rule)
            rule.WhereRules = new RuleBinder(rule, syntax, scope, index, diagnostics).Bind(syntax.Where);
    }
}
