using StepModules.Units;

namespace StepModules.Arm;

public partial class RepresentationContext
{
    /// <summary>
    /// How many metres one unit of length is: 0.001 for millimetres, 0.0254 for inches. Null if the context has no
    /// unit of length, or one that does not lead to the metre.
    /// </summary>
    public double? LengthUnitInMetres =>
        InMetres(As<NumericalRepresentationContext>()?.Units.FirstOrDefault(unit => unit.As<LengthUnit>() is not null));

    private static double? InMetres(Unit? unit)
    {
        var factor = 1.0;
        var seen = new HashSet<Unit>();
        while (unit?.As<ConversionBasedUnit>() is { } converted)
        {
            if (!seen.Add(unit) || converted.ConversionFactor is not { ValueComponent.Number: { } step } conversion)
                return null;
            factor *= step;
            unit = conversion.Unit;
        }

        return unit is { SiUnit: true } ? factor * SiPrefixes.FactorIn(unit.Name, "metre") : null;
    }
}
