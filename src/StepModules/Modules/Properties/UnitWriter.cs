using System.Globalization;
using System.Text.RegularExpressions;
using StepModules.Editing;
using StepModules.Express;
using StepModules.Mim;
using StepModules.Part21;
using static StepModules.Internal.MeasureSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>Turns a symbol such as <c>mm</c> or <c>kg/m^3</c> into a unit. A document's edits share each.</summary>
internal sealed class UnitWriter(StepDocument document)
{
    private const string Superscripts = "¹²³⁴";

    private static readonly Regex Factor = new(
        @"\G(?<operator>^|^1/|(?!^)[*/]) ?(?<symbol>[A-Za-z]+)(\^?(?<power>-?[1-9]))? ?",
        RegexOptions.CultureInvariant);

    private readonly Dictionary<string, StepInstance> _made = [];

    public static UnitWriter Of(StepDocument document) => document.Features.Get(owner => new UnitWriter(owner));

    public static bool IsKnown(string unit) => Parse(unit) is not null;

    /// <summary>The symbol as <see cref="UnitReader.SymbolOf"/> will give it.</summary>
    public static string Normalised(string unit) => Parse(unit) is { } factors
        ? UnitReader.Join(factors.ConvertAll(factor => (factor.Symbol, (double)factor.Power)))
        : unit;

    /// <summary>The type of measure that suits a unit.</summary>
    public DefinedType MeasureFor(string unit) => Parse(unit) switch
    {
        null => ContextDependentMeasure,
        [{ Power: 1, Unit.Measure: not "" and var name }] =>
            document.Store.Schemas.Catalog.FindType(name) ?? NumericMeasure,
        [{ Power: 2, Unit.Measure: var name }] when name == LengthMeasure.Name => AreaMeasure,
        [{ Power: 3, Unit.Measure: var name }] when name == LengthMeasure.Name => VolumeMeasure,
        _ => NumericMeasure,
    };

    /// <summary>The unit joins the document when something there first refers to it.</summary>
    public Unit Make(string unit) => new(Value.Of(Parse(unit) switch
    {
        null => Shared(unit, () => new Mim.ContextDependentUnit { Name = unit, Dimensions = NoDimensions() }.Instance),
        [{ Power: 1 } only] => Named(only),
        var factors => Shared(Normalised(unit), () => Derived(factors)),
    }));

    private static List<UnitFactor>? Parse(string unit)
    {
        var text = unit.Trim().Replace('µ', 'u').Replace('μ', 'u').Replace('·', '*')
            .Replace("Ω", "ohm").Replace("°", "deg");
        for (var i = 0; i < Superscripts.Length; i++)
            text = text.Replace(Superscripts[i], (char)('1' + i));

        var (factors, read) = (new List<UnitFactor>(), 0);
        for (var match = Factor.Match(text); match.Success; match = match.NextMatch())
        {
            if (UnitTable.Find(match.Groups["symbol"].Value) is not var (prefix, known))
                return null;
            var power = match.Groups["power"] is { Success: true } given
                ? int.Parse(given.Value, CultureInfo.InvariantCulture)
                : 1;
            factors.Add(new(prefix, known, match.Groups["operator"].Value is [.., '/'] ? -power : power));
            read += match.Length;
        }

        return read == text.Length && read > 0 ? factors : null;
    }

    private static Mim.DimensionalExponents NoDimensions() => new()
    {
        LengthExponent = 0,
        MassExponent = 0,
        TimeExponent = 0,
        ElectricCurrentExponent = 0,
        ThermodynamicTemperatureExponent = 0,
        AmountOfSubstanceExponent = 0,
        LuminousIntensityExponent = 0,
    };

    private StepInstance Shared(string key, Func<StepInstance> make) =>
        _made.TryGetValue(key, out var known) ? known : _made[key] = make();

    private StepInstance Derived(List<UnitFactor> factors)
    {
        var derived = new Mim.DerivedUnit();
        foreach (var factor in factors)
        {
            // The only SI unit of mass that may be a factor is the kilogram, so the others are stated in it.
            var unit = factor is { Unit.Symbol: "g", Prefix.Symbol: not "k" }
                ? Shared(factor.Symbol + " in kg", () => Converted(factor, factor.Prefix.Factor / 1000, "kg"))
                : Named(factor);
            derived.Elements.Add(new() { Unit = unit.View<Mim.NamedUnit>(), Exponent = factor.Power });
        }

        return derived.Instance;
    }

    private StepInstance Named(UnitFactor factor) => Shared(factor.Symbol, () =>
    {
        if (factor.Unit.Factor is { } times)
            return Converted(factor, times, factor.Unit.Of);

        var unit = OfKind(new Mim.SiUnit().Instance, factor.Unit);
        unit.Store(SiUnit_Name, Value.OfEnumeration(factor.Unit.Name));
        if (factor.Prefix != UnitTable.NoPrefix)
            unit.Store(SiUnit_Prefix, Value.OfEnumeration(factor.Prefix.Name));
        return unit;
    });

    private StepInstance Converted(UnitFactor factor, double times, string other)
    {
        var conversion = MeasureFor(other) is var type && type.Is(LengthMeasure)
            ? new Mim.LengthMeasureWithUnit()
            : new Mim.MeasureWithUnit();
        conversion.ValueComponent = new(type.Conform(Value.Of(times)));
        conversion.UnitComponent = Make(other);
        var name = (factor.Prefix.Name + factor.Unit.Name).ToUpperInvariant();
        var unit =
            OfKind(new Mim.ConversionBasedUnit { Name = name, ConversionFactor = conversion }.Instance, factor.Unit);

        // AP203's first edition, which has no derived units, is alone in stating the dimensions.
        unit.Store(NamedUnit_Dimensions, document.ProtocolHas(Internal.MeasureSchemaDefinitions.DerivedUnit) == false
            ? StepInstance.Viewable(
                new Evaluation(document.Store).Get(conversion.UnitComponent.Value, NamedUnit_Dimensions))
            : Value.OfUnreadable(Parameter.Derived));
        return unit;
    }

    private StepInstance OfKind(StepInstance unit, KnownUnit known)
    {
        if (known.Entity != "" && Schemas.All.Catalog.FindEntity(known.Entity) is { } kind &&
            document.ProtocolHas(kind) != false)
            unit.SetMakeup(unit.Makeup.With(kind));
        return unit;
    }

    private sealed record UnitFactor(UnitPrefix Prefix, KnownUnit Unit, int Power)
    {
        public string Symbol => Prefix.Symbol + Unit.Symbol;
    }
}
