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
        Lookups.Of(container.Owner!).StyledItems.GetOrAdd(container, StyledItemsOf);

    /// <summary>The colour and transparency that an assignment gives to surfaces or to curves.</summary>
    public static (StepInstance Colour, double Transparency)? PaintOf(StepInstance assignment, bool ofCurves)
    {
        var styles = assignment.Members(PresentationStyleAssignment_Styles);
        if (ofCurves)
            return FirstTarget(styles, CurveStyle_CurveColour) is { } line ? (line, 0) : null;

        foreach (var usage in UsagesOf(assignment))
        {
            if (ColourOf(usage) is { } colour)
                return (colour, TransparencyOf(usage));
        }

        return ColourOfFills(styles) is { } fill ? (fill, 0) : null;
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
        .SelectMany(ElementsOf).Select(element => element.View<Mim.SurfaceStyleRendering>()).OfType<Mim.SurfaceStyleRendering>();

    /// <summary>The surface style usage with which an assignment draws a wireframe.</summary>
    public static StepInstance? WireframeOf(StepInstance assignment) =>
        UsagesOf(assignment).FirstOrDefault(usage => ElementsOf(usage).Any(IsWireframeElement));

    public static bool IsWireframeElement(StepInstance element) =>
        element.Is(SurfaceStyleBoundary) || element.Is(SurfaceStyleSilhouette) || element.Is(SurfaceStyleControlGrid) ||
        element.Is(SurfaceStyleSegmentationCurve) || element.Is(SurfaceStyleParameterLine);

    public static bool IsInside(StepInstance usage) => usage.Stored(SurfaceStyleUsage_Side).Text == "negative";

    public static IEnumerable<StepInstance> ElementsOf(StepInstance usage) =>
        usage.Target(SurfaceStyleUsage_Style)?.Members(SurfaceSideStyle_Styles) ?? [];

    // The outside comes first, since that is what one sees of a solid.
    private static IEnumerable<StepInstance> UsagesOf(StepInstance assignment) =>
        assignment.Members(PresentationStyleAssignment_Styles).Where(style => style.Is(SurfaceStyleUsage))
            .OrderBy(IsInside);

    private static StepInstance? ColourOfFills(IEnumerable<StepInstance> fills) =>
        FirstTarget(fills.SelectMany(fill => fill.Members(FillAreaStyle_FillStyles)), FillAreaStyleColour_FillColour);

    private static double TransparencyOf(StepInstance usage) => ElementsOf(usage)
        .SelectMany(element => element.Members(SurfaceStyleRenderingWithProperties_Properties))
        .Select(property => property.Stored(SurfaceStyleTransparent_Transparency).Number)
        .FirstOrDefault(number => number is not null) ?? 0;

    private static StepInstance? FirstTarget(
        IEnumerable<StepInstance> instances, Express.AttributeDefinition attribute) =>
        instances.Select(instance => instance.Target(attribute)).FirstOrDefault(target => target is not null);
}
