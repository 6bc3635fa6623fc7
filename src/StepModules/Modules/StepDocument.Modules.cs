using StepModules.Arm;
using StepModules.Categories;
using StepModules.Editing;
using StepModules.Layers;
using StepModules.Mapping;
using StepModules.Shapes;

namespace StepModules;

// What the modules add to a document. They keep no state here: that is in its Features.
public sealed partial class StepDocument
{
    /// <summary>
    /// The top assemblies and single parts: the products that no other places, without raw materials and documents.
    /// </summary>
    public IReadOnlyList<Product> RootProducts =>
        [.. All<Product>().Where(product => AssemblyGraph.Of(Store).AsRoot(product.Instance!) is not null)];

    /// <summary>
    /// The categories without a parent, from which <see cref="ProductCategory.Children"/> leads down.
    /// </summary>
    public IReadOnlyList<ProductCategory> RootCategories =>
        [.. All<ProductCategory>().Where(category => category.Parents.Count == 0)];

    /// <summary>
    /// The layers grouped by id, in the order of the file. Exporters repeat ids and CAD systems show such layers as
    /// one, so the methods that take an id treat them as one too.
    /// </summary>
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
        LayerEditor.Edit(this, id, editor => layer = editor.Add(id, given.ConvertAll(InstanceOf)));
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
        LayerEditor.Edit(this, id, editor =>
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
        LayerEditor.Edit(this, id, editor => editor.Rename(id, newId));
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
        LayerEditor.Edit(
            this, into ?? throw new ArgumentNullException(nameof(into)), editor => layer = editor.Merge(into, given));
        return layer!.As<Layer>()!;
    }

    /// <inheritdoc cref="MergeLayers(string, IEnumerable{string})"/>
    public Layer MergeLayers(string into, params string[] others) =>
        MergeLayers(into, (IEnumerable<string>)others);

    /// <summary>Removes the layers with an id. Their items stay, and are no longer hidden by them.</summary>
    /// <exception cref="StepEditException">
    /// There is no such layer, or something such as a style depends on it.
    /// </exception>
    public void RemoveLayer(string id) => LayerEditor.Edit(this, id, editor => editor.Delete(id));

    // A protocol is told from IFC or a schema of the user's own making by the roots of STEP's product data.
    private static partial SchemaSet SchemasFor(SchemaSet? given) =>
        given is null ? StepModules.Schemas.All
        : given.Basis is null && !given.Schemas.Any(schema => schema.IsArm || schema.IsBuiltIn) &&
            (given.Declares(Internal.RepresentationSchemaDefinitions.RepresentationItem) ||
                given.Declares(Internal.ProductDefinitionSchemaDefinitions.ProductDefinitionFormation))
            ? given.AsProtocolOver(StepModules.Schemas.All)
            : given;

    private static partial void CheckWritten(List<ArmInstance> written)
    {
        CategoryCycles.Refuse(written);
        ContainmentCycles.Refuse(written);
    }
}
