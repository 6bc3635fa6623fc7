using StepModules.Arm;
using StepModules.Editing;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Units;

internal static class Lengths
{
    /// <summary>The millimetres in a representation's unit of length. Without a unit, readers assume 1.</summary>
    public static double UnitOf(StepInstance? representation) =>
        representation?.Target(Representation_ContextOfItems) is { } context
            ? Lookups.Of(context.Owner!).Millimetres.GetOrAdd(context, MillimetresIn)
            : 1;

    private static double MillimetresIn(StepInstance context) =>
        context.As<RepresentationContext>()?.LengthUnitInMetres is > 0 and { } metres ? metres * 1000 : 1;
}
