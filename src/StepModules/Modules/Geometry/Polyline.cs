namespace StepModules.Geometry;

/// <summary>
/// Straight steps that follow a curve. One that is no conic, polyline or B-spline is taken as straight.
/// </summary>
/// <param name="Points">The ends of the steps.</param>
/// <param name="Error">About how far the curve strays from them.</param>
internal sealed record Polyline(List<Xyz> Points, double Error)
{
    private const int StepsInATurn = 720;
    private const int StepsForAControlPoint = 32;
    private const int HighestDegree = 25;

    /// <summary>
    /// From one point of a curve, in the curve's direction, to another; all the way round if they are one.
    /// </summary>
    public static Polyline Along(Fields? curve, Xyz start, Xyz end, double unit)
    {
        var seen = new HashSet<StepInstance>();
        while ((curve?.Follow("curve_3d") ?? curve?.Follow("basis_curve")) is { } basis && seen.Add(basis.Instance))
        {
            if (curve!.IsFalse("sense_agreement"))
                (start, end) = (end, start);
            curve = basis;
        }

        if (curve is null || Sample(curve, unit) is not ([_, _, ..] all, var error))
            return new([start, end], 0);

        // The two ends are put in exactly, so that the edges of a loop meet.
        var (first, last) = (Nearest(all, start), Nearest(all, end));
        var isClosed = (all[0] - all[all.Count - 1]).Length <= error + 1e-9;
        var isWhole = first == last && (start - end).Length < 1e-9;
        var between = first < last ? all.GetRange(first + 1, last - first - 1)
            : isClosed && (first > last || isWhole) ? [.. all.Skip(first + 1), .. all.Take(last)]
            : all.Take(first).Skip(last + 1).Reverse().ToList();
        return new([start, .. between, end], error);
    }

    /// <summary>A bounded curve from end to end. One that is trimmed must give its ends as points.</summary>
    public static Polyline Whole(Fields? curve, double unit)
    {
        curve = curve?.Follow("curve_3d") ?? curve;
        return curve is null ? new([], 0)
            : (EndOf("trim_1"), EndOf("trim_2")) is ({ } start, { } end) ? Along(curve, start, end, unit)
            : Sample(curve, unit);

        Xyz? EndOf(string name) => Frames.PointOf(curve.Members(name).FirstOrDefault(), unit);
    }

    private static int Nearest(List<Xyz> points, Xyz wanted) => Enumerable.Range(0, points.Count)
        .Aggregate((best, i) => (points[i] - wanted).Length < (points[best] - wanted).Length ? i : best);

    private static Polyline Sample(Fields curve, double unit)
    {
        if (Frames.Of(curve.Target("position"), unit) is { } frame &&
            (curve.Number("radius") ?? curve.Number("semi_axis_1")) * unit is { } a)
        {
            var b = curve.Number("semi_axis_2") * unit ?? a;
            return Smooth(StepsInATurn, at =>
                frame.Apply(new(a * Math.Cos(2 * Math.PI * at), b * Math.Sin(2 * Math.PI * at), 0)));
        }

        List<Xyz> points = [.. curve.Members("points").Concat(curve.Members("control_points_list"))
            .Select(point => Frames.PointOf(point, unit)).OfType<Xyz>()];
        return curve.Number("degree") is >= 1 and <= HighestDegree and var degree && degree < points.Count
            ? Smooth(StepsForAControlPoint * points.Count, Splines.Curve(curve, points, (int)degree))
            : new(points, 0);
    }

    private static Polyline Smooth(int steps, Func<double, Xyz> pointAt)
    {
        List<Xyz> points = [.. Enumerable.Range(0, steps + 1).Select(i => pointAt((double)i / steps))];
        return new(points, Enumerable.Range(0, steps).Max(i =>
            (pointAt((i + 0.5) / steps) - points[i]).Cross((points[i + 1] - points[i]).Unit ?? default).Length));
    }
}
