using StepModules.Arm;
using static StepModules.Benchmarks.Growth.Shape;

namespace StepModules.Benchmarks.Growth;

internal static partial class Workloads
{
    private static IEnumerable<Workload> LayersAndLists() =>
    [
        .. Each([Solid, SameLayerId, Bodies], "put each face on one layer", FacesOf,
            (document, face, _) => Use(document.AddToLayer("L1", face).LayeredElements.Count)),
        .. Each([Solid], "make and describe each layer", FacesOf,
            (document, face, i) => document.AddToLayer(Named("L", i), face).Description = "new"),
        .. Each([Solid], "add each face and describe its layer", FacesOf,
            (document, face, i) => document.AddToLayer("L0", face).Description = Named("faces: ", i)),
        .. Each([OneLayer, SameLayerId], "take each face off its layer", FacesOf,
            (document, face, _) => document.RemoveFromLayer("L0", face)),
        .. On([OneLayer, SameLayerId], "take a part off its layers", document => Root(document).RemoveFromLayer("L0")),
        .. On([Bodies, Parts, Deep], "put the root on a layer", document => Root(document).AddToLayer("L0")),
        .. Each([ManyLayers], "merge each layer", LayerIds, (document, id, _) => document.MergeLayers("L0", id)),
        .. On(
            [ManyLayers, SameLayerId], "merge all layers", document => document.MergeLayers("all", LayerIds(document))),
        .. Each([ManyLayers], "rename each layer", LayerIds, (document, id, _) => document.RenameLayer(id, id + "x")),
        .. Each([ManyLayers], "remove each layer", LayerIds, (document, id, _) => document.RemoveLayer(id)),
        .. Each([OneLayer], "remove each member", Members, (_, one, _) => one.Layer.LayeredElements.Remove(one.Item)),
        .. Each([OneLayer], "remove each member and apply", document => Members(document).Skip(1), (document, one, _) =>
        {
            one.Layer.LayeredElements.Remove(one.Item);
            document.ApplyChanges();
        }),
        .. On([Solid], "add each member and apply", document =>
        {
            var layer = document.AddToLayer("L0", BodiesOf(document));
            foreach (var face in FacesOf(document))
                document.Edit(() => layer.LayeredElements.Add(face));
        }),
        .. On([OneLayer], "move each member of an instance", document =>
        {
            var members = document.All<Mim.PresentationLayerAssignment>().Single().AssignedItems;
            foreach (var member in members.Skip(1).ToList())
            {
                members.RemoveAt(members.IndexOf(member));
                members.Insert(0, member);
            }
        }),
        .. Each([Parts], "take each part out of its category", Products,
            (_, part, _) => part.Categories[0].Unassign(part)),
        .. On([Parts], "put each part in a category", document =>
        {
            var category = document.Add(new ProductCategory { Name = "bought" });
            foreach (var part in Products(document))
                category.Assign(part);
        }),
        .. Each([WideCategories], "remove each category", document => document.RootCategories[0].Children,
            (_, category, _) => category.Remove()),
    ];

    private static IEnumerable<Workload> Pending() =>
    [
        .. Each([ManyLayers], "change and ask each layer", Members, (_, one, _) =>
        {
            one.Layer.Description = "changed";
            Use(one.Item.Layers);
        }),
        .. Each([OneLayer], "remove and ask each member", Members, (_, one, _) =>
        {
            one.Layer.LayeredElements.Remove(one.Item);
            Use(one.Item.Layers);
        }),
        .. Each([Parts], "change and ask each part", Products, (_, part, _) =>
        {
            part.Description = "changed";
            Use((part.Categories, part.Versions, part.Faces));
        }),
        .. Each([WideCategories, DeepCategories], "change and ask each category",
            document => document.All<ProductCategory>(), (_, category, _) =>
            {
                category.Description = "changed";
                Use((category.Parents, category.Children, category.Products));
            }),
        .. Each([Chain], "change and ask each individual", Individuals, (_, version, _) =>
        {
            version.Description = "changed";
            Use((version.Contents, version.Containers));
        }),
        .. On([WideCategories, DeepCategories, CrossedCategories], "all products of a category",
            document => Use(document.RootCategories[0].AllProducts)),
        .. On([Chain], "all contents", document => Use(Individuals(document).First().AllContents)),
    ];

    private static IEnumerable<string> LayerIds(StepDocument document) => document.LayersById.Select(same => same.Key);

    private static IEnumerable<(Layer Layer, RepresentationItem Item)> Members(StepDocument document) =>
        document.All<Layer>().SelectMany(layer => layer.LayeredElements, (layer, item) => (layer, item));

    private static IEnumerable<ProductAsIndividualVersion> Individuals(StepDocument document) =>
        document.All<ProductAsIndividualVersion>();
}
