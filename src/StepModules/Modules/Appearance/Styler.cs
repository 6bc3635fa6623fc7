using StepModules.Documents;
using StepModules.Editing;
using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>Decides which styled items an edit of an item's look changes. Its methods run inside <see cref="Edit"/>.</summary>
internal sealed class Styler
{
    private readonly InstanceStore _store;
    private readonly StylePool _pool;
    private readonly SurfaceStyles _surfaces;
    private readonly CurveStyles _curves;
    private readonly Presentations _presentations;

    private Styler(InstanceStore store)
    {
        (_store, _pool, _presentations) = (store, new(store), new(store));
        (_surfaces, _curves) = (new(_pool, new(store)), new(store, _pool, new(store)));
    }

    /// <summary>Runs an edit of styles or visibility.</summary>
    public static void Edit(StepDocument document, Action<Styler> edit)
    {
        if (document.Store.Schemas.Catalog.EntityOfView(typeof(MechanicalDesignGeometricPresentationRepresentation)) is null)
        {
            throw new StepEditException(
                $"The schemas of {document.FileName} have no styles. Add Appearance_assignment_mim to them.");
        }

        Lookups.Edit(document, _ =>
        {
            var styler = document.Features.Get(one => new Styler(one.Store));
            styler._pool.Added.Clear();
            edit(styler);

            // A style may have been made on the way to another.
            Sweeper.RemoveUnused(styler._pool.Added);
        });
    }

    public void SetColour(StepInstance item, Rgb rgb, double transparency)
    {
        var cascade = new Cascade(item);
        var colour = _pool.Shared(new ColourRgb { Name = "", Red = rgb.Red, Green = rgb.Green, Blue = rgb.Blue });
        RefuseTransparentCurve(cascade, transparency);
        var inherited = Inherited(cascade);
        Set(cascade, GivesColour(cascade), draft =>
        {
            if (cascade.IsCurve)
            {
                _curves.SetColour(draft, colour, inherited?.Styles.Of<CurveStyle>().FirstOrDefault());
                return;
            }

            if (inherited is not null && Styles.RenderingsOf(inherited.Instance).Any(SurfaceStyles.IsRich))
                _surfaces.Inherit(draft, inherited);
            _surfaces.SetColour(draft, colour, transparency);
        });
    }

    public void SetTransparency(StepInstance item, double transparency)
    {
        var cascade = new Cascade(item);
        RefuseTransparentCurve(cascade, transparency);
        var inherited = Inherited(cascade);
        if (inherited is null && !cascade.Own.Any(entry => entry.Assignments.Any(GivesColour(cascade))))
        {
            if (transparency != 0)
                throw new StepEditException($"{item.Label} has no colour, and a file can hold transparency only with one.");
            return;
        }

        if (cascade.IsCurve || (inherited is not null && Styles.TransparenciesOf(inherited.Instance).All(transparency.Equals)))
            return;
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
        Clear(cascade, GivesColour(cascade), cascade.IsCurve ? _curves.ClearColour : _surfaces.ClearColour);
    }

    public void SetWireframe(StepInstance item, List<StepInstance> curves)
    {
        if (curves.Count == 0)
            Clear(new(item), GivesWireframe, draft => _surfaces.SetWireframe(draft, curves));
        else
            Set(new(item), GivesWireframe, draft => _surfaces.SetWireframe(draft, curves));
    }

    public void SetVisible(StepInstance item, bool isVisible)
    {
        var cascade = new Cascade(item);
        var own = cascade.Own.Select(entry => entry.StyledItem).ToList();
        if (!isVisible)
        {
            foreach (var styled in own.Count > 0 ? own : [Attach(cascade, NewAssignment(_ => { }))])
                Visibility.Hide(styled);
            return;
        }

        Visibility.Show(item);
        own.ForEach(Visibility.Show);
        own.ForEach(Sweeper.RemoveIfBlank);
    }

    private static void RefuseTransparentCurve(Cascade cascade, double transparency)
    {
        if (cascade.IsCurve && transparency != 0)
            throw new StepEditException($"{cascade.Item.Label} is drawn as a curve, which cannot be transparent.");
    }

