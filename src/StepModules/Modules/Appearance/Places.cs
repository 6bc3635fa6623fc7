using StepModules.Editing;
using StepModules.Shapes;

namespace StepModules.Appearance;

/// <summary>Where each component of a document is used. It outlasts edits of styles, so a run of them stays linear.</summary>
internal sealed class Places
{
    private readonly Documents.InstanceStore _store;
    private readonly ILookup<Component, Use> _uses;
    private readonly Dictionary<StepInstance, Use> _byInstance = [];
    private readonly Dictionary<StepInstance, Expansion> _trees = [];

    private Places(Documents.InstanceStore store)
    {
        (_store, Graph) = (store, AssemblyGraph.Of(store));
        var definitions = store.Where(type => type.Is(Internal.ProductDefinitionSchemaDefinitions.ProductDefinition));
        var uses = Walk.From(definitions.Select(Graph.Of), Below).SelectMany(component => component.Uses).ToList();
        _uses = uses.ToLookup(use => use.Child);
        uses.ForEach(use => _byInstance.TryAdd(use.Instance, use));
    }

    public AssemblyGraph Graph { get; }

    public static Places Of(Documents.InstanceStore store) => Lookups.Of(store).Places ??= new(store);

    public static IEnumerable<Component> Below(Component component) => component.Uses.Select(use => use.Child);

    public ICollection<Use> UsesOf(Component component) => _uses[component] as ICollection<Use> ?? [];

    /// <summary>The same place in the document as it is now. Where an assembly was copied since, it is in the copy.</summary>
    public Occurrence Refreshed(Occurrence occurrence)
    {
        if (occurrence.Use.Parent.Graph == Graph)
            return occurrence;

        var steps = occurrence.Path().TakeWhile(step => step.Instance.Owner == _store).Reverse().Select(step => step.Use).ToList();
        var product = steps[0].Parent.Product is { IsRemoved: false } top ? top : throw Gone();
        if (!_trees.TryGetValue(product, out var tree))
            _trees[product] = tree = new([Graph.OfProduct(product)]);

        Occurrence? found = null;
        foreach (var old in steps)
        {
            var parent = found?.Use.Child ?? tree.Tops[0];
            var use = _byInstance.GetValueOrDefault(old.Instance) is { } same && (found is null || same.Parent == parent)
                ? same
                : parent.Uses.Length == old.Parent.Uses.Length && !old.Instance.IsRemoved
                    ? parent.Uses[Array.IndexOf(old.Parent.Uses, old)]
                    : throw Gone();
            found = new(tree, found, use);
        }

        return found!;

        StepEditException Gone() => new($"{occurrence} is no longer in the assembly. Fetch its occurrences again.");
    }
}
