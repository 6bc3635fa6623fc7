using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>
    /// Its own solids, exact or tessellated. Those of its components are under <see cref="Occurrences"/>. A mesh that
    /// names one of the exact bodies is that body's twin, and is in none of these lists.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Solids => Contents.Solids.AsObjects<RepresentationItem>();

    /// <summary>Its bodies without a volume: surface models, and shells, faces and surfaces that stand alone.</summary>
    public IReadOnlyList<RepresentationItem> Sheets => Contents.Sheets.AsObjects<RepresentationItem>();

    /// <summary>Its <see cref="Solids"/>, then its <see cref="Sheets"/>.</summary>
    public IReadOnlyList<RepresentationItem> Bodies => Contents.Bodies.AsObjects<RepresentationItem>();

    /// <summary>The faces of its <see cref="Bodies"/>. A bounded surface that stands alone counts as one.</summary>
    public IReadOnlyList<RepresentationItem> Faces => Contents.Faces.AsObjects<RepresentationItem>();

    /// <summary>The edges of its <see cref="Faces"/>, each once.</summary>
    public IReadOnlyList<RepresentationItem> Edges => Contents.Edges.AsObjects<RepresentationItem>();

    /// <summary>Its curves that bound no face: sketches, centre lines, and the edges of wireframes.</summary>
    public IReadOnlyList<RepresentationItem> Curves => Contents.Curves.AsObjects<RepresentationItem>();

    /// <summary>What is placed directly in it: its components, and the shapes that its mapped items copy.</summary>
    public IReadOnlyList<Occurrence> Occurrences => Expand() is { } tree ? Occurrence.Within(tree, null) : [];

    /// <summary>The occurrences at every depth, each before those that are in it.</summary>
    /// <exception cref="StepException">There are more than a million: see <see cref="OccurrenceCount"/>.</exception>
    public IReadOnlyList<Occurrence> AllOccurrences
    {
        get
        {
            if (Expand() is not { } tree)
                return [];

            Expansion.RefuseIfTooMany(tree.Count(), $"{Instance!.Document!.FileName}: {Labels.OfProduct(Instance)}");
            return Expansion.Flatten(Occurrence.Within(tree, null), occurrence => occurrence.Occurrences);
        }
    }

    /// <summary>
    /// The number of <see cref="AllOccurrences"/>, found without listing them. It stops at <see cref="long.MaxValue"/>.
    /// </summary>
    public long OccurrenceCount => Expand()?.Count() ?? 0;

    /// <summary>
    /// The file that holds its shape, as the reference spells it; null if that is this one.
    /// <see cref="StepDocument.GetTree"/> can follow it.
    /// </summary>
    public string? ExternalFile => Definitions.Select(one => AssemblyGraph.Of(one.Owner!).Of(one).ExternalFile)
        .FirstOrDefault(name => name is not null);

    internal List<StepInstance> Definitions => ProductStructure.DefinitionsOf(this.LiveInstance());

    internal ShapeContents Contents => ShapeContents.Of(Definitions.SelectMany(ProductStructure.AllShapesOf));

    internal Expansion? Expand() =>
        this.LiveInstance() is { } product ? new([AssemblyGraph.Of(product.Owner!).OfProduct(product)]) : null;
}
