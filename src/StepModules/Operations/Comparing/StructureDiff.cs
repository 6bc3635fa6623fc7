using System.Globalization;
using StepModules.Arm;
using static StepModules.Operations.Anatomy;

namespace StepModules.Operations;

/// <summary>Pairs the parts, occurrences, bodies and faces of two documents, and notes how they differ.</summary>
internal static class StructureDiff
{
    public static void Compare(Sides sides)
    {
        var (pairs, removed, added) = sides.Match<Product>(
            side => side.Document.All<Product>(),
            (side, part) => (part.Id, part.Name, part.Description, ShapeOf(side, part), PlacesOf(side, part),
                Fingerprints.OfSet(side.BodiesOf(part).Select(body => TraitsOf(side, body)))),
            (side, part) => (part.Id, part.Name, PlacesOf(side, part)),
            (side, part) => (part.Id, part.Name, ShapeOf(side, part)),
            (_, part) => (part.Id, part.Name),
            (_, part) => string.IsNullOrWhiteSpace(part.Id) ? null : part.Id,
            (_, part) => string.IsNullOrWhiteSpace(part.Name) ? null : part.Name,
            (side, part) => (ShapeOf(side, part), PlacesOf(side, part)),
            (side, part) => side.BodiesOf(part).Count + side.Anatomy.LinksIn[part.Instance!].Count() == 0
                ? null
                : ShapeOf(side, part));
        NoteUnmatched(sides, DifferenceKind.Part, "part", removed, added, part => part.Instance!, Side.NameOf);
        pairs.ForEach(pair => sides.Join(pair.Old.Instance!, pair.New.Instance!));
        foreach (var (old, now) in pairs)
        {
            var name = Side.NameOf(old);
            sides.NoteName(DifferenceKind.Part, $"{name}: name", old.Name, now.Name);
            if ((old.Id, now.Id) != (old.Name, now.Name))
                sides.NoteName(DifferenceKind.Part, $"{name}: id", old.Id, now.Id);
            if ((old.Description, now.Description) != (old.Name, now.Name))
                sides.NoteName(DifferenceKind.Part, $"{name}: description", old.Description, now.Description);
            CompareLinks(
                sides, Side.NameOf(now), side => side.Anatomy.LinksIn[(side == sides.Old ? old : now).Instance!]);
            CompareBodies(sides, Side.NameOf(now), side => side.BodiesOf(side == sides.Old ? old : now));
        }
    }

    private static ulong ShapeOf(Side side, Product part) =>
        Fingerprints.OfSet(side.BodiesOf(part).Select(body => side.Geometry.Of(body.Instance!))
        .Concat(side.Anatomy.LinksIn[part.Instance!].Select(link => Fingerprints.Of(PlacementOf(link)))));

    private static ulong PlacesOf(Side side, Product part) =>
        Fingerprints.OfSet(side.Anatomy.LinksTo[part.Instance!].Select(
            link => Fingerprints.Of(link.Instance.TextAt("id") + PlacementOf(link))));

    // What tells apart items of the same geometry.
    private static ulong TraitsOf(Side side, RepresentationItem item) =>
        Fingerprints.OfSet(item.Faces.Append(item).Select(one => Fingerprints.Mix(
        side.Geometry.Of(one.Instance!),
        Fingerprints.Of($"{one.Name} {side.LookOf(one).Colour} {side.LookOf(one).IsVisible}"))));

    private static string PlacementOf(Link link) => link.Occurrence?.LocalPlacement is { } matrix
        ? $"at {Format(matrix.Origin)} x {Format(matrix.XAxis)} y {Format(matrix.YAxis)} z {Format(matrix.ZAxis)}"
        : "not placed";

    private static string Format(Xyz v) => $"({Sides.Format(v.X)}, {Sides.Format(v.Y)}, {Sides.Format(v.Z)})";

    private static string LabelOf(Link link) => link.Occurrence?.Label ?? link.Instance.TextAt("name");

