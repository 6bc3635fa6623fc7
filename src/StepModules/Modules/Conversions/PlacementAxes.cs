using StepModules.Arm;
using StepModules.Express;
using StepModules.Internal;
using StepModules.Mapping;

namespace StepModules.Conversions;

/// <summary>Stores a placement's x and y axes as the MIM does: x, and in space z, which is x × y.</summary>
internal static class PlacementAxes
{
    public static void Write(MappingWriter writer, Value placement, Value _)
    {
        var arm = writer.Object.As<AxisPlacement>()!;
        var isSpatial = MappingReader.Is(placement, GeometrySchemaDefinitions.Axis2Placement3d);
        if (arm.XAxis is not { } x || arm.YAxis is not { } y)
            throw writer.Refuse("a placement needs both of its axes");

        // Each of the two attributes calls this, and one call writes both.
        if (isSpatial)
            SetZ(writer, placement, x.Coordinates, y.Coordinates);
        Replace(
            writer,
            placement,
            isSpatial
                ? GeometrySchemaDefinitions.Axis2Placement3d_RefDirection
                : GeometrySchemaDefinitions.Axis2Placement2d_RefDirection,
            writer.ToMim(Value.Of(x.State)));
    }

    private static void SetZ(MappingWriter writer, Value placement, StepList<double> x, StepList<double> y)
    {
        double[] z = [(x[1] * y[2]) - (x[2] * y[1]), (x[2] * y[0]) - (x[0] * y[2]), (x[0] * y[1]) - (x[1] * y[0])];
        if (z.All(ratio => ratio == 0))
            throw writer.Refuse("the x and y axes are parallel");

        var attribute = GeometrySchemaDefinitions.Axis2Placement3d_Axis;
        if (MappingReader.As<Mim.Direction>(writer.Get(placement, attribute))?.DirectionRatios.SequenceEqual(z) == true)
            return;

        var direction = new Mim.Direction { Name = "" };
        direction.DirectionRatios.AddRange(z.Select(ratio => ratio == 0 ? 0 : ratio));
        Replace(writer, placement, attribute, Value.Of(direction.State));
    }

    // A direction that only this placement used would be left in no representation.
    private static void Replace(MappingWriter writer, Value placement, AttributeDefinition attribute, Value direction)
    {
        if (writer.Get(placement, attribute).Instance is StepInstance old)
            writer.Intermediates.Add(old);
        writer.Set(placement, attribute, direction);
    }
}
