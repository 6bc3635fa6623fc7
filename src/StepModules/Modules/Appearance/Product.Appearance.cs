using StepModules.Appearance;

namespace StepModules.Arm;

// Each of these means all of the product: every solid, sheet and face, and every part below it, wherever that stands.
public partial class Product
{
    /// <summary>
    /// Colours all of it, and every part below it. A warning names those that are used elsewhere too.
    /// </summary>
    /// <param name="rgb">The colour of its surfaces or, if it has none, of its curves.</param>
    /// <param name="transparency">From 0, opaque, to 1, fully clear.</param>
    /// <param name="options">Whether faces and occurrences keep their own colours.</param>
    /// <exception cref="StepEditException">A number is not between 0 and 1, or it is in no document.</exception>
    public void SetColour(Rgb rgb, double transparency = 0, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Colouring(rgb, transparency), options);

    /// <summary>Makes all of it as transparent as this, from 0 to 1. Each face keeps its colour.</summary>
    /// <exception cref="StepEditException">The number is not between 0 and 1, or it is in no document.</exception>
    public void SetTransparency(double transparency, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Fading(transparency), options);

    /// <summary>Takes the colours and transparency of all of it away.</summary>
    /// <exception cref="StepEditException">It is in no document.</exception>
    public void ClearColour(PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Clearing(), options);

    /// <summary>Hides all of it, or stops hiding it. A hidden layer hides it all the same.</summary>
    /// <exception cref="StepEditException">It is in no document.</exception>
    public void SetVisible(bool isVisible, PaintOptions options = PaintOptions.None) =>
        AssemblyPainter.Paint(this, new Brush.Showing(isVisible), options);
}
