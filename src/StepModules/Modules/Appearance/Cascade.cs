using StepModules.Arm;
using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.PresentationOrganizationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>The styles that bear on an item, in general or in one occurrence, the strongest first.</summary>
internal sealed class Cascade
{
    private readonly HashSet<StepInstance> _path = [];
    private readonly StepInstance _given;
    private readonly List<StepInstance> _levels;
    private HashSet<StepInstance>? _surroundings;

    /// <param name="item">The item, or a styled item that stands for it.</param>
    /// <param name="occurrence">Where it stands; null for anywhere.</param>
    public Cascade(StepInstance item, Occurrence? occurrence = null)
    {
        _given = item;
        Item = Styles.Subject(item);
        Containers = ShapeGraph.ContainersOf(Item);
        _levels = [Item, .. Styles.StyledSurfacesOf(Item), .. Containers];
        if (occurrence is not null)
            Enter(occurrence);

        var styles = _levels.SelectMany(StylesAt).ToList();

        // A style for the occurrence repaints the part as a whole, but not the faces that have colours of their own.
        Entries = occurrence is null
            ? styles
            : [.. styles.OrderBy(style => !style.IsForOccurrence && IsWhole(style.Source))];
    }

    public StepInstance Item { get; }

    public List<StepInstance> Containers { get; }

    public List<Entry> Entries { get; }

    /// <summary>
    /// What an edit changes: the item's own styles, or just the styled item that was given, wherever it applies.
    /// </summary>
    public IEnumerable<Entry> Own => _given.Is(StyledItem)
        ? [new(_given, Item, [.. _given.Members(StyledItem_Styles)], IsForOccurrence: false)]
        : Entries.Where(entry => entry.Source == Item);

    public Aspect Aspect => Item.Is(Kinds.Point) ? Aspect.Point
        : Item.Is(Kinds.Curve) ? Aspect.Curve
        : Item.Is(Kinds.Set) && !Item.References.Any(member => !member.Is(Kinds.Curve | Kinds.Point)) ? Aspect.Curve
        : Aspect.Surface;

    /// <summary>The colour that is seen.</summary>
    public Paint? Paint => Strongest().Paint;

    private HashSet<StepInstance> Surroundings => _surroundings ??=
        [.. _levels, .. _levels.SelectMany(level => level.UsedIn(PresentationLayerAssignment_AssignedItems))];

    public ItemAppearance Resolve()
    {
        var (entry, paint) = Strongest();
        var colour = paint?.Colour.As<Colour>();
        return new()
        {
            Rgb = colour?.Rgb,
            Colour = colour,
            Transparency = paint?.Transparency ?? 0,
            StyledItem = entry?.StyledItem.As<RepresentationItem>(),
            Source = entry?.Source,
            Wireframe = Entries.SelectMany(one => one.Assignments).Select(Styles.WireframeOf)
                .FirstOrDefault(usage => usage is not null)?.As<SurfaceAppearanceWireframe>(),
            HiddenBy = Hideable().FirstOrDefault(Visibility.IsHidden),
        };
    }

    private static bool IsWhole(StepInstance level) => level.Is(Kinds.Body | Kinds.Representation | Kinds.MappedItem);

    private (Entry? Entry, Paint? Paint) Strongest()
    {
        var aspect = Aspect;
        foreach (var entry in Entries)
        {
            foreach (var assignment in entry.Assignments)
            {
                if (Styles.PaintOf(assignment, aspect) is { } paint)
                    return (entry, paint);
            }
        }

        return default;
    }

    /// <summary>The item, its containers, their styled items and the layers of all those, nearest first.</summary>
    private IEnumerable<StepInstance> Hideable()
    {
        var styled = Entries.ToLookup(entry => entry.Source, entry => entry.StyledItem);
        return _levels.SelectMany(level => styled[level].Prepend(level))
            .SelectMany(member => member.UsedIn(PresentationLayerAssignment_AssignedItems).Prepend(member));
    }

