namespace StepModules;

/// <summary>Where a part's origin and axes lie in an assembly, in millimetres whatever the file's units.</summary>
public sealed partial class PlacementMatrix
{
    internal PlacementMatrix(Xyz origin, Xyz x, Xyz y, Xyz z) => (Origin, XAxis, YAxis, ZAxis) = (origin, x, y, z);

    /// <summary>The placement that moves nothing.</summary>
    public static PlacementMatrix Identity { get; } = new(default, new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    /// <summary>Where the part's origin is.</summary>
    public Xyz Origin { get; }

    /// <summary>Where the part's x axis points. Its length is 1, unless the file scales the part.</summary>
    public Xyz XAxis { get; }

    /// <summary>Where the part's y axis points.</summary>
    public Xyz YAxis { get; }

    /// <summary>Where the part's z axis points.</summary>
    public Xyz ZAxis { get; }

    /// <summary>Takes a point of the part to the assembly.</summary>
    public Xyz Apply(Xyz point) => Origin + Turn(point);

    /// <summary>The twelve numbers of the 3×4 matrix, by rows. The last column is the origin.</summary>
    public double[] ToArray() =>
    [
        XAxis.X, YAxis.X, ZAxis.X, Origin.X,
        XAxis.Y, YAxis.Y, ZAxis.Y, Origin.Y,
        XAxis.Z, YAxis.Z, ZAxis.Z, Origin.Z,
    ];

    /// <summary>The origin, and the x and z axes.</summary>
    public override string ToString() => $"at {Origin}, x {XAxis}, z {ZAxis}";

    internal Xyz Turn(Xyz direction) => (XAxis * direction.X) + (YAxis * direction.Y) + (ZAxis * direction.Z);

    /// <summary>First the inner placement, then this one; null if there is no inner one.</summary>
    internal PlacementMatrix? After(PlacementMatrix? inner) =>
        inner is null ? null : new(Apply(inner.Origin), Turn(inner.XAxis), Turn(inner.YAxis), Turn(inner.ZAxis));

    /// <summary>The way back. The axes of a STEP placement are always at right angles, and equally long.</summary>
    internal PlacementMatrix Inverse()
    {
        var shrink = 1 / XAxis.Dot(XAxis);
        return new(Back(Origin) * -1, Back(Identity.XAxis), Back(Identity.YAxis), Back(Identity.ZAxis));

        Xyz Back(Xyz vector) => new Xyz(XAxis.Dot(vector), YAxis.Dot(vector), ZAxis.Dot(vector)) * shrink;
    }
}
