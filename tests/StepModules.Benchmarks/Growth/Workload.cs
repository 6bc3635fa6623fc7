using System.Runtime.ExceptionServices;

namespace StepModules.Benchmarks.Growth;

/// <summary>One operation on one shape of data.</summary>
/// <param name="Name">What it does.</param>
/// <param name="Shape">What it does that to.</param>
/// <param name="Prepare">Is given a way to load the file, and returns what is measured.</param>
internal sealed record Workload(string Name, Shape Shape, Func<Func<StepDocument>, Action> Prepare)
{
    /// <summary>How many times the cost may rise at ten times the size.</summary>
    public const double MostGrowth = 15;

    // A quarter of what Windows gives a thread, so that recursion as deep as the data shows at a modest size.
    private const int StackSize = 256 << 10;

    public override string ToString() => $"{Name} ({Shape})";

    /// <summary>Its mean cost on some copies of a file, each loaded anew; null if it has not ended in time.</summary>
    public Cost? Run(byte[] file, TimeSpan limit, int copies = 1)
    {
        Cost? cost = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Work, StackSize) { IsBackground = true };
        thread.Start();
        if (!thread.Join(limit))
            return null;
        failure?.Throw();
        return cost;

        void Work()
        {
            try
            {
                var measured = Enumerable.Range(0, copies)
                    .Select(_ => Prepare(() => StepDocument.Load(new MemoryStream(file), new() { MaxThreads = 1 })))
                    .ToList();
                var (time, bytes) = (Environment.CpuUsage.TotalTime, GC.GetAllocatedBytesForCurrentThread());
                measured.ForEach(run => run());
                cost = new(
                    (Environment.CpuUsage.TotalTime - time) / copies,
                    (GC.GetAllocatedBytesForCurrentThread() - bytes) / copies);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}

/// <param name="Time">The processor time of the whole process.</param>
/// <param name="Bytes">What the workload allocated, which counts its work whatever else the machine is doing.</param>
internal sealed record Cost(TimeSpan Time, long Bytes);
