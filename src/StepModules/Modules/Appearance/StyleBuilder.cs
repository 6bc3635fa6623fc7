using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Makes the styles of an assignment anew with one aspect changed, and all else as it was.</summary>
internal sealed class StyleBuilder(StylePool pool)
{
    // A curve style must have a width in AP203 and AP214. This is the one that exporters write for a thin line.
    private const double DefaultCurveWidth = 0.1;

    private static Value NoName => Value.Of("");

    public Value ColourOf(Rgb rgb) => pool.Get(
        Internal.PresentationResourceSchemaDefinitions.ColourRgb,
        NoName, Value.Of(rgb.Red), Value.Of(rgb.Green), Value.Of(rgb.Blue));

    /// <summary>
    /// An assignment like an old one, or a plain one, with these styles; a null style if there are none.
    /// </summary>
    public Value Assignment(StepInstance? old, List<Value> styles)
    {
        var set = StylePool.SetOf(styles.Count > 0 ? styles : [Value.OfEnumeration("null", NullStyle)]);
        return old?.Target(PresentationStyleByContext_StyleContext) is { } context
            ? pool.Get(PresentationStyleByContext, set, Value.Of(context))
            : pool.Get(PresentationStyleAssignment, set);
    }

    /// <summary>
    /// The plain fill, which every reader knows, and beside it the shading that holds the transparency.
    /// </summary>
    public List<Value> WithSurfaceColour(List<Value> styles, Value colour, double transparency) =>
        ChangeSides(WithoutBareFill(styles), addsOutside: true, elements =>
        [
            Fill(elements.Find(element => element.Is(SurfaceStyleFillArea)), colour),
            .. Shading(elements.Find(element => element.Is(SurfaceStyleRendering)), colour, transparency),
            .. elements.Where(element => !IsPaint(element)).Select(Value.Of),
        ]);

    public List<Value> WithoutSurfaceColour(List<Value> styles) =>
        ChangeSides(
            WithoutBareFill(styles),
            addsOutside: false,
            elements => [.. elements.Where(element => !IsPaint(element)).Select(Value.Of)]);

    public List<Value> WithWireframe(List<Value> styles, List<StepInstance> curves) => ChangeSides(
        styles,
        addsOutside: curves.Count > 0,
        elements =>
            [.. elements.Where(element => !Styles.IsWireframeElement(element)).Concat(curves).Select(Value.Of)]);

    public List<Value> WithCurveColour(List<Value> styles, Value colour)
    {
        var old = styles.Find(style => Is(style, CurveStyle)).Instance;
        var font = old?.Stored(CurveStyle_CurveFont) ?? pool.Get(DraughtingPreDefinedCurveFont, Value.Of("continuous"));
        var width = old?.Stored(CurveStyle_CurveWidth)
            ?? Value.Of(DefaultCurveWidth).WithType(Internal.MeasureSchemaDefinitions.PositiveLengthMeasure);
        return [.. WithoutCurveStyle(styles), pool.Get(CurveStyle, NoName, font, width, colour)];
    }

    public static List<Value> WithoutCurveStyle(List<Value> styles) => styles.FindAll(style => !Is(style, CurveStyle));

    private static bool Is(Value style, EntityDefinition entity) => style.Instance?.Shape.Is(entity) == true;

    private static bool IsPaint(StepInstance element) =>
        element.Is(SurfaceStyleFillArea) || element.Is(SurfaceStyleRendering);

    private static List<Value> WithoutBareFill(List<Value> styles) => styles.FindAll(style =>
        style.Instance is not StepInstance fill ||
        !fill.Members(FillAreaStyle_FillStyles).Any(one => one.Is(FillAreaStyleColour)));

    private List<Value> ChangeSides(List<Value> styles, bool addsOutside, Func<List<StepInstance>, List<Value>> change)
    {
        var changed = new List<Value>();
        var (hasOutside, hasInside) = (false, false);
        foreach (var style in styles)
        {
            if (style.Instance is not StepInstance usage || !usage.Is(SurfaceStyleUsage))
            {
                changed.Add(style);
                continue;
            }

            hasInside |= Styles.IsInside(usage);
            hasOutside |= !Styles.IsInside(usage);
            var before = Styles.ElementsOf(usage).ToList();
            var after = change(before);
            if (after.Count == before.Count && before.TrueForAll(element => after.Contains(Value.Of(element))))
                changed.Add(style);
            else if (after.Count > 0)
                changed.Add(Usage(usage.Stored(SurfaceStyleUsage_Side).Text, after));
        }

        if (addsOutside && !hasOutside)
            changed.Add(Usage(hasInside ? "positive" : "both", change([])));
        return changed;
    }

    private Value Usage(string? side, List<Value> elements) => pool.Get(
        SurfaceStyleUsage,
        Value.OfEnumeration(side is "positive" or "negative" ? side : "both"),
        pool.Get(SurfaceSideStyle, NoName, StylePool.SetOf(elements)));

    private Value Fill(StepInstance? old, Value colour)
    {
        var hatchings = (old?.Target(SurfaceStyleFillArea_FillArea)?.Members(FillAreaStyle_FillStyles) ?? [])
            .Where(fill => !fill.Is(FillAreaStyleColour)).Select(Value.Of);
        var fills = StylePool.SetOf([pool.Get(FillAreaStyleColour, NoName, colour), .. hatchings]);
        return pool.Get(SurfaceStyleFillArea, pool.Get(FillAreaStyle, NoName, fills));
    }

    private Value[] Shading(StepInstance? old, Value colour, double transparency)
    {
        var properties = (old?.Members(SurfaceStyleRenderingWithProperties_Properties) ?? [])
            .Where(property => !property.Is(SurfaceStyleTransparent)).Select(Value.Of).Take(1).ToList();
        if (transparency > 0)
            properties.Insert(0, pool.Get(SurfaceStyleTransparent, Value.Of(transparency)));
        if (properties.Count == 0)
            return [];

        var method = old?.Stored(SurfaceStyleRendering_RenderingMethod) is { Exists: true } kept
            ? kept
            : Value.OfEnumeration("normal_shading");
        return [pool.Get(SurfaceStyleRenderingWithProperties, method, colour, StylePool.SetOf(properties))];
    }
}
