using StepModules.Arm;

namespace StepModules.Tests.Mapping;

internal sealed partial class ArmFactory
{
    private ArmObject? MakeMeasure(string entity) => entity switch
    {
        "Unit" => Flip() ? new Unit { Name = Prefix() + Pick("newton", "pascal", "degree_celsius"), SiUnit = true }
            : new Unit { Name = "", SiUnit = false },
        "Amount_of_substance_unit" => OfKind<AmountOfSubstanceUnit>("mole"),
        "Electric_current_unit" => OfKind<ElectricCurrentUnit>("ampere"),
        "Length_unit" => OfKind<LengthUnit>("metre"),
        "Luminous_intensity_unit" => OfKind<LuminousIntensityUnit>("candela"),
        "Mass_unit" => OfKind<MassUnit>("gram"),
        "Plane_angle_unit" => OfKind<PlaneAngleUnit>("radian"),
        "Ratio_unit" => OfKind<RatioUnit>("radian"),
        "Solid_angle_unit" => OfKind<SolidAngleUnit>("steradian"),
        "Thermodynamic_temperature_unit" => OfKind<ThermodynamicTemperatureUnit>("kelvin"),
        "Time_unit" => OfKind<TimeUnit>("second"),
        "Context_dependent_unit" => new ContextDependentUnit { Name = Text(), SiUnit = false },
        "Conversion_based_unit" =>
            new ConversionBasedUnit
            {
                Name = Text(),
                SiUnit = false,
                ConversionFactor = Measure(new ValueWithUnit(), Si<TimeUnit>("second")),
            },
        "Derived_unit" =>
            Fill(new DerivedUnit { Name = Text(), SiUnit = false }, unit => unit.Elements, Any<DerivedUnitElement>),
        "Derived_unit_element" =>
            new DerivedUnitElement
            {
                BaseUnit = Flip() ? OfKind<LengthUnit>("metre") : OfKind<TimeUnit>("second"),
                Exponent = Pick(2, -1, 0.5),
            },
        "Value_with_unit" => Measure(new ValueWithUnit(), Any<Unit>()),
        "Duration" => Measure(new Duration(), Any<TimeUnit>()),
        "Uncertainty_with_unit" =>
            Measure(new UncertaintyWithUnit { Name = Text(), Description = Maybe() }, Any<Unit>()),
        _ => null,
    };

    private string Prefix() => Pick("", "milli", "kilo", "deca", "atto");

    private T Si<T>(string name)
        where T : Unit, new() => new() { Name = Prefix() + name, SiUnit = true };

    /// <summary>An SI unit of a kind, or a complex object of that kind and one of the other two sorts.</summary>
    private T OfKind<T>(string siName)
        where T : Unit, new()
    {
        if (Flip())
            return Si<T>(siName);

        var unit = new T { Name = Text(), SiUnit = false };
        if (Flip())
            unit.Also<ContextDependentUnit>();
        else
            unit.Also<ConversionBasedUnit>().ConversionFactor = Measure(new ValueWithUnit(), Si<T>(siName));
        return unit;
    }

    private T Measure<T>(T measure, Unit unit)
        where T : ValueWithUnit
    {
        measure.Unit = unit;
        measure.ValueComponent = unit switch
        {
            _ when random.Next(5) == 0 => MeasureValue.FromAnyStringValue(Text()),
            LengthUnit => MeasureValue.FromLengthMeasure(Positive()),
            PlaneAngleUnit => MeasureValue.FromPlaneAngleMeasure(Positive()),
            _ => MeasureValue.FromAnyNumberValue(Positive()),
        };
        return measure;
    }
}
