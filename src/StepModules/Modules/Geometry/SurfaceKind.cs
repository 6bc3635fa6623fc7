namespace StepModules;

/// <summary>The kind of surface that a face lies on, as the file says: a flat spline is still a spline.</summary>
public enum SurfaceKind
{
    /// <summary>None of the others, or one that cannot be read.</summary>
    Other,

    /// <summary>A plane.</summary>
    Plane,

    /// <summary>A circular cylinder.</summary>
    Cylinder,

    /// <summary>A circular cone.</summary>
    Cone,

    /// <summary>A sphere.</summary>
    Sphere,

    /// <summary>A torus.</summary>
    Torus,

    /// <summary>A curve turned about an axis.</summary>
    Revolution,

    /// <summary>A curve moved along a direction.</summary>
    Extrusion,

    /// <summary>A B-spline or Bézier surface.</summary>
    Spline,

    /// <summary>Triangles.</summary>
    Mesh,
}
