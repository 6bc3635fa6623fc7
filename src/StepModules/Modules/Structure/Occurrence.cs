using System.Collections.Concurrent;
using StepModules.Arm;
using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules;

/// <summary>
/// One place where a part, or a copy of a shape, stands in an assembly. All occurrences of a part share its faces,
/// but each may look different: see <see cref="RepresentationItem.GetAppearance"/>.
/// </summary>
public sealed class Occurrence
{
    private readonly Level _level;
    private readonly StepInstance[] _definitions;
    private readonly StepInstance[] _shapes;
    private readonly Lazy<HashSet<StepInstance>> _allShapes;
    private readonly Lazy<IReadOnlyList<Occurrence>> _occurrences;

    private Occurrence(Level level, StepInstance instance, StepInstance placed, StepInstance[] placements)
    {
        (_level, Instance, Placements) = (level, instance, placements);
        var isShape = placed.Is(Kinds.Representation);
        _definitions = isShape
            ? [.. ProductStructure.DescribedBy(placed).Where(ProductStructure.IsDefinition)]
            : [placed];
        _shapes = isShape ? [placed] : [.. ProductStructure.AllShapesOf(placed)];
        _allShapes = new(() => [.. ShapeGraph.WithPlaced(_shapes)]);
        _occurrences = new(() => Within(new(this, _definitions, _shapes, level.Expanded)));
    }

    /// <summary>The next_assembly_usage_occurrence, or the mapped item where the file has no more than that.</summary>
    public StepInstance Instance { get; }

    /// <summary>The name that the assembly gives it, or its id if the name is blank.</summary>
    public string Name =>
        ProductStructure.IsUsage(Instance) ? ProductStructure.NameOf(Instance) : Instance.As<RepresentationItem>()?.Name ?? "";

    /// <summary>The occurrence of the subassembly that it is in; null directly under the product asked.</summary>
    public Occurrence? Parent => _level.Parent;

    /// <summary>The product that is placed; null for a shape that is no product of its own.</summary>
    public Product? Product => ProductStructure.ProductOf(_definitions.FirstOrDefault())?.As<Product>();

    /// <summary>The solids of what is placed, without those of its components.</summary>
    public IReadOnlyList<RepresentationItem> Solids =>
        ShapeGraph.Find(Kinds.Solid, _shapes).AsObjects<RepresentationItem>();

    /// <summary>The faces of what is placed, without those of its components.</summary>
    public IReadOnlyList<RepresentationItem> Faces =>
        ShapeGraph.Find(Kinds.Face, _shapes).AsObjects<RepresentationItem>();

    /// <summary>
    /// What is placed directly in it. Where a faulty file puts an assembly in itself, that is left out.
    /// </summary>
    public IReadOnlyList<Occurrence> Occurrences => _occurrences.Value;

    /// <summary>The representation relationships and mapped items that put it in its place.</summary>
    internal StepInstance[] Placements { get; }

    /// <summary>The representations of the assembly that it is directly in.</summary>
    internal StepInstance[] AssemblyShapes => _level.Shapes;

    /// <summary>The names from the top of the assembly down to here, joined by slashes.</summary>
    public override string ToString() => string.Join("/", Path().Select(step => step.Name).Reverse());

    internal static IReadOnlyList<Occurrence> In(List<StepInstance> definitions) =>
        Within(new(null, [.. definitions], [.. definitions.SelectMany(ProductStructure.AllShapesOf)], new()));

    internal bool Has(StepInstance representation) => _allShapes.Value.Contains(representation);

    /// <summary>This occurrence, then those that it is in.</summary>
    internal IEnumerable<Occurrence> Path()
    {
        for (var step = this; step is not null; step = step.Parent)
            yield return step;
    }

    private static List<Occurrence> Within(Level level)
    {
        foreach (var expanded in level.Definitions.Concat(level.Shapes))
            level.Expanded[expanded] = true;

        var usages = level.Definitions.SelectMany(ProductStructure.UsagesIn)
            .Select(usage => (Usage: usage, Placements: ProductStructure.PlacementsOf(usage).ToArray())).ToList();
        var mapped = ShapeGraph.WithLinked(level.Shapes).SelectMany(ShapeGraph.MappedItemsIn)
            .Except(usages.SelectMany(usage => usage.Placements)).ToList();
        var unclaimed = mapped.Where(item => ShapeGraph.PlacedBy(item) is not null)
            .GroupBy(item => ShapeGraph.PlacedBy(item)!)
            .ToDictionary(group => group.Key, group => new Queue<StepInstance>(group));

        var found = new List<Occurrence>();
        foreach (var (usage, placements) in usages)
        {
            if (ProductStructure.ComponentOf(usage) is { } component && !level.IsInside(component))
            {
                var placedBy = placements.Length > 0 ? placements : Claim(component, unclaimed);
                found.Add(new(level, usage, component, placedBy));
            }
        }

        foreach (var item in mapped.Intersect(unclaimed.Values.SelectMany(items => items)))
        {
            if (ShapeGraph.PlacedBy(item) is { } shape && !level.IsInside(shape))
                found.Add(new(level, item, shape, [item]));
        }

        return found;
    }

    // Some exporters do not tie a usage to its mapped item, so the two are paired in the order of the file.
    private static StepInstance[] Claim(StepInstance component, Dictionary<StepInstance, Queue<StepInstance>> unclaimed)
    {
        foreach (var shape in unclaimed.Count == 0 ? [] : ProductStructure.ShapesOf(component))
        {
            if (unclaimed.TryGetValue(shape, out var items) && items.Count > 0)
                return [items.Dequeue()];
        }

        return [];
    }

    /// <param name="Parent">The assembly's occurrence; null at the top.</param>
    /// <param name="Definitions">The assembly's product definitions.</param>
    /// <param name="Shapes">The assembly's representations.</param>
    /// <param name="Expanded">Those of all levels so far, which spares a deep assembly a climb at each level.</param>
    private sealed record Level(
        Occurrence? Parent,
        StepInstance[] Definitions,
        StepInstance[] Shapes,
        ConcurrentDictionary<StepInstance, bool> Expanded)
    {
        public bool IsInside(StepInstance placed) => Expanded.ContainsKey(placed) &&
            (Parent?.Path() ?? []).Select(step => step._level).Prepend(this)
                .Any(level => level.Definitions.Contains(placed) || level.Shapes.Contains(placed));
    }
}
