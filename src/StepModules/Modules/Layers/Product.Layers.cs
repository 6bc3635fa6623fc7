using StepModules.Appearance;
using StepModules.Editing;
using StepModules.Layers;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>Puts its bodies, and those of every part below it, on the layer with an id.</summary>
    /// <exception cref="StepEditException">A new layer would be empty, or it is in no document.</exception>
    public void AddToLayer(string id) =>
        LayerEditor.Edit(this.RequireDocument(), id, editor => editor.Add(id, BodiesBelow()));

    /// <summary>Takes its bodies and faces, and those of every part below it, off the layers with an id.</summary>
    /// <exception cref="StepEditException">There is no such layer, or it is in no document.</exception>
    public void RemoveFromLayer(string id) =>
        LayerEditor.Edit(this.RequireDocument(), id, editor => editor.RemoveWithFaces(id, BodiesBelow()));

    private List<StepInstance> BodiesBelow()
    {
        var gathering = new Brush.Gathering([]);
        AssemblyPainter.Paint(this, gathering, PaintOptions.None);
        return gathering.Found;
    }
}
