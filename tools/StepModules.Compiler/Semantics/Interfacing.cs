namespace StepModules.Compiler.Semantics;

/// <summary>What a schema brings along without naming it (ISO 10303-11, 11.4).</summary>
internal static class Interfacing
{
    /// <summary>
    /// The entities and types that are visible, and the supertypes and types of explicit attributes that those need.
    /// </summary>
    public static Dictionary<string, IExpressType> NamedTypesOf(SchemaSymbol schema)
    {
        Dictionary<string, IExpressType> named = new(StringComparer.OrdinalIgnoreCase);
        foreach (var visible in schema.Visible)
        {
            if (visible.Value is IExpressType type)
                named[visible.Key] = type;
        }

        var needed = Closure(schema, attribute => attribute is ExplicitAttributeSymbol).Except(named.Values).ToList();
        foreach (var declaration in needed.OfType<Declaration>().Where(type => !named.ContainsKey(type.Name)))
            named[declaration.Name] = (IExpressType)declaration;
        return named;
    }

    /// <summary>The entities of other schemas that are visible, or needed as a supertype or by any attribute.</summary>
    public static IEnumerable<EntitySymbol> ForeignEntitiesOf(SchemaSymbol schema) => Closure(schema, _ => true)
        .OfType<EntitySymbol>()
        .Where(entity => entity.Schema != schema)
        .OrderBy(entity => entity.Schema.Name, StringComparer.OrdinalIgnoreCase)
        .ThenBy(entity => entity.Span.Start);

    // The members of a select are not interfaced with it.
    private static List<IExpressType> Closure(SchemaSymbol schema, Func<AttributeSymbol, bool> isFollowed) =>
        Graphs.Reachable(schema.Visible.Values.OfType<IExpressType>(), type => type switch
        {
            EntitySymbol entity => [.. entity.Supertypes, .. entity.Attributes.Where(isFollowed).Select(a => a.Type)],
            DefinedTypeSymbol defined => [defined.Underlying],
            AggregateType aggregate => [aggregate.Element],
            _ => [],
        });
}
