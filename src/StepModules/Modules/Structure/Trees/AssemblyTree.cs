using StepModules.Shapes;

namespace StepModules;

/// <summary>
/// All of a document's roots and what is in them, perhaps across several files, as they were when
/// <see cref="StepDocument.GetTree"/> was called. It is for reading: to change something, use an <see
/// cref="Occurrence"/>.
/// </summary>
public sealed partial class AssemblyTree
{
    private readonly Follower _follower;
    private readonly Expansion _expansion;

    internal AssemblyTree(StepDocument document, IFileResolver? resolver)
    {
        var graph = AssemblyGraph.Of(document.Store);
        List<Component> roots = [.. document.RootProducts.Select(root => graph.AsRoot(root.Instance!)!)];
        _follower = new(document, resolver);
        _expansion = new(roots, component => _follower.ContentOf(component).Uses);
        Roots = roots.ConvertAll(root => new AssemblyNode(this, null, null, root));
        OccurrenceCount = _expansion.Count();
        Warnings =
        [
            .. _follower.Warnings,
            .. _expansion.Cycles.Select(use =>
                $"{use.Parent.Graph.Document.FileName}: {use.Instance} puts {Labels.Of(use.Child)} inside itself, " +
                "and is left out"),
        ];
    }

    /// <summary>A node for each of <see cref="StepDocument.RootProducts"/>.</summary>
    public IReadOnlyList<AssemblyNode> Roots { get; }

    /// <summary>
    /// The nodes below the roots, counted without listing them. It stops at <see cref="long.MaxValue"/>.
    /// </summary>
    public long OccurrenceCount { get; }

    /// <summary>The top document, then those that were followed.</summary>
    public IReadOnlyList<StepDocument> Documents => _follower.Documents;

    /// <summary>
    /// Says which files could not be followed, and which usages were left out because they close a cycle.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The roots and the nodes below them, each before its children.</summary>
    /// <param name="depth">The greatest <see cref="AssemblyNode.Depth"/> to list.</param>
    /// <exception cref="StepException">That would be more than a million occurrences.</exception>
    public IReadOnlyList<AssemblyNode> GetNodes(int depth = int.MaxValue)
    {
        if (OccurrenceCount > Expansion.Limit)
            Expansion.RefuseIfTooMany(
                _expansion.ExceedsLimitWithin(depth) ? OccurrenceCount : 0, Documents[0].FileName);
        return Expansion.Flatten(Roots, node => node.Depth < depth ? node.Children : []);
    }

    /// <summary>Each product that has no components, with its total quantity, in the order of the tree.</summary>
    public IReadOnlyList<BillLine> GetBillOfMaterials() => new Bill(_expansion, _follower).Flat();

    /// <summary>Each root, and below each assembly a line for each product that is directly in it.</summary>
    /// <exception cref="StepException">That would be more than a million lines.</exception>
    public IReadOnlyList<BillLine> GetIndentedBillOfMaterials() => new Bill(_expansion, _follower).Indented();

    internal Component ContentOf(Component component) => _follower.ContentOf(component);

    internal IEnumerable<Use> UsesOf(Component component) => _expansion.UsesOf(component);
}
