using StepModules.Documents;
using StepModules.Editing;
using StepModules.Mim;

namespace StepModules.Appearance;

/// <summary>Changes, adds and clears styled items. Its methods run inside <see cref="Edit"/>.</summary>
internal sealed partial class Styler
{
    private readonly InstanceStore _store;
    private readonly StylePool _pool;
    private readonly SurfaceStyles _surfaces;
    private readonly CurveStyles _curves;
    private readonly PointStyles _points;
    private readonly Presentations _presentations;

    // What the running edit has changed, and which of that may have been left without a purpose.
    private readonly List<StepInstance> _restyled = [];
    private readonly List<StepInstance> _emptied = [];

    // The assignment of each plain look, for a run of edits that colour one item after another.
    private readonly Dictionary<Look, PresentationStyleAssignment> _plain = [];
    private long _versionAfterLastRun;

    private Styler(InstanceStore store)
    {
        var losses = new StyleLosses(store);
        (_store, _pool, _presentations) = (store, new(store), new(store));
        (_surfaces, _curves, _points) = (new(_pool, losses), new(store, _pool, losses), new(_pool, losses));
    }

    /// <summary>Runs an edit of styles or visibility.</summary>
    public static void Edit(StepDocument document, Action<Styler> edit)
    {
        if (document.Store.Schemas.Catalog.EntityOfView(
            typeof(MechanicalDesignGeometricPresentationRepresentation)) is null)
        {
            throw new StepEditException(
                $"The schemas of {document.FileName} have no styles. Add Appearance_assignment_mim to them.");
        }

        Lookups.Edit(document, _ => document.Features.Get(one => new Styler(one.Store)).Run(edit));
    }

    public T Shared<T>(T style)
        where T : MimEntity => _pool.Shared(style);

    public Colour ColourOf(Rgb rgb) =>
        Shared(new ColourRgb { Name = "", Red = rgb.Red, Green = rgb.Green, Blue = rgb.Blue });

    /// <summary>For when a style may have been changed in place.</summary>
    public void ForgetLooks() => _plain.Clear();

    public StyleChange Colouring(Rgb rgb, double transparency) =>
        draft => _surfaces.SetColour(draft, ColourOf(rgb), transparency);

    public StyleChange Fading(double transparency) => draft => _surfaces.SetTransparency(draft, transparency);

    public void Inherit(PresentationStyleAssignment draft, StepInstance assignment) =>
        _surfaces.Inherit(draft, assignment.View<PresentationStyleAssignment>()!);

    /// <summary>Points a styled item at changed copies of some of its assignments. It stays on its layers.</summary>
    public void Restyle(StepInstance styled, IEnumerable<StepInstance> assignments, StyleChange change)
    {
        var styles = styled.View<StyledItem>()!.Styles;
        var old = assignments.Distinct().Select(one => one.View<PresentationStyleAssignment>())
            .OfType<PresentationStyleAssignment>().ToList();
        foreach (var assignment in old)
        {
            if (_pool.Changed(assignment, draft => Apply(draft, change)) is var changed && changed == assignment)
                continue;
            styles[styles.IndexOf(assignment)] = changed;
            _restyled.Add(styled);
        }

        Sweeper.RemoveUnused(old.Select(assignment => assignment.Instance));
    }

    public void ClearColour(StepInstance styled, IEnumerable<StepInstance> assignments, Aspect aspect) => Clear(
        styled,
        assignments.Where(assignment => Styles.PaintOf(assignment, aspect) is not null),
        aspect switch
        {
            Aspect.Curve => draft => _curves.ClearColour(draft, keepsLine: true),
            Aspect.Point => _points.ClearColour,
            _ => _surfaces.ClearColour,
        });

    public void Strip(StepInstance styled) => Clear(styled, Styles.AssignmentsOf(styled), draft =>
    {
        _surfaces.ClearColour(draft);
        _surfaces.SetWireframe(draft, []);
        _curves.ClearColour(draft, keepsLine: false);
        _points.ClearColour(draft);
    });

    private void ClearWireframe(StepInstance styled, IEnumerable<StepInstance> assignments) =>
        Clear(styled, assignments.Where(GivesWireframe), draft => _surfaces.SetWireframe(draft, []));

    public void SetVisible(List<StepInstance> styledItems, bool isVisible)
    {
        if (!isVisible)
        {
            Visibility.Hide(styledItems);
            return;
        }

        var hidden = styledItems.FindAll(Visibility.IsHidden);
        Visibility.Show(hidden);
        _emptied.AddRange(hidden);
    }

    public PresentationStyleAssignment NewAssignment(StyleChange change)
    {
        var draft = new PresentationStyleAssignment();
        Apply(draft, change);
        return Shared(draft);
    }

    /// <summary>
    /// Gives an item a new styled item, which overrides its own or else that of the nearest container.
    /// </summary>
    public StepInstance Attach(
        Cascade cascade, PresentationStyleAssignment assignment, OverRidingStyledItem? kind = null)
    {
        var overridden = cascade.Entries.FirstOrDefault()?.StyledItem;
        var styled = overridden is null ? new StyledItem() : kind ?? new OverRidingStyledItem();
        if (styled is OverRidingStyledItem overriding)
            overriding.OverRiddenStyle = overridden!.View<StyledItem>();
        (styled.Name, styled.Item) = ("", new(Express.Value.Of(cascade.Item)));
        styled.Styles.Add(assignment);
        _store.Add(styled.Instance);
        _presentations.Register(styled.Instance, overridden, cascade);
        return styled.Instance;
    }

    private static bool GivesWireframe(StepInstance assignment) => Styles.WireframeOf(assignment) is not null;

    // An assignment must have a member, so a null style stands in when it has no other.
    private static void Apply(PresentationStyleAssignment draft, StyleChange change)
    {
        var blank = PresentationStyleSelect.FromNullStyle(NullStyle.Null);
        draft.Styles.Remove(blank);
        change(draft);
        if (draft.Styles.IsEmpty())
            draft.Styles.Add(blank);
    }

    private PresentationStyleAssignment PlainAssignment(Rgb rgb, double transparency)
    {
        var look = new Look(rgb.Red, rgb.Green, rgb.Blue, transparency);
        return _plain.TryGetValue(look, out var known) && known.Instance.Document is not null
            ? known
            : _plain[look] = NewAssignment(Colouring(rgb, transparency));
    }

    private void Clear(StepInstance styled, IEnumerable<StepInstance> assignments, StyleChange change)
    {
        if (assignments.ToList() is not [_, ..] giving)
            return;
        Restyle(styled, giving, change);
        _emptied.Add(styled);
    }

    private void Run(Action<Styler> edit)
    {
        if (_versionAfterLastRun != _store.Version)
            ForgetLooks();
        try
        {
            edit(this);
            Sweeper.RemoveBlank(_emptied);
            _presentations.Sort(_restyled);

            // A style may have been made on the way to another.
            Sweeper.RemoveUnused(_pool.Added);
            _versionAfterLastRun = _store.Version;
        }
        finally
        {
            _pool.Added.Clear();
            _restyled.Clear();
            _emptied.Clear();
        }
    }

    private sealed record Look(double Red, double Green, double Blue, double Transparency);
}
