using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.GeometrySchemaDefinitions;

namespace StepModules.Geometry;

/// <summary>
/// Reads points, directions and sets of axes. Each gives null for what is missing or is something else.
/// </summary>
internal static class Frames
{
    /// <param name="point">A cartesian point.</param>
    /// <param name="unit">The millimetres in one of its units.</param>
    public static Xyz? PointOf(StepInstance? point, double unit) => Read(point, CartesianPoint_Coordinates) * unit;

    public static Xyz? DirectionOf(StepInstance? direction) => Read(direction, Direction_DirectionRatios)?.Unit;

    /// <param name="axes">A placement or a transformation operator.</param>
    /// <param name="unit">The millimetres in one of its units.</param>
    public static PlacementMatrix? Of(StepInstance? axes, double unit)
    {
        if (axes?.Is(CartesianTransformationOperator) == true)
            return OfOperator(axes, unit);
        if (PointOf(axes?.Target(Placement_Location), unit) is not { } origin)
            return null;

        var z = axes!.IsForeign ? new Fields(axes).Target("axis") : axes.Target(Axis2Placement3d_Axis);
        var x = axes.Target(Axis2Placement3d_RefDirection) ?? axes.Target(Axis2Placement2d_RefDirection);
        return About(origin, DirectionOf(z) ?? PlacementMatrix.Identity.ZAxis, DirectionOf(x));
    }

    /// <summary>
    /// Axes at right angles. Exporters round their directions, and a few give an x that lies along z.
    /// </summary>
    public static PlacementMatrix About(Xyz origin, Xyz z, Xyz? roughX)
    {
        var x = Across(z, roughX) ?? Across(z, PlacementMatrix.Identity.XAxis) ?? PlacementMatrix.Identity.YAxis;
        return new(origin, x, z.Cross(x), z);
    }

    private static Xyz? Across(Xyz normal, Xyz? direction) =>
        direction - (normal * direction?.Dot(normal)) is { Length: > 1e-12 } rest ? rest.Unit : null;

    private static PlacementMatrix? OfOperator(StepInstance instance, double unit)
    {
        var axes = instance.As<Mim.CartesianTransformationOperator3d>()?.U
            ?? instance.As<Mim.CartesianTransformationOperator2d>()?.U;
        var scale = instance.Stored(CartesianTransformationOperator_Scale).Number ?? 1;
        return PointOf(instance.Target(CartesianTransformationOperator_LocalOrigin), unit) is { } origin && scale > 0 &&
            axes?.Select(axis => DirectionOf(axis.Instance)).OfType<Xyz>().ToList() is [var x, var y, ..] all
            ? new(origin, x * scale, y * scale, (all.Count > 2 ? all[2] : PlacementMatrix.Identity.ZAxis) * scale)
            : null;
    }

    private static Xyz? Read(StepInstance? instance, AttributeDefinition attribute) =>
        instance?.Values(attribute).ToArray() switch
        {
            [{ Number: { } x }, { Number: { } y }, { Number: { } z }] => new(x, y, z),
            [{ Number: { } x }, { Number: { } y }] => new(x, y, 0),
            _ => null,
        };
}
