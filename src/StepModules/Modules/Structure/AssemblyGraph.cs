using System.Collections.Concurrent;
using StepModules.Documents;
using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>The components of a document while its structure stays, each read when it is first asked for.</summary>
internal sealed class AssemblyGraph
{
    private readonly ConcurrentDictionary<StepInstance, Component> _components = new();
    private readonly ConcurrentDictionary<StepInstance, HashSet<StepInstance?>> _items = new();
    private readonly InstanceStore _store;
    private HashSet<Component>? _tops;

    public AssemblyGraph(InstanceStore store) => _store = store;

    public StepDocument Document => _store.Document;

    /// <summary>The definitions that nothing places, and the first of each cycle that nothing else places.</summary>
    private HashSet<Component> Tops => _tops ??= FindTops();

    public static AssemblyGraph Of(InstanceStore store) => Lookups.Of(store).Graph ??= new(store);

    /// <summary>The component that a product definition or a representation stands for.</summary>
    public Component Of(StepInstance placed) => _components.GetOrAdd(placed, Create);

    /// <summary>A product as the top of a tree. Its other versions may be its own components.</summary>
    public Component OfProduct(StepInstance product)
    {
        var all = ProductStructure.DefinitionsOf(product).ConvertAll(Of);
        return Join(all.Count > 1 && all.FindAll(Tops.Contains) is var tops && tops.Exists(top => top.Uses.Length > 0)
            ? tops
            : all);
    }

    /// <summary>What a product is as a root; null if it is only a component, a raw material or a document.</summary>
    public Component? AsRoot(StepInstance product)
    {
        var all = ProductStructure.DefinitionsOf(product).ConvertAll(Of);
        var tops = all.FindAll(Tops.Contains);
        if (tops.Exists(top => top.Uses.Length > 0))
            return Join(tops);

        // An empty view of a part that is in use is no reason to show the part a second time.
        var hasShape = tops.Exists(top => top.HasMatter);
        var isRoot = tops.Count < all.Count ? hasShape : !ProductRoles.IsNoPart(product, hasShape);
        return !isRoot ? null : all.Count > 0 ? Join(tops) : new(this, [], []) { Product = product };
    }

    public HashSet<StepInstance?> ItemsOf(StepInstance representation) =>
        _items.GetOrAdd(representation, shape => [.. shape.Members(Representation_Items)]);

    private static IEnumerable<Component> Below(Component component) => component.Uses.Select(use => use.Child);

    public Component Join(List<Component> components) => components is [var only]
        ? only
        : new(this, [.. components.SelectMany(one => one.Definitions)], [.. components.SelectMany(one => one.Shapes)]);

    private Component Create(StepInstance placed) =>
        !placed.Is(Kinds.Representation) ? new(this, [placed], [.. ProductStructure.AllShapesOf(placed)])
        : ProductStructure.DescribedBy(placed).FirstOrDefault(ProductStructure.IsDefinition) is { } definition
            ? Of(definition)
            : new(this, [], [placed]);

    private HashSet<Component> FindTops()
    {
        // Backwards, this order has each component before all that it uses, and a cycle's first before the rest of it.
        var order = Graph.DependenciesFirst(
            _store.Where(shape => shape.Is(ProductDefinition)).Select(Of), _ => true, Below);
        order.Reverse();

        var (tops, used) = (new HashSet<Component>(), new HashSet<Component>());
        foreach (var component in order)
        {
            if (!used.Contains(component))
                tops.Add(component);
            used.UnionWith(Below(component));
        }

        return tops;
    }
}
