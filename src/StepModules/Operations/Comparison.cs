namespace StepModules.Operations;

/// <summary>Compares two documents by what they mean, whatever their numbering, order and layout.</summary>
public static class Comparison
{
    /// <summary>What changed from one document to another, by kind; nothing if they mean the same.</summary>
    /// <param name="before">The old document.</param>
    /// <param name="after">The new document.</param>
    /// <param name="timeStamps">Whether the header's time stamp, and dates and times in records, count.</param>
    public static IReadOnlyList<Difference> Diff(this StepDocument before, StepDocument after, bool timeStamps = false)
    {
        var sides = new Sides(
            new(before ?? throw new ArgumentNullException(nameof(before))),
            new(after ?? throw new ArgumentNullException(nameof(after))));
        StructureDiff.Compare(sides);
        LookDiff.Compare(sides);
        var rest = new RecordDiff(sides, timeStamps);
        FactDiff.Compare(sides, rest, timeStamps);
        rest.Compare();
        return [.. sides.Found.OrderBy(one => one.Kind).ThenBy(one => one.ToString(), StringComparer.Ordinal)];
    }
}
