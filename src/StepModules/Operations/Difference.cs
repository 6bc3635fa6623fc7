namespace StepModules.Operations;

/// <summary>What a <see cref="Difference"/> is about.</summary>
public enum DifferenceKind
{
    /// <summary>A part was added or removed, or it or one of its bodies or faces was renamed.</summary>
    Part,

    /// <summary>A use of a part was added, removed or renamed, or has another quantity.</summary>
    Occurrence,

    /// <summary>A part stands elsewhere in its assembly.</summary>
    Placement,

    /// <summary>A body or a curve was added, removed or reshaped.</summary>
    Geometry,

    /// <summary>A colour or a transparency.</summary>
    Colour,

    /// <summary>Something was hidden or shown.</summary>
    Visibility,

    /// <summary>A layer, or what is on it.</summary>
    Layer,

    /// <summary>A category, or what is in it.</summary>
    Category,

    /// <summary>What an individual product contains.</summary>
    Containment,

    /// <summary>A user attribute or a material.</summary>
    Property,

    /// <summary>A value of the header.</summary>
    Header,

    /// <summary>Records differ in a way that no other kind accounts for.</summary>
    Other,
}

/// <summary>One way in which two documents differ.</summary>
public sealed partial class Difference
{
    internal Difference(DifferenceKind kind, string what, string? before, string? after, string? extent) =>
        (Kind, What, Before, After, Extent) = (kind, what, before, after, extent);

    /// <summary>What it is about.</summary>
    public DifferenceKind Kind { get; }

    /// <summary>What differs, such as <c>Bolt: colour</c>.</summary>
    public string What { get; }

    /// <summary>The old value; null if it was added.</summary>
    public string? Before { get; }

    /// <summary>The new value; null if it was removed.</summary>
    public string? After { get; }

    /// <summary>How much it concerns, such as <c>12 faces</c>; null if that is just one thing.</summary>
    public string? Extent { get; }

    /// <summary>Such as <c>Bolt: colour #999999 -> #CC3300, 12 faces</c>.</summary>
    public override string ToString() =>
        (Before is null ? $"{What} added: {After}"
            : After is null ? $"{What} removed: {Before}" : $"{What} {Before} -> {After}") +
        (Extent is null ? "" : $", {Extent}");
}
