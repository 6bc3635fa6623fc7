namespace StepModules;

/// <summary>A point in millimetres, or a direction.</summary>
/// <param name="x">The first coordinate.</param>
/// <param name="y">The second.</param>
/// <param name="z">The third.</param>
public readonly struct Xyz(double x, double y, double z) : IEquatable<Xyz>
{
    // Adding zero turns -0 into 0, which prints and hashes as people expect.
    private readonly double _x = x + 0.0, _y = y + 0.0, _z = z + 0.0;

    /// <summary>The first coordinate.</summary>
    public double X { get => _x; init => _x = value + 0.0; }

    /// <summary>The second coordinate.</summary>
    public double Y { get => _y; init => _y = value + 0.0; }

    /// <summary>The third coordinate.</summary>
    public double Z { get => _z; init => _z = value + 0.0; }

    /// <summary>Its distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with a length of 1; null if it has no length.</summary>
    internal Xyz? Unit => Length is > 0 and < double.PositiveInfinity and var length
        ? new(X / length, Y / length, Z / length)
        : null;

    /// <summary>The sum.</summary>
    public static Xyz operator +(Xyz left, Xyz right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    public static Xyz operator -(Xyz left, Xyz right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>Each coordinate times a factor.</summary>
    public static Xyz operator *(Xyz vector, double factor) =>
        new(vector.X * factor, vector.Y * factor, vector.Z * factor);

    /// <summary>Whether all coordinates are exactly equal.</summary>
    public static bool operator ==(Xyz left, Xyz right) => left.Equals(right);

    /// <summary>Whether any coordinate differs.</summary>
    public static bool operator !=(Xyz left, Xyz right) => !left.Equals(right);

    /// <summary>The scalar product.</summary>
    public double Dot(Xyz other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    /// <inheritdoc/>
    public bool Equals(Xyz other) => (X, Y, Z).Equals((other.X, other.Y, other.Z));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Xyz other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (X, Y, Z).GetHashCode();

    /// <summary>Such as <c>(40, 0, 2.5)</c>, to four decimals.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"({Math.Round(X, 4) + 0.0:0.####}, {Math.Round(Y, 4) + 0.0:0.####}, {Math.Round(Z, 4) + 0.0:0.####})");

    internal Xyz Cross(Xyz other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
