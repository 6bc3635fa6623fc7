namespace StepModules.Geometry;

/// <summary>The little that finding a face needs to know of B-splines.</summary>
internal static class Splines
{
    private const double Flatness = 1e-5;

    /// <summary>The plane of a surface whose control points lie in one, as I-DEAS writes planes; else null.</summary>
    public static PlacementMatrix? PlaneOf(Fields surface, double unit)
    {
        var net = surface.Rows("control_points_list")
            .Select(row => row.Select(point => Frames.PointOf(point, unit)).OfType<Xyz>().ToList()).ToList();
        if (net is not [[var corner, ..], ..] || net.Exists(row => row.Count != net[0].Count))
            return null;

        // Rows follow u and their members v, and the normal is u × v. The diagonals of a cell give twice its area.
        var area = default(Xyz);
        for (var u = 1; u < net.Count; u++)
        {
            for (var v = 1; v < net[u].Count; v++)
                area += (net[u][v] - net[u - 1][v - 1]).Cross(net[u - 1][v] - net[u][v - 1]);
        }

        return area.Unit is { } normal &&
            net.SelectMany(row => row).All(point => Math.Abs((point - corner).Dot(normal)) <= Flatness)
            ? Frames.About(corner, normal, null)
            : null;
    }

    /// <summary>De Boor's algorithm, from 0 to 1, with equal shares for the spans between knots.</summary>
    public static Func<double, Xyz> Curve(Fields curve, List<Xyz> points, int degree)
    {
        var (count, weights) = (points.Count, curve.Numbers("weights_data"));
        var knots = curve.Numbers("knots")
            .Zip(curve.Numbers("knot_multiplicities"), (knot, times) =>
            Enumerable.Repeat(knot, (int)Math.Max(0, Math.Min(times, degree + 1))))
            .SelectMany(repeats => repeats).ToArray();
        if (knots.Length != count + degree + 1 || !(knots[degree] < knots[count]))
            knots = [.. Enumerable.Range(0, count + degree + 1)
                .Select(i => (double)Math.Max(degree, Math.Min(count, i)))];

        var spans = Enumerable.Range(degree, count - degree).Where(i => knots[i] < knots[i + 1]).ToArray();
        return at =>
        {
            var index = Math.Min((int)(at * spans.Length), spans.Length - 1);
            var span = spans[index];
            var t = knots[span] + (((at * spans.Length) - index) * (knots[span + 1] - knots[span]));
            var w = Enumerable.Range(span - degree, degree + 1).Select(i => weights.Length == count ? weights[i] : 1)
                .ToArray();
            var p = w.Select((weight, i) => points[span - degree + i] * weight).ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var i = degree; i >= round; i--)
                {
                    var low = knots[span - degree + i];
                    var share = (t - low) / (knots[span + 1 + i - round] - low);
                    (p[i], w[i]) =
                        ((p[i - 1] * (1 - share)) + (p[i] * share), (w[i - 1] * (1 - share)) + (w[i] * share));
                }
            }

            return p[degree] * (1 / w[degree]);
        };
    }
}
