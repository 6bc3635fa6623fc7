using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>
/// Notes the colours and visibility that differ: of parts, and of the places that have styles of their own.
/// </summary>
internal static class LookDiff
{
    // Beyond this, the styles of places are compared as records.
    private const long MostPlaces = 1_000_000;

    public static void Compare(Sides sides)
    {
        foreach (var part in sides.Surfaces.GroupBy(one => one.Part))
            Note(sides, part.Key, part.Select(one => (one.New, sides.Old.LookOf(one.Old), sides.New.LookOf(one.New))));
        if (!HasStyledPlaces(sides.Old) && !HasStyledPlaces(sides.New))
            return;

        foreach (var root in sides.Old.Document.RootProducts.Where(root => root.OccurrenceCount <= MostPlaces))
        {
            if (sides.Twins.GetValueOrDefault(root.Instance!)?.As<Product>() is not { } twin)
                continue;
            foreach (var (old, now) in Walk.From(
                Pairs(root.Occurrences, twin.Occurrences), pair => Pairs(pair.Old.Occurrences, pair.New.Occurrences)))
                ComparePlace(sides, Side.NameOf(twin), old, now);
        }

        IEnumerable<(Occurrence Old, Occurrence New)> Pairs(
            IEnumerable<Occurrence> before, IEnumerable<Occurrence> after) =>
            before.Join(after, one => sides.Twins.GetValueOrDefault(one.Instance), one => one.Instance,
                (old, now) => (old, now));
    }

    private static bool HasStyledPlaces(Side side) =>
        side.Document.InstancesOf("presentation_style_by_context").Any() ||
        side.Document.InstancesOf("styled_item").Any(styled => styled.Is("context_dependent_over_riding_styled_item") ||
            (styled.At("item") is { } item && (item.Is("mapped_item") ||
                (item.Is("representation")
                    && side.Anatomy.OwnersOf(item)?.Exists(side.Anatomy.LinksIn.Contains) == true))));

    private static void ComparePlace(Sides sides, string root, Occurrence old, Occurrence now)
    {
        var looks = old.Faces.Concat(old.Curves).Join(
                now.Faces.Concat(now.Curves), item => sides.Twins.GetValueOrDefault(item.Instance!),
                item => item.Instance,
                (before, after) => (Old: before, New: after, Before: Look.Of(before, old), After: Look.Of(after, now)))
            .Where(one => one.Before != one.After
                && (one.Before != sides.Old.LookOf(one.Old) || one.After != sides.New.LookOf(one.New))).ToList();
        if (looks.Count == 0)
            return;

        var path = Walk.From([now], step => step.Parent is { } parent ? [parent] : []).Select(step => step.Label)
            .Append(root).Reverse();
        Note(sides, string.Join("/", path), looks.Select(one => (one.New, one.Before, one.After)));
    }

    private static void Note(
        Sides sides, string name, IEnumerable<(RepresentationItem Item, Look Before, Look After)> looks)
    {
        var changed = looks.Where(one => one.Before != one.After).ToList();
        foreach (var same in changed.GroupBy(
            one => (Before: one.Before.Colour, After: one.After.Colour), one => one.Item))
            sides.Note(DifferenceKind.Colour, $"{name}: colour", same.Key.Before, same.Key.After, Extent(same));
        foreach (var same in changed.GroupBy(
            one => (Before: one.Before.Visibility, After: one.After.Visibility), one => one.Item))
            sides.Note(DifferenceKind.Visibility, $"{name}: visibility", same.Key.Before, same.Key.After, Extent(same));

        static string Extent(IEnumerable<RepresentationItem> items) =>
            Sides.Count(items.Count(), items.All(item => item.Faces.Count > 0) ? "face" : "item");
    }
}
