using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Arm;

public partial class RepresentationItem
{
    /// <summary>
    /// The faces of a solid, shell, surface model or mapped item. A face gives itself, other items none.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Faces => this.LiveInstance() is not { } item
        ? []
        : (ShapeGraph.PlacedBy(item) is { } shape
                ? ShapeGraph.Find(Kinds.Face, [shape])
                : ShapeGraph.FindIn(Kinds.Face, [item]))
            .AsObjects<RepresentationItem>();
}