    private void Enter(Occurrence occurrence)
    {
        if (!_levels.Exists(occurrence.Has))
            throw new ArgumentException($"{Item.Label} is not in the shape of {occurrence}.", nameof(occurrence));

        var known = new HashSet<StepInstance>(_levels);
        foreach (var step in occurrence.Path())
        {
            _path.UnionWith([step.Instance, .. step.Placements, .. step.AssemblyShapes]);
            var mapped = step.Placements.Where(placement => placement.Is(Kinds.MappedItem));
            _levels.AddRange(mapped.Concat(step.AssemblyShapes).Where(known.Add));
        }
    }

    private IEnumerable<Entry> StylesAt(StepInstance level)
    {
        var styledItems = Styles.CandidatesOf(level, isContainer: level != Item, () => _path.Concat(Surroundings));
        if (styledItems.Length == 0)
            return [];

        var entries = styledItems.Select(styled => Apply(styled, level)).OfType<Entry>().ToList();
        if (entries.Count < 2)
            return entries;

        // Five keys, of which the first that differs decides. For example, on one solid:
        //   1. blue for this occurrence beats grey for all of them;
        //   2. red that overrides grey beats that grey, wherever the two stand in the file;
        //   3. a style for the path left/bolt beats one for any bolt, as its list of contexts is longer;
        //   4. an overriding item beats a plain one, even one that it does not name;
        //   5. of two plain ones the later wins, as it does in readers that apply styles in the order of the file.
        var overridden = new HashSet<StepInstance?>(entries.Select(entry => entry.Overridden));
        return entries.OrderBy(entry => !entry.IsForOccurrence)
            .ThenBy(entry => overridden.Contains(entry.StyledItem))
            .ThenByDescending(entry => entry.StyledItem.Values(ContextDependentOverRidingStyledItem_StyleContext).Count)
            .ThenBy(entry => entry.Overridden is null)
            .ThenByDescending(entry => entry.StyledItem.Row);
    }

    /// <summary>What a styled item says here; null if it is meant for another place.</summary>
    private Entry? Apply(StepInstance styled, StepInstance level)
    {
        var contexts = styled.Members(ContextDependentOverRidingStyledItem_StyleContext).ToList();
        if (!contexts.TrueForAll(Holds) ||
            contexts.Count < styled.Values(ContextDependentOverRidingStyledItem_StyleContext).Count)
        {
            return null;
        }

        var all = styled.Members(StyledItem_Styles).ToList();
        var inContext = all.FindAll(
            one => one.Target(PresentationStyleByContext_StyleContext) is { } context && Holds(context));
        StepInstance[] assignments = [.. inContext, .. all.Where(one => !one.Is(PresentationStyleByContext))];
        if (assignments.Length == 0 && all.Count > 0)
            return null;

        var isForOccurrence =
            (_path.Contains(level) && level.Is(Kinds.MappedItem) && styled.Is(OverRidingStyledItem)) ||
            contexts.Concat(inContext.Select(one => one.Target(PresentationStyleByContext_StyleContext)!))
                .Any(IsOnPath);
        return new(styled, level, assignments, isForOccurrence);
    }

    private bool Holds(StepInstance context) => IsOnPath(context) || Surroundings.Contains(context);

    // A usage cannot be a context itself, so a representation of its shape stands in for it.
    private bool IsOnPath(StepInstance context) => _path.Count > 0 && (_path.Contains(context) ||
        (context.Is(Kinds.Representation) && ProductStructure.DescribedBy(context).Any(usage =>
            ProductStructure.StepsOf(usage).ToList() is [_, ..] steps && steps.TrueForAll(_path.Contains))));

    /// <param name="StyledItem">A styled item that applies.</param>
    /// <param name="Source">The item or container that it is attached to.</param>
    /// <param name="Assignments">Those of its style assignments that apply.</param>
    /// <param name="IsForOccurrence">Whether it applies only because of the occurrence.</param>
    internal sealed record Entry(
        StepInstance StyledItem, StepInstance Source, StepInstance[] Assignments, bool IsForOccurrence)
    {
        public StepInstance? Overridden => StyledItem.Target(OverRidingStyledItem_OverRiddenStyle);
    }
}
