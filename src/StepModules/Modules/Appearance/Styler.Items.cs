using StepModules.Editing;
using StepModules.Mim;
using StepModules.Shapes;

namespace StepModules.Appearance;

// Which styled items an edit of one item changes: its own, and not those within it or for its occurrences.
internal sealed partial class Styler
{
    public void SetColour(StepInstance item, Rgb rgb, double transparency)
    {
        var cascade = new Cascade(item);
        RefuseTransparentLine(cascade, transparency);
        var inherited = Inherited(cascade);
        var inheritsShading = inherited is not null
            && Styles.RenderingsOf(inherited.Instance).Any(SurfaceStyles.IsRich);
        if (cascade.Aspect == Aspect.Surface && !inheritsShading && !cascade.Own.Any())
        {
            Attach(cascade, PlainAssignment(rgb, transparency));
            return;
        }

        var colour = ColourOf(rgb);
        Set(cascade, GivesColour(cascade), draft =>
        {
            if (cascade.Aspect == Aspect.Curve)
            {
                _curves.SetColour(draft, colour, inherited?.Styles.Of<CurveStyle>().FirstOrDefault());
            }
            else if (cascade.Aspect == Aspect.Point)
            {
                _points.SetColour(draft, colour, inherited);
            }
            else
            {
                if (inheritsShading)
                    _surfaces.Inherit(draft, inherited!);
                _surfaces.SetColour(draft, colour, transparency);
            }
        });
    }

    public void SetTransparency(StepInstance item, double transparency)
    {
        var cascade = new Cascade(item);
        RefuseTransparentLine(cascade, transparency);
        var inherited = Inherited(cascade);
        if (inherited is null && !cascade.Own.Any(entry => entry.Assignments.Any(GivesColour(cascade))))
        {
            if (transparency != 0)
                throw new StepEditException(
                    $"{item.Label} has no colour, and a file can hold transparency only with one.");
            return;
        }

        if (cascade.Aspect != Aspect.Surface ||
            (inherited is not null && Styles.TransparenciesOf(inherited.Instance).All(transparency.Equals)))
        {
            return;
        }

        Set(cascade, GivesColour(cascade), draft =>
        {
            if (inherited is not null)
                _surfaces.Inherit(draft, inherited);
            _surfaces.SetTransparency(draft, transparency);
        });
    }

    public void ClearColour(StepInstance item)
    {
        var cascade = new Cascade(item);
        foreach (var entry in cascade.Own)
            ClearColour(entry.StyledItem, entry.Assignments, cascade.Aspect);
    }

    public void SetWireframe(StepInstance item, List<StepInstance> curves)
    {
        if (curves.Count > 0)
            Set(new(item), GivesWireframe, draft => _surfaces.SetWireframe(draft, curves));
        else
            new Cascade(item).Own.ToList().ForEach(entry => ClearWireframe(entry.StyledItem, entry.Assignments));
    }

    // Readers show a thing if any of its styled items is visible, those for its occurrences too.
    public void SetVisible(StepInstance item, bool isVisible)
    {
        if (!isVisible)
            EnsureStyled(item);
        List<StepInstance> styled = item.Is(Kinds.StyledItem) ? [item] : [.. Styles.StyledItemsOf(item)];
        SetVisible(isVisible ? [item, .. styled] : styled, isVisible);
    }

    /// <summary>Gives an item a styled item, with a null style, unless it has one that holds everywhere.</summary>
    public void EnsureStyled(StepInstance item)
    {
        if (new Cascade(item) is var cascade && !cascade.Own.Any())
            Attach(cascade, NewAssignment(_ => { }));
    }

