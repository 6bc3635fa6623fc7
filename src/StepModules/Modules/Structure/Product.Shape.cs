using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>
    /// Its own solids, exact or tessellated. Those of its components are under <see cref="Occurrences"/>.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Solids => Find(Kinds.Solid);

    /// <summary>The faces of its own solids and surface models, exact or tessellated.</summary>
    public IReadOnlyList<RepresentationItem> Faces => Find(Kinds.Face);

    /// <summary>What is placed directly in it: its components, and the shapes that its mapped items copy.</summary>
    public IReadOnlyList<Occurrence> Occurrences => Occurrence.In(Definitions);

    internal List<StepInstance> Definitions => ProductStructure.DefinitionsOf(this.LiveInstance());

    private IReadOnlyList<RepresentationItem> Find(Kinds wanted) =>
        ShapeGraph.Find(wanted, Definitions.SelectMany(ProductStructure.AllShapesOf)).AsObjects<RepresentationItem>();
}
