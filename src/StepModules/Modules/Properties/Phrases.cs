namespace StepModules.PartData;

/// <summary>The meanings of <c>schemas/tables/property-phrases.tsv</c>.</summary>
internal enum Phrase
{
    UserAttribute,
    Material,
    MaterialName,
    Density,
    DensityItem,
    AttributeCounts,
    PartCount,
    TextCount,
    IntegerCount,
    RealCount,
    BooleanCount,
    MeasureCount,
    Validation,
    Volume,
    Area,
    Centroid,
    NotionalCentroid,
    BoundingBox,
    CurveLength,
}

internal static class Phrases
{
    private static readonly ILookup<string, string> Spellings =
        FactTable.RowsOf("property-phrases").ToLookup(row => row[0], row => row[1]);

    public static string Text(this Phrase phrase) => Spellings[phrase.ToString()].First();

    public static bool Means(this string text, Phrase phrase) =>
        Spellings[phrase.ToString()].Any(spelling => AreAlike(text, spelling));

    public static bool AreAlike(string left, string right) =>
        string.Equals(
            left.Trim().Replace('_', ' '), right.Trim().Replace('_', ' '), StringComparison.OrdinalIgnoreCase);
}
