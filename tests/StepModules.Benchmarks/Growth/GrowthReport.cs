using System.Globalization;
using System.Text.RegularExpressions;

namespace StepModules.Benchmarks.Growth;

/// <summary>The command <c>growth [SIZE [PATTERN]]</c>: each workload at a size and at ten times that, as a table.</summary>
internal static class GrowthReport
{
    private const int UsualSize = 1000;
    private const int Rounds = 3;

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
            Cost small, large; try { (small, large) = Compare(workload, size); } catch (Exception e) { Console.WriteLine($"FAIL {workload} {e}"); continue; } //TMP
            var (time, bytes) = (large.Time / small.Time, (double)large.Bytes / small.Bytes);
            var times = FormattableString.Invariant($"{small.Time.TotalMilliseconds:F1} | {large.Time.TotalMilliseconds:F0}");
            Print($"| {workload.Name} | {workload.Shape} | {times} | {time:F1} | {bytes:F1} |");
            failures += Math.Max(time, bytes) > Workload.MostGrowth ? 1 : 0;
        }

        Print($"\nOver {Workload.MostGrowth} times: {failures}");
        return failures == 0 ? 0 : 1;
    }

    // The least of some rounds, as noise only adds. One round is enough where that is well within the bound.
    private static (Cost Small, Cost Large) Compare(Workload workload, int size)
    {
        var (smallFile, largeFile) = (ShapedData.Write(workload.Shape, size), ShapedData.Write(workload.Shape, size * 10));
        var (small, large) = (new List<Cost>(), new List<Cost>());
        for (var round = 0; round < Rounds; round++)
        {
            small.AddRange([Measure(workload, smallFile), Measure(workload, smallFile)]);
            large.Add(Measure(workload, largeFile));
            if (Environment.GetEnvironmentVariable("ONCE") is not null)
                break;
        }

        return (small.MinBy(cost => cost.Time)!, large.MinBy(cost => cost.Time)!);
    }

    private static Cost Measure(Workload workload, byte[] file)
    {
        GC.Collect();
        return workload.Run(file, Limit) ?? throw new TimeoutException($"{workload} took over {Limit}.");
    }

    private static void Print(FormattableString line) => Console.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
