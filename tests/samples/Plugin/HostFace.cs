using StepModules;

namespace Samples.Plugin;

/// <summary>A face as a host's API gives it: in the part's own coordinates and, as in SolidWorks, in metres.</summary>
/// <param name="point">A point on the face, away from its edges.</param>
/// <param name="normal">The direction out of the body at that point.</param>
/// <param name="radius">That of a cylinder; null for a plane.</param>
public sealed class HostFace(Xyz point, Xyz normal, double? radius = null)
{
    public Xyz Point => point;

    public Xyz Normal => normal;

    public double? Radius => radius;

    public Rgb? Colour { get; set; }

    public string? Layer { get; set; }
}
