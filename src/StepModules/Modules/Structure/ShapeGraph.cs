using StepModules.Editing;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>What contains what, from a face up to the shape of its product and back.</summary>
internal static class ShapeGraph
{
    /// <summary>What contains an item within its product, nearest first.</summary>
    public static List<StepInstance> ContainersOf(StepInstance item)
    {
        // Most items are asked about once, but one may have a style for each of its places among its users.
        var known = Lookups.Of(item.Owner!).Parents;
        var isKept = item.Owner!.Index.MostUsers(item) > Express.Aggregate.LongestShort;
        var all = Walk.Beyond(item, one => one == item && !isKept ? ParentsOf(one) : known.GetOrAdd(one, ParentsOf));

        // A representation that lists a face itself, as a datum's does, is still further from it than its solid is.
        var elements = all.FindAll(one => one.Is(Kinds.Element));
        elements.AddRange(all.FindAll(one => !one.Is(Kinds.Element)));
        return elements;
    }

    /// <summary>The shapes with the representations that are linked to them, but not those of other products.</summary>
    public static List<StepInstance> WithLinked(IEnumerable<StepInstance> shapes) => Walk.From(shapes, LinkedParts);

    /// <summary>As <see cref="WithLinked"/>, and also what their mapped items place.</summary>
    public static List<StepInstance> WithPlaced(IEnumerable<StepInstance> shapes) => Walk.From(
        shapes,
        shape => LinkedParts(shape).Concat(
            MappedItemsIn(shape).Select(PlacedBy).OfType<StepInstance>().Where(placed => !IsProductShape(placed))));

    public static IEnumerable<StepInstance> MappedItemsIn(StepInstance representation) =>
        representation.Members(Representation_Items).Where(item => item.Is(Kinds.MappedItem));

    public static StepInstance? PlacedBy(StepInstance mappedItem) =>
        mappedItem.Target(MappedItem_MappingSource)?.Target(RepresentationMap_MappedRepresentation);

    /// <summary>The faces or the solids that some shapes hold, in the order in which they list them.</summary>
    public static IEnumerable<StepInstance> Find(Kinds wanted, IEnumerable<StepInstance> shapes) =>
        wanted == Kinds.Face ? ShapeContents.Of(shapes).Faces : ShapeContents.Of(shapes).Solids;

    /// <summary>The faces or the solids among and within some items.</summary>
    public static IEnumerable<StepInstance> FindIn(Kinds wanted, IEnumerable<StepInstance> items) =>
        wanted == Kinds.Face ? new ShapeContents(items).Faces : new ShapeContents(items).Solids;

    /// <summary>Edges, annotations and tessellations refer to faces and solids too, without holding them.</summary>
    public static bool Holds(StepInstance parent, StepInstance child) => child.Is(Kinds.Face | Kinds.Body)
        ? (parent.Is(Kinds.Body) && parent.Is(Kinds.Tessellated) == child.Is(Kinds.Tessellated)) ||
            parent.Is(Kinds.Set) || (parent.Makeup.HasUnknownPart && parent.Is(Kinds.Element))
        : parent.Is(Kinds.Element);

    private static bool IsProductShape(StepInstance representation) =>
        ProductStructure.DescribedBy(representation).Any(ProductStructure.IsDefinition);

    private static StepInstance[] ParentsOf(StepInstance child)
    {
        if (!child.Is(Kinds.Representation))
        {
            // A mesh looks like the exact face or body that it repeats, unless it has a style of its own.
            var holders = child.ReferencedBy.Where(user => user.Is(Kinds.Representation) || Holds(user, child));
            return ShapeContents.OriginalOf(child) is { } original ? [original, .. holders] : [.. holders];
        }

        if (IsProductShape(child))
            return [];

        // Exporters put the product's shape on either side of the link.
        var links = LinksOf(child).ToList();
        if (links.Select(link => OtherSide(link, child)).OfType<StepInstance>().Where(IsProductShape).ToArray() is
            [_, ..] owners)
        {
            return owners;
        }

        // A shape that is placed several times has no one container; an occurrence says which is meant.
        var placements = child.ReferencedBy.Where(user => user.Is(RepresentationMap))
            .SelectMany(map => map.UsersThatAre(Kinds.MappedItem))
            .Where(item => item.ReferencedBy.Any(IsShape)).ToList();
        return
        [
            .. links.Select(link => link.Target(RepresentationRelationship_Rep1)).OfType<StepInstance>(),
            .. placements.Count == 1 ? placements : [],
        ];
    }

    private static bool IsShape(StepInstance instance) => instance.Is(ShapeRepresentation);

    // A part's shape is in one relationship for each place where it stands, so the answer is worth keeping.
    private static StepInstance[] LinkedParts(StepInstance shape) => Lookups.Of(shape.Owner!).LinkedShapes.GetOrAdd(
        shape,
        one => [.. LinksOf(one).Select(link => OtherSide(link, one)).OfType<StepInstance>()
            .Where(other => !IsProductShape(other))]);

    // A link that places a component in an assembly joins two products, not two parts of one shape.
    private static IEnumerable<StepInstance> LinksOf(StepInstance shape) =>
        shape.UsedIn(RepresentationRelationship_Rep1).Union(shape.UsedIn(RepresentationRelationship_Rep2))
            .Where(link => link.UsedIn(ContextDependentShapeRepresentation_RepresentationRelation).Count == 0 &&
                (link.Is(ShapeRepresentationRelationship) || JoinsShapes(link)))
            .OrderBy(link => link.Row);

    // The same relationships also lead to drawings, saved views and construction geometry.
    private static bool JoinsShapes(StepInstance link) =>
        new[] { link.Target(RepresentationRelationship_Rep1), link.Target(RepresentationRelationship_Rep2) }
            .All(side => side is not null && IsShape(side) && !side.Is(Kinds.Auxiliary));

    private static StepInstance? OtherSide(StepInstance link, StepInstance shape) =>
        link.Target(RepresentationRelationship_Rep1) is var first && first == shape
            ? link.Target(RepresentationRelationship_Rep2)
            : first;
}
