using System.Globalization;

namespace StepModules.Express;

/// <summary>Finds entities and types by the names that files use. Safe to use from several threads.</summary>
internal sealed class EntityCatalog
{
    private readonly Dictionary<string, EntityDefinition> _entities = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, EntityDefinition> _foreign = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, DefinedType> _types = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _factOffsets = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Type, EntityDefinition> _byView = [];
    private readonly string _facts;

    public EntityCatalog(IReadOnlyList<SchemaDefinition> schemas, string facts)
    {
        _facts = facts;
        foreach (var schema in schemas)
        {
            foreach (var entity in schema.Entities)
            {
                _byView[entity.ViewType!] = entity;
                if (!schema.IsArm)
                    _entities.TryAdd(entity.Name, entity);
            }

            foreach (var type in schema.IsArm ? [] : schema.Types)
                _types.TryAdd(type.Name, type);
        }

        foreach (var entity in _entities.Values.Where(entity => entity.ShortName is not null).ToList())
            _entities.TryAdd(entity.ShortName!, entity);
        IndexFacts();
    }

    public EntityDefinition? EntityOfView(Type view) => _byView.GetValueOrDefault(view);

    /// <summary>The defined type that a typed parameter names.</summary>
    public DefinedType? FindType(string name) => _types.GetValueOrDefault(name);

    /// <summary>The declared or foreign entity with that name or short name; null if nothing is known of it.</summary>
    public EntityDefinition? FindEntity(string name)
    {
        if (_entities.TryGetValue(name, out var entity))
            return entity;

        lock (_foreign)
            return FindForeign(name, []);
    }

    /// <summary>The protocols, such as <c>ap214</c>, that have the entity; null if that is not known.</summary>
    public string[]? ProtocolsOf(EntityDefinition entity) => FactsOf(entity.Name) is { } facts ? Words(facts[4]) : null;

    private static string[] Words(string text) => text.Split([' '], StringSplitOptions.RemoveEmptyEntries);

    private EntityDefinition? FindForeign(string name, string[] subtypes)
    {
        if (FactsOf(name) is not { } facts)
            return null;
        if (_entities.TryGetValue(facts[0], out var entity) || _foreign.TryGetValue(facts[0], out entity))
            return entity;

        var supertypes = Words(facts[2]).Except([facts[0], .. subtypes], StringComparer.OrdinalIgnoreCase)
            .Select(supertype => _entities.GetValueOrDefault(supertype)
                ?? FindForeign(supertype, [.. subtypes, facts[0]])
                ?? new EntityDefinition(supertype, null, null));
        int? count = int.TryParse(facts[3], NumberStyles.None, CultureInfo.InvariantCulture, out var own) ? own : null;
        return _foreign[facts[0]] = new(facts[0], [.. supertypes], count)
        {
            ShortName = facts[1].Length > 0 ? facts[1] : null,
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
