using StepModules.Editing;

namespace StepModules.Geometry;

/// <summary>Finds, among the faces of one export of a part, the one that a face of another export repeats.</summary>
internal sealed class FaceMatcher
{
    // Exporters round differently, and some to six digits.
    private const double Tolerance = 0.005;
    private const double CellSize = 20 * Tolerance;

    private readonly Dictionary<long, List<(StepInstance Face, FaceGeometry Geometry)>> _cells = [];

    public FaceMatcher(IEnumerable<StepInstance> faces)
    {
        foreach (var face in faces)
        {
            var geometry = new FaceGeometry(face, PlacementMatrix.Identity);
            _cells.GetOrCreate(CellOf(geometry)).Add((face, geometry));
        }
    }

    /// <summary>Takes the match out, so that no face is matched twice; null if there is none.</summary>
    public StepInstance? Take(StepInstance face)
    {
        var wanted = new FaceGeometry(face, PlacementMatrix.Identity);
        var cell = CellOf(wanted);
        var alike = new[] { cell, cell - 1, cell + 1 }.SelectMany(one => _cells.GetValueOrDefault(one) ?? [])
            .Where(one => AreAlike(one.Geometry, wanted)).ToList();
        if (alike.Count == 0)
            return null;

        var middle = alike.Count > 1 ? wanted.Middle : default;
        var best = alike.Count == 1 ? alike[0] : alike.OrderBy(one => (one.Geometry.Middle - middle).Length).First();
        _cells[CellOf(best.Geometry)].Remove(best);
        return best.Face;
    }

    private static bool AreAlike(FaceGeometry left, FaceGeometry right) =>
        left.Kind == right.Kind && left.IsConcave == right.IsConcave &&
        (Least(left) - Least(right)).Length <= Tolerance && (Most(left) - Most(right)).Length <= Tolerance &&
        ((left.Normal ?? default) - (right.Normal ?? default)).Length <= Tolerance &&
        (left.Kind == SurfaceKind.Cone || Math.Abs((left.Radius ?? 0) - (right.Radius ?? 0)) <= Tolerance);

    private static Xyz Least(FaceGeometry face) => face.Min ?? face.Origin ?? default;

    private static Xyz Most(FaceGeometry face) => face.Max ?? face.Origin ?? default;

    // Weights that have no common measure keep the faces of a regular pattern in cells of their own.
    private static long CellOf(FaceGeometry face) =>
        (long)Math.Floor((Least(face) + Most(face)).Dot(new(1, Math.Sqrt(2), Math.Sqrt(5))) / CellSize);
}
