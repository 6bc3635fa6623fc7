using StepModules.Arm;
using StepModules.Editing;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>
/// What can be placed: a product definition, or a shape that is no product's. There is one however often it is placed,
/// so components and their <see cref="Uses"/> are an assembly that has not been expanded.
/// </summary>
internal sealed class Component
{
    private readonly Lazy<Use[]> _uses;
    private readonly Lazy<HashSet<StepInstance>> _allShapes;
    private IReadOnlyList<RepresentationItem>? _ownFaces;
    private NamedFile? _file;

    public Component(AssemblyGraph graph, StepInstance[] definitions, StepInstance[] shapes)
    {
        (Graph, Definitions, Shapes) = (graph, definitions, shapes);
        Product = ProductStructure.ProductOf(definitions.FirstOrDefault());
        _uses = new(FindUses, LazyThreadSafetyMode.PublicationOnly);
        _allShapes = new(() => [.. ShapeGraph.WithPlaced(Shapes)], LazyThreadSafetyMode.PublicationOnly);
    }

    public AssemblyGraph Graph { get; }

    /// <summary>None for a bare shape, and several only where a product with several stands at the top.</summary>
    public StepInstance[] Definitions { get; }

    public StepInstance[] Shapes { get; }

    public StepInstance? Product { get; init; }

    /// <summary>What is placed directly in it, even where that closes a cycle.</summary>
    public Use[] Uses => _uses.Value;

    /// <summary>Whether its shapes hold any geometry but axes and points.</summary>
    public bool HasMatter => OwnItems.Any(item => item.Is(Kinds.Body | Kinds.Face | Kinds.Set | Kinds.Wireframe));

    /// <summary>Its faces, without those that its mapped items copy.</summary>
    public IReadOnlyList<RepresentationItem> OwnFaces =>
        _ownFaces ??= new ShapeContents(OwnItems).Faces.AsObjects<RepresentationItem>();

    // A component outlasts edits of names.
    public string? ExternalFile => _file is { } known && known.Version == Graph.Document.Store.Version
        ? known.Name
        : (_file = new(ExternalFiles.NamesOf(this).FirstOrDefault(), Graph.Document.Store.Version)).Name;

    /// <summary>Whether a search has shown that no cycle lies in or below it.</summary>
    public bool IsKnownFinite { get; set; }

    private IEnumerable<StepInstance> OwnItems =>
        ShapeGraph.WithLinked(Shapes).SelectMany(shape => shape.Members(Representation_Items));

    /// <summary>Whether a representation is one of its own shapes, or is linked to or copied into one.</summary>
    public bool Has(StepInstance representation) => _allShapes.Value.Contains(representation);

    private Use[] FindUses()
    {
        var usages = Definitions.SelectMany(ProductStructure.UsagesIn)
            .Select(usage => (Usage: usage, Placements: ProductStructure.PlacementsOf(usage).ToArray())).ToList();
        var mapped = ShapeGraph.WithLinked(Shapes).SelectMany(ShapeGraph.MappedItemsIn)
            .Except(usages.SelectMany(usage => usage.Placements))
            .Where(item => ShapeGraph.PlacedBy(item) is not null).ToList();
        var unclaimed = mapped.GroupBy(item => ShapeGraph.PlacedBy(item)!)
            .ToDictionary(group => group.Key, group => new Queue<StepInstance>(group));

        var found = new List<Use>();
        foreach (var (usage, placements) in usages)
        {
            if (ProductStructure.ComponentOf(usage) is { } definition && Graph.Of(definition) is var child)
                found.Add(new(this, usage, child, placements.Length > 0 ? placements : child.Claim(unclaimed)));
        }

        found.AddRange(mapped.Intersect(unclaimed.Values.SelectMany(items => items))
            .Select(item => new Use(this, item, Graph.Of(ShapeGraph.PlacedBy(item)!), [item])));
        for (var i = 0; i < found.Count; i++)
            found[i].Position = i;
        return [.. found];
    }

    // Some exporters do not tie a usage to its mapped item, so the two are paired in the order of the file.
    private StepInstance[] Claim(Dictionary<StepInstance, Queue<StepInstance>> unclaimed)
    {
        foreach (var shape in unclaimed.Count == 0 ? [] : ShapeGraph.WithLinked(Shapes))
        {
            if (unclaimed.TryGetValue(shape, out var items) && items.Count > 0)
                return [items.Dequeue()];
        }

        return [];
    }

    private sealed record NamedFile(string? Name, long Version);
}
