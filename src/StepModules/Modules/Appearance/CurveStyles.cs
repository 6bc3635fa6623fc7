using StepModules.Documents;
using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>Changes the colour of the curve style in a draft of an assignment.</summary>
internal sealed class CurveStyles(InstanceStore store, StylePool pool, StyleLosses losses)
{
    // A curve style must have a font and a width in AP203 and AP214. These are what exporters write for a thin line.
    private const string DefaultFont = "continuous";
    private const double DefaultWidth = 0.1;

    /// <param name="draft">The assignment.</param>
    /// <param name="colour">The colour.</param>
    /// <param name="inherited">The style that gives the font and width, if the draft has none.</param>
    public void SetColour(PresentationStyleAssignment draft, Colour colour, CurveStyle? inherited)
    {
        draft.Styles.Change((CurveStyle old) => Recoloured(old));
        if (draft.Styles.Of<CurveStyle>().Any())
            return;

        draft.Styles.Add(inherited is not null ? Recoloured(inherited) : pool.Shared(new CurveStyle
        {
            Name = "",
            CurveFont = (CurveFontOrScaledCurveFontSelect)pool.Shared(
                new DraughtingPreDefinedCurveFont { Name = DefaultFont }),
            CurveWidth = SizeSelect.FromPositiveLengthMeasure(DefaultWidth),
            CurveColour = colour,
        }));

        CurveStyle Recoloured(CurveStyle old) => pool.Changed(old, copy => copy.CurveColour = colour);
    }

    /// <param name="draft">The assignment.</param>
    /// <param name="keepsLine">Whether the font and width stay, where the file's schema lets them.</param>
    public void ClearColour(PresentationStyleAssignment draft, bool keepsLine) =>
        draft.Styles.Change((CurveStyle old) =>
    {
        if (IsPlain(old))
        {
            losses.Name(old, old.Name);
            return null;
        }

        if (keepsLine &&
            Protocols.MayOmit(
                store.File.Header.Schemas, Internal.PresentationAppearanceSchemaDefinitions.CurveStyle_CurveColour))
            return (PresentationStyleSelect?)pool.Changed(old, copy => copy.CurveColour = null);
        losses.Line(old);
        return null;
    });

    private static bool IsPlain(CurveStyle style) =>
        (style.CurveFont is null ||
            style.CurveFont.As<PreDefinedCurveFont>()?.Name == DefaultFont) &&
        style.CurveWidth is null or { Number: DefaultWidth } && !style.Instance.HasUnreadableValue;
}
