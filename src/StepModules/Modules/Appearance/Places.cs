using StepModules.Documents;
using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Appearance;

/// <summary>
/// Where each component of a document is used. It outlasts edits of styles and follows the copying of components, so a
/// run of those stays linear. Its graph changes for that, and so is never the one that callers' occurrences are of.
/// </summary>
internal sealed class Places
{
    private readonly InstanceStore _store;
    private readonly Dictionary<Component, HashSet<Use>> _uses = [];
    private readonly Dictionary<StepInstance, Use> _byInstance = [];
    private readonly Dictionary<StepInstance, Expansion> _trees = [];

    // Whether no use is in two components, and none that has been met closes a cycle.
    private bool _isPlain = true;

    private Places(InstanceStore store)
    {
        (_store, Graph) = (store, new(store));
        var definitions = store.Where(type => type.Is(Internal.ProductDefinitionSchemaDefinitions.ProductDefinition));
        Walk.From(definitions.Select(Graph.Of), Below).ForEach(Learn);
    }

    public AssemblyGraph Graph { get; }

    /// <summary>For a product's id, the last number that a copy has got after it.</summary>
    public Dictionary<string, int> CopyNumbers { get; } = [];

    public static Places Of(InstanceStore store) => Lookups.Of(store).Places ??= new(store);

    public static IEnumerable<Component> Below(Component component) => component.Uses.Select(use => use.Child);

    public ICollection<Use> UsesOf(Component component) => _uses.GetValueOrDefault(component) ?? [];

    /// <summary>
    /// The same place in the document as it is now. Where an assembly was copied since, it is in the copy.
    /// </summary>
    public Occurrence Refreshed(Occurrence occurrence)
    {
        // One of this graph is the running edit's, which copies assemblies before it looks into them.
        if (occurrence.Use.Parent.Graph == Graph)
            return new(occurrence.Tree, occurrence.Parent, occurrence.Use.Parent.Uses[occurrence.Use.Position]);

        var steps = occurrence.Path().TakeWhile(step => step.Instance.Owner == _store).Reverse().ToList();
        var product = steps[0].Use.Parent.Product is { IsRemoved: false } top ? top : throw Gone(occurrence);
        if (!_trees.TryGetValue(product, out var tree))
        {
            _trees[product] = tree = new([Graph.OfProduct(product)]);
            _isPlain &= !tree.Cycles.Any();
        }

        return steps.Aggregate((Occurrence?)null, (parent, step) => Within(tree, parent, step.Use, occurrence))!;
    }

    /// <summary>The place that stands for another's last step, directly in a current one.</summary>
    public Occurrence Within(Occurrence parent, Occurrence old) => Within(parent.Tree, parent, old.Use, old);

    /// <summary>Notes that some uses of one component now place its copy; false if all must be read again.</summary>
    public bool TryRepoint(List<Use> uses, Dictionary<StepInstance, StepInstance> copies)
    {
        if (!_isPlain || uses[0].Child.Definitions is not [var definition])
            return false;

        var copy = Graph.Of(copies[definition]);
        foreach (var given in uses)
        {
            var known = _byInstance[given.Instance];
            _uses[known.Child].Remove(known);
            _uses.GetOrCreate(copy).Add(_byInstance[given.Instance] = Repoint(known, copy));

            // A product with several definitions has a component of its own as the top of a tree.
            if (given.Parent != known.Parent)
                Repoint(given, copy);
            if (known.Parent.Product is { } product)
                _trees.Remove(product);
        }

        Learn(copy);
        return true;
    }

    private static Use Repoint(Use old, Component child) =>
        old.Parent.Uses[old.Position] =
            new(old.Parent, old.Instance, child, old.Placements) { Position = old.Position };

    private static StepEditException Gone(Occurrence occurrence) =>
        new($"{occurrence} is no longer in the assembly. Fetch its occurrences again.");

    private Occurrence Within(Expansion tree, Occurrence? above, Use old, Occurrence wanted)
    {
        var parent = above?.Use.Child ?? tree.Tops[0];
        var use = _byInstance.GetValueOrDefault(old.Instance) is { } same
            && (above is null || same.Parent == parent) ? same
            : parent.Uses.Length == old.Parent.Uses.Length && !old.Instance.IsRemoved ? parent.Uses[old.Position]
            : throw Gone(wanted);
        return new(tree, above, use);
    }

    private void Learn(Component component)
    {
        foreach (var use in component.Uses)
        {
            _uses.GetOrCreate(use.Child).Add(use);
            _isPlain &= _byInstance.TryAdd(use.Instance, use);
        }
    }
}
