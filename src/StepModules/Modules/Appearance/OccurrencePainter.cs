using StepModules.Editing;
using StepModules.Mim;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// Applies a brush to one place of a part, by styles that hold only there. Its methods run inside an edit.
/// </summary>
/// <remarks>
/// A style whose context stands for the usage is what most readers show, but it holds for every path through that
/// usage. Where that is too much, the style lists the placements of the path instead, which few readers follow.
/// </remarks>
internal sealed class OccurrencePainter(Styler styler, Brush brush, PaintOptions options)
{
    /// <summary>Why other readers would not show the brush on just this usage; null if they would.</summary>
    public string? WhyNotShown(Occurrence occurrence)
    {
        var part = new PartStyles(occurrence.Use.Child);
        return part.Tops.Count == 0 ? null
            : brush is Brush.Gathering ? "a layer holds geometry"
            : brush is Brush.Clearing ? HasOwnColours(part) ? "its part has colours of its own" : null
            : !ProductStructure.IsUsage(occurrence.Instance) || !occurrence.Placements.Any(UsageContexts.IsRelationship)
                ? "it is not placed as a component usually is"
            : brush is Brush.Showing ? null
            : part.Inner.Exists(styled => Styles.AssignmentsOf(styled).Any(Styles.GivesSurfaceColour))
                ? "its faces have colours of their own"
            : part.Tops is not [var only] || !only.Is(Kinds.Solid) ? "it is not a single solid"
            : part.HasLooseGeometry ? "it has other geometry beside its solid"
            : null;
    }

    /// <summary>Styles the own shapes of what is placed.</summary>
    /// <param name="occurrence">The place.</param>
    /// <param name="steps">The steps of its path that tell it from other places, the innermost first.</param>
    public void Paint(Occurrence occurrence, List<Occurrence> steps)
    {
        var part = new PartStyles(occurrence.Use.Child);
        List<StepInstance> targets = [.. part.Tops.Where(top => !top.Is(Kinds.Curve | Kinds.Set))];
        if ((options & PaintOptions.KeepInnerStyles) == 0 && brush is not Brush.Showing)
        {
            targets.AddRange(part.Inner.Where(styled => Styles.AssignmentsOf(styled).Any(Styles.GivesSurfaceColour))
                .Targets(StyledItem_Item).Distinct());
        }

        var toHideOrShow = new List<StepInstance>();
        foreach (var target in targets)
        {
            var cascade = new Cascade(target, occurrence);
            var own = cascade.Entries.FindAll(entry => entry.IsForOccurrence && IsJustFor(entry, steps) &&
                (entry.Source == target || !target.Is(Kinds.Face)));
            if (brush is Brush.Showing { IsVisible: var isVisible })
            {
                toHideOrShow.AddRange(own.Select(entry => entry.StyledItem));
                if (!isVisible && !own.Exists(entry => entry.Source == target))
                    toHideOrShow.Add(Attach(cascade, steps, styler.NewAssignment(_ => { })));
            }
            else
            {
                Paint(cascade, own, steps);
            }
        }

        if (brush is Brush.Showing showing)
            styler.SetVisible(toHideOrShow, showing.IsVisible);
    }

    private static bool HasOwnColours(PartStyles part) => part.Tops
        .SelectMany(top => new Cascade(top).Entries, (_, entry) => entry.StyledItem).Where(Styles.IsPlainStyledItem)
        .Concat(part.Inner).Any(IsColouredEverywhere);

    private static bool IsColouredEverywhere(StepInstance styled) =>
        Styles.AssignmentsOf(styled).Any(one => Styles.GivesSurfaceColour(one) && !Styles.IsForSomePlaces(styled, one));

    /// <summary>Whether a style that holds here holds nowhere else.</summary>
    private static bool IsJustFor(Cascade.Entry entry, List<Occurrence> steps)
    {
        var contexts = Styles.ContextsOf(entry.StyledItem, entry.Assignments).Append(entry.Source).ToList();
        return steps.TrueForAll(step => contexts.Exists(context => UsageContexts.StandsFor(context, step.Use)));
    }

    private void Paint(Cascade cascade, List<Cascade.Entry> own, List<Occurrence> steps)
    {
        var change = brush switch
        {
            Brush.Colouring colouring => styler.Colouring(colouring.Rgb, colouring.Transparency),
            Brush.Fading fading when cascade.Paint is not null => styler.Fading(fading.Transparency),
            _ => null,
        };
        foreach (var entry in own)
        {
            var assignments = entry.Assignments.Where(
                one => Styles.IsForSomePlaces(entry.StyledItem, one) || entry.Source.Is(Kinds.MappedItem));
            if (brush is Brush.Clearing)
                styler.ClearColour(entry.StyledItem, assignments, Aspect.Surface);
            else if (change is not null)
                styler.Restyle(entry.StyledItem, assignments, draft => Change(draft));
        }

        if (change is not null && !own.Exists(entry => entry.Source == cascade.Item))
            Attach(cascade, steps, styler.NewAssignment(Change));

        void Change(PresentationStyleAssignment draft)
        {
            if (!Styles.GivesSurfaceColour(draft.Instance) && cascade.Paint?.Assignment is { } seen &&
                (brush is Brush.Fading || Styles.SaysMoreThanColour(seen)))
            {
                styler.Inherit(draft, seen);
            }

            change!(draft);
        }
    }

    private StepInstance Attach(Cascade cascade, List<Occurrence> steps, PresentationStyleAssignment assignment)
    {
        var general = new Cascade(cascade.Item);
        if (steps is [var only] && UsageContexts.For(only) is { } context)
        {
            var inContext = new PresentationStyleByContext { StyleContext = context };
            inContext.Styles.AddRange(assignment.Styles);
            return styler.Attach(general, styler.Shared(inContext));
        }

        // This kind must override something.
        styler.EnsureStyled(cascade.Item);
        var styled = new ContextDependentOverRidingStyledItem();
        foreach (var step in Enumerable.Reverse(steps))
        {
            styled.StyleContext
                .Add(new(Express.Value.Of(step.Placements.FirstOrDefault() ?? throw new StepEditException(
                $"{steps[0]} cannot be styled by itself, as {step.Instance.Label} has no placement. " +
                "Use PaintOptions.MakeUnique."))));
        }

        return styler.Attach(new(cascade.Item), assignment, styled);
    }
}
