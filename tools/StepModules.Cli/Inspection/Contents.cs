using StepModules.Arm;

namespace StepModules.Cli.Inspection;

/// <summary>What the reports for people and for programs both ask of a document.</summary>
internal static class Contents
{
    /// <summary>All that the file lists, even what is no representation item.</summary>
    public static IReadOnlyList<StepInstance> ItemsOf(Layer layer) => layer.Instance!.References;

    /// <summary>A number too large for a double is read as infinite, which is no colour.</summary>
    public static Rgb? RgbOf(Colour? colour) =>
        colour?.Rgb is { } rgb && double.IsFinite(rgb.Red + rgb.Green + rgb.Blue) ? rgb : null;

    /// <summary>The styled items that have any of these surface colours, which are given by number.</summary>
    public static IEnumerable<ColouredItem> ColouredItems(StepDocument document, HashSet<long> surfaceColours)
    {
        foreach (var styled in surfaceColours.Count > 0 ? document.Scan<Mim.StyledItem>() : [])
        {
            var colours = new List<StepInstance>();
            foreach (var assignment in styled.Styles)
            {
                foreach (var style in assignment.Styles)
                {
                    if (style.Instance is { } colour && surfaceColours.Contains(colour.Number))
                        colours.Add(colour);
                }
            }

            if (colours.Count > 0)
                yield return new(styled.Instance, styled.Item?.Instance, colours);
        }
    }

    /// <summary>
    /// A wireframe has at least one curve, and most files have none, which spares reading every style.
    /// </summary>
    public static IEnumerable<SurfaceAppearanceWireframe> Wireframes(StepDocument document) =>
        document.Scan<SurfaceRelatedCurveAppearance>().Any() ? document.Scan<SurfaceAppearanceWireframe>() : [];

    public static IEnumerable<string> StylesOf(SurfaceAppearanceWireframe wireframe) =>
        wireframe.Styles.SelectMany(KindsOf).Distinct().Order(StringComparer.Ordinal);

    public static (long? U, long? V) CurveCountsOf(SurfaceAppearanceWireframe wireframe)
    {
        var lines = wireframe.Styles.Select(style => style.As<ParameterLineAppearance>())
            .FirstOrDefault(style => style is not null);
        return (
            lines?.HasValue(nameof(lines.NumberOfUCurves)) == true ? lines.NumberOfUCurves : null,
            lines?.HasValue(nameof(lines.NumberOfVCurves)) == true ? lines.NumberOfVCurves : null);
    }

    /// <summary>Counted at MIM level, which makes no ARM object for each item.</summary>
    public static int ItemCountOf(Representation representation)
    {
        var instance = representation.Instance!;
        var items = instance.As<Mim.Representation>()!.Items;
        var count = items.Count < 2 ? items.Count : items.Distinct().Count();

        // An item of an entity that no table knows has no class. Besides the items there is the context.
        return instance.References is var all && all.Count <= count + 1
            ? count
            : count + all.Except(items.Select(item => item.Instance)).Count(other => IsUnknown(other!));

        static bool IsUnknown(StepInstance other) => other.IsForeign && other.As<Mim.RepresentationContext>() is null;
    }

    /// <summary>Each body once, under the first product that has it.</summary>
    public static IEnumerable<Body> Bodies(StepDocument document) => document.Scan<Product>()
        .SelectMany(part => BodiesOf(part, part.Solids, isSolid: true).Concat(BodiesOf(part, part.Sheets, false)))
        .DistinctBy(body => body.Number).OrderBy(body => body.Number);

    private static IEnumerable<Body> BodiesOf(Product part, IEnumerable<RepresentationItem> items, bool isSolid) =>
        items.Select(item => new Body(item.Instance!.Number, item.Name, isSolid, part.Instance!.Number));

    private static IEnumerable<string> KindsOf(SurfaceRelatedCurveAppearance style)
    {
        if (style.As<BoundaryCurveAppearance>() is not null)
            yield return "boundary";
        if (style.As<ControlGridAppearance>() is not null)
            yield return "control_grid";
        if (style.As<ParameterLineAppearance>() is not null)
            yield return "parameter_line";
        if (style.As<SegmentationCurveAppearance>() is not null)
            yield return "segmentation_curve";
        if (style.As<SilhouetteCurveAppearance>() is not null)
            yield return "silhouette";
    }
}

internal sealed record Body(long Number, string? Name, bool IsSolid, long Product);

/// <summary>A styled item that has surface colours, and what it styles.</summary>
internal sealed record ColouredItem(StepInstance StyledItem, StepInstance? Item, List<StepInstance> Colours);
