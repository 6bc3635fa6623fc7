using StepModules.Arm;
using StepModules.Editing;

namespace StepModules.Shapes;

/// <summary>Leads from a component whose shape is in another file to the component that has it.</summary>
/// <param name="top">The document where the tree starts.</param>
/// <param name="resolver">Opens files; null to follow none.</param>
internal sealed class Follower(StepDocument top, IFileResolver? resolver)
{
    private readonly Dictionary<Component, Component> _contents = [];
    private readonly Dictionary<(StepDocument, string), StepDocument?> _opened = [];
    private readonly Dictionary<StepDocument, (StepDocument Referrer, string Name)> _routes = [];
    private readonly Dictionary<StepDocument, Target> _targets = [];

    public List<StepDocument> Documents { get; } = [top];

    public List<string> Warnings { get; } = [];

    /// <summary>The component itself, unless it stands for one in a file that could be opened.</summary>
    public Component ContentOf(Component component)
    {
        if (resolver is null)
            return component;
        if (_contents.TryGetValue(component, out var known))
            return known;

        var chain = Walk.From([component], stub => Step(stub) is { } next ? [next] : []);
        var last = chain[chain.Count - 1];
        if (Step(last) is not null)
            Warnings.Add(
                $"{last.Graph.Document.FileName}: the files of {Labels.Of(last)} refer to each other, " +
                "and none has its shape");
        return _contents[component] = last;
    }

    private Component? Step(Component stub)
    {
        var (names, referrer) = (ExternalFiles.NamesOf(stub), stub.Graph.Document);
        if (names.Count == 0)
            return null;
        if (!_opened.TryGetValue((referrer, names[0]), out var document))
            _opened[(referrer, names[0])] = document = Open(names, referrer);
        if (document is null)
            return null;

        if (!_targets.TryGetValue(document, out var target))
            _targets[document] = target = new(document);
        return target.For(stub.Product?.As<Product>());
    }

    private StepDocument? Open(List<string> names, StepDocument referrer)
    {
        string? reason = null;
        foreach (var name in names)
        {
            try
            {
                if (resolver!.Resolve(name, referrer) is { } document)
                    return document.RootProducts.Count > 0 ? Adopt(document, name, referrer)
                        : throw new IOException("it has no part");
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or StepException)
            {
                reason ??= error.Message;
            }
        }

        Warnings.Add($"{referrer.FileName}: '{names[0]}' is not followed: {reason ?? "there is no such file"}");
        return null;
    }

    // A resolver that loads anew each time would otherwise go round a cycle for ever.
    private StepDocument Adopt(StepDocument document, string name, StepDocument referrer)
    {
        if (document == top || _routes.ContainsKey(document))
            return document;
        for (var earlier = referrer; _routes.TryGetValue(earlier, out var route); earlier = route.Referrer)
        {
            if (route.Name == name && earlier.FileName == document.FileName &&
                earlier.Instances.Count == document.Instances.Count)
                return earlier;
        }

        _routes[document] = (referrer, name);
        Documents.Add(document);
        return document;
    }

    /// <summary>A file that is referred to. If it has several roots, an id or a name may say which is meant.</summary>
    private sealed class Target
    {
        private readonly (Product Product, Component Component)[] _roots;
        private readonly Component _whole;

        public Target(StepDocument document)
        {
            var graph = AssemblyGraph.Of(document.Store);
            _roots = [.. document.RootProducts.Select(root => (root, graph.AsRoot(root.Instance!)!))];
            _whole = graph.Join([.. _roots.Select(root => root.Component)]);
        }

        public Component For(Product? stub) =>
            Array.Find(_roots, root => root.Product.Id.Length > 0 && root.Product.Id == stub?.Id).Component ??
            Array.Find(_roots, root => root.Product.Name?.Length > 0 && root.Product.Name == stub?.Name).Component ??
                _whole;
    }
}