    private static Func<StepInstance, bool> GivesColour(Cascade cascade) =>
        assignment => Styles.PaintOf(assignment, cascade.IsCurve) is not null;

    private static bool GivesWireframe(StepInstance assignment) => Styles.WireframeOf(assignment) is not null;

    /// <summary>The assignment that colours an item which has no colour of its own.</summary>
    private static PresentationStyleAssignment? Inherited(Cascade cascade) =>
        cascade.Own.Any(entry => entry.Assignments.Any(GivesColour(cascade)))
            ? null
            : cascade.Entries.SelectMany(entry => entry.Assignments).FirstOrDefault(GivesColour(cascade))
                ?.View<PresentationStyleAssignment>();

    // An assignment must have a member, so a null style stands in when it has no other.
    private static void Apply(PresentationStyleAssignment draft, Action<PresentationStyleAssignment> change)
    {
        var blank = PresentationStyleSelect.FromNullStyle(NullStyle.Null);
        draft.Styles.Remove(blank);
        change(draft);
        if (draft.Styles.IsEmpty())
            draft.Styles.Add(blank);
    }

    /// <summary>
    /// Changes every style of the item's own that has the aspect, since readers differ on which one wins.
    /// </summary>
    private void Set(Cascade cascade, Func<StepInstance, bool> hasAspect, Action<PresentationStyleAssignment> change)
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
            var assignments = giving.Count > 0 ? entry.Assignments.Where(hasAspect) : entry.Assignments.Take(1);
            Restyle(entry.StyledItem, assignments, change);
            if (!Presentations.IsRegistered(entry.StyledItem))
                _presentations.Register(entry.StyledItem, entry.Overridden, cascade);
        }
    }

    private void Clear(Cascade cascade, Func<StepInstance, bool> hasAspect, Action<PresentationStyleAssignment> change)
    {
        var giving = cascade.Own.Where(entry => entry.Assignments.Any(hasAspect)).ToList();
        giving.ForEach(entry => Restyle(entry.StyledItem, entry.Assignments.Where(hasAspect), change));
        giving.ForEach(entry => Sweeper.RemoveIfBlank(entry.StyledItem));
    }

    /// <summary>Points a styled item at changed copies of some of its assignments. It stays on its layers.</summary>
    private void Restyle(StepInstance styled, IEnumerable<StepInstance> assignments, Action<PresentationStyleAssignment> change)
    {
        var styles = styled.View<StyledItem>()!.Styles;
        var old = assignments.Distinct().Select(one => one.View<PresentationStyleAssignment>())
            .OfType<PresentationStyleAssignment>().ToList();
        if (old.Count == 0)
            styles.Add(NewAssignment(change));
        foreach (var assignment in old)
        {
            if (_pool.Changed(assignment, draft => Apply(draft, change)) is var changed && changed != assignment)
                styles[styles.IndexOf(assignment)] = changed;
        }

        Sweeper.RemoveUnused(old.Select(assignment => assignment.Instance));
    }

    private PresentationStyleAssignment NewAssignment(Action<PresentationStyleAssignment> change)
    {
        var draft = new PresentationStyleAssignment();
        Apply(draft, change);
        return _pool.Shared(draft);
    }

    /// <summary>
    /// Gives an item its first styled item, which overrides that of the nearest container that has one.
    /// </summary>
    private StepInstance Attach(Cascade cascade, PresentationStyleAssignment assignment)
    {
        var overridden = cascade.Entries.Find(entry => !entry.Source.Is(Kinds.Representation))?.StyledItem;
        var styled = overridden is null ? new() : (StyledItem)new OverRidingStyledItem { OverRiddenStyle = overridden.View<StyledItem>() };
        (styled.Name, styled.Item) = ("", new(Express.Value.Of(cascade.Item)));
        styled.Styles.Add(assignment);
        _store.Add(styled.Instance);
        _presentations.Register(styled.Instance, overridden, cascade);
        Lookups.Of(_store).StyledItems.TryRemove(cascade.Item, out _);
        return styled.Instance;
    }
}
