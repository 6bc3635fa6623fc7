using StepModules.Editing;
using StepModules.Part21;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>Follows the foreign instances that tie products to their shapes and to their components.</summary>
internal static class ProductStructure
{
    private const string Relationship = "product_definition_relationship";

    public static List<StepInstance> DefinitionsOf(StepInstance? product) =>
    [
        .. (product?.ReferencedBy ?? []).Where(user => user.Is(ProductDefinitionFormation))
            .SelectMany(version => version.UsersThatAre(Roles.Definition)),
    ];

    public static StepInstance? ProductOf(StepInstance? definition) =>
        definition?.Target("product_definition", 2)?.Target(ProductDefinitionFormation_OfProduct);

    /// <summary>The shape representations of a product definition, or those that say where a usage places it.</summary>
    public static IEnumerable<StepInstance> ShapesOf(StepInstance described) =>
        described.UsersThatAre(Roles.Property).SelectMany(RepresentationsOf);

    /// <summary>
    /// As <see cref="ShapesOf"/>, with the shapes of its aspects, where older exporters put some bodies.
    /// </summary>
    public static IEnumerable<StepInstance> AllShapesOf(StepInstance definition) => ShapesOf(definition).Concat(
        definition.UsersThatAre(Roles.Property).SelectMany(shape => shape.UsersThatAre(Roles.Aspect))
            .SelectMany(ShapesOf));

    /// <summary>The product definitions, usages or aspects whose shape a representation is.</summary>
    public static IEnumerable<StepInstance> DescribedBy(StepInstance representation) => representation
        .UsersThatAre(Roles.PropertyLink)
        .Select(link => link.Target("property_definition_representation", 0)?.Target("property_definition", 2))
        .OfType<StepInstance>();

    public static IEnumerable<StepInstance> UsagesIn(StepInstance assembly) =>
        assembly.UsersThatAre(Roles.Usage).Where(usage => usage.Target(Relationship, 3) == assembly);

    public static bool IsComponent(StepInstance definition) =>
        definition.UsersThatAre(Roles.Usage).Any(usage => ComponentOf(usage) == definition);

    public static StepInstance? ComponentOf(StepInstance usage) => usage.Target(Relationship, 4);

    /// <summary>A usage's name or, as exporters often leave that blank, its id.</summary>
    public static string NameOf(StepInstance usage) =>
        TextOf(usage, 1) is var name && name.Trim().Length > 0 ? name : TextOf(usage, 0);

    /// <summary>The representation relationships and mapped items that put a usage's component in its place.</summary>
    public static IEnumerable<StepInstance> PlacementsOf(StepInstance usage) => usage.UsersThatAre(Roles.Property)
        .SelectMany(shape => shape.UsersThatAre(Roles.Placement))
        .Select(placement => placement.Target("context_dependent_shape_representation", 0)).OfType<StepInstance>()
        .Concat(ShapesOf(usage).SelectMany(ShapeGraph.MappedItemsIn));

    /// <summary>The usages, one for each level, that a usage over several levels of an assembly stands for.</summary>
    public static IEnumerable<StepInstance> StepsOf(StepInstance usage) => Walk
        .From([usage], step => step.Is(Roles.HigherUsage) ? step.References.Where(IsUsage) : [])
        .Where(step => step.Is(Roles.Usage));

    private static bool IsUsage(StepInstance instance) => instance.Is(Roles.Usage | Roles.HigherUsage);

    private static IEnumerable<StepInstance> RepresentationsOf(StepInstance property) => property
        .UsersThatAre(Roles.PropertyLink)
        .Select(link => link.Target("property_definition_representation", 1)).OfType<StepInstance>();

    private static string TextOf(StepInstance usage, int index) =>
        usage.ParameterOf(Relationship, index) is { Kind: ParameterKind.String } text ? text.Text : "";
}
