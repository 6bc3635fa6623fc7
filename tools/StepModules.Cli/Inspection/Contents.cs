using StepModules.Arm;

namespace StepModules.Cli.Inspection;

/// <summary>What the reports for people and for programs both ask of a document.</summary>
internal static class Contents
{
    public static IEnumerable<T> ByNumber<T>(StepDocument document)
        where T : ArmObject => Sorted(document.All<T>(), found => found.Instance!.Number);

    /// <summary>All that the file lists, even what is no representation item.</summary>
    public static IReadOnlyList<StepInstance> ItemsOf(Layer layer) => layer.Instance!.References;

    /// <summary>A number too large for a double is read as infinite, which is no colour.</summary>
    public static Rgb? RgbOf(Colour? colour) =>
        colour?.Rgb is { } rgb && double.IsFinite(rgb.Red + rgb.Green + rgb.Blue) ? rgb : null;

    public static IEnumerable<ColouredItem> ColouredItems(StepDocument document)
    {
        foreach (var styled in Sorted(document.All<Mim.StyledItem>(), found => found.Instance.Number))
        {
            var colours = new List<SurfaceColour>();
            foreach (var assignment in styled.Styles)
            {
                foreach (var style in assignment.Styles)
                {
                    if (style.Instance?.As<SurfaceColour>() is { } colour)
                        colours.Add(colour);
                }
            }

            if (colours.Count > 0)
                yield return new(styled.Instance, styled.Item?.Instance, colours);
        }
    }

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
    public static int ItemCountOf(Representation representation) =>
        representation.Instance!.As<Mim.Representation>()!.Items.Distinct().Count();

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

    // Most files are in order already.
    private static List<T> Sorted<T>(IEnumerable<T> rows, Func<T, long> numberOf)
    {
        var list = rows.ToList();
        for (var i = 1; i < list.Count; i++)
        {
            if (numberOf(list[i - 1]) > numberOf(list[i]))
                return [.. list.OrderBy(numberOf)];
        }

        return list;
    }
}

/// <summary>A styled item that has surface colours, and what it styles.</summary>
internal sealed record ColouredItem(StepInstance StyledItem, StepInstance? Item, List<SurfaceColour> Colours);
