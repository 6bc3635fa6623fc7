using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>Follows the instances that tie products to their shapes and to their components.</summary>
internal static class ProductStructure
{
    public static List<StepInstance> DefinitionsOf(StepInstance? product) =>
    [
        .. (product?.UsedIn(ProductDefinitionFormation_OfProduct) ?? [])
            .SelectMany(version => version.UsedIn(ProductDefinition_Formation)),
    ];

    public static StepInstance? ProductOf(StepInstance? definition) =>
        definition?.Target(ProductDefinition_Formation)?.Target(ProductDefinitionFormation_OfProduct);

    public static bool IsDefinition(StepInstance instance) => instance.Is(ProductDefinition);

    /// <summary>Whether it is one use of a component in its direct parent.</summary>
    public static bool IsUsage(StepInstance instance) =>
        instance.Is(AssemblyComponentUsage) && !instance.Is(SpecifiedHigherUsageOccurrence);

    /// <summary>The shape representations of a product definition, or those that say where a usage places it.</summary>
    public static IEnumerable<StepInstance> ShapesOf(StepInstance described) =>
        described.UsedIn(PropertyDefinition_Definition)
            .SelectMany(property => property.UsedIn(PropertyDefinitionRepresentation_Definition))
            .Where(link => link.Is(ShapeDefinitionRepresentation))
            .Targets(PropertyDefinitionRepresentation_UsedRepresentation);

    /// <summary>
    /// As <see cref="ShapesOf"/>, with the shapes of its aspects, where older exporters put some bodies. Special
    /// aspects are left out: the shape of a hole or a datum is no part of the part.
    /// </summary>
    public static IEnumerable<StepInstance> AllShapesOf(StepInstance definition) => ShapesOf(definition).Concat(
        definition.UsedIn(PropertyDefinition_Definition).SelectMany(shape => shape.UsedIn(ShapeAspect_OfShape))
            .Where(aspect => aspect.Makeup.Entities.Length == 1).SelectMany(ShapesOf));

    /// <summary>The product definitions, usages or aspects whose shape a representation is.</summary>
    public static IEnumerable<StepInstance> DescribedBy(StepInstance representation) => representation
        .UsedIn(PropertyDefinitionRepresentation_UsedRepresentation)
        .Where(link => link.Is(ShapeDefinitionRepresentation))
        .Targets(PropertyDefinitionRepresentation_Definition).Targets(PropertyDefinition_Definition);

    public static IEnumerable<StepInstance> UsagesIn(StepInstance assembly) =>
        UsagesAt(assembly, ProductDefinitionRelationship_RelatingProductDefinition);

    public static IEnumerable<StepInstance> UsagesOf(StepInstance component) =>
        UsagesAt(component, ProductDefinitionRelationship_RelatedProductDefinition);

    public static bool IsComponent(StepInstance definition) => UsagesOf(definition).Any();

    public static StepInstance? ComponentOf(StepInstance usage) =>
        usage.Target(ProductDefinitionRelationship_RelatedProductDefinition) is { } end
            ? end.Target(PropertyDefinition_Definition) ?? end
            : null;

    /// <summary>A usage's name or, as exporters often leave that blank, its id.</summary>
    public static string NameOf(StepInstance usage) =>
        usage.Stored(ProductDefinitionRelationship_Name).Text is { } name && name.Trim().Length > 0
            ? name
            : usage.Stored(ProductDefinitionRelationship_Id).Text ?? "";

    /// <summary>The representation relationships and mapped items that put a usage's component in its place.</summary>
    public static IEnumerable<StepInstance> PlacementsOf(StepInstance usage) =>
        usage.UsedIn(PropertyDefinition_Definition)
        .SelectMany(shape => shape.UsedIn(ContextDependentShapeRepresentation_RepresentedProductRelation))
        .Targets(ContextDependentShapeRepresentation_RepresentationRelation)
        .Concat(ShapesOf(usage).SelectMany(ShapeGraph.MappedItemsIn));

    /// <summary>The usages, one for each level, that a usage over several levels of an assembly stands for.</summary>
    public static IEnumerable<StepInstance> StepsOf(StepInstance usage) => Walk.From(
            [usage],
            step => new[]
            {
                step.Target(SpecifiedHigherUsageOccurrence_UpperUsage),
                step.Target(SpecifiedHigherUsageOccurrence_NextUsage),
            }.OfType<StepInstance>())
        .Where(IsUsage);

    // Some exporters name a definition's shape where the definition belongs.
    private static IEnumerable<StepInstance> UsagesAt(StepInstance definition, Express.AttributeDefinition end) =>
        definition.UsedIn(PropertyDefinition_Definition).Prepend(definition).SelectMany(one => one.UsedIn(end))
            .Where(IsUsage);
}
