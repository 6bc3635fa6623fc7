using StepModules.Arm;

namespace StepModules;

/// <summary>The faces, curves or points of one part that look alike, as they did when the document was asked.</summary>
public sealed class SeenColour
{
    internal SeenColour(string kind, ItemAppearance appearance, IReadOnlyList<RepresentationItem> items) =>
        (Kind, Appearance, Items) = (kind, appearance, items);

    /// <summary>The part; null for geometry that is no part's.</summary>
    public Product? Product { get; internal init; }

    /// <summary>The one place where they look like this; null for every place that has no entry of its own.</summary>
    public Occurrence? Occurrence { get; internal init; }

    /// <summary><c>face</c>, <c>curve</c> or <c>point</c>. An edge is a curve, and a vertex a point.</summary>
    public string Kind { get; }

    /// <summary>The look of the first. The others have its colour, transparency and visibility.</summary>
    public ItemAppearance Appearance { get; }

    /// <summary>What looks like this.</summary>
    public IReadOnlyList<RepresentationItem> Items { get; }
}
