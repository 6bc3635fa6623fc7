using StepModules.Appearance;
using StepModules.Layers;

namespace StepModules;

// A layer holds geometry, which all places of a part share.
public sealed partial class Occurrence
{
    /// <summary>Puts the bodies that stand here on the layer with an id.</summary>
    /// <exception cref="StepEditException">
    /// They stand elsewhere too, and <see cref="PaintOptions.MakeUnique"/> does not allow a copy.
    /// </exception>
    public void AddToLayer(string id, PaintOptions options = PaintOptions.None) =>
        LayerEditor.Edit(RequireDocument(), id, editor => editor.Add(id, OwnBodies(options)));

    /// <summary>Takes the bodies and faces that stand here off the layers with an id.</summary>
    /// <exception cref="StepEditException">There is no such layer, or as for <see cref="AddToLayer"/>.</exception>
    public void RemoveFromLayer(string id, PaintOptions options = PaintOptions.None) =>
        LayerEditor.Edit(RequireDocument(), id, editor => editor.RemoveWithFaces(id, OwnBodies(options)));

    internal StepDocument RequireDocument() =>
        Instance.Document ?? throw new StepEditException($"{this} is no longer in a document.");

    private List<StepInstance> OwnBodies(PaintOptions options)
    {
        var gathering = new Brush.Gathering([]);
        AssemblyPainter.Paint(this, gathering, options);
        return gathering.Found;
    }
}
