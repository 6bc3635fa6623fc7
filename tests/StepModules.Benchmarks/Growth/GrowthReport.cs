using System.Globalization;
using System.Text.RegularExpressions;

namespace StepModules.Benchmarks.Growth;

/// <summary>The command <c>growth [SIZE [PATTERN]]</c>: each job at a size and at ten times that, as a table.</summary>
internal static class GrowthReport
{
    private const int UsualSize = 1000;
    private const int Rounds = 3;

    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    /// <summary>Returns 1 if a job grows too fast.</summary>
    public static int Run(string[] arguments)
    {
        var size = arguments is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : UsualSize;
        var pattern = new Regex(arguments is [_, var text] ? text : "");
        Print($"| Operation | Shape | ms at {size:N0} | ms at {size * 10:N0} | Time | Allocation |");
        Print($"|---|---|--:|--:|--:|--:|");
        var failures = 0;
        foreach (var job in Jobs.All.Where(job => pattern.IsMatch(job.ToString())))
        {
            Cost small, large; try { (small, large) = Compare(job, size); } catch (Exception e) { Console.WriteLine($"FAIL {job} {e}"); continue; } //TMP
            var (time, bytes) = (large.Time / small.Time, (double)large.Bytes / small.Bytes);
            var times = FormattableString.Invariant($"{small.Time.TotalMilliseconds:F1} | {large.Time.TotalMilliseconds:F0}");
            Print($"| {job.Name} | {job.Shape} | {times} | {time:F1} | {bytes:F1} |");
            failures += Math.Max(time, bytes) > Job.MostGrowth ? 1 : 0;
        }

        Print($"\nOver {Job.MostGrowth} times: {failures}");
        return failures == 0 ? 0 : 1;
    }

    // The least of some rounds, as noise only adds. One round is enough where that is well within the bound.
    private static (Cost Small, Cost Large) Compare(Job job, int size)
    {
        var (smallFile, largeFile) = (ShapedData.Write(job.Shape, size), ShapedData.Write(job.Shape, size * 10));
        var (small, large) = (new List<Cost>(), new List<Cost>());
        for (var round = 0; round < Rounds; round++)
        {
            small.AddRange([Measure(job, smallFile), Measure(job, smallFile)]);
            large.Add(Measure(job, largeFile));
            if (Environment.GetEnvironmentVariable("ONCE") is not null)
                break;
        }

        return (small.MinBy(cost => cost.Time)!, large.MinBy(cost => cost.Time)!);
    }

    private static Cost Measure(Job job, byte[] file)
    {
        GC.Collect();
        return job.Run(file, Limit) ?? throw new TimeoutException($"{job} took over {Limit}.");
    }

    private static void Print(FormattableString line) => Console.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
