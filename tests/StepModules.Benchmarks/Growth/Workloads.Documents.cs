using StepModules.Arm;
using StepModules.Geometry;
using StepModules.Json;
using StepModules.Operations;
using static StepModules.Benchmarks.Growth.Shape;

namespace StepModules.Benchmarks.Growth;

internal static partial class Workloads
{
    private static IEnumerable<Workload> Structure() =>
    [
        .. On([Flat, Mapped, Parts, Deep, DeepMapped], "tree with placements",
            document => Use(document.GetTree().GetNodes().Select(node => (node.Label, node.Placement)).ToList())),
        .. Each([Flat, Mapped, Parts, Deep], "placement and faces of each place", Places,
            (_, place, _) => Use((place.Label, place.Placement, place.Faces, place.Occurrences))),
        .. On([Flat, Parts, Deep, Doubling], "bill of materials", document =>
            Use(document.GetTree().GetBillOfMaterials().Select(line => (line.Material, line.Revision)).ToList())),
        .. On([Parts, Deep], "indented bill", document => document.GetTree().GetIndentedBillOfMaterials()),
        .. On([Flat, Deep], "find places", Path, found => Use(found.Document.FindOccurrences(found.Path).Single())),
        .. On([Solid, Bodies, Mesh], "find faces", document =>
        {
            var faces = Root(document).Faces;
            Use((faces.Outermost(new(0, 0, 1)), faces.Through(new(0.2, 0.2, 0)), faces.WithRadius(1)));
        }),
        .. Each([Flat, Mapped], "geometry in each place", Places, (_, place, _) => place.Faces[0].GetGeometry(place)),
        .. Each([Parts, OneContext], "set, read and remove each property", Products, (_, part, i) =>
        {
            part.SetProperty("Mass", i, "kg");
            part.SetMaterial("steel", 7850);
            Use((part.Properties, part.Material, part.RemoveProperty("Mass"), part.RemoveMaterial()));
        }),
        .. Each([Solid], "set each property of one part", RootOverAndOver,
            (_, part, i) => part.SetProperty(Named("Size ", i), i)),
        .. Each([Parts], "number, sign and date each part", Products, (_, part, i) =>
        {
            part.SetPartNumber(Named("N-", i));
            part.SetPerson("creator", new(lastName: Named("Surname", i), organization: "Works"));
            part.SetApproval("approved", new(organization: "Works"), DateTimeOffset.UnixEpoch.AddDays(i));
        }),
    ];

    private static IEnumerable<Workload> Documents() =>
    [
        .. On([Colours, Bodies, Mapped, FlatStyled, Parts, Deep, CrossedCategories, Chain], "validate",
            document => document.Validate()),
        .. On([Names], "make and apply a baseline", document =>
        {
            var (baseline, report) = (new ValidationBaseline(), document.Validate());
            baseline.Add("file", report);
            Use(baseline.NewIn("file", report));
        }),
        .. OnTwo([Colours, ManyLayers, Bodies, Mesh, Mapped, FlatStyled, Parts, Deep, DeepMapped], "diff",
            later => Root(later).SetColour(Red), (earlier, later) => earlier.Diff(later)),
        .. OnTwo([Flat, Parts], "diff after a removal",
            later => later.RemoveAll(occurrences: Places(later).Where((_, i) => i % 2 == 0)),
            (earlier, later) => earlier.Diff(later)),
        .. OnTwo([DeepCategories, Chain], "diff",
            later => Products(later).First().Rename("new"), (earlier, later) => earlier.Diff(later)),
        .. On([Colours, ManyLayers, Bodies, Mapped, FlatStyled, Parts, Deep, Doubling], "extract the root",
            document => document.Extract(Root(document))),
        .. On([FlatStyled, PartsTwice, Deep], "extract a place",
            document => document.Extract(Root(document).Occurrences[0])),
        .. On([Flat, Parts, OneContext, Deep], "split", document => Use(document.Split().Count())),
        .. On([FlatStyled, Mapped, Parts], "remove half the places",
            document => document.RemoveAll(occurrences: Places(document).Where((_, i) => i % 2 == 0))),
        .. On([FlatStyled, PartsTwice, Deep, Doubling], "remove a part",
            document => document.RemovePart(Root(document).Occurrences[0].Product!)),
        .. On([Bodies], "remove half the bodies",
            document => document.RemoveAll(bodies: BodiesOf(document).Where((_, i) => i % 2 == 0))),
        .. On([Colours, Parts, Deep], "copy a part", document => new StepDocument().CopyPart(Root(document))),
        .. On([Colours], "copy a style", document => document.CopyStyle(BodiesOf(document).First(), FacesOf(document))),
        .. OnTwo([OneLayer], "copy a layer", later => later.RemoveLayer("L0"),
            (earlier, later) => later.CopyLayer(earlier.All<Layer>().Single(), FacesOf(later))),
        .. On([DeepCategories, CrossedCategories], "copy a category",
            document => new StepDocument().CopyCategory(document.All<ProductCategory>().Last())),
        .. On([Names, Parts, Deep], "scrub",
            document => document.Scrub(new() { PartNames = true, UserAttributes = true, TimeStamps = true })),
        .. On([Names], "recode and save", document =>
        {
            document.Recode();
            document.Save(Stream.Null);
        }),
    ];

    /// <summary>The path to the last place, whose length is the assembly's depth.</summary>
    private static (StepDocument Document, string Path) Path(StepDocument document) =>
        (document, Places(document).Last().ToString());

    /// <summary>The root, as often as it has faces.</summary>
    private static IEnumerable<Product> RootOverAndOver(StepDocument document) =>
        Enumerable.Repeat(Root(document), Root(document).Faces.Count);
}