    /// <summary>Says so if faces or occurrences have colours that hide a change to an item's own.</summary>
    public void WarnIfCovered(StepInstance item)
    {
        if (!item.Is(Kinds.Body | Kinds.Set))
            return;

        var faces = ShapeContents.FacesIn(item.Is(Kinds.Set) ? item.References : [item]).ToList();
        var covered = faces.Count(face => Styles.StyledItemsOf(face)
            .Any(styled =>
                !Styles.IsForSomePlaces(styled) && Styles.AssignmentsOf(styled).Any(Styles.GivesSurfaceColour)));
        var inPlaces = new Cascade(item).Containers.Where(level => level.Is(Kinds.Representation)).Prepend(item)
            .SelectMany(Styles.StyledItemsOfContainer)
            .Any(styled => Styles.AssignmentsOf(styled)
                .Any(one => Styles.IsForSomePlaces(styled, one) && Styles.GivesSurfaceColour(one)));
        var what = covered == faces.Count && covered > 0
            ? $"nothing visible has changed, as every face of {item.Label} has a colour of its own"
            : covered > 0 ? FormattableString.Invariant(
                $"{covered} of the {faces.Count} faces of {item.Label} keep colours of their own")
            : inPlaces ? $"{item.Label} keeps another colour in some of its occurrences"
            : null;
        if (what is not null)
            _store.Warn("colour-covered", $"{what}; Product.SetColour changes all of a part", item);
    }

    private static void RefuseTransparentLine(Cascade cascade, double transparency)
    {
        if (cascade.Aspect != Aspect.Surface && transparency != 0)
        {
            var kind = cascade.Aspect == Aspect.Curve ? "curve" : "point";
            throw new StepEditException($"{cascade.Item.Label} is drawn as a {kind}, which cannot be transparent.");
        }
    }

    private static Func<StepInstance, bool> GivesColour(Cascade cascade) =>
        assignment => Styles.PaintOf(assignment, cascade.Aspect) is not null;

    /// <summary>The assignment that colours an item which has no colour of its own.</summary>
    private static PresentationStyleAssignment? Inherited(Cascade cascade) =>
        cascade.Own.Any(entry => entry.Assignments.Any(GivesColour(cascade)))
            ? null
            : cascade.Paint?.Assignment.View<PresentationStyleAssignment>();

    /// <summary>
    /// Changes every style of the item's own that has the aspect, since readers differ on which one wins.
    /// </summary>
    private void Set(Cascade cascade, Func<StepInstance, bool> hasAspect, StyleChange change)
    {
        var own = cascade.Own.ToList();
        if (own.Count == 0)
        {
            Attach(cascade, NewAssignment(change));
            return;
        }

        var giving = own.FindAll(entry => entry.Assignments.Any(hasAspect));
        foreach (var entry in giving.Count > 0 ? giving : own.Take(1))
        {
            if (entry.Assignments.Length == 0)
                entry.StyledItem.View<StyledItem>()!.Styles.Add(NewAssignment(change));
            Restyle(entry.StyledItem, giving.Count > 0
                ? entry.Assignments.Where(hasAspect)
                : entry.Assignments.Take(1), change);
            if (!Presentations.IsRegistered(entry.StyledItem))
                _presentations.Register(entry.StyledItem, entry.Overridden, cascade);
            OverrideRepresentation(entry, cascade);
        }
    }

    // SolidWorks styles a solid and its representation, and Open CASCADE lets the order of the file decide.
    private static void OverrideRepresentation(Cascade.Entry own, Cascade cascade)
    {
        var rival = cascade.Entries.Find(entry =>
            entry.Source != cascade.Item && entry.Assignments.Any(Styles.GivesSurfaceColour));
        if (!cascade.Item.Is(Kinds.Body) || rival?.Source.Is(Kinds.Representation) != true ||
            own.StyledItem.IsForeign ||
            rival.Overridden == own.StyledItem || Styles.LookAlike(own.StyledItem, rival.StyledItem))
        {
            return;
        }

        if (own.StyledItem.View<OverRidingStyledItem>() is null)
            own.StyledItem.View<StyledItem>()!.Also<OverRidingStyledItem>()
                .OverRiddenStyle = rival.StyledItem.View<StyledItem>();
        Presentations.ListAfter(own.StyledItem, rival.StyledItem);
    }
}
