using StepModules.Arm;
using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Works out what is seen: for each part, then for the places where a part looks different.</summary>
internal static class ColourCensus
{
    public static List<SeenColour> Of(StepDocument document)
    {
        var styled = document.Store.Where(type => type.Is(StyledItem)).Where(Styles.IsPlainStyledItem).ToList();
        var small = styled.Select(Styles.Subject)
            .Where(item => item.Is(Kinds.Curve | Kinds.Point) && !item.Is(Kinds.Set))
            .Distinct().ToLookup(PartOf);
        var seen = new List<SeenColour>();
        foreach (var product in document.All<Product>())
        {
            var items = product.Faces.Concat(product.Curves)
                .Union(small[product.Instance].AsObjects<RepresentationItem>());
            seen.AddRange(Group(items, product, null));
        }

        seen.AddRange(Group(small[null].AsObjects<RepresentationItem>(), null, null));
        seen.AddRange(InPlaces(document));
        return seen;
    }

    public static IEnumerable<SeenColour> InPlaces(StepDocument document)
    {
        if (!document.Store
            .Where(type => type.Is(StyledItem)).Any(one => Styles.Subject(one).Is(Kinds.Representation) ||
            Styles.AssignmentsOf(one).Any(assignment => Styles.IsForSomePlaces(one, assignment))))
        {
            yield break;
        }

        // What has no style of its own looks like its body, so only bodies and styled faces can tell places apart.
        var telling = new Dictionary<Component, List<(RepresentationItem Item, object Look)>>();
        foreach (var place in document.RootProducts.SelectMany(root => root.AllOccurrences))
        {
            if (!telling.TryGetValue(place.Use.Child, out var items))
            {
                var part = new PartStyles(place.Use.Child);
                telling[place.Use.Child] = items = [.. part.Tops
                    .Union(part.Inner.Where(one => Styles.ContextsOf(one, Styles.AssignmentsOf(one)).Any())
                        .Select(Styles.Subject))
                    .AsObjects<RepresentationItem>().Select(item => (item, LookOf(item.GetAppearance())))];
            }

            if (items.Exists(one => !LookOf(one.Item.GetAppearance(place)).Equals(one.Look)))
            {
                foreach (var entry in Group(place.Faces.Concat(place.Curves), place.Product, place))
                    yield return entry;
            }
        }
    }

    private static IEnumerable<SeenColour> Group(
        IEnumerable<RepresentationItem> items, Product? product, Occurrence? place) =>
        items.Select(item => (Item: item, Look: item.GetAppearance(place)))
            .Where(one => place is not null || one.Look.Colour is not null || one.Look.HiddenBy is not null)
            .GroupBy(one => (Kind: KindOf(one.Item.Instance!), Look: LookOf(one.Look)))
            .Select(alike => new SeenColour(alike.Key.Kind, alike.First().Look, [.. alike.Select(one => one.Item)])
            {
                Product = product,
                Occurrence = place,
            });

    private static object LookOf(ItemAppearance look) =>
        (look.Rgb?.ToHex() ?? look.Colour?.Name, look.Transparency, look.HiddenBy is null);

    private static string KindOf(StepInstance item) =>
        item.Is(Kinds.Point) ? "point" : item.Is(Kinds.Curve) ? "curve" : "face";

    private static StepInstance? PartOf(StepInstance item) => ShapeGraph.ContainersOf(item)
        .Where(container => container.Is(Kinds.Representation)).SelectMany(ProductStructure.DescribedBy)
        .Where(ProductStructure.IsDefinition).Select(ProductStructure.ProductOf).FirstOrDefault();
}
