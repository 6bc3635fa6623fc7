using StepModules.Editing;
using StepModules.Part21;
using StepModules.Shapes;

namespace StepModules.Geometry;

/// <summary>The vertices and edges that bound a face, in millimetres and in its own part's coordinates.</summary>
/// <param name="face">A face, a mesh, or a surface that stands alone.</param>
/// <param name="unit">The millimetres in one of its units.</param>
internal sealed class FaceOutline(Fields face, double unit)
{
    private IEnumerable<Fields> Bounds => face.Members("bounds").Select(bound => new Fields(bound));

    private IEnumerable<Fields> Edges => ShapeContents.EdgesIn([face.Instance]).Select(edge => new Fields(edge));

    public IEnumerable<Xyz> Vertices() => face.Target("coordinates") is { } list
        ? OfMesh(list)
        : Edges.SelectMany(edge => new[] { edge.Target("edge_start"), edge.Target("edge_end") })
            .Concat(Bounds.Select(bound => bound.Follow("bound")?.Target("loop_vertex")))
            .Distinct().Select(PointOf).OfType<Xyz>().Concat(Bounds.SelectMany(CornersOf)).Concat(CornersOfPatch());

    /// <summary>
    /// The centre of its edges, which tells apart faces with the same vertices, as the halves of a bore have.
    /// </summary>
    public Xyz Middle()
    {
        var pieces = Edges.Select(LineOf)
            .SelectMany(line => line.Points.Zip(line.Points.Skip(1), (from, to) => (from, to))).ToList();
        var length = pieces.Sum(piece => (piece.to - piece.from).Length);
        return pieces.Aggregate(
            default(Xyz), (sum, piece) => sum + ((piece.from + piece.to) * (piece.to - piece.from).Length)) *
            (length > 0 ? 0.5 / length : 0);
    }

    /// <summary>The plane of a facet that names no surface. Its corners run anticlockwise about the z axis.</summary>
    public PlacementMatrix? PlaneOfPolygon()
    {
        var (corners, area) = Bounds.Select(CornersOf).Select(all => (all, Area: AreaOf(all)))
            .OrderByDescending(polygon => polygon.Area.Length).FirstOrDefault();
        return area.Unit is { } normal ? Frames.About(corners[0], normal, null) : null;

        static Xyz AreaOf(List<Xyz> all) =>
            Sides(all).Aggregate(default(Xyz), (sum, side) => sum + (side.From - all[0]).Cross(side.To - all[0]));
    }

    /// <summary>Whether a point of its plane is on or within the edges: a ray from it crosses an odd number.</summary>
    public bool Encloses(Xyz point, Xyz normal, double tolerance)
    {
        var flatten = Frames.About(point, normal, null).Inverse();
        var lines = Edges.Select(LineOf).Concat(face.Members("boundaries").SelectMany(LinesOfBoundary))
            .Concat(Bounds.Select(CornersOf).Append(CornersOfPatch())
            .Select(corners => new Polyline([.. corners, .. corners.Take(1)], 0)));
        var isInside = false;
        foreach (var (points, error) in lines)
        {
            for (var i = 1; i < points.Count; i++)
            {
                var (from, to) = (flatten.Apply(points[i - 1]), flatten.Apply(points[i]));
                var step = to - from;
                var nearest = step.Length > 0 ? Math.Max(0, Math.Min(1, -from.Dot(step) / step.Dot(step))) : 0;
                if ((from + (step * nearest)).Length <= tolerance + error)
                    return true;
                isInside ^= (from.Y > 0) != (to.Y > 0) && from.X - (from.Y * step.X / step.Y) > 0;
            }
        }

        return isInside;
    }

    private static IEnumerable<(Xyz From, Xyz To)> Sides(List<Xyz> corners) =>
        corners.Select((corner, i) => (corner, corners[(i + 1) % corners.Count]));

    private static Xyz[] ReadCoordinates(StepInstance list) =>
    [
        .. new Fields(list).List("position_coords").Select(point =>
            point is { Kind: ParameterKind.List, ItemArray: [var x, var y, var z] }
                ? new Xyz(Fields.NumberIn(x) ?? 0, Fields.NumberIn(y) ?? 0, Fields.NumberIn(z) ?? 0)
                : default),
    ];

    private Xyz? PointOf(StepInstance? vertex) => Frames.PointOf(Fields.Of(vertex)?.Target("vertex_geometry"), unit);

    private Polyline LineOf(Fields edge)
    {
        if (PointOf(edge.Target("edge_start")) is not { } start || PointOf(edge.Target("edge_end")) is not { } end)
            return new([], 0);
        var curve = edge.Follow("edge_geometry");
        return edge.IsFalse("same_sense") ? Polyline.Along(curve, end, start, unit)
            : Polyline.Along(curve, start, end, unit);
    }

    private IEnumerable<Polyline> LinesOfBoundary(StepInstance boundary) => new Fields(boundary).Members("segments")
        .Select(segment => Polyline.Whole(new Fields(segment).Follow("parent_curve"), unit));

    private List<Xyz> CornersOf(Fields bound)
    {
        var corners = (bound.Follow("bound")?.Members("polygon") ?? []).Select(point => Frames.PointOf(point, unit))
            .OfType<Xyz>();
        return [.. bound.IsFalse("orientation") ? corners.Reverse() : corners];
    }

    // A rectangle that is cut from a plane has no vertices, but its parameters are lengths.
    private List<Xyz> CornersOfPatch() =>
        (face.Number("u1"), face.Number("u2"), face.Number("v1"), face.Number("v2")) is ({ } u1, { } u2, { } v1,
        { } v2) &&
        face.Follow("basis_surface") is { } basis && basis.Instance.Is("plane") &&
            Frames.Of(basis.Target("position"), unit) is { } frame
            ? [.. new Xyz[] { new(u1, v1, 0), new(u2, v1, 0), new(u2, v2, 0), new(u1, v2, 0) }.Select(
            corner => frame.Apply(corner * unit))]
            : [];

    // The faces of a mesh often share one list of points, and count from 1 in it.
    private IEnumerable<Xyz> OfMesh(StepInstance list)
    {
        var all = Lookups.Of(list.Owner!).Coordinates.GetOrAdd(list, ReadCoordinates);
        var used = face.Numbers("pnindex") is [_, ..] indices
            ? indices
            : face.List("triangles").Concat(face.List("triangle_strips")).Concat(face.List("triangle_fans"))
                .Where(row => row.Kind == ParameterKind.List).SelectMany(row => row.ItemArray).Select(Fields.NumberIn)
                .OfType<double>();
        return used.Where(index => index >= 1 && index <= all.Length).Select(index => all[(int)index - 1] * unit);
    }
}
