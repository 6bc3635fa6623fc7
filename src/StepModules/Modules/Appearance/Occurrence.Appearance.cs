using StepModules.Appearance;

namespace StepModules;

// Each of these means all that stands in this one place. Where other systems could not show that, the document gets
// the warning occurrence-style, unless PaintOptions.MakeUnique lets the part be copied.
public sealed partial class Occurrence
{
    /// <summary>Colours what stands here, and no other place of the same part.</summary>
    /// <param name="rgb">The colour.</param>
    /// <param name="transparency">From 0, opaque, to 1, fully clear.</param>
    /// <param name="options">Whether faces keep their own colours, and whether the part may be copied.</param>
    /// <exception cref="StepEditException">A number is not between 0 and 1.</exception>
    public void SetColour(Rgb rgb, double transparency = 0, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Colouring(rgb, transparency), options);

    /// <summary>Makes what stands here as transparent as this, from 0 to 1. Each face keeps its colour.</summary>
    /// <exception cref="StepEditException">The number is not between 0 and 1.</exception>
    public void SetTransparency(double transparency, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Fading(transparency), options);

    /// <summary>
    /// Takes the colours of this place away. Those of a part that stands elsewhere too go only with a copy.
    /// </summary>
    public void ClearColour(PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Clearing(), options);

    /// <summary>Hides what stands here, or stops hiding it. A hidden part or layer hides it all the same.</summary>
    public void SetVisible(bool isVisible, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Showing(isVisible), options);
}
