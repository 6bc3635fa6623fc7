using StepModules.Editing;
using StepModules.Internal;
using StepModules.Layers;

namespace StepModules.Arm;

public partial class RepresentationItem
{
    /// <summary>
    /// The layers that hold it or a styled item that stands for it, in the order of the file. A face is not on the
    /// layers of its solid.
    /// </summary>
    public IReadOnlyList<Layer> Layers =>
        this.LiveInstance() is { } item
            ? [.. LayerMembers.StandInsFor(item).SelectMany(LayersOf).Distinct().OrderBy(layer => layer.Instance!.Row)]
            : [];

    private static IEnumerable<Layer> LayersOf(StepInstance member) => member
        .PossibleUsers<Layer>(PresentationOrganizationSchemaDefinitions.PresentationLayerAssignment_AssignedItems)
        .Where(layer => !layer.Arm.IsChanged || layer.LayeredElements.Contains(member.As<RepresentationItem>()!));
}
