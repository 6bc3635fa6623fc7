using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Changes how the items of a document look. Its methods run inside an edit.</summary>
internal sealed class Styler(InstanceStore store)
{
    private readonly StyleBuilder _builder = new(new(store));
    private readonly Presentations _presentations = new(store);

    public void SetColour(StepInstance item, Rgb rgb, double transparency)
    {
        RequireFraction("red", rgb.Red, "colour_rgb.wr1");
        RequireFraction("green", rgb.Green, "colour_rgb.wr2");
        RequireFraction("blue", rgb.Blue, "colour_rgb.wr3");
        Paint(new(item), _builder.ColourOf(rgb), transparency);
    }

    public void SetTransparency(StepInstance item, double transparency)
    {
        var cascade = new Cascade(item);
        var paint = cascade.Own.Concat(cascade.Entries).SelectMany(entry => entry.Assignments)
            .Select(assignment => Styles.PaintOf(assignment, cascade.IsCurve))
            .FirstOrDefault(found => found is not null);
        if (transparency == (paint?.Transparency ?? 0))
            return;

        var colour = paint?.Colour
            ?? throw new StepEditException(
                $"{item.Label} has no colour, and a file can hold transparency only with one.");
        Paint(cascade, Value.Of(colour), transparency);
    }

    public void ClearColour(StepInstance item)
    {
        var cascade = new Cascade(item);
        Clear(
            cascade, GivesColour(cascade),
            cascade.IsCurve ? StyleBuilder.WithoutCurveStyle : _builder.WithoutSurfaceColour);
    }

    public void SetWireframe(StepInstance item, List<StepInstance> curves)
    {
        if (curves.GroupBy(curve => curve.Shape).FirstOrDefault(kind => kind.Count() > 1) is { } repeated)
        {
            throw new StepEditException($"A wireframe can have only one {repeated.First().TypeName}.")
            {
                Rule = "surface_side_style.wr1",
            };
        }

        if (curves.Count == 0)
            Clear(new(item), GivesWireframe, styles => _builder.WithWireframe(styles, curves));
        else
            Set(new(item), GivesWireframe, styles => _builder.WithWireframe(styles, curves));
    }

    public void SetVisible(StepInstance item, bool isVisible)
    {
        var cascade = new Cascade(item);
        var own = cascade.Own.Select(entry => entry.StyledItem).ToList();
        if (!isVisible)
        {
            foreach (var styled in own.Count > 0 ? own : [Attach(cascade, _builder.Assignment(null, []))])
                Visibility.Hide(styled);
            return;
        }

        Visibility.Show(item);
        own.ForEach(Visibility.Show);
        own.ForEach(Sweeper.RemoveIfBlank);
    }

    private static void RequireFraction(string name, double value, string rule)
    {
        if (value is not (>= 0 and <= 1))
        {
            throw new StepEditException(
                FormattableString.Invariant($"The {name} is {value}, but must be between 0 and 1."))
            {
                Attribute = name,
                Rule = rule,
            };
        }
    }

    private static Func<StepInstance, bool> GivesColour(Cascade cascade) =>
        assignment => Styles.PaintOf(assignment, cascade.IsCurve) is not null;

    private static bool GivesWireframe(StepInstance assignment) => Styles.WireframeOf(assignment) is not null;

    private void Paint(Cascade cascade, Value colour, double transparency)
    {
        RequireFraction("transparency", transparency, "surface_style_transparent.wr1");
        if (cascade.IsCurve && transparency > 0)
            throw new StepEditException($"{cascade.Item.Label} is drawn as a curve, which cannot be transparent.");

        Set(cascade, GivesColour(cascade), styles => cascade.IsCurve
            ? _builder.WithCurveColour(styles, colour)
            : _builder.WithSurfaceColour(styles, colour, transparency));
    }

    /// <summary>
    /// Changes every style of the item's own that has the aspect, since readers differ on which one wins.
    /// </summary>
    private void Set(Cascade cascade, Func<StepInstance, bool> hasAspect, Func<List<Value>, List<Value>> change)
    {
        var own = cascade.Own.ToList();
        if (own.Count == 0)
        {
            Attach(cascade, _builder.Assignment(null, change([])));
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

    private void Clear(Cascade cascade, Func<StepInstance, bool> hasAspect, Func<List<Value>, List<Value>> change)
    {
        var giving = cascade.Own.Where(entry => entry.Assignments.Any(hasAspect)).ToList();
        giving.ForEach(entry => Restyle(entry.StyledItem, entry.Assignments.Where(hasAspect), change));
        giving.ForEach(entry => Sweeper.RemoveIfBlank(entry.StyledItem));
    }

    /// <summary>Points a styled item at changed copies of some of its assignments. It stays on its layers.</summary>
    private void Restyle(
        StepInstance styled, IEnumerable<StepInstance> assignments, Func<List<Value>, List<Value>> change)
    {
        var replacements = assignments.Distinct().ToDictionary(Value.Of, old => Changed(old, change));
        var before = styled.Stored(StyledItem_Styles);
        var after = StylePool.SetOf(replacements.Count == 0
            ? [_builder.Assignment(null, change([]))]
            : before.Aggregate!.Select(member => replacements.TryGetValue(member, out var changed) ? changed : member));
        if (after == before)
            return;

        styled.Store(StyledItem_Styles, after);
        Sweeper.RemoveUnused(replacements.Keys.Select(old => (StepInstance)old.Instance!));
    }

    private Value Changed(StepInstance assignment, Func<List<Value>, List<Value>> change)
    {
        List<Value> before = [.. assignment.Members(PresentationStyleAssignment_Styles).Select(Value.Of)];
        var after = change(before);
        return StylePool.SetOf(after) == StylePool.SetOf(before)
            ? Value.Of(assignment)
            : _builder.Assignment(assignment, after);
    }

    /// <summary>
    /// Gives an item its first styled item, which overrides that of the nearest container that has one.
    /// </summary>
    private StepInstance Attach(Cascade cascade, Value assignment)
    {
        var overridden = cascade.Entries.Find(entry => !entry.Source.Is(Roles.Representation))?.StyledItem;
        Value[] values = [Value.Of(""), StylePool.SetOf([assignment]), Value.Of(cascade.Item), Value.Of(overridden)];
        var styled = StylePool.Create(overridden is null ? StyledItem : OverRidingStyledItem, values);
        store.Add(styled);
        _presentations.Register(styled, overridden, cascade);
        store.Document.Lookups.StyledItems.TryRemove(cascade.Item, out _);
        return styled;
    }
}
