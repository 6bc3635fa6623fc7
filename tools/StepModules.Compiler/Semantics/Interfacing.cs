namespace StepModules.Compiler.Semantics;

/// <summary>What a schema brings along without naming it (ISO 10303-11, 11.4).</summary>
internal static class Interfacing
{
    /// <summary>
    /// The entities and types that are visible, and the supertypes and attribute types that those need.
    /// </summary>
    public static Dictionary<string, IExpressType> NamedTypesOf(SchemaSymbol schema)
    {
        Dictionary<string, IExpressType> named = new(StringComparer.OrdinalIgnoreCase);
        foreach (var visible in schema.Visible)
        {
            if (visible.Value is IExpressType type)
                named[visible.Key] = type;
        }

        HashSet<IExpressType> seen = [.. named.Values];
        var pending = new Queue<IExpressType>(seen);
        while (pending.Count > 0)
        {
            foreach (var needed in Needs(pending.Dequeue()).Where(seen.Add))
            {
                pending.Enqueue(needed);
                if (needed is Declaration declaration && !named.ContainsKey(declaration.Name))
                    named[declaration.Name] = needed;
            }
        }

        return named;
    }

    // The members of a select are not interfaced with it.
    private static IEnumerable<IExpressType> Needs(IExpressType type) => type switch
    {
        EntitySymbol entity =>
            [.. entity.Supertypes, .. entity.Attributes.OfType<ExplicitAttributeSymbol>().Select(a => a.Type)],
        DefinedTypeSymbol defined => [defined.Underlying],
        AggregateType aggregate => [aggregate.Element],
        _ => [],
    };
}
