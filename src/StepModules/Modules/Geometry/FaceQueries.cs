using StepModules.Arm;

namespace StepModules;

/// <summary>
/// Picks faces by their geometry, in millimetres and in their part's own coordinates. What is no face is passed over.
/// </summary>
public static class FaceQueries
{
    /// <summary>How far lengths may differ, in millimetres, unless a call says otherwise.</summary>
    public const double Tolerance = 0.001;

    // The sine of about 0.06 degrees.
    private const double WidestAngle = 0.001;

    /// <summary>The faces on one kind of surface.</summary>
    public static IReadOnlyList<RepresentationItem> OfKind(
        this IEnumerable<RepresentationItem> faces, SurfaceKind kind) =>
        faces.Having(face => face.Kind == kind);

    /// <summary>The cylinders, cones, spheres and tori whose <see cref="FaceGeometry.Radius"/> is this.</summary>
    public static IReadOnlyList<RepresentationItem> WithRadius(
        this IEnumerable<RepresentationItem> faces, double radius, double tolerance = Tolerance) =>
        faces.Having(face => face.Radius is { } own && Math.Abs(own - radius) <= tolerance);

    /// <summary>The planar faces on which a point lies: one, or several if it is on an edge.</summary>
    public static IReadOnlyList<RepresentationItem> Through(
        this IEnumerable<RepresentationItem> faces, Xyz point, double tolerance = Tolerance) =>
        faces.Having(face => face.Contains(point, tolerance));

    /// <summary>The planar faces whose outward normal has a direction, within 0.06 degrees.</summary>
    /// <exception cref="ArgumentException">The direction has no length.</exception>
    public static IReadOnlyList<RepresentationItem> Facing(this IEnumerable<RepresentationItem> faces, Xyz direction)
    {
        var wanted = direction.Unit ?? throw new ArgumentException("The direction has no length.", nameof(direction));
        return faces.Having(face => face.Normal is { } normal && (normal - wanted).Length <= WidestAngle);
    }

    /// <summary>
    /// Of the faces <see cref="Facing"/> a direction, those that lie furthest along it: for (0, 0, 1), the top.
    /// </summary>
    /// <exception cref="ArgumentException">The direction has no length.</exception>
    public static IReadOnlyList<RepresentationItem> Outermost(
        this IEnumerable<RepresentationItem> faces, Xyz direction, double tolerance = Tolerance)
    {
        var heights = faces.Facing(direction).Select(face => (Face: face, Height: HeightOf(face.GetGeometry()!)))
            .ToList();
        var highest = heights.Max(one => one.Height);
        return [.. heights.Where(one => highest - one.Height <= tolerance).Select(one => one.Face)];

        double? HeightOf(FaceGeometry face) => face.Origin?.Dot(face.Normal!.Value);
    }

    private static List<RepresentationItem> Having(
        this IEnumerable<RepresentationItem> faces, Predicate<FaceGeometry> test) =>
        [.. (faces ?? throw new ArgumentNullException(nameof(faces)))
            .Where(face => face.GetGeometry() is { } geometry && test(geometry))];
}
