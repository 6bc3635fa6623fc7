namespace StepModules.Shapes;

/// <summary>The fixed words of <c>schemas/tables/stock-phrases.tsv</c>.</summary>
internal static class StockPhrases
{
    private static readonly char[] Counter = "0123456789:[] _".ToCharArray();
    private static readonly ILookup<string, string> ByUse =
        FactTable.RowsOf("stock-phrases").ToLookup(row => row[0], row => row[1]);

    /// <summary>Whether a text is one of the phrases, in any letter case and with any number after it.</summary>
    public static bool Is(string use, string? text) =>
        ByUse[use].Contains(text?.Trim().TrimEnd(Counter).Replace('_', ' '), StringComparer.OrdinalIgnoreCase);
}
