using StepModules.Arm;
using StepModules.Editing;
using StepModules.Layers;

namespace StepModules;

// Exporters repeat ids and CAD systems show such layers as one, so these methods treat them as one too.
public sealed partial class StepDocument
{
    /// <summary>The layers grouped by id, which exporters repeat, in the order of the file.</summary>
    public ILookup<string, Layer> LayersById => All<Layer>().ToLookup(layer => layer.Id, StringComparer.Ordinal);

    /// <summary>
    /// Puts items on the layer with an id, which is created if there is none. They stay on their other layers.
    /// </summary>
    /// <returns>The first layer with that id.</returns>
    /// <exception cref="StepEditException">A new layer would be empty, or an item is of another document.</exception>
    public Layer AddToLayer(string id, params IEnumerable<RepresentationItem> items)
    {
        var given = items.Snapshot(nameof(items));
        StepInstance? layer = null;
        EditLayers(id, editor => layer = editor.Add(id, given.ConvertAll(InstanceOf)));
        return layer!.As<Layer>()!;
    }

    /// <inheritdoc cref="AddToLayer(string, IEnumerable{RepresentationItem})"/>
    public Layer AddToLayer(string id, params RepresentationItem[] items) =>
        AddToLayer(id, (IEnumerable<RepresentationItem>)items);

    /// <summary>
    /// Takes items off the layers with an id, even where a styled item stands for them. A layer cannot be empty, so
    /// one that loses its last item is removed.
    /// </summary>
    /// <exception cref="StepEditException">There is no such layer.</exception>
    public void RemoveFromLayer(string id, params IEnumerable<RepresentationItem> items)
    {
        var given = items.Snapshot(nameof(items));
        EditLayers(id, editor =>
            editor.Remove(id, given.FindAll(item => item.LiveInstance() is not null).ConvertAll(InstanceOf)));
    }

    /// <inheritdoc cref="RemoveFromLayer(string, IEnumerable{RepresentationItem})"/>
    public void RemoveFromLayer(string id, params RepresentationItem[] items) =>
        RemoveFromLayer(id, (IEnumerable<RepresentationItem>)items);

    /// <summary>Gives the layers with an id another.</summary>
    /// <exception cref="StepEditException">There is no such layer, or the new id is taken.</exception>
    public void RenameLayer(string id, string newId)
    {
        _ = newId ?? throw new ArgumentNullException(nameof(newId));
        EditLayers(id, editor => editor.Rename(id, newId));
    }

    /// <summary>
    /// Makes one layer, with the id <paramref name="into"/>, of all that have that id or one of the others. It has
    /// the description and visibility of the first of them.
    /// </summary>
    /// <exception cref="StepEditException">One of the others does not exist.</exception>
    public Layer MergeLayers(string into, params IEnumerable<string> others)
    {
        var given = others.Snapshot(nameof(others));
        StepInstance? layer = null;
        EditLayers(into ?? throw new ArgumentNullException(nameof(into)), editor => layer = editor.Merge(into, given));
        return layer!.As<Layer>()!;
    }

    /// <inheritdoc cref="MergeLayers(string, IEnumerable{string})"/>
    public Layer MergeLayers(string into, params string[] others) =>
        MergeLayers(into, (IEnumerable<string>)others);

    /// <summary>Removes the layers with an id. Their items stay, and are no longer hidden by them.</summary>
    /// <exception cref="StepEditException">
    /// There is no such layer, or something such as a style depends on it.
    /// </exception>
    public void RemoveLayer(string id) => EditLayers(id, editor => editor.Delete(id));

    private void EditLayers(string id, Action<LayerEditor> edit)
    {
        _ = id ?? throw new ArgumentNullException(nameof(id));
        if (Schemas.Catalog.EntityOfView(typeof(Layer)) is null)
            throw new StepEditException($"The schemas of {FileName} have no layers. Add Layer_assignment_arm to them.");
        EditKeepingLookups(() => edit(new(this)));
    }
}
