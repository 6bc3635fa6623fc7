using StepModules.Editing;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Reads styled items and their style assignments.</summary>
internal static class Styles
{
    /// <summary>What a styled item styles, through any other styled items; anything else stands for itself.</summary>
    public static StepInstance Subject(StepInstance item) => item.Is(StyledItem)
        ? Walk.From([item], styled => styled.Target(StyledItem_Item) is { } next ? [next] : []).Last()
        : item;

    public static StepInstance[] StyledItemsOf(StepInstance item) =>
        [.. item.UsersThatAre(Kinds.StyledItem).Where(styled => styled.Target(StyledItem_Item) == item)];

    /// <summary>The same for a container, which is asked once for each of its faces.</summary>
    public static StepInstance[] StyledItemsOfContainer(StepInstance container) =>
        IndexOf(container).All;

    /// <summary>
    /// Those styled items of an item or a container that may hold in a place: see <see cref="StyleIndex"/>.
    /// </summary>
    public static StepInstance[] CandidatesOf(
        StepInstance item, bool isContainer, Func<IEnumerable<StepInstance>> around) =>
        !isContainer && !Lookups.Of(item.Owner!).StyledItems.ContainsKey(item)
        && StyledItemsOf(item) is { Length: <= StyleIndex.Few } few
            ? few
            : IndexOf(item).Candidates(around);

    /// <summary>
    /// Some exporters style a face's surface rather than the face. One that is listed or hidden is another thing.
    /// </summary>
    public static IEnumerable<StepInstance> StyledSurfacesOf(StepInstance face) =>
        face.Is(Kinds.Face) && !face.Is(Kinds.Tessellated)
        ? face.References.Where(part => !part.Is(Kinds.Topology) &&
            part.UsedIn(StyledItem_Item).Any(styled => !Visibility.IsHidden(styled)) &&
            !part.UsersThatAre(Kinds.Representation | Kinds.Set).Any())
        : [];

    public static IEnumerable<StepInstance> AssignmentsOf(StepInstance styled) => styled.Members(StyledItem_Styles);

    /// <summary>Whether it is no annotation, nor of any other subtype that means more than a look.</summary>
    public static bool IsPlainStyledItem(StepInstance styled) =>
        !styled.Makeup.HasUnknownPart && styled.Makeup.Leaves is [var leaf] && leaf.Makeup.Is(StyledItem) &&
        ContextDependentOverRidingStyledItem.Makeup.Is(leaf);

    /// <summary>Whether a styled item has nothing but null styles.</summary>
    public static bool IsBlank(StepInstance styled) => IsPlainStyledItem(styled) && !styled.HasUnreadableValue &&
        AssignmentsOf(styled)
            .All(one => !one.HasUnreadableValue && !one.Members(PresentationStyleAssignment_Styles).Any());

    /// <summary>Whether all of a styled item holds only in some occurrences.</summary>
    public static bool IsForSomePlaces(StepInstance styled) =>
        AssignmentsOf(styled).ToList() is [_, ..] all && all.TrueForAll(one => IsForSomePlaces(styled, one));

    public static bool IsForSomePlaces(StepInstance styled, StepInstance assignment) =>
        styled.Target(StyledItem_Item)?.Is(Kinds.MappedItem) == true ||
        ContextsOf(styled, [assignment]).Any(context => !IsAround(context, styled));

    /// <summary>Where a styled item, with some of its assignments, says that it holds.</summary>
    public static IEnumerable<StepInstance> ContextsOf(StepInstance styled, IEnumerable<StepInstance> assignments) =>
        styled.Members(ContextDependentOverRidingStyledItem_StyleContext)
            .Concat(assignments.Targets(PresentationStyleByContext_StyleContext));

    public static bool GivesSurfaceColour(StepInstance assignment) => PaintOf(assignment, Aspect.Surface) is not null;

    public static bool SaysMoreThanColour(StepInstance assignment) =>
        RenderingsOf(assignment).Any(SurfaceStyles.IsRich);

    public static bool StylesMoreThanSurfaces(StepInstance assignment) => WireframeOf(assignment) is not null ||
        assignment.Members(PresentationStyleAssignment_Styles).Any(style => !style.Is(SurfaceStyleUsage));

    /// <summary>Whether two styled items give surfaces the same colour and transparency.</summary>
    public static bool LookAlike(StepInstance left, StepInstance right)
    {
        return LookOf(left).Equals(LookOf(right));

        static (Rgb?, double?) LookOf(StepInstance styled) =>
            AssignmentsOf(styled).Select(one => PaintOf(one, Aspect.Surface))
                .FirstOrDefault(one => one is not null) is { } paint
                ? (paint.Colour.As<Arm.Colour>()?.Rgb, paint.Transparency)
                : default;
    }

