namespace StepModules.Compiler.Semantics.Binding;

/// <summary>
/// Finds attributes and enumeration items by name alone, for when no declared type says whose they are.
/// </summary>
internal sealed class NameIndex
{
    private readonly ILookup<string, SchemaSymbol> schemas;
    private readonly ILookup<string, AttributeSymbol> attributes;
    private readonly ILookup<string, EnumerationItem> items;
    private readonly ILookup<SchemaSymbol, SchemaSymbol> importers;
    private readonly Dictionary<SchemaSymbol, HashSet<SchemaSymbol>> worlds = [];
    private readonly Dictionary<(SchemaSymbol, IExpressType, string), IReadOnlyList<AttributeSymbol>> candidates = [];

    public NameIndex(IReadOnlyList<SchemaSymbol> schemas)
    {
        this.schemas = schemas.ToLookup(schema => schema.Name, StringComparer.OrdinalIgnoreCase);
        var declarations = schemas.SelectMany(schema => schema.AllDeclarations).ToList();
        attributes = declarations.OfType<EntitySymbol>()
            .SelectMany(entity => entity.Attributes)
            .Where(attribute => attribute.Redeclares is null || attribute.IsRenamed)
            .ToLookup(attribute => attribute.Name, StringComparer.OrdinalIgnoreCase);
        items = declarations.OfType<DefinedTypeSymbol>()
            .SelectMany(type => (type.Underlying as EnumerationType)?.Items ?? [])
            .ToLookup(item => item.Name, StringComparer.OrdinalIgnoreCase);
        importers = schemas
            .SelectMany(schema => schema.Interfaces.Select(link => (From: link.Schema, To: schema)))
            .ToLookup(link => link.From, link => link.To);
    }

    /// <summary>The names in strings that binding has met, to be checked once the tables of facts are read.</summary>
    public QuotedNames Quoted { get; } = new();

    public IEnumerable<string> AttributeNames => attributes.Select(group => group.Key);

    public IEnumerable<string> ItemNames => items.Select(group => group.Key);

    /// <summary>
    /// The items of a name: those of the types that the schema names, or else of those it gets implicitly.
    /// </summary>
    public List<EnumerationItem> Items(string name, SchemaSymbol schema)
    {
        var reachable = items[name].Where(item => WorldOf(schema).Contains(item.Type.Schema)).ToList();
        var named = reachable.FindAll(item => schema.Find(item.Type.Name) == item.Type);
        return named.Count > 0 ? named : reachable;
    }

    /// <summary>
    /// The entity that <c>'SCHEMA.ENTITY'</c> names in a schema's rules, if there is one. An input comes before a
    /// built-in schema of its name, except for the built-in schemas themselves.
    /// </summary>
    public EntitySymbol? Entity(string schema, string name, SchemaSymbol from) => schemas[schema]
        .OrderBy(named => named.IsBuiltIn != from.IsBuiltIn)
        .FirstOrDefault(WorldOf(from).Contains)?.Find(name) as EntitySymbol;

    /// <summary>
    /// The attributes of a name that a value of a type may have: those that the type's entities declare or inherit,
    /// then those of their subtypes, then those of entities with which they share a supertype or a subtype.
    /// </summary>
    public IReadOnlyList<AttributeSymbol> Candidates(IExpressType type, string name, SchemaSymbol schema)
    {
        var key = (schema, type.Resolved, name);
        if (!candidates.TryGetValue(key, out var found))
            candidates[key] = found = FindCandidates(TypeRelations.Choices(type), name, WorldOf(schema));
        return found;
    }

    private static bool MayMeet(EntitySymbol entity, HashSet<EntitySymbol> lineages, HashSet<EntitySymbol> entities) =>
        entity.Lineage.Any(lineages.Contains)
        || entity.Descendants().Exists(s => s.Lineage.Any(entities.Contains));

    private List<AttributeSymbol> FindCandidates(
        IReadOnlyList<IExpressType> choices, string name, HashSet<SchemaSymbol> world)
    {
        var named = attributes[name].Where(attribute => world.Contains(attribute.Entity.Schema)).ToList();
        var owners = new HashSet<EntitySymbol>(named.Select(attribute => attribute.Entity));
        var entities = choices.OfType<EntitySymbol>().ToList();
        var lacking = new HashSet<EntitySymbol>(entities.Where(entity => !entity.Lineage.Any(owners.Contains)));
        var above = new HashSet<EntitySymbol>(entities.SelectMany(entity => entity.Lineage));
        var aboveLacking = new HashSet<EntitySymbol>(lacking.SelectMany(entity => entity.Lineage));
        var isOpen = choices.Any(choice => choice.Resolved is GenericType);
        var declared = named.Where(attribute => above.Contains(attribute.Entity));
        var ofSubtypes = named.Where(attribute => attribute.Entity.Lineage.Any(lacking.Contains));
        var others = named.Where(
            attribute => isOpen || (lacking.Count > 0 && MayMeet(attribute.Entity, aboveLacking, lacking)));
        return [.. declared.Concat(ofSubtypes).Concat(others).Distinct()];
    }

    // The schemas whose instances can meet this one's in a population: an ARM's and a MIM's never do.
    private HashSet<SchemaSymbol> WorldOf(SchemaSymbol schema)
    {
        if (!worlds.TryGetValue(schema, out var world))
        {
            var users = Graphs.Reachable([schema], used => importers[used]);
            worlds[schema] = world = [.. Graphs.Reachable(users, user => user.Interfaces.Select(link => link.Schema))];
        }
        return world;
    }
}
