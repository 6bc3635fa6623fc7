using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Applies a brush to all of a part, wherever it stands. Its methods run inside an edit.</summary>
internal sealed class PartPainter(Styler styler, Brush brush, PaintOptions options)
{
    private readonly List<StepInstance> _toHideOrShow = [];

    private bool KeepsInner => (options & PaintOptions.KeepInnerStyles) != 0;

    /// <summary>How many solids, sheets and curves it has met, and how many of them it could not change.</summary>
    public (int Met, int Uncoloured) Count { get; private set; }

    /// <summary>Paints the part's own shapes, without its components.</summary>
    public void Paint(Component placed)
    {
        var part = new PartStyles(placed);
        Count = (Count.Met + part.Tops.Count, Count.Uncoloured);
        switch (brush)
        {
            case Brush.Colouring colouring:
                Colour(part, colouring);
                break;
            case Brush.Fading fading:
                Fade(part, fading.Transparency);
                break;
            case Brush.Clearing:
                var isWire = part.Tops.Exists(top => top.Is(Kinds.Curve | Kinds.Set));
                foreach (var styled in Reached(part))
                    styler.ClearColour(styled, Styles.AssignmentsOf(styled), isWire ? Aspect.Curve : Aspect.Surface);
                break;
            case Brush.Gathering gathering:
                gathering.Found.AddRange(part.Tops);
                break;
            case Brush.Showing showing:
                if (!showing.IsVisible)
                    part.Tops.ForEach(styler.EnsureStyled);
                _toHideOrShow.AddRange(
                    Reached(part).Except(part.OfSurfaces).Concat(showing.IsVisible ? part.Shapes : []));
                break;
        }
    }

    /// <summary>One invisibility holds all that was hidden, and each is changed once for all that was shown.</summary>
    public void Finish()
    {
        if (brush is Brush.Showing showing)
            styler.SetVisible(_toHideOrShow, showing.IsVisible);
    }

    private List<StepInstance> Reached(PartStyles part) => KeepsInner
        ? [.. PartStyles.StyledItemsOf(part.Tops).Concat(part.Outer).Where(styled => !Styles.IsForSomePlaces(styled))]
        : part.All;

    private void Colour(PartStyles part, Brush.Colouring colouring)
    {
        var change = styler.Colouring(colouring.Rgb, colouring.Transparency);

        // Readers differ on whether a solid's style beats its representation's, so both get the colour.
        foreach (var styled in part.Outer.Where(styled => !Styles.IsForSomePlaces(styled)))
            styler.Restyle(styled, Styles.AssignmentsOf(styled).Where(Styles.GivesSurfaceColour), change);
        foreach (var top in part.Tops)
            styler.SetColour(top, colouring.Rgb, top.Is(Kinds.Curve | Kinds.Set) ? 0 : colouring.Transparency);
        if (KeepsInner)
            return;

        var inner = new HashSet<StepInstance>(part.Inner);
        foreach (var styled in part.All)
        {
            var giving = Styles.AssignmentsOf(styled).Where(one => Styles.GivesSurfaceColour(one) &&
                (inner.Contains(styled) || Styles.IsForSomePlaces(styled, one))).ToList();

            // A style that would have to stay is recoloured, as readers take one without a colour to mean no colour.
            var isNeeded = giving.Count > 0 && !inner.Contains(styled) &&
                styled.ReferencedBy.Any(user => !user.Is(Kinds.Representation | Kinds.StyledItem));
            var rich = giving.FindAll(
                one => isNeeded || Styles.SaysMoreThanColour(one) || Styles.StylesMoreThanSurfaces(one));
            styler.Restyle(styled, rich, change);
            styler.ClearColour(styled, giving.Except(rich), Aspect.Surface);
        }
    }

    private void Fade(PartStyles part, double transparency)
    {
        var change = styler.Fading(transparency);
        var coloured = Reached(part)
            .Where(styled => Styles.AssignmentsOf(styled).Any(Styles.GivesSurfaceColour)).ToList();
        foreach (var styled in coloured)
            styler.Restyle(styled, Styles.AssignmentsOf(styled).Where(Styles.GivesSurfaceColour), change);

        var subjects = new HashSet<StepInstance>(
            coloured.Where(one => !Styles.IsForSomePlaces(one)).Targets(StyledItem_Item));
        foreach (var top in part.Tops.Where(top => !subjects.Contains(top)))
        {
            if (new Cascade(top) is { Aspect: Aspect.Surface } cascade && cascade.Paint is not null)
                styler.SetTransparency(top, transparency);
            else if (!ShapeContents.FacesIn([top]).DefaultIfEmpty(top).All(subjects.Contains))
                Count = (Count.Met, Count.Uncoloured + 1);
        }
    }
}
