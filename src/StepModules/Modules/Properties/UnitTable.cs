using System.Globalization;

namespace StepModules.PartData;

/// <summary>A row of <c>schemas/tables/units.tsv</c>.</summary>
internal sealed record KnownUnit(string Symbol, string Name, string Entity, string Measure, double? Factor, string Of);

/// <summary>A row of <c>schemas/tables/prefixes.tsv</c>.</summary>
internal sealed record UnitPrefix(string Symbol, string Name, double Factor);

internal static class UnitTable
{
    public static readonly UnitPrefix NoPrefix = new("", "", 1);

    private static readonly KnownUnit[] Units = Array.ConvertAll(
        FactTable.RowsOf("units"),
        row => new KnownUnit(row[0], row[1], row[2], row[3], row[4] == "" ? null : Parse(row[4]), row[5]));

    private static readonly UnitPrefix[] Prefixes =
        Array.ConvertAll(FactTable.RowsOf("prefixes"), row => new UnitPrefix(row[2], row[0], Parse(row[1])));

    public static KnownUnit? Named(string? name) => Array.Find(Units, unit => Phrases.AreAlike(unit.Name, name ?? ""));

    public static UnitPrefix PrefixNamed(string? name) =>
        Array.Find(Prefixes, prefix => Phrases.AreAlike(prefix.Name, name ?? "")) ?? NoPrefix;

    /// <summary>The unit that a symbol such as <c>mm</c>, or a name such as <c>inch</c>, stands for.</summary>
    public static (UnitPrefix Prefix, KnownUnit Unit)? Find(string text)
    {
        if ((Array.Find(Units, unit => unit.Symbol == text) ?? Named(text)) is { } plain)
            return (NoPrefix, plain);

        foreach (var prefix in Prefixes)
        {
            if (Array.Find(Units, unit => unit.Factor is null &&
                (prefix.Symbol + unit.Symbol == text || Phrases.AreAlike(prefix.Name + unit.Name, text))) is { } found)
            {
                return (prefix, found);
            }
        }

        return null;
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);
}
