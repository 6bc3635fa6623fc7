using StepModules;
using StepModules.Arm;

namespace Samples.Plugin;

/// <summary>Finds a host's face in its export by geometry, since exporters keep neither names nor order.</summary>
internal static class FaceMatcher
{
    // The library gives millimetres, whatever the file's unit.
    private const double MillimetresPerMetre = 1000;

    public static Xyz PointOf(HostFace face) => face.Point * MillimetresPerMetre;

    /// <summary>The faces that it became. There can be several, as most exporters cut a cylinder in halves.</summary>
    public static IReadOnlyList<RepresentationItem> Find(IEnumerable<RepresentationItem> faces, HostFace wanted)
    {
        var point = PointOf(wanted);
        if (wanted.Radius is not { } radius)
            return faces.Facing(wanted.Normal).Through(point);

        return faces.OfKind(SurfaceKind.Cylinder).WithRadius(radius * MillimetresPerMetre)
            .Where(face => IsOnCylinder(point, face.GetGeometry())).ToList();
    }

    private static bool IsOnCylinder(Xyz point, FaceGeometry? face)
    {
        if (face is not { Origin: { } origin, Axis: { } axis, Radius: { } radius, Min: { } min, Max: { } max })
            return false;

        var offset = point - origin;
        var distance = (offset - (axis * offset.Dot(axis))).Length;

        // Holes in line share their surface, so the point must also lie between the ends of the face's bounds.
        var along = (point - ((min + max) * 0.5)).Dot(axis);
        var halfLength = (max - min).Dot(new(Math.Abs(axis.X), Math.Abs(axis.Y), Math.Abs(axis.Z))) / 2;
        return Math.Abs(distance - radius) <= FaceQueries.Tolerance && Math.Abs(along) <= halfLength;
    }
}
