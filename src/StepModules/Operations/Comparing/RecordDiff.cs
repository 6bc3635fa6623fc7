namespace StepModules.Operations;

/// <summary>
/// Notes, as <see cref="DifferenceKind.Other"/>, the records that differ although no named difference says so.
/// </summary>
internal sealed class RecordDiff
{
    private const int LongestRecord = 200;

    private readonly Sides _sides;
    private readonly RecordSet _old;
    private readonly RecordSet _new;

    // A record such as a unit is reached from roots of several kinds.
    private readonly HashSet<StepInstance> _noted = [];

    public RecordDiff(Sides sides, bool timeStamps)
    {
        var axes = new HashSet<ulong>(AxesOf(sides.Old).Concat(AxesOf(sides.New)));
        (_sides, _old, _new) =
            (sides, new(sides.Old, sides.Renamed, axes, timeStamps), new(sides.New, sides.Renamed, axes, timeStamps));
    }

    public RecordSet Of(Side side) => side == _sides.Old ? _old : _new;

    public void Compare()
    {
        var (named, before, after) =
            (new HashSet<DifferenceKind>(_sides.Found.Select(one => one.Kind)), _old.Roots(), _new.Roots());
        foreach (var kind in before.Concat(after).Select(roots => roots.Key).Distinct())
        {
            var (old, now) = kind == DifferenceKind.Colour ? (_old.Styled, _new.Styled) : (_old.Plain, _new.Plain);
            var (from, to) = (Walk.From(before[kind], old.Targets), Walk.From(after[kind], now.Targets));
            var (removed, added) =
                (Causes(from, old, [.. to.Select(now.Of)]), Causes(to, now, [.. from.Select(old.Of)]));
            if (!named.Overlaps(AccountsFor(kind)))
                Note(removed, added);
            else if (kind == DifferenceKind.Colour && removed.FindAll(IsLineStyle) is [_, ..] lost
                && added.FindAll(IsLineStyle) is [_, ..] gained)
                Note(lost, gained);
        }

        // Widths and dashes are no part of a look, so a change of colour does not account for them.
        static bool IsLineStyle(StepInstance one) =>
            one.Is("curve_style") || one.Is("point_style") || one.Is("pre_defined_curve_font");
    }

    private static DifferenceKind[] AccountsFor(DifferenceKind kind) => kind switch
    {
        DifferenceKind.Other => [],
        DifferenceKind.Colour => [kind, DifferenceKind.Visibility],
        DifferenceKind.Layer or DifferenceKind.Visibility =>
            [DifferenceKind.Layer, DifferenceKind.Visibility, DifferenceKind.Colour],
        _ => [kind],
    };

    private static IEnumerable<ulong> AxesOf(Side side) =>
        side.Anatomy.Links.Values.SelectMany(link => link.Occurrence?.PlacedBy ?? [])
        .SelectMany(placer =>
            placer.References.Where(one => !one.Is("representation")).SelectMany(one => one.References.Append(one)))
        .Where(one => one.Is("placement")).Select(side.Geometry.Of);

    /// <summary>
    /// The records that the other side lacks, without those that differ only through what they refer to.
    /// </summary>
    private static List<StepInstance> Causes(List<StepInstance> records, Fingerprints hashes, HashSet<ulong> others)
    {
        var differing = records.FindAll(one => !others.Contains(hashes.Of(one)));
        return differing.FindAll(
            one => hashes.Targets(one).All(target => others.Contains(hashes.Of(target)))) is [_, ..] causes
                ? causes
                : differing;
    }

    private static string? TextOf(IEnumerable<StepInstance> records) =>
        records.OrderBy(one => one.Number).FirstOrDefault() is { } first &&
        $"{first}={string.Concat(first.Parts)}" is var text
            ? text.Length > LongestRecord ? text.Substring(0, LongestRecord) + "..." : text
            : null;

    private void Note(List<StepInstance> removed, List<StepInstance> added)
    {
        (removed, added) = (removed.FindAll(_noted.Add), added.FindAll(_noted.Add));
        var (before, after) = (removed.ToLookup(one => one.TypeName), added.ToLookup(one => one.TypeName));
        foreach (var type in removed.Concat(added).Select(one => one.TypeName).Distinct())
        {
            var count = Math.Max(before[type].Count(), after[type].Count());
            _sides.Found.Add(new(DifferenceKind.Other, $"other: {type}", TextOf(before[type]), TextOf(after[type]),
                count > 1 ? Sides.Count(count, "record") : null));
        }
    }
}
