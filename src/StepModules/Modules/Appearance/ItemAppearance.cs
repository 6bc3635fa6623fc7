using StepModules.Arm;

namespace StepModules;

/// <summary>How an item looked when it was asked, with its own styles and those of its containers weighed up.</summary>
public sealed class ItemAppearance
{
    internal ItemAppearance()
    {
    }

    /// <summary>The colour's numbers; null if nothing colours the item, or only a name is known.</summary>
    public Rgb? Rgb { get; internal init; }

    /// <summary>The colour, which other items may share; null if nothing colours the item.</summary>
    public Colour? Colour { get; internal init; }

    /// <summary>From 0, opaque, to 1, fully clear. It comes from the same style as the colour.</summary>
    public double Transparency { get; internal init; }

    /// <summary>The styled item that gave the colour.</summary>
    public RepresentationItem? StyledItem { get; internal init; }

    /// <summary>
    /// What that styled item is attached to: the item itself, or a shell, solid or representation around it.
    /// </summary>
    public StepInstance? Source { get; internal init; }

    /// <summary>The curves with which it is drawn as a wireframe; null if no style says.</summary>
    public SurfaceAppearanceWireframe? Wireframe { get; internal init; }

    /// <summary>Whether nothing hides it.</summary>
    public bool IsVisible => HiddenBy is null;

    /// <summary>The nearest invisible styled item, layer or representation that hides it.</summary>
    public StepInstance? HiddenBy { get; internal init; }

    /// <summary>The colour, the transparency and whether it is hidden, in words.</summary>
    public override string ToString() => (Rgb?.ToHex() ?? Colour?.Name ?? "no colour") +
        (Transparency > 0 ? FormattableString.Invariant($", transparency {Transparency}") : "") +
        (IsVisible ? "" : ", hidden");
}
