using StepModules.Editing;
using StepModules.Geometry;
using StepModules.Units;
using static StepModules.Internal.MeasureSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>One use of a component directly in another. An occurrence is a path of these.</summary>
/// <param name="parent">The assembly.</param>
/// <param name="instance">The usage, or the mapped item where the file has no usage.</param>
/// <param name="child">What is placed.</param>
/// <param name="placements">The representation relationships and mapped items that place it.</param>
internal sealed class Use(Component parent, StepInstance instance, Component child, StepInstance[] placements)
{
    private PlacementMatrix? _matrix;

    public Component Parent => parent;

    public StepInstance Instance => instance;

    public Component Child => child;

    public StepInstance[] Placements => placements;

    /// <summary>Its index among the <see cref="Component.Uses"/> of its parent.</summary>
    public int Position { get; set; }

    public double Quantity =>
        instance.Target(QuantifiedAssemblyComponentUsage_Quantity)?.Stored(MeasureWithUnit_ValueComponent).Number ?? 1;

    /// <summary>From the child to the parent; null if the file does not say.</summary>
    public PlacementMatrix? Matrix => _matrix ??= placements
        .Select(placement => placement.Is(Kinds.MappedItem) ? OfMappedItem(placement) : OfRelationship(placement))
        .FirstOrDefault(matrix => matrix is not null);

    private static PlacementMatrix? OfMappedItem(StepInstance item) => Between(
        item.Target(MappedItem_MappingSource)?.Target(RepresentationMap_MappingOrigin),
        ShapeGraph.PlacedBy(item),
        item.Target(MappedItem_MappingTarget),
        item.UsedIn(Representation_Items) is [var holder, ..] ? holder : null);

    // Each set of axes is in the unit of its own representation.
    private static PlacementMatrix? Between(
        StepInstance? from, StepInstance? fromShape, StepInstance? to, StepInstance? toShape) =>
        Frames.Of(to, Lengths.UnitOf(toShape))?.After(Frames.Of(from, Lengths.UnitOf(fromShape))?.Inverse());

    private PlacementMatrix? OfRelationship(StepInstance link)
    {
        if (link.Target(RepresentationRelationship_Rep1) is not { } first ||
            link.Target(RepresentationRelationship_Rep2) is not { } second)
        {
            return null;
        }

        // Without a transformation, the two shapes lie in one space.
        if (!link.Is(RepresentationRelationshipWithTransformation))
            return PlacementMatrix.Identity;

        var transformation = link.Target(RepresentationRelationshipWithTransformation_TransformationOperator);
        var matrix = transformation?.Is(ItemDefinedTransformation) == true
            ? OfItems(transformation, first, second)
            : Frames.Of(transformation, Lengths.UnitOf(second));

        // The child's shape should come first, but SolidWorks and others put the parent's there. The usage decides.
        var isReversed = (parent.Has(first) || child.Has(second)) && !(child.Has(first) || parent.Has(second));
        return isReversed ? matrix?.Inverse() : matrix;
    }

    private PlacementMatrix? OfItems(StepInstance transformation, StepInstance first, StepInstance second)
    {
        var from = transformation.Target(ItemDefinedTransformation_TransformItem1);
        var to = transformation.Target(ItemDefinedTransformation_TransformItem2);
        var (inFirst, inSecond) = (parent.Graph.ItemsOf(first), parent.Graph.ItemsOf(second));
        var areExchanged = inFirst.Contains(to) && inSecond.Contains(from) &&
            !inFirst.Contains(from) && !inSecond.Contains(to);
        return areExchanged ? Between(to, first, from, second) : Between(from, first, to, second);
    }
}
