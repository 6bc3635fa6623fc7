using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Arm;

public partial class RepresentationItem
{
    /// <summary>
    /// The faces of a solid, shell, surface model, set or mapped item. A face gives itself, other items none.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Faces => FaceInstances.AsObjects<RepresentationItem>();

    /// <summary>The edges of its <see cref="Faces"/>, each once.</summary>
    public IReadOnlyList<RepresentationItem> Edges =>
        ShapeContents.EdgesIn(FaceInstances).AsObjects<RepresentationItem>();

    private IEnumerable<StepInstance> FaceInstances => this.LiveInstance() switch
    {
        null => [],
        var item when ShapeGraph.PlacedBy(item) is { } shape => ShapeContents.Of([shape]).Faces,

        // The surface that a face lies on is no face itself.
        var item when item.Is(Kinds.Surface) && !item.UsersThatAre(Kinds.Set | Kinds.Representation).Any() => [],
        var item => new ShapeContents([item]).Faces,
    };
}
