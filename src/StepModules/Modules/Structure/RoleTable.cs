using StepModules.Express;

namespace StepModules.Shapes;

/// <summary>Tells the <see cref="Roles"/> of a document's instances, working them out once for each type.</summary>
internal sealed class RoleTable
{
    private readonly ShapeTable<Roles> _known = new(Classify);

    public Roles Of(EntityShape shape) => _known[shape];

    private static Roles Classify(EntityShape shape)
    {
        var roles = shape.Entities.Aggregate(Roles.None, (all, entity) => all | RoleOf(entity.Name.ToLowerInvariant()));
        if (shape.HasUnknownPart && roles == Roles.None)
            return Roles.Element;
        if ((roles & Roles.Shell) != 0)
            roles &= ~Roles.Face;
        if ((roles & Roles.HigherUsage) != 0)
            roles &= ~Roles.Usage;
        return (roles & (Roles.StyledItem | Roles.MappedItem)) != 0 ? roles & ~Roles.Element : roles;
    }

    private static Roles RoleOf(string entity) => entity switch
    {
        "face" or "tessellated_face" or "tessellated_surface_set" => Roles.Face,
        "connected_face_set" or "oriented_face" or "shell_based_surface_model" or "face_based_surface_model" or
            "tessellated_shell" or "tessellated_geometric_set" => Roles.Shell,
        "solid_model" or "tessellated_solid" => Roles.Solid,
        "curve" or "edge" or "path" or "geometric_curve_set" or "connected_edge_set" or "edge_based_wireframe_model" or
            "tessellated_curve_set" or "tessellated_edge" or "tessellated_wire" => Roles.Curve,
        "tessellated_item" => Roles.Tessellated,
        "representation_item" or "founded_item" => Roles.Element,
        "representation" => Roles.Representation,
        "mapped_item" => Roles.MappedItem,
        "styled_item" => Roles.StyledItem,
        "shape_representation_relationship" => Roles.ShapeLink,
        "product_definition" => Roles.Definition,
        "property_definition" => Roles.Property,
        "shape_definition_representation" => Roles.PropertyLink,
        "shape_aspect" => Roles.Aspect,
        "assembly_component_usage" => Roles.Usage,
        "specified_higher_usage_occurrence" => Roles.HigherUsage,
        "context_dependent_shape_representation" => Roles.Placement,
        _ => Roles.None,
    };
}
