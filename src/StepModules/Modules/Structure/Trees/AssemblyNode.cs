using StepModules.Arm;
using StepModules.Shapes;

namespace StepModules;

/// <summary>A root of an <see cref="AssemblyTree"/>, or one place below it.</summary>
public sealed partial class AssemblyNode
{
    private readonly AssemblyTree _tree;
    private readonly Use? _use;
    private readonly Component _component;
    private IReadOnlyList<AssemblyNode>? _children;

    internal AssemblyNode(AssemblyTree tree, AssemblyNode? parent, Use? use, Component component)
    {
        (_tree, Parent, _use, _component) = (tree, parent, use, component);
        Depth = parent is null ? 0 : parent.Depth + 1;
        Placement = parent is null ? PlacementMatrix.Identity : parent.Placement?.After(use!.Matrix);
    }

    /// <summary>The node that it is in; null for a root.</summary>
    public AssemblyNode? Parent { get; }

    /// <summary>How many levels lie above it.</summary>
    public int Depth { get; }

    /// <summary>Its usage, or its mapped item where there is none; null for a root.</summary>
    public StepInstance? Usage => _use?.Instance;

    /// <summary>As <see cref="Occurrence.Label"/>; for a root, its product's name or id.</summary>
    public string Label => _use is null ? Labels.Of(_component) ?? "" : Labels.Of(_use);

    /// <summary>How many pieces it stands for: 1, unless the usage gives a quantity.</summary>
    public double Quantity => _use?.Quantity ?? 1;

    /// <summary>The product that is placed; null for a shape that is no product of its own.</summary>
    public Product? Product => _component.Product?.As<Product>();

    /// <summary>Where it stands in its root; null if it, or a node above it, is not placed.</summary>
    public PlacementMatrix? Placement { get; }

    /// <summary>The file that holds its shape, as the reference spells it; null if that is its own.</summary>
    public string? ExternalFile => _component.ExternalFile;

    /// <summary>The product in that file, if it was followed.</summary>
    public Product? ExternalProduct => Content == _component ? null : Content.Product?.As<Product>();

    /// <summary>
    /// Its faces, from another file if that was followed. Those that its mapped items copy are the children's.
    /// </summary>
    public IReadOnlyList<RepresentationItem> Faces => Content.OwnFaces;

    /// <summary>What is placed directly in it.</summary>
    public IReadOnlyList<AssemblyNode> Children => _children ?? LazyInitializer.EnsureInitialized(
        ref _children, () =>
            [.. _tree.UsesOf(_component).Select(use => new AssemblyNode(_tree, this, use, use.Child))])!;

    internal AssemblyTree Tree => _tree;

    private Component Content => _tree.ContentOf(_component);

    /// <summary>Its <see cref="Label"/>.</summary>
    public override string ToString() => Label;
}
