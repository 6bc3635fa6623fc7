using System.Collections.Concurrent;
using System.Globalization;

namespace StepModules.Express;

/// <summary>Finds entities and types by the names that files use. Safe to use from several threads.</summary>
internal sealed class EntityCatalog
{
    private readonly IReadOnlyList<SchemaDefinition> _schemas;
    private readonly DeclarationIndex _declared;
    private readonly Dictionary<string, EntityDefinition> _foreign = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _factOffsets = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, DefinedType> _types = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<Type, EntityDefinition> _byView = new();
    private readonly MakeupTable<Makeup>? _stored;
    private readonly MakeupTable<Makeup?>? _twins;
    private readonly string _facts;

    public EntityCatalog(IReadOnlyList<SchemaDefinition> schemas, string facts)
    {
        (_schemas, _declared, _facts) = (schemas, new(schemas), facts);
        IndexFacts();
        if (!schemas.Any(schema => schema.IsBuiltIn) || schemas.All(schema => schema.IsBuiltIn))
            return;

        _stored = new(makeup => makeup.Leaves.Any(leaf => leaf.Schema.IsBuiltIn && TwinOf(leaf) is not null)
            ? Makeup.Of(makeup.Leaves.Select(leaf => leaf.Schema.IsBuiltIn ? TwinOf(leaf) ?? leaf : leaf))!
            : makeup);
        _twins = new(makeup => makeup.Entities.Select(TwinOf).OfType<EntityDefinition>().ToList() is [_, ..] twins
            ? new(twins)
            : null);
    }

    /// <summary>The names and short names in the tables of facts, and those that the stored schemas declare.</summary>
    public IEnumerable<string> Names => _factOffsets.Keys.Concat(
        _schemas.Where(schema => !schema.IsArm && !schema.IsBuiltIn)
            .SelectMany(schema => schema.Entities, (_, entity) => entity.Name));

    public EntityDefinition? EntityOfView(Type view)
    {
        if (_byView.TryGetValue(view, out var known) || view.IsAbstract)
            return known;
        var found = _declared.SchemasFor(view).Concat(_schemas).SelectMany(schema => schema.Entities)
            .FirstOrDefault(entity => entity.ViewType == view);
        return found is null ? null : _byView[view] = found;
    }

    /// <summary>The defined type that a typed parameter names.</summary>
    public DefinedType? FindType(string name) => _types.TryGetValue(name, out var known) ? known
        : _declared.Find<DefinedType>(name) is { } found ? _types[name] = found
        : null;

    /// <summary>The declared or foreign entity with that name or short name; null if nothing is known of it.</summary>
    public EntityDefinition? FindEntity(string name)
    {
        if (_declared.Find<EntityDefinition>(name) is { } entity)
            return entity;

        lock (_foreign)
            return FindForeign(name, []);
    }

    /// <summary>
    /// What a new instance is in a document: a built-in entity gives way to its <see cref="Twins">twin</see>.
    /// </summary>
    public Makeup AsStored(Makeup makeup) => _stored?[makeup] ?? makeup;

    /// <summary>The twins of an instance's entities, whose classes can show it too.</summary>
    public Makeup? TwinsOf(Makeup makeup) => _twins?[makeup];

    /// <summary>The protocols, such as <c>ap214</c>, that have the entity; null if that is not known.</summary>
    public string[]? ProtocolsOf(EntityDefinition entity) => FactsOf(entity.Name) is { } facts ? Words(facts, 4) : null;

    private static string[] Words(string[] facts, int column) =>
        column < facts.Length ? facts[column].Split([' '], StringSplitOptions.RemoveEmptyEntries) : [];

    private EntityDefinition? TwinOf(EntityDefinition entity) => entity.IsForeign || entity.Schema.IsArm
        ? null
        : _declared.Find<EntityDefinition>(entity.Name, schema => schema.IsBuiltIn != entity.Schema.IsBuiltIn);

    private EntityDefinition? FindForeign(string name, string[] subtypes)
    {
        if (FactsOf(name) is not { } facts)
            return null;
        if ((_declared.Find<EntityDefinition>(facts[0]) ?? _foreign.GetValueOrDefault(facts[0])) is { } entity)
            return entity;

        var supertypes = Words(facts, 2).Except([facts[0], .. subtypes], StringComparer.OrdinalIgnoreCase)
            .Select(supertype => _declared.Find<EntityDefinition>(supertype)
                ?? FindForeign(supertype, [.. subtypes, facts[0]])
                ?? new EntityDefinition(supertype, null, null));
        int? count = int.TryParse(facts[3], NumberStyles.None, CultureInfo.InvariantCulture, out var own) ? own : null;
        return _foreign[facts[0]] = new(facts[0], [.. supertypes], count)
        {
            ShortName = facts[1].Length > 0 ? facts[1] : null,
            ForeignAttributeNames = Words(facts, 5),
        };
    }

    private string[]? FactsOf(string name) => _factOffsets.TryGetValue(name, out var start)
        ? _facts.Substring(start, _facts.IndexOf('\n', start) - start).Split('\t')
        : null;

    // Only names are cut out here: a file uses a few dozen of the thousands of lines.
    private void IndexFacts()
    {
        for (var start = 0; start < _facts.Length; start = _facts.IndexOf('\n', start) + 1)
        {
            var nameEnd = _facts.IndexOf('\t', start);
            var shortEnd = _facts.IndexOf('\t', nameEnd + 1);
            _factOffsets.TryAdd(_facts.Substring(start, nameEnd - start), start);
            if (shortEnd > nameEnd + 1)
                _factOffsets.TryAdd(_facts.Substring(nameEnd + 1, shortEnd - nameEnd - 1), start);
        }
    }
}
