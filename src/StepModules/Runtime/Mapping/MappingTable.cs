using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The mappings of a schema set, arranged for look-up. A question builds only the modules whose entries name an entity
/// that it is about: the family of Layer needs no module of approvals. Several threads may ask at once.
/// </summary>
internal sealed class MappingTable
{
    private readonly ModuleEntry[] _modules;
    private readonly Dictionary<EntityDefinition, ArmFamily?> _families = [];
    private readonly MakeupTable<ArmFamily?> _familyByArm;
    private readonly MakeupTable<ArmFamily[]> _familiesByMim;
    private readonly MakeupTable<(AttributeSlot, Derivation)[]> _defaults;

    public MappingTable(ModuleEntry[] modules)
    {
        (_modules, _familiesByMim, _defaults) = (modules, new(FindFamilies), new(FindDefaults));
        _familyByArm = new(arm => FindFamily(arm.Leaves[0]));
    }

    /// <summary>Every family, which builds every module.</summary>
    public ArmFamily[] Families => FamiliesOf(_modules.SelectMany(module => module.Mapping.Entities));

    public ArmFamily? FamilyOf(EntityDefinition entity) => _familyByArm[entity.Makeup];

    /// <summary>The families that may read an instance of this makeup as an object.</summary>
    public ArmFamily[] FamiliesFor(Makeup mim) => _familiesByMim[mim];

    /// <summary>For each required attribute that has any, the default of the most specific entity.</summary>
    public (AttributeSlot Slot, Derivation Value)[] DefaultsFor(Makeup mim) => _defaults[mim];

    private IEnumerable<ModuleMapping> Naming(IEnumerable<EntityDefinition> entities, Func<ModuleEntry, string[]> index)
    {
        var names = new HashSet<string>(entities.Select(entity => entity.Name), StringComparer.OrdinalIgnoreCase);
        return _modules.Where(module => names.Overlaps(index(module))).Select(module => module.Mapping);
    }

    private ArmFamily? FindFamily(EntityDefinition entity)
    {
        lock (_families)
            return _families.TryGetValue(entity, out var family) ? family : _families[entity] = Gather(entity);
    }

    /// <summary>Builds the family of the mapped entities that supertypes link to this one, and files it.</summary>
    private ArmFamily? Gather(EntityDefinition entity)
    {
        // An entity with several supertypes joins their hierarchies, so what is found may lead to more modules.
        HashSet<EntityDefinition> linked = [.. entity.Makeup.Entities];
        ModuleMapping[] modules;
        EntityMapping[] mappings;
        int known;
        do
        {
            known = linked.Count;
            modules = [.. Naming(linked, module => module.ArmRoots)];
            mappings = [.. modules.SelectMany(m => m.Entities).Where(m => linked.Overlaps(m.Entity.Makeup.Entities))];
            linked.UnionWith(mappings.SelectMany(mapping => mapping.Entity.Makeup.Entities));
        }
        while (linked.Count > known);

        HashSet<EntityDefinition> members = [.. mappings.SelectMany(mapping => mapping.Entity.Makeup.Entities)];
        if (!members.Contains(entity))
            return null;

        var additions = new List<AddedClause>();
        foreach (var module in modules)
        {
            foreach (var (owner, clause) in module.Additions)
            {
                if (members.Contains(owner))
                    additions.Add(new(owner, clause));
            }
        }

        var last = mappings[mappings.Length - 1];
        var home = Array.Find(modules, module => module.Entities.Contains(last))!;
        var family = new ArmFamily(mappings, [.. additions])
        {
            Position = (
                Array.FindIndex(_modules, module => module.IsBuilt && module.Mapping == home),
                Array.IndexOf(home.Entities, last)),
        };
        foreach (var member in members)
            _families[member] = family;
        return family;
    }

    private ArmFamily[] FamiliesOf(IEnumerable<EntityMapping> mappings) =>
        [.. mappings.Select(mapping => FamilyOf(mapping.Entity)!).Distinct().OrderBy(family => family.Position)];

    private ArmFamily[] FindFamilies(Makeup mim) => FamiliesOf(
        Naming(mim.Entities, module => module.MimEntities).SelectMany(module => module.Entities)
            .Where(mapping => mapping.MayRecognise(mim)));

    private (AttributeSlot, Derivation)[] FindDefaults(Makeup mim) =>
    [
        .. from candidate in Naming(mim.Entities, module => module.MimEntities).SelectMany(module => module.Defaults)
           where mim.Is(candidate.Entity)
           group candidate by mim.SlotOf(candidate.Attribute)! into rivals
           where !rivals.Key.IsDerived
           select (rivals.Key, rivals.OrderByDescending(rival => rival.Entity.Makeup.Entities.Length).First().Value),
    ];
}