    private static string[] NamesOf(Link link) =>
        link.Occurrence is { } one
            ? [one.Name, one.Id, one.Description ?? "", one.Designator ?? ""]
            : [LabelOf(link), link.Instance.TextAt("id"), "", ""];

    private static void CompareLinks(Sides sides, string assembly, Func<Side, IEnumerable<Link>> links)
    {
        var (pairs, removed, added) = sides.Match(
            links,
            (side, link) =>
                With(side, link, (string.Join("\n", NamesOf(link)), PlacementOf(link), ContentOf(side, link))),
            (side, link) => With(side, link, (LabelOf(link), PlacementOf(link))),
            (side, link) => With(side, link, string.Join("\n", NamesOf(link))),
            (side, link) => With(side, link, PlacementOf(link)),
            (side, link) => With(side, link, LabelOf(link)),
            (side, link) => With(side, link, ""));
        var (before, after) =
            (links(sides.Old).ToLookup(link => link.Child), links(sides.New).ToLookup(link => link.Child));
        var originals = pairs.Select(pair => (pair.New.Child, Count: before[pair.Old.Child].Count()))
            .ToLookup(one => one.Child, one => one.Count);
        foreach (var link in removed)
        {
            var left = link.Child is null ? after[null].Count()
                : sides.Twins.GetValueOrDefault(link.Child) is { } twin ? after[twin].Count() : 0;
            sides.Note(DifferenceKind.Occurrence, $"{assembly}: occurrence", LabelOf(link), null,
                Quantity(link, before[link.Child].Count(), left));
        }

        foreach (var link in added)
            sides.Note(DifferenceKind.Occurrence, $"{assembly}: occurrence", null, LabelOf(link),
                Quantity(link, originals[link.Child].FirstOrDefault(), after[link.Child].Count()));
        sides.Old.Unmatched.AddRange(removed.Select(link => link.Instance));
        sides.New.Unmatched.AddRange(added.Select(link => link.Instance));

        string[] fields = ["name", "id", "description", "designator"];
        foreach (var (old, now) in pairs.Where(pair => sides.Join(pair.Old.Instance, pair.New.Instance)))
        {
            var what = $"{assembly}/{LabelOf(old)}";
            foreach (var (field, from, to) in fields.Select((field, i) => (field, NamesOf(old)[i], NamesOf(now)[i]))
                .GroupBy(one => (one.Item2, one.Item3), (_, same) => same.First()))
                sides.NoteName(DifferenceKind.Occurrence, $"{what}: {field}", from, to);
            sides.Note(DifferenceKind.Occurrence, $"{what}: quantity", Sides.Format(old.Occurrence?.Quantity ?? 1),
                Sides.Format(now.Occurrence?.Quantity ?? 1));
            sides.Note(DifferenceKind.Placement, $"{what}: placement", PlacementOf(old), PlacementOf(now));
            foreach (var (side, link) in new[] { (sides.Old, old), (sides.New, now) })
            {
                foreach (var placer in link.Occurrence?.PlacedBy ?? [])
                    side.Keys.TryAdd(placer, side.Keys[link.Instance]);
            }
        }

        static object? With(Side side, Link link, object key) =>
            link.Child is null ? (0UL, key) : side.Keys.TryGetValue(link.Child, out var child) ? (child, key) : null;

        static ulong ContentOf(Side side, Link link) =>
            link is { Child: null, Occurrence: { } one }
                ? Fingerprints.OfSet(one.Bodies.Select(body => side.Geometry.Of(body.Instance!)))
                : 0;

        static string? Quantity(Link link, int from, int to) =>
            link.Child?.As<Product>() is { } part
                ? FormattableString.Invariant($"quantity of {Side.NameOf(part)} {from} -> {to}")
                : null;
    }

