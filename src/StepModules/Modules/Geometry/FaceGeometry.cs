using StepModules.Editing;
using StepModules.Geometry;
using StepModules.Shapes;
using StepModules.Units;

namespace StepModules;

/// <summary>The facts by which a face can be told from others. Lengths are in millimetres.</summary>
public sealed class FaceGeometry
{
    private static readonly Dictionary<string, SurfaceKind> KindsByEntity = FactTable.RowsOf("surfaces").ToDictionary(
        row => row[0],
        row => Enum.TryParse<SurfaceKind>(row[1], out var kind) ? kind
            : throw new InvalidDataException($"'{row[1]}' is no kind."),
        StringComparer.OrdinalIgnoreCase);

    private readonly FaceOutline _outline;
    private readonly PlacementMatrix _placement;
    private readonly Lazy<(Xyz? Min, Xyz? Max)> _bounds;

    internal FaceGeometry(StepInstance instance, PlacementMatrix placement)
    {
        var (face, containers) = (new Fields(instance), ShapeGraph.ContainersOf(instance));
        var unit = Lengths.UnitOf(containers.Find(container => container.Is(Kinds.Representation)));
        (_outline, _placement, _bounds) = (new(face, unit), placement, new(FindBounds));

        var isTurned = face.IsFalse("same_sense") ^ IsTurnedBy(containers, instance);
        var surface = Untrimmed(
            instance.Is(Kinds.Surface | Kinds.Tessellated) ? face : face.Follow("face_geometry"), ref isTurned);
        var frame = surface is null
            ? _outline.PlaneOfPolygon()
            : Frames.Of(surface.Target("position") ?? surface.Target("axis_position"), unit);
        Kind = surface is not null ? KindOf(surface.Instance) : frame is null ? SurfaceKind.Other : SurfaceKind.Plane;
        frame = Kind == SurfaceKind.Spline ? Splines.PlaneOf(surface!, unit) : frame;

        var isFlat = Kind is SurfaceKind.Plane or SurfaceKind.Spline;
        var direction = frame?.ZAxis ?? Frames.DirectionOf(surface?.Follow("extrusion_axis")?.Target("orientation"));
        var placed = direction is { } z ? placement.Turn(z).Unit : null;
        Origin = frame is null ? null : placement.Apply(frame.Origin);
        Normal = isFlat ? placed * (isTurned ? -1 : 1) : null;
        Axis = isFlat || Kind == SurfaceKind.Sphere ? null : placed;

        var scale = unit * placement.XAxis.Length;
        Radius = (surface?.Number("radius") ?? surface?.Number("major_radius")) * scale;
        MinorRadius = surface?.Number("minor_radius") * scale;
        IsConcave = Radius is not null && isTurned;
    }

    /// <summary>The kind of its surface.</summary>
    public SurfaceKind Kind { get; }

    /// <summary>For a plane or a flat spline, the unit direction that leads out of the body; else null.</summary>
    public Xyz? Normal { get; }

    /// <summary>The direction of a cylinder, cone, torus, revolution or extrusion. Either sense may be given.</summary>
    public Xyz? Axis { get; }

    /// <summary>
    /// A point of the plane or the axis, or the centre of a sphere or torus. It need not be near the face.
    /// </summary>
    public Xyz? Origin { get; }

    /// <summary>The radius of a cylinder or sphere, of a cone at <see cref="Origin"/>, or of a torus's ring.</summary>
    public double? Radius { get; }

    /// <summary>The radius of a torus's tube.</summary>
    public double? MinorRadius { get; }

    /// <summary>Whether it has a radius and the body lies outside it, as with a hole.</summary>
    public bool IsConcave { get; }

    /// <summary>
    /// The least coordinates of its vertices; null if it has none. A curved face may reach beyond its vertices.
    /// </summary>
    public Xyz? Min => _bounds.Value.Min;

    /// <summary>The greatest coordinates of its vertices; null if it has none.</summary>
    public Xyz? Max => _bounds.Value.Max;

    internal Xyz Middle => _placement.Apply(_outline.Middle());

    /// <summary>Whether it is planar and a point lies on it: within its edges, and in none of its holes.</summary>
    /// <param name="point">The point.</param>
    /// <param name="tolerance">How far off the point may be, in millimetres.</param>
    public bool Contains(Xyz point, double tolerance = FaceQueries.Tolerance)
    {
        if (Normal is not { } normal || Origin is not { } origin ||
            !(Math.Abs((point - origin).Dot(normal)) <= tolerance))
            return false;

        var back = _placement.Inverse();
        return _outline.Encloses(back.Apply(point), back.Turn(normal).Unit!.Value, tolerance * back.XAxis.Length);
    }

    /// <summary>Such as <c>cylinder, radius 3, axis (0, 0, 1)</c>.</summary>
    public override string ToString() => Kind.ToString().ToLowerInvariant() +
        (Normal is null ? "" : $", normal {Normal}") +
        (Radius is null ? "" : FormattableString.Invariant($", radius {Radius:0.####}")) +
        (Axis is null ? "" : $", axis {Axis}");

    private static SurfaceKind KindOf(StepInstance surface) => surface.Makeup.Entities
        .Select(entity => KindsByEntity.GetValueOrDefault(entity.Name))
        .FirstOrDefault(kind => kind != SurfaceKind.Other);

    // A void's shell is stored as that of a solid, and then turned inside out. Single faces can be turned too.
    private static bool IsTurnedBy(List<StepInstance> containers, StepInstance face)
    {
        var isInShell = face.UsersThatAre(Kinds.Shell).Any(user => !user.Is(Kinds.Oriented) || !user.Is("face"));
        return containers.Count(container => container.Is(Kinds.Oriented) && !(isInShell && container.Is("face")) &&
            new Fields(container).IsFalse("orientation")) % 2 == 1;
    }

    private static Fields? Untrimmed(Fields? surface, ref bool isTurned)
    {
        var seen = new HashSet<StepInstance>();
        while (surface?.Instance.Is(Kinds.Surface) == true && seen.Add(surface.Instance) &&
            surface.Follow("basis_surface") is { } basis)
        {
            isTurned ^= surface.IsFalse("usense") ^ surface.IsFalse("vsense");
            surface = basis;
        }

        return surface;
    }

    private (Xyz?, Xyz?) FindBounds() => _outline.Vertices().Select(_placement.Apply).ToList() is [_, ..] all
        ? (new(all.Min(one => one.X), all.Min(one => one.Y), all.Min(one => one.Z)),
            new(all.Max(one => one.X), all.Max(one => one.Y), all.Max(one => one.Z)))
        : (null, null);
}
