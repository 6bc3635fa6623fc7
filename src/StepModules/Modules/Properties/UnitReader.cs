using System.Globalization;
using StepModules.Editing;
using static StepModules.Internal.MeasureSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>A unit as a multiple of powers of the kilogram and the metre.</summary>
internal readonly record struct UnitSize(double Factor, double Mass, double Length);

/// <summary>Says what the units of a file are called, and how large they are.</summary>
internal static class UnitReader
{
    // Real units nest three deep; a faulty file may define one by itself.
    private const int DeepestUnit = 6;
    private const int MostFactors = 8;

    /// <summary>Such as <c>mm</c> or <c>kg/m^3</c>; the file's own name for a unit that has no symbol.</summary>
    public static string? SymbolOf(StepInstance? unit)
    {
        if (unit is null)
            return null;
        if (NamedSymbolOf(unit) is { } named)
            return named;

        var factors = FactorsOf(unit).Select(factor => (NamedSymbolOf(factor.Unit) ?? "?", factor.Exponent)).ToList();
        return factors.Count > 0 ? Join(factors) : null;
    }

    /// <summary>Null unless it is made of masses and lengths alone. Names are not trusted, only factors.</summary>
    public static UnitSize? SizeOf(StepInstance? unit, int depth = 0)
    {
        if (unit is null || depth > DeepestUnit)
            return null;
        if (unit.Is(SiUnit))
        {
            var prefix = UnitTable.PrefixNamed(unit.Stored(SiUnit_Prefix).Text).Factor;
            return UnitTable.Named(unit.Stored(SiUnit_Name).Text)?.Symbol switch
            {
                "m" => new(prefix, 0, 1),
                "g" => new(prefix / 1000, 1, 0),
                _ => null,
            };
        }

        if (unit.Target(ConversionBasedUnit_ConversionFactor) is { } conversion)
        {
            return conversion.Stored(MeasureWithUnit_ValueComponent).Number is { } times &&
                SizeOf(conversion.Target(MeasureWithUnit_UnitComponent), depth + 1) is { } other
                ? other with { Factor = other.Factor * times }
                : null;
        }

        var factors = FactorsOf(unit);
        if (factors.Count is 0 or > MostFactors)
            return null;

        var total = new UnitSize(1, 0, 0);
        foreach (var (factor, power) in factors)
        {
            if (SizeOf(factor, depth + 1) is not { } size)
                return null;
            total = new(
                total.Factor * Math.Pow(size.Factor, power),
                total.Mass + (size.Mass * power),
                total.Length + (size.Length * power));
        }

        return total;
    }

    /// <summary>How many kg/m³ a unit of density is.</summary>
    public static double? InKgPerM3(StepInstance? unit)
    {
        if (SizeOf(unit) is { Mass: 1, Length: -3 } right)
            return right.Factor;

        // Inventor drops the minus sign and Open CASCADE writes g³ cm², so the exponents are no guide.
        var sizes = (unit is null ? [] : FactorsOf(unit)).Select(one => SizeOf(one.Unit) ?? default)
            .OrderBy(size => size.Length).ToList();
        return sizes is [{ Mass: 1, Length: 0 } mass, { Mass: 0, Length: 1 } length]
            ? mass.Factor / Math.Pow(length.Factor, 3)
            : null;
    }

    /// <summary>
    /// Drops the digits that converting leaves, so that 1 g/cm³ is 1000 kg/m³. Null if it is not finite.
    /// </summary>
    public static double? Rounded(double? number) => number is { } value && Math.Abs(value) < 1e308
        ? double.Parse(value.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null;

    public static string Join(List<(string Symbol, double Exponent)> factors)
    {
        var above = factors.Where(one => one.Exponent >= 0).Select(Power).DefaultIfEmpty("1");
        return string.Join("/", factors.Where(one => one.Exponent < 0).Select(Power).Prepend(string.Join("*", above)));

        static string Power((string Symbol, double Exponent) factor) => Math.Abs(factor.Exponent) == 1
            ? factor.Symbol
            : FormattableString.Invariant($"{factor.Symbol}^{Math.Abs(factor.Exponent)}");
    }

    private static string? NamedSymbolOf(StepInstance unit)
    {
        if (unit.Is(SiUnit))
        {
            return UnitTable.PrefixNamed(unit.Stored(SiUnit_Prefix).Text).Symbol +
                UnitTable.Named(unit.Stored(SiUnit_Name).Text)?.Symbol;
        }

        return unit.Stored(ConversionBasedUnit_Name).Text is not { } name ? unit.Stored(ContextDependentUnit_Name).Text
            : UnitTable.Find(name) is var (prefix, known) ? prefix.Symbol + known.Symbol
            : name;
    }

    private static List<(StepInstance Unit, double Exponent)> FactorsOf(StepInstance unit) =>
    [
        .. from element in unit.Members(DerivedUnit_Elements)
           let factor = element.Target(DerivedUnitElement_Unit)
           where factor is not null
           select (factor, element.Stored(DerivedUnitElement_Exponent).Number ?? double.NaN),
    ];
}
