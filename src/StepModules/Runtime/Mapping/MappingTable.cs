using System.Collections.Concurrent;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>All mappings of a schema set, arranged for look-up.</summary>
internal sealed class MappingTable
{
    private readonly Dictionary<EntityDefinition, ArmFamily> _families = [];
    private readonly ShapeTable<(AttributeSlot, Derivation)[]> _defaults;
    private readonly ConcurrentDictionary<AttributeDefinition, AttributeDefinition?> _storedIn = new();
    private readonly ModuleMapping[] _modules;

    public MappingTable(ModuleMapping[] modules)
    {
        (_modules, _defaults) = (modules, new(FindDefaults));
        var groups = new List<(HashSet<EntityDefinition> Entities, List<EntityMapping> Mappings)>();
        foreach (var mapping in modules.SelectMany(module => module.Entities))
        {
            (HashSet<EntityDefinition> Entities, List<EntityMapping> Mappings) joined =
                ([.. mapping.Entity.Shape.Entities], []);
            foreach (var related in groups.FindAll(group => group.Entities.Overlaps(joined.Entities)))
            {
                joined.Entities.UnionWith(related.Entities);
                joined.Mappings.AddRange(related.Mappings);
                groups.Remove(related);
            }

            joined.Mappings.Add(mapping);
            groups.Add(joined);
        }

        foreach (var (entities, mappings) in groups)
        {
            Families.Add(new([.. mappings], [.. modules.SelectMany(m => m.Additions).Where(a => entities.Contains(a.Entity))]));
            foreach (var entity in entities)
                _families[entity] = Families[Families.Count - 1];
        }
    }

    public List<ArmFamily> Families { get; } = [];

    public ArmFamily? FamilyOf(EntityDefinition entity) => _families.GetValueOrDefault(entity);

    /// <summary>The MIM attribute that holds an ARM attribute in every mapping of it, if there is one.</summary>
    public AttributeDefinition? StoredIn(AttributeDefinition attribute) =>
        _storedIn.TryGetValue(attribute, out var known) ? known : _storedIn.GetOrAdd(attribute, FindStoredIn);

    /// <summary>For each required attribute that has any, the default of the most specific entity.</summary>
    public (AttributeSlot Slot, Derivation Value)[] DefaultsFor(EntityShape mim) => _defaults[mim];

    private AttributeDefinition? FindStoredIn(AttributeDefinition attribute) =>
        (FamilyOf(attribute.Owner)?.Clauses ?? [])
            .Where(mapping => mapping.Attribute == attribute).Select(mapping => mapping.StoredIn)
            .Distinct().ToList() is [var only] ? only : null;

    private (AttributeSlot, Derivation)[] FindDefaults(EntityShape mim) =>
    [
        .. from candidate in _modules.SelectMany(module => module.Defaults)
           where mim.Is(candidate.Entity)
           group candidate by mim.SlotOf(candidate.Attribute)! into rivals
           where !rivals.Key.IsDerived
           select (rivals.Key, rivals.OrderByDescending(rival => rival.Entity.Shape.Entities.Length).First().Value),
    ];
}
