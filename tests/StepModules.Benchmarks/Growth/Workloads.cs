using StepModules.Arm;
using static StepModules.Benchmarks.Growth.Shape;

namespace StepModules.Benchmarks.Growth;

/// <summary>
/// The operations whose cost must grow no faster than their data. A name with "each" is a loop of calls.
/// </summary>
internal static partial class Workloads
{
    private static readonly Rgb Red = new(0.8, 0.2, 0);

    public static List<Workload> All { get; } =
        [.. Faces(), .. Painting(), .. LayersAndLists(), .. Pending(), .. Structure(), .. Documents()];

    private static IEnumerable<Workload> On(Shape[] shapes, string name, Action<StepDocument> run) =>
        On(shapes, name, document => document, run);

    /// <summary>Only <paramref name="run"/> is measured.</summary>
    private static IEnumerable<Workload> On<T>(
        Shape[] shapes, string name, Func<StepDocument, T> prepare, Action<T> run) =>
        shapes.Select(shape => new Workload(name, shape, load =>
        {
            var prepared = prepare(load());
            return () => run(prepared);
        }));

    /// <summary>The second document is the first, after a change.</summary>
    private static IEnumerable<Workload> OnTwo(
        Shape[] shapes, string name, Action<StepDocument> change, Action<StepDocument, StepDocument> run) =>
        shapes.Select(shape => new Workload(name, shape, load =>
        {
            var (first, second) = (load(), load());
            change(second);
            return () => run(first, second);
        }));

    private static IEnumerable<Workload> Each<T>(
        Shape[] shapes, string name, Func<StepDocument, IEnumerable<T>> select, Action<StepDocument, T, int> run) =>
        On(shapes, name, document =>
        {
            var all = select(document).ToList();
            if (all.Count == 0)
                throw new InvalidOperationException($"There is nothing for '{name}' to do.");
            for (var i = 0; i < all.Count; i++)
                run(document, all[i], i);
        });

    private static Product Root(StepDocument document) => document.RootProducts.Single();

    private static IEnumerable<Product> Products(StepDocument document) => document.All<Product>();

    private static IEnumerable<Occurrence> Places(StepDocument document) => Root(document).AllOccurrences;

    private static IEnumerable<RepresentationItem> FacesOf(StepDocument document) =>
        Products(document).SelectMany(product => product.Faces);

    private static IEnumerable<RepresentationItem> BodiesOf(StepDocument document) =>
        Products(document).SelectMany(product => product.Bodies);

    private static Rgb Shade(int i) => Rgb.FromBytes((byte)i, (byte)(i >> 8), 200);

    private static string Named(string stem, int i) => FormattableString.Invariant($"{stem}{i}");

    private static void Use<T>(T result) => GC.KeepAlive(result);

