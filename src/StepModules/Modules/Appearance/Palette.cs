using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.PresentationResourceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Edits of all the colours of a document. Its methods run inside an edit.</summary>
internal sealed class Palette(InstanceStore store, Styler styler)
{
    // Half a step of a byte, so that a colour matches the six hexadecimal digits that are shown for it.
    private const double Rounding = (0.5 / 255) + 1e-9;

    private static AttributeDefinition[] Uses =>
        [FillAreaStyleColour_FillColour, SurfaceStyleRendering_SurfaceColour, CurveStyle_CurveColour,
            PointStyle_MarkerColour];

    /// <summary>Returns how many styles have changed. Every user of a style is meant, so none is copied.</summary>
    public int Replace(Rgb from, Rgb to, double tolerance)
    {
        var near = store.Where(type => type.Is(Colour))
            .Where(colour => colour.As<Arm.Colour>()?.Rgb is { } rgb && rgb != to &&
            new[] { rgb.Red - from.Red, rgb.Green - from.Green, rgb.Blue - from.Blue }.All(
                gap => Math.Abs(gap) <= tolerance + Rounding)).ToList();
        var replacement = Value.Of(styler.ColourOf(to).Instance);
        var uses = near.SelectMany(colour => Uses.SelectMany(colour.UsedIn, (attribute, style) => (attribute, style)))
            .ToList();
        uses.ForEach(use => use.style.Store(use.attribute, replacement));
        styler.ForgetLooks();
        Sweeper.RemoveUnused(near);
        if (uses.Count == 0)
            store.Warn("no-such-colour", $"nothing has the colour {from}", null);
        return uses.Count;
    }

    /// <summary>Annotations keep their styles, without which they are not valid.</summary>
    public void Strip()
    {
        foreach (var styled in store.Where(type => type.Is(StyledItem)).Where(Styles.IsPlainStyledItem).ToList())
            styler.Strip(styled);

        // Exporters leave styles that nothing uses, and those have colours too.
        EntityDefinition[] kinds =
        [
            PresentationStyleAssignment, SurfaceStyleUsage, SurfaceSideStyle, SurfaceStyleFillArea,
            SurfaceStyleRendering,
            FillAreaStyle, FillAreaStyleColour, CurveStyle, PointStyle, Colour,
        ];
        Sweeper.RemoveUnused(store.Where(type => kinds.Any(type.Is)));
    }
}
