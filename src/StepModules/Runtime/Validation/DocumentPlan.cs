using StepModules.Express;
using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>What a set of schemas asks of a document beyond the checks of each instance by its own entities.</summary>
internal sealed class DocumentPlan
{
    private readonly MakeupTable<ArmFamily[]> _families;

    public DocumentPlan(SchemaSet schemas, NamePatterns? selection)
    {
        MimRules = new(schemas, ModelLevel.Mim, selection);
        ArmRules = new(schemas, ModelLevel.Arm, selection);
        _families = new(makeup =>
        [
            .. schemas.MappingTable.FamiliesFor(makeup)
                .Where(family => family.CandidatesFor(makeup).Any(mapping => SaysMoreThanMim(family, mapping))),
        ]);
    }

    public GlobalRules MimRules { get; }

    public GlobalRules ArmRules { get; }

    /// <summary>
    /// The families of an instance's objects, where the ARM has something to say that the MIM has not.
    /// </summary>
    public ArmFamily[] FamiliesToCheck(Makeup mim) => _families[mim];

    private static bool HasRules(ExpressType type) => type switch
    {
        DefinedType defined => defined.HasRules || HasRules(defined.Resolved),
        AggregateType aggregate => HasRules(aggregate.Member),
        _ => false,
    };

    private bool SaysMoreThanMim(ArmFamily family, EntityMapping mapping) =>
        mapping.Attributes.Any(attribute => attribute.StoredIn is null || HasRules(attribute.Attribute.Type)) ||
        family.Additions.Any(added => added.Entity == mapping.Entity && added.Clause.StoredIn is null) ||
        mapping.Entity.Makeup.Slots.Any(slot => slot.Inverse is not null) ||
        mapping.Entity.Makeup.Entities.Any(entity => entity.Rules.Count + entity.UniqueRules.Count > 0) ||
        ArmRules.On(mapping.Entity.Makeup).Length > 0;
}
