using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Arm;

public partial class RepresentationItem
{
    /// <summary>A face's kind of surface, normal or axis, radius and bounds; null for what is no face.</summary>
    /// <param name="occurrence">
    /// A place of its part, to get them in the coordinates of the top assembly. Without it they are in the part's own.
    /// </param>
    /// <exception cref="ArgumentException">The occurrence is of another part, or has no placement.</exception>
    public FaceGeometry? GetGeometry(Occurrence? occurrence = null)
    {
        if (this.LiveInstance() is not { } face || !face.Is(Kinds.Face | Kinds.Surface))
            return null;
        if (occurrence is null)
            return new(face, PlacementMatrix.Identity);

        return ShapeGraph.ContainersOf(face).Exists(occurrence.Has)
            ? new(face, occurrence.Placement ??
            throw new ArgumentException($"{occurrence} has no placement.", nameof(occurrence)))
            : throw new ArgumentException($"{face.Label} is not in the shape of {occurrence}.", nameof(occurrence));
    }
}
