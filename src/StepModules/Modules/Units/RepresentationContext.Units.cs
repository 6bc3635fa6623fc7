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

        return unit is { SiUnit: true } ? factor * SiLengthInMetres(unit.Name) : null;
    }

    private static double? SiLengthInMetres(string name) => name.ToLowerInvariant() switch
    {
        "exametre" => 1e18,
        "petametre" => 1e15,
        "terametre" => 1e12,
        "gigametre" => 1e9,
        "megametre" => 1e6,
        "kilometre" => 1e3,
        "hectometre" => 1e2,
        "decametre" => 1e1,
        "metre" => 1,
        "decimetre" => 1e-1,
        "centimetre" => 1e-2,
        "millimetre" => 1e-3,
        "micrometre" => 1e-6,
        "nanometre" => 1e-9,
        "picometre" => 1e-12,
        "femtometre" => 1e-15,
        "attometre" => 1e-18,
        _ => null,
    };
}
