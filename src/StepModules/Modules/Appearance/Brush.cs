using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>One change of look, which is applied to part after part.</summary>
internal abstract record Brush
{
    internal sealed record Colouring(Rgb Rgb, double Transparency) : Brush;

    internal sealed record Fading(double Transparency) : Brush;

    internal sealed record Clearing : Brush;

    internal sealed record Showing(bool IsVisible) : Brush;

    /// <summary>Changes no look, but collects the bodies that are meant, for a layer.</summary>
    internal sealed record Gathering(List<StepInstance> Found) : Brush;
}

/// <summary>Changes a draft of a style assignment.</summary>
internal delegate void StyleChange(PresentationStyleAssignment draft);
