using System.Globalization;
using System.Text.RegularExpressions;

namespace StepModules.Benchmarks.Growth;

/// <summary>
/// The command <c>growth [SIZE [PATTERN]]</c>: each workload at a size and at ten times that, as a table.
/// </summary>
internal static class GrowthReport
{
    private const int UsualSize = 800;
    private const int MostRounds = 5;
    private const double Clear = 13;

    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    /// <summary>Returns 1 if a workload grows too fast.</summary>
    public static int Run(string[] arguments)
    {
        var size = arguments is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : UsualSize;
        var pattern = new Regex(arguments is [_, var text] ? text : "");
        Print($"| Operation | Shape | ms at {size:N0} | ms at {size * 10:N0} | Time | Allocation |");
        Print($"|---|---|--:|--:|--:|--:|");
        var failures = 0;
        foreach (var workload in Workloads.All.Where(workload => pattern.IsMatch(workload.ToString())))
        {
            var (small, large) = Compare(workload, size);
            var (time, bytes) = (large.Time / small.Time, (double)large.Bytes / small.Bytes);
            var times = FormattableString.Invariant(
                $"{small.Time.TotalMilliseconds:F1} | {large.Time.TotalMilliseconds:F0}");
            Print($"| {workload.Name} | {workload.Shape} | {times} | {time:F1} | {bytes:F1} |");
            failures += Math.Max(time, bytes) > Workload.MostGrowth ? 1 : 0;
        }

        Print($"\nOver {Workload.MostGrowth} times: {failures}");
        return failures == 0 ? 0 : 1;
    }

    // Ten small documents stand against one large one. A single small one would end before its first collection of
    // garbage, and leave that cost to the next. Noise only adds, so the least of some rounds counts.
    private static (Cost Small, Cost Large) Compare(Workload workload, int size)
    {
        var smallFile = ShapedData.Write(workload.Shape, size);
        var largeFile = ShapedData.Write(workload.Shape, size * 10);
        Measure(workload, smallFile, copies: 2);    // compiles the code
        var (small, large) = (Measure(workload, smallFile, 10), Measure(workload, largeFile, 1));
        for (var round = 1; round < MostRounds && large.Time > small.Time * Clear; round++)
        {
            small = Least(small, Measure(workload, smallFile, 10));
            large = Least(large, Measure(workload, largeFile, 1));
        }

        return (small, large);

        static Cost Least(Cost one, Cost other) => one.Time < other.Time ? one : other;
    }

    private static Cost Measure(Workload workload, byte[] file, int copies)
    {
        GC.Collect();
        return workload.Run(file, Limit, copies) ?? throw new TimeoutException($"{workload} took over {Limit}.");
    }

    private static void Print(FormattableString line) => Console.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
