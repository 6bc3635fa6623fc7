using StepModules.Express;

namespace StepModules.Mapping;

/// <summary>
/// The mappings that apply to one combination of ARM entities. A subtype's path replaces its supertype's.
/// </summary>
internal sealed class ShapeMapping
{
    public ShapeMapping(EntityShape shape, EntityMapping[] family)
    {
        Entities = [.. family.Where(mapping => shape.Is(mapping.Entity))];

        var declared = Entities.SelectMany(entity => entity.Attributes).ToList();
        Attributes = [.. declared.GroupBy(mapping => mapping.Attribute).Select(group => group.Last())];
        BySlot = [.. shape.ExplicitSlots.Select(slot => Array.Find(Attributes, a => a.Attribute == slot.Attribute))];
        Identity = Array.Find(Attributes, mapping => mapping.IsIdentity);

        var stored = Entities.Where(mapping => mapping.Written.Length > 0).ToList();
        Leaves =
        [
            .. stored.Where(mapping => !stored.Any(other => other != mapping && other.Entity.Shape.Is(mapping.Entity))),
        ];
    }

    public EntityMapping[] Entities { get; }

    /// <summary>The most specific entities that name a MIM entity, which together decide the instance's type.</summary>
    public EntityMapping[] Leaves { get; }

    /// <summary>In the order to write them.</summary>
    public AttributeMapping[] Attributes { get; }

    public AttributeMapping?[] BySlot { get; }

    public AttributeMapping? Identity { get; }
}
