using StepModules.Arm;
using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;

namespace StepModules;

/// <summary>
/// One place where a part, or a copy of a shape, stands in an assembly. All occurrences of a part share its faces,
/// but each may look different: see <see cref="RepresentationItem.GetAppearance"/>. Two are equal if they have the same
/// path. After a change to the assembly's structure or placements, fetch them again.
/// </summary>
public sealed partial class Occurrence : IEquatable<Occurrence>
{
    private readonly Expansion _tree;
    private readonly int _hash;
    private IReadOnlyList<Occurrence>? _occurrences;
    private PlacementMatrix? _placement;
    private volatile bool _isPlacementKnown;

    internal Occurrence(Expansion tree, Occurrence? parent, Use use)
    {
        (_tree, Parent, Use) = (tree, parent, use);
        _hash = unchecked(((parent?._hash ?? 0) * -1521134295) + use.Instance.GetHashCode());
    }

    /// <summary>The next_assembly_usage_occurrence, or the mapped item where the file has no more than that.</summary>
    public StepInstance Instance => Use.Instance;

    /// <summary>The name that the assembly gives it, or its id if the name is blank.</summary>
    public string Name =>
        ProductStructure.IsUsage(Instance) ? ProductStructure.NameOf(Instance)
            : Instance.As<RepresentationItem>()?.Name ?? "";

    /// <summary>The usage's id; empty for a mapped item.</summary>
    public string Id => Instance.Stored(ProductDefinitionRelationship_Id).Text ?? "";

    /// <summary>The usage's description, if it has one.</summary>
    public string? Description => Instance.Stored(ProductDefinitionRelationship_Description).Text;

    /// <summary>The usage's reference designator, such as <c>R12</c>, if it has one.</summary>
    public string? Designator => Instance.Stored(AssemblyComponentUsage_ReferenceDesignator).Text;

    /// <summary>
    /// What to call it: the first of its name, description, designator and id that is neither blank nor an exporter's
    /// fixed phrase or counter; else the name of what is placed. Never empty, but siblings may share it.
    /// </summary>
    public string Label => Labels.Of(Use);

    /// <summary>How many pieces it stands for: 1, unless the usage gives a quantity.</summary>
    public double Quantity => Use.Quantity;

    /// <summary>The occurrence of the subassembly that it is in; null directly under the product asked.</summary>
    public Occurrence? Parent { get; }

    /// <summary>The product that is placed; null for a shape that is no product of its own.</summary>
    public Product? Product => Use.Child.Product?.As<Product>();

    /// <summary>Where it stands in the assembly that it is directly in; null if the file does not say.</summary>
    public PlacementMatrix? LocalPlacement => Use.Matrix;

    /// <summary>
    /// Where it stands in the product that was asked; null if it, or an occurrence that it is in, is not placed.
    /// </summary>
    public PlacementMatrix? Placement
    {
        get
        {
            foreach (var step in Path().TakeWhile(step => !step._isPlacementKnown).Reverse())
            {
                step._placement = step.Parent is { } above ? above._placement?.After(step.Use.Matrix) : step.Use.Matrix;
                step._isPlacementKnown = true;
            }

            return _placement;
        }
    }

    /// <summary>The representation relationships and mapped items that put it in its place.</summary>
    public IReadOnlyList<StepInstance> PlacedBy => [.. Use.Placements];

    /// <summary>The solids of what is placed, without those of its components.</summary>
    public IReadOnlyList<RepresentationItem> Solids => Contents.Solids.AsObjects<RepresentationItem>();

    /// <summary>The sheets of what is placed: see <see cref="Product.Sheets"/>.</summary>
    public IReadOnlyList<RepresentationItem> Sheets => Contents.Sheets.AsObjects<RepresentationItem>();

    /// <summary>Its <see cref="Solids"/>, then its <see cref="Sheets"/>.</summary>
    public IReadOnlyList<RepresentationItem> Bodies => Contents.Bodies.AsObjects<RepresentationItem>();

    /// <summary>The faces of what is placed, without those of its components.</summary>
    public IReadOnlyList<RepresentationItem> Faces => Contents.Faces.AsObjects<RepresentationItem>();

    /// <summary>The edges of its <see cref="Faces"/>, each once.</summary>
    public IReadOnlyList<RepresentationItem> Edges => Contents.Edges.AsObjects<RepresentationItem>();

    /// <summary>The curves of what is placed: see <see cref="Product.Curves"/>.</summary>
    public IReadOnlyList<RepresentationItem> Curves => Contents.Curves.AsObjects<RepresentationItem>();

    /// <summary>
    /// What is placed directly in it. Where a faulty file puts an assembly in itself, that is left out.
    /// </summary>
    public IReadOnlyList<Occurrence> Occurrences =>
        _occurrences ?? LazyInitializer.EnsureInitialized(ref _occurrences, () => Within(_tree, this))!;

    internal Use Use { get; }

    internal Expansion Tree => _tree;

    internal ShapeContents Contents => ShapeContents.Of(Use.Child.Shapes);

    /// <summary>The representation relationships and mapped items that put it in its place.</summary>
    internal StepInstance[] Placements => Use.Placements;

    /// <summary>The representations of the assembly that it is directly in.</summary>
    internal StepInstance[] AssemblyShapes => Use.Parent.Shapes;

    /// <summary>Whether both have the same path.</summary>
    public static bool operator ==(Occurrence? left, Occurrence? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether their paths differ.</summary>
    public static bool operator !=(Occurrence? left, Occurrence? right) => !(left == right);

    /// <inheritdoc/>
    public bool Equals(Occurrence? other)
    {
        var step = this;
        for (; !ReferenceEquals(step, other); (step, other) = (step.Parent, other.Parent))
        {
            if (step is null || other is null || step._hash != other._hash || step.Instance != other.Instance)
                return false;
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Occurrence);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    /// <summary>The names from the top of the assembly down to here, joined by slashes.</summary>
    public override string ToString() => string.Join("/", Path().Select(step => step.Name).Reverse());

    /// <summary>What is directly in an occurrence, or in the top of the tree.</summary>
    internal static IReadOnlyList<Occurrence> Within(Expansion tree, Occurrence? parent) =>
        [.. tree.UsesOf(parent?.Use.Child ?? tree.Tops[0]).Select(use => new Occurrence(tree, parent, use))];

    internal bool Has(StepInstance representation) => Use.Child.Has(representation);

    /// <summary>This occurrence, then those that it is in.</summary>
    internal IEnumerable<Occurrence> Path()
    {
        for (var step = this; step is not null; step = step.Parent)
            yield return step;
    }
}
