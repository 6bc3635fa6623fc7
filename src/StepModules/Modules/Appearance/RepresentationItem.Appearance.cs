using StepModules.Appearance;
using StepModules.Editing;

namespace StepModules.Arm;

// A styled item looks like what it styles, and an edit of it changes that one style.
public partial class RepresentationItem
{
    /// <summary>
    /// How it looks: by its own style, an overriding one first, else by that of the nearest thing that contains it.
    /// </summary>
    /// <param name="occurrence">
    /// One place of its part in an assembly. A style for that place wins over those of the part's solids, though not
    /// over a face's own. Without it, such styles are ignored.
    /// </param>
    /// <exception cref="ArgumentException">The item is not in the shape that the occurrence places.</exception>
    public ItemAppearance GetAppearance(Occurrence? occurrence = null) =>
        this.LiveInstance() is { } item ? new Cascade(item, occurrence).Resolve() : new();

    /// <summary>
    /// Colours this item alone. Faces within it, and occurrences of its part, that have their own colour keep it, and
    /// the document gets a warning. <see cref="Product.SetColour"/> changes all of a part.
    /// </summary>
    /// <param name="rgb">The colour of its surfaces or, for a curve, an edge or a point, of its line or marker.</param>
    /// <param name="transparency">From 0, opaque, to 1, fully clear.</param>
    /// <exception cref="StepEditException">
    /// A number is not between 0 and 1, or the item is in no representation.
    /// </exception>
    public void SetColour(Rgb rgb, double transparency = 0) => Style((styler, item) =>
    {
        styler.SetColour(item, rgb, transparency);
        styler.WarnIfCovered(item);
    });

    /// <summary>Keeps the colour that it has or inherits, with another transparency; 0 makes it opaque.</summary>
    /// <exception cref="StepEditException">The number is not between 0 and 1, or the item has no colour.</exception>
    public void SetTransparency(double transparency) =>
        Style((styler, item) => styler.SetTransparency(item, transparency));

    /// <summary>Takes its own colour and transparency away, so that it inherits them. It stays on its layers.</summary>
    public void ClearColour() => Style((styler, item) => styler.ClearColour(item));

    /// <summary>Replaces the curves with which it is drawn as a wireframe. Its colour stays.</summary>
    /// <exception cref="StepEditException">A curve is invalid, or two are of one kind.</exception>
    public void SetWireframe(params IEnumerable<SurfaceRelatedCurveAppearance> curves)
    {
        var given = curves.Snapshot(nameof(curves));
        Style((styler, item) => styler.SetWireframe(item, [.. given.Distinct().Select(item.Document!.InstanceOf)]));
    }

    /// <inheritdoc cref="SetWireframe(IEnumerable{SurfaceRelatedCurveAppearance})"/>
    public void SetWireframe(params SurfaceRelatedCurveAppearance[] curves) =>
        SetWireframe((IEnumerable<SurfaceRelatedCurveAppearance>)curves);

    /// <summary>Takes its own wireframe style away. Its colour stays.</summary>
    public void ClearWireframe() => SetWireframe();

    /// <summary>
    /// Hides it, or stops hiding it. A hidden layer or container hides it all the same, as
    /// <see cref="ItemAppearance.HiddenBy"/> then tells.
    /// </summary>
    public void SetVisible(bool isVisible) => Style((styler, item) => styler.SetVisible(item, isVisible));

    private void Style(Action<Styler, StepInstance> edit) =>
        Styler.Edit(this.RequireDocument(), styler => edit(styler, Instance!));
}
