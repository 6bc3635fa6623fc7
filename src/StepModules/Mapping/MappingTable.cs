using System.Collections.Concurrent;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>All mappings of a schema set, arranged for look-up.</summary>
internal sealed class MappingTable
{
    private readonly Dictionary<EntityDefinition, ArmFamily> _families = [];
    private readonly ConcurrentDictionary<EntityShape, (AttributeSlot, Derivation)[]> _defaults = new();
    private readonly ModuleMapping[] _modules;

    public MappingTable(ModuleMapping[] modules)
    {
        _modules = modules;
        var groups = new List<(HashSet<EntityDefinition> Entities, List<EntityMapping> Mappings)>();
        foreach (var mapping in modules.SelectMany(module => module.Entities))
        {
            (HashSet<EntityDefinition> Entities, List<EntityMapping> Mappings) joined = ([.. mapping.Entity.Shape.Entities], []);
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
            Families.Add(new([.. mappings]));
            foreach (var entity in entities)
                _families[entity] = Families[Families.Count - 1];
        }
    }

    public List<ArmFamily> Families { get; } = [];

    public ArmFamily? FamilyOf(EntityDefinition entity) => _families.GetValueOrDefault(entity);

    /// <summary>For each required attribute that has any, the default of the most specific entity.</summary>
    public (AttributeSlot Slot, Derivation Value)[] DefaultsFor(EntityShape mim) =>
        _defaults.TryGetValue(mim, out var known) ? known : _defaults.GetOrAdd(mim, FindDefaults);

    private (AttributeSlot, Derivation)[] FindDefaults(EntityShape mim) =>
    [
        .. from candidate in _modules.SelectMany(module => module.Defaults)
           where mim.Is(candidate.Entity)
           group candidate by mim.SlotOf(candidate.Attribute)! into rivals
           where !rivals.Key.IsDerived
           select (rivals.Key, rivals.OrderByDescending(rival => rival.Entity.Shape.Entities.Length).First().Value),
    ];
}
