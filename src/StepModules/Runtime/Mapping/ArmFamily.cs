using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The ARM entities that supertypes link. A MIM instance yields at most one object of each family, which is of all
/// the family's entities that recognise it.
/// </summary>
internal sealed class ArmFamily
{
    private readonly MakeupTable<Candidates> _candidates;
    private readonly MakeupTable<MakeupMapping> _makeups;
    private readonly ILookup<AttributeDefinition, AttributeMapping> _clauses;

    public ArmFamily(EntityMapping[] mappings, AddedClause[] additions)
    {
        _clauses = mappings.SelectMany(mapping => mapping.Attributes).Concat(additions.Select(added => added.Clause))
            .ToLookup(clause => clause.Attribute);
        Mappings = [.. mappings.OrderBy(mapping => mapping.Entity.Makeup.Entities.Length)];
        Additions = additions;
        _candidates = new(FindCandidates);
        _makeups = new(arm => new(arm, Mappings, additions));
    }

    /// <summary>Supertypes come before their subtypes.</summary>
    public EntityMapping[] Mappings { get; }

    /// <summary>The clauses that other modules add to its entities.</summary>
    public AddedClause[] Additions { get; }

    /// <summary>Where its last entity is mapped, which orders families however they come to be built.</summary>
    public (int Module, int Entity) Position { get; init; }

    public IEnumerable<AttributeDefinition> Attributes => _clauses.Select(group => group.Key);

    /// <summary>An attribute's clauses, whichever entity or module gives them.</summary>
    public IEnumerable<AttributeMapping> ClausesOf(AttributeDefinition attribute) => _clauses[attribute];

    public MakeupMapping MappingOf(Makeup arm) => _makeups[arm];

    /// <summary>The mappings whose MIM entity an instance of this makeup is.</summary>
    public EntityMapping[] CandidatesFor(Makeup mim) => _candidates[mim].Mappings;

    /// <summary>The ARM entities that an instance is read as; null for none.</summary>
    public Makeup? Recognise(MappingReader reader, StepInstance instance)
    {
        var candidates = _candidates[instance.Makeup];
        if (!candidates.HasConditions)
            return candidates.Makeup;

        Makeup? makeup = null;
        List<EntityDefinition>? failed = null;
        foreach (var mapping in candidates.Mappings)
        {
            if (IsSubtypeOfAny(mapping.Entity, failed))
                continue;
            if (mapping.Condition?.Invoke(reader, Value.Of(instance)) == false)
                (failed ??= []).Add(mapping.Entity);
            else
                makeup = makeup?.With(mapping.Entity) ?? mapping.Entity.Makeup;
        }

        return makeup;
    }

    private static bool IsSubtypeOfAny(EntityDefinition entity, List<EntityDefinition>? supertypes) =>
        supertypes is not null && supertypes.Exists(entity.Makeup.Is);

    private Candidates FindCandidates(Makeup mim)
    {
        var found = Array.FindAll(Mappings, mapping => mapping.MayRecognise(mim));
        var hasConditions = Array.Exists(found, mapping => mapping.Condition is not null);
        return new(found, Makeup.Of(found.Select(mapping => mapping.Entity)), hasConditions);
    }

    private sealed record Candidates(EntityMapping[] Mappings, Makeup? Makeup, bool HasConditions);
}
