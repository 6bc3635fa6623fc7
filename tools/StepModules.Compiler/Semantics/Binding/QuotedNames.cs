namespace StepModules.Compiler.Semantics.Binding;

/// <summary>
/// Checks the names that rules hold in strings, for TYPEOF and USEDIN. A misspelt one matches nothing, so that its rule
/// always passes or always fails.
/// </summary>
internal sealed class QuotedNames
{
    private static readonly string[] SimpleTypes =
        ["ARRAY", "BAG", "BINARY", "BOOLEAN", "INTEGER", "LIST", "LOGICAL", "NUMBER", "REAL", "SET", "STRING"];

    private readonly List<(string Name, SourceSpan Span)> names = [];

    /// <summary>Notes the constant strings of an operand, if the other operand is a call of TYPEOF.</summary>
    public void AddIfComparedWithTypes(Expression operand, Expression other)
    {
        if (other is not BuiltInCall { Function: BuiltInFunction.TypeOf })
            return;
        foreach (var member in (operand as AggregateExpression)?.Elements.Select(element => element.Value) ?? [operand])
        {
            if (Folding.String(member) is { } name)
                Add(name, member.Span);
        }
    }

    public void Add(string name, SourceSpan span) => names.Add((name, span));

    public void Check(ExpressModel model, DiagnosticBag diagnostics)
    {
        var inputs = new HashSet<SourceText>(
            model.Schemas.Where(schema => !schema.IsBuiltIn).Select(schema => schema.Span.Source));
        var doubtful = names.Where(one => inputs.Contains(one.Span.Source) && !IsDeclared(one.Name, model)).ToList();
        if (doubtful.Count == 0)
            return;

        var declarations = model.Schemas.SelectMany(schema => schema.AllDeclarations).Where(one => one is IExpressType);
        var declared = declarations.ToLookup(one => one.Name, StringComparer.OrdinalIgnoreCase);
        var listed = new HashSet<string>(
            model.EntityFacts.Select(fact => fact.Name).Concat(BuiltInSchemas.EntityNames()),
            StringComparer.OrdinalIgnoreCase);
        foreach (var (name, span) in doubtful)
        {
            var item = name.Substring(name.LastIndexOf('.') + 1);
            var namesake = declared[item].FirstOrDefault();

            // A foreign or built-in entity is found under any schema's name.
            var isFoundAnywhere = namesake is null
                ? listed.Contains(item)
                : namesake is EntitySymbol { Schema.IsBuiltIn: true };
            if (isFoundAnywhere && name.Split('.').Length == 2)
                continue;

            var advice = namesake is not null ? $" Did you mean '{namesake.Schema.Name}.{item}'?"
                : isFoundAnywhere ? " It must have the form 'SCHEMA.ENTITY'."
                : Suggestions.DidYouMean(item, declared.Select(group => group.Key).Concat(listed));
            diagnostics.Warning(
                DiagnosticCodes.UnknownQuotedName, span, $"'{name}' names no known entity or type.{advice}");
        }
    }

    private static bool IsDeclared(string name, ExpressModel model) => name.Split('.') is [var schema, var item]
        ? model.FindSchema(schema)?.Find(item) is IExpressType
        : SimpleTypes.Contains(name, StringComparer.OrdinalIgnoreCase);
}
