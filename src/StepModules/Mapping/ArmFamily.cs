using System.Collections.Concurrent;
using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The ARM entities that supertypes link. A MIM instance yields at most one object of each family, which is of all
/// the family's entities that recognise it.
/// </summary>
internal sealed class ArmFamily(EntityMapping[] mappings)
{
    private readonly ConcurrentDictionary<EntityShape, Candidates> _candidates = new();
    private readonly ConcurrentDictionary<EntityShape, ShapeMapping> _shapes = new();

    /// <summary>Supertypes come before their subtypes.</summary>
    public EntityMapping[] Mappings { get; } = [.. mappings.OrderBy(mapping => mapping.Entity.Shape.Entities.Length)];

    public ShapeMapping MappingOf(EntityShape arm) =>
        _shapes.TryGetValue(arm, out var known) ? known : _shapes.GetOrAdd(arm, new ShapeMapping(arm, Mappings));

    /// <summary>The mappings whose MIM entity an instance of this shape is.</summary>
    public EntityMapping[] CandidatesFor(EntityShape mim) => Lookup(mim).Mappings;

    /// <summary>The ARM entities that an instance is read as; null for none.</summary>
    public EntityShape? Recognise(MappingReader reader, StepInstance instance)
    {
        var candidates = Lookup(instance.Shape);
        List<EntityDefinition>? failed = null;
        foreach (var mapping in candidates.Mappings)
        {
            if (mapping.Condition is { } condition && !condition(reader, Value.Of(instance)))
                (failed ??= []).Add(mapping.Entity);
        }

        return failed is null
            ? candidates.Shape
            : EntityShape.Of(candidates.Mappings.Select(mapping => mapping.Entity).Where(e => !failed.Any(e.Shape.Is)));
    }

    private Candidates Lookup(EntityShape mim) => _candidates.TryGetValue(mim, out var known) ? known : Add(mim);

    private Candidates Add(EntityShape mim)
    {
        EntityMapping[] found = [.. Mappings.Where(mapping => mapping.MayRecognise(mim))];
        return _candidates.GetOrAdd(mim, new Candidates(found, EntityShape.Of(found.Select(mapping => mapping.Entity))));
    }

    private sealed record Candidates(EntityMapping[] Mappings, EntityShape? Shape);
}