    private static IEnumerable<Workload> Faces() =>
    [
        .. Each([Solid, Colours, SameColour, Bodies, Mesh], "colour each face", FacesOf,
            (_, face, i) => face.SetColour(Shade(i))),
        .. Each([Colours, SameColour, Hidden], "clear each face", FacesOf, (_, face, _) => face.ClearColour()),
        .. Each([Solid, Colours, Hidden], "fade each face", FacesOf, (_, face, _) => face.SetTransparency(0.5)),
        .. Each([Solid, Colours], "hide each face", FacesOf, (_, face, _) => face.SetVisible(false)),
        .. Each([Hidden], "show each face", FacesOf, (_, face, _) => face.SetVisible(true)),
        .. Each([Hidden], "clear and show each face", FacesOf, (_, face, _) =>
        {
            face.ClearColour();
            face.SetVisible(true);
        }),
        .. Each([Colours, Hidden, OneLayer, Bodies], "look of each face", FacesOf,
            (_, face, _) => face.GetAppearance()),
        .. Each([Bodies, Parts, OneContext], "colour each body", BodiesOf, (_, body, i) => body.SetColour(Shade(i))),
        .. Each([Solid, Bodies], "name, colour and layer each face", FacesOf, (document, face, i) =>
        {
            face.Rename(Named("face ", i));
            face.SetColour(Shade(i));
            document.AddToLayer(Named("L", i), face);
        }),
        .. On([Colours, Parts], "replace a colour", document => document.ReplaceColour(new(0, 0, 0), Red, 1)),
        .. On([Colours, Hidden, FlatStyled, Parts], "strip colours", document => document.StripColours()),
        .. On([Solid, Colours, Bodies], "colour faces by function", document => document.ColourFaces(_ => Red)),
        .. On([Colours, Bodies, FlatStyled, Parts, Deep], "seen colours", document => document.GetSeenColours()),
        .. OnTwo([Colours, ManyLayers, Mesh, FlatStyled, Parts], "copy colours", later => later.StripColours(),
            (earlier, later) => later.CopyAppearanceFrom(earlier)),
        .. OnTwo([Bodies], "copy colours", earlier => Root(earlier).SetColour(Red),
            (later, earlier) => later.CopyAppearanceFrom(earlier)),
    ];

    private static IEnumerable<Workload> Painting() =>
    [
        .. On([Colours, Bodies, Flat, FlatStyled, Parts, OneContext, Deep, DeepMapped, Doubling], "paint the root",
            document => Root(document).SetColour(Red)),
        .. On([Colours, FlatStyled, Parts], "fade the root", document => Root(document).SetTransparency(0.5)),
        .. On([Colours, FlatStyled, Parts], "clear the root", document => Root(document).ClearColour()),
        .. On([Colours, Bodies, Parts], "hide and show the root", Root, root =>
        {
            root.SetVisible(false);
            root.SetVisible(true);
        }),
        .. On([Parts, Deep], "colour parts by function", document => document.ColourParts(_ => Red)),
        .. Each([Parts], "paint each part", Products, (_, part, i) => part.SetColour(Shade(i))),
        .. Each([Parts], "name, describe and paint each part", Products, (_, part, i) =>
        {
            part.Rename(Named("part ", i));
            part.SetProperty("Mass", i, "kg");
            part.SetColour(Shade(i));
        }),
        .. Each([Flat, Mapped, FlatStyled, Parts], "paint each place", Places,
            (_, place, i) => place.SetColour(Shade(i))),
        .. Each([Flat], "name and paint each place", Places, (_, place, i) =>
        {
            place.Rename(Named("place ", i));
            place.SetColour(Shade(i));
        }),
        .. Each([FlatStyled], "clear each place", Places, (_, place, _) => place.ClearColour()),
        .. Each([Flat, FlatStyled], "hide each place", Places, (_, place, _) => place.SetVisible(false)),
        .. Each([Flat, Mapped, FlatStyled], "look in each place", Places,
            (_, place, _) => Use((place.Solids[0].GetAppearance(place), place.Faces[0].GetAppearance(place)))),
        .. On([PartsTwice, Deep], "paint a subassembly", document => Root(document).Occurrences[0].SetColour(Red)),
        .. On([Doubling], "paint the deepest place", document => Deepest(document).SetColour(Red)),
        .. Each([FlatMarked, Mapped], "make each place unique", Places,
            (_, place, i) => place.SetColour(Shade(i), options: PaintOptions.MakeUnique)),
        .. On([PartsTwice], "make a subassembly unique",
            document => Root(document).Occurrences[0].SetColour(Red, options: PaintOptions.MakeUnique)),
        .. On([Doubling], "make the deepest place unique",
            document => Deepest(document).SetColour(Red, options: PaintOptions.MakeUnique)),
    ];

    private static Occurrence Deepest(StepDocument document)
    {
        var place = Root(document).Occurrences[0];
        while (place.Occurrences is [var inner, ..])
            place = inner;
        return place;
    }
}
