using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The mappings that apply to one combination of ARM entities. A subtype's clauses replace its supertype's,
/// and those that other modules add come after them.
/// </summary>
internal sealed class MakeupMapping
{
    public MakeupMapping(
        Makeup makeup, EntityMapping[] family, AddedClause[] additions)
    {
        Entities = [.. family.Where(mapping => makeup.Is(mapping.Entity))];

        var declared = Entities.SelectMany(entity => entity.Attributes).Select(clause => clause.Attribute);
        Attributes =
        [
            .. declared.Union(makeup.ExplicitSlots.Where(slot => !slot.IsDerived).Select(slot => slot.Attribute))
                .Select(attribute => AttributeClauses.Join(attribute, ClausesOf(attribute, additions))),
        ];
        BySlot = [.. makeup.ExplicitSlots.Select(slot => Array.Find(Attributes, a => a.Attribute == slot.Attribute))];
        Identity = Array.Find(Attributes, mapping => mapping.IsIdentity);

        var stored = Entities.Where(mapping => mapping.Written.Length > 0).ToList();
        Leaves =
        [
            .. stored.Where(
                mapping => !stored.Any(other => other != mapping && other.Entity.Makeup.Is(mapping.Entity))),
        ];
    }

    public EntityMapping[] Entities { get; }

    /// <summary>The most specific entities that name a MIM entity, which together decide the instance's type.</summary>
    public EntityMapping[] Leaves { get; }

    /// <summary>In the order to write them.</summary>
    public AttributeMapping[] Attributes { get; }

    public AttributeMapping?[] BySlot { get; }

    public AttributeMapping? Identity { get; }

    private AttributeMapping[] ClausesOf(
        AttributeDefinition attribute, AddedClause[] additions)
    {
        AttributeMapping[] clauses = [];
        foreach (var entity in Entities)
        {
            var own = Array.FindAll(entity.Attributes, clause => clause.Attribute == attribute);
            var added = additions.Where(other => other.Entity == entity.Entity && other.Clause.Attribute == attribute);
            clauses = [.. own.Length > 0 ? own : clauses, .. added.Select(other => other.Clause)];
        }

        return clauses;
    }
}
