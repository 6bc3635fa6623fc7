namespace StepModules.Compiler.Semantics;

/// <summary>What a schema brings along without naming it (ISO 10303-11, 11.4).</summary>
internal static class Interfacing
{
    // The parts of ISO 10303 from this number on are modules.
    private const int FirstModule = 1000;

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

        var needed = Closure(schema.Visible.Values, attribute => attribute is ExplicitAttributeSymbol)
            .Except(named.Values).ToList();
        foreach (var declaration in needed.OfType<Declaration>().Where(type => !named.ContainsKey(type.Name)))
            named[declaration.Name] = (IExpressType)declaration;
        return named;
    }

    /// <summary>
    /// The entities of other schemas that are visible, or needed as a supertype or by any attribute. An entity that a
    /// module only REFERENCEs, as a choice for a select, does not count: the module of dates is no home for products.
    /// </summary>
    public static IEnumerable<EntitySymbol> ForeignEntitiesOf(SchemaSymbol schema)
    {
        var referenced = schema.Interfaces.Where(link => !link.IsUse && schema.Part >= FirstModule)
            .SelectMany(link => link.Items ?? []).Select(item => item.Declaration).OfType<EntitySymbol>();
        return Closure(schema.Visible.Values.Except(referenced), _ => true)
            .OfType<EntitySymbol>()
            .Where(entity => entity.Schema != schema)
            .OrderBy(entity => entity.Schema.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entity => entity.Span.Start);
    }

    // The members of a select are not interfaced with it.
    private static List<IExpressType> Closure(IEnumerable<Declaration> roots, Func<AttributeSymbol, bool> isFollowed) =>
        Graphs.Reachable(roots.OfType<IExpressType>(), type => type switch
        {
            EntitySymbol entity => [.. entity.Supertypes, .. entity.Attributes.Where(isFollowed).Select(a => a.Type)],
            DefinedTypeSymbol defined => [defined.Underlying],
            AggregateType aggregate => [aggregate.Element],
            _ => [],
        });
}