    /// <summary>The colour and transparency that an assignment gives to surfaces, curves or points.</summary>
    public static Paint? PaintOf(StepInstance assignment, Aspect aspect)
    {
        var styles = assignment.Members(PresentationStyleAssignment_Styles);
        if (aspect != Aspect.Surface)
        {
            var attribute = aspect == Aspect.Curve ? CurveStyle_CurveColour : PointStyle_MarkerColour;
            return FirstTarget(styles, attribute) is { } plain ? new(assignment, plain, 0) : null;
        }

        foreach (var usage in UsagesOf(assignment))
        {
            if (ColourOf(usage) is { } colour)
                return new(assignment, colour, TransparencyOf(usage));
        }

        return ColourOfFills(styles) is { } fill ? new(assignment, fill, 0) : null;
    }

    /// <summary>The colour of one side: that of its fill, or else of its rendering.</summary>
    public static StepInstance? ColourOf(StepInstance usage) =>
        FillColourOf(ElementsOf(usage)) ?? FirstTarget(ElementsOf(usage), SurfaceStyleRendering_SurfaceColour);

    public static StepInstance? FillColourOf(IEnumerable<StepInstance> elements) =>
        ColourOfFills(elements.Targets(SurfaceStyleFillArea_FillArea));

    /// <summary>The transparency of each side that has a colour.</summary>
    public static IEnumerable<double> TransparenciesOf(StepInstance assignment) =>
        UsagesOf(assignment).Where(usage => ColourOf(usage) is not null).Select(TransparencyOf).DefaultIfEmpty();

    public static IEnumerable<Mim.SurfaceStyleRendering> RenderingsOf(StepInstance assignment) => UsagesOf(assignment)
        .SelectMany(ElementsOf).Select(element => element.View<Mim.SurfaceStyleRendering>())
        .OfType<Mim.SurfaceStyleRendering>();

    /// <summary>The surface style usage with which an assignment draws a wireframe.</summary>
    public static StepInstance? WireframeOf(StepInstance assignment) =>
        UsagesOf(assignment).FirstOrDefault(usage => ElementsOf(usage).Any(IsWireframeElement));

    public static bool IsWireframeElement(StepInstance element) =>
        element.Is(SurfaceStyleBoundary) || element.Is(SurfaceStyleSilhouette) || element.Is(SurfaceStyleControlGrid) ||
        element.Is(SurfaceStyleSegmentationCurve) || element.Is(SurfaceStyleParameterLine);

    public static bool IsInside(StepInstance usage) => usage.Stored(SurfaceStyleUsage_Side).Text == "negative";

    public static IEnumerable<StepInstance> ElementsOf(StepInstance usage) =>
        usage.Target(SurfaceStyleUsage_Style)?.Members(SurfaceSideStyle_Styles) ?? [];

    private static StyleIndex IndexOf(StepInstance item) =>
        Lookups.Of(item.Owner!).StyledItems.GetOrAdd(item, one => new(StyledItemsOf(one)));

    // A context that is the item's own representation, or a layer, does not tell its places apart.
    private static bool IsAround(StepInstance context, StepInstance styled) =>
        context.Is(Internal.PresentationOrganizationSchemaDefinitions.PresentationLayerAssignment) ||
        (Subject(styled) is var item && (context == item ||
            (!context.Is(Kinds.MappedItem) && Shapes.ShapeGraph.ContainersOf(item).Contains(context))));

    // The outside comes first, since that is what one sees of a solid.
    private static IEnumerable<StepInstance> UsagesOf(StepInstance assignment) =>
        assignment.Members(PresentationStyleAssignment_Styles).Where(style => style.Is(SurfaceStyleUsage))
            .OrderBy(usage => IsInside(usage) ? 1 : 0);

    private static StepInstance? ColourOfFills(IEnumerable<StepInstance> fills) =>
        FirstTarget(fills.SelectMany(fill => fill.Members(FillAreaStyle_FillStyles)), FillAreaStyleColour_FillColour);

    private static double TransparencyOf(StepInstance usage) => ElementsOf(usage)
        .SelectMany(element => element.Members(SurfaceStyleRenderingWithProperties_Properties))
        .FirstOrDefault(property => property.Stored(SurfaceStyleTransparent_Transparency).Number is not null)
        ?.Stored(SurfaceStyleTransparent_Transparency).Number ?? 0;

    private static StepInstance? FirstTarget(
        IEnumerable<StepInstance> instances, Express.AttributeDefinition attribute) =>
        instances.Select(instance => instance.Target(attribute)).FirstOrDefault(target => target is not null);
}
