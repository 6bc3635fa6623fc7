using StepModules.Mim;
using StepModules.Mim.Presentation;

namespace StepModules.Appearance;

/// <summary>Changes the colour of the point style in a draft of an assignment.</summary>
internal sealed class PointStyles(StylePool pool, StyleLosses losses)
{
    // A point style must have a marker and a size. These are what exporters write for a plain point.
    private const double DefaultSize = 1;

    public void SetColour(PresentationStyleAssignment draft, Colour colour, PresentationStyleAssignment? inherited)
    {
        if (!draft.Styles.Of<PointStyle>().Any())
        {
            draft.Styles.Add(inherited?.Styles.Of<PointStyle>().FirstOrDefault() ?? pool.Shared(new PointStyle
            {
                Name = "",
                Marker = MarkerSelect.FromMarkerType(MarkerType.Dot),
                MarkerSize = SizeSelect.FromPositiveLengthMeasure(DefaultSize),
                MarkerColour = colour,
            }));
        }

        draft.Styles.Change((PointStyle old) => pool.Changed(old, copy => copy.MarkerColour = colour));
    }

    public void ClearColour(PresentationStyleAssignment draft) => draft.Styles.Change((PointStyle old) =>
    {
        if (old is { Marker.AsMarkerType: MarkerType.Dot, MarkerSize.Number: DefaultSize })
            losses.Name(old, old.Name);
        else
            losses.Marker(old);
        return null;
    });
}