    private static void CompareBodies(Sides sides, string part, Func<Side, IEnumerable<RepresentationItem>> bodies)
    {
        var (pairs, removed, added) = MatchItems(sides, bodies);
        NoteUnmatched(sides, DifferenceKind.Geometry, $"{part}: body", removed, added, body => body.Instance!, LabelOf);
        foreach (var (old, now) in pairs.Where(pair => sides.Join(pair.Old.Instance!, pair.New.Instance!)))
        {
            var (before, after, faces) =
                (old.Instance!, now.Instance!, MatchItems(sides, side => (side == sides.Old ? old : now).Faces));
            sides.NoteName(DifferenceKind.Part, $"{part}: name of a body", old.Name, now.Name);
            foreach (var face in faces.Pairs.Where(
                face => face.Old == old || sides.Join(face.Old.Instance!, face.New.Instance!)))
            {
                sides.Surfaces.Add((part, face.Old, face.New));
                if (face.Old != old)
                    sides.NoteName(DifferenceKind.Part, $"{part}: name of a face", face.Old.Name, face.New.Name);
            }

            if (faces.Pairs.Count == 0)
                sides.Surfaces.Add((part, old, now));
            if (sides.Old.Geometry.Of(before) == sides.New.Geometry.Of(after))
            {
                sides.Note(DifferenceKind.Other, $"{part}: text within {LabelOf(now)}", InnerTextOf(sides.Old, before),
                    InnerTextOf(sides.New, after));
                continue;
            }

            var reshaped = faces.Pairs.Count(
                face => sides.Old.Geometry.Of(face.Old.Instance!) != sides.New.Geometry.Of(face.New.Instance!)) +
                faces.Removed.Count + faces.Added.Count;
            sides.Note(
                DifferenceKind.Geometry, $"{part}: geometry of {LabelOf(now)}", Hex(sides.Old.Geometry.Of(before)),
                Hex(sides.New.Geometry.Of(after)),
                reshaped > 0 ? Sides.Count(reshaped, "face") : null);
            MaskInside(sides.Old, before);
            MaskInside(sides.New, after);
        }

        static string LabelOf(RepresentationItem body) =>
            string.IsNullOrWhiteSpace(body.Name) ? $"a {body.Instance!.TypeName}" : Sides.Quote(body.Name);

        static string InnerTextOf(Side side, StepInstance body) =>
            Hex(Fingerprints.OfSet(body.References.Select(side.InnerText.Of)));

        static string Hex(ulong fingerprint) => fingerprint.ToString("x16", CultureInfo.InvariantCulture);
    }

    // Styles and annotations of a reshaped body's edges do not differ for that. Points and axes may also serve others.
    private static void MaskInside(Side side, StepInstance body)
    {
        foreach (var one in Walk.Beyond(body, one => one.References)
            .Where(one => one.Is("topological_representation_item") || one.Is("curve") || one.Is("surface")))
            side.Keys.TryAdd(one, side.Keys[body]);
    }

    private static (List<(RepresentationItem Old, RepresentationItem New)> Pairs, List<RepresentationItem> Removed, List<RepresentationItem> Added) MatchItems(
        Sides sides, Func<Side, IEnumerable<RepresentationItem>> items) => sides.Match(
        items,
        (side, item) =>
            (TraitsOf(side, item), Fingerprints.OfSet(item.Layers.Select(layer => Fingerprints.Of(layer.Id)))),
        (side, item) => (side.Geometry.Of(item.Instance!), item.Name),
        (side, item) => side.Geometry.Of(item.Instance!),
        (side, item) => (item.Instance!.TypeName, item.Name, item.Faces.Count, side.LookOf(item)),
        (_, item) => (item.Instance!.TypeName, item.Name),
        (_, item) => item.Instance!.TypeName);

    private static void NoteUnmatched<T>(
        Sides sides, DifferenceKind kind, string what, List<T> removed, List<T> added, Func<T, StepInstance> instanceOf,
        Func<T, string> nameOf)
    {
        removed.ForEach(one => sides.Note(kind, what, nameOf(one), null));
        added.ForEach(one => sides.Note(kind, what, null, nameOf(one)));
        sides.Old.Unmatched.AddRange(removed.Select(instanceOf));
        sides.New.Unmatched.AddRange(added.Select(instanceOf));
    }
}
