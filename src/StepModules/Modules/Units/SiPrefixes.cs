using System.Globalization;

namespace StepModules.Units;

internal static class SiPrefixes
{
    private static readonly Dictionary<string, double> Factors = FactTable.RowsOf("prefixes").ToDictionary(
        row => row[0], row => double.Parse(row[1], CultureInfo.InvariantCulture), StringComparer.OrdinalIgnoreCase);

    /// <summary>0.001 for <c>millimetre</c> in <c>metre</c>; null if the name is of another unit.</summary>
    public static double? FactorIn(string name, string unit) =>
        !name.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? null
        : name.Length == unit.Length ? 1
        : Factors.TryGetValue(name.Substring(0, name.Length - unit.Length), out var factor) ? factor
        : null;
}
