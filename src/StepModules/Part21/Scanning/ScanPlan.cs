namespace StepModules.Part21;

/// <summary>How the index is built. Every plan gives the same index.</summary>
internal sealed record ScanPlan(ScanKernel Kernel, int Threads, int ChunkSize)
{
    public static ScanPlan Default => new(ScanKernel.Vector, Math.Min(Environment.ProcessorCount, 8), 1 << 18);

    /// <summary>The same with no more threads than these.</summary>
    public ScanPlan Within(int threads) => this with { Threads = Math.Min(Threads, threads) };

#if NET
    public bool UsesVectors => Kernel == ScanKernel.Vector && System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated;
#endif
}

internal enum ScanKernel
{
    /// <summary>64 bytes at a time, where the target and the processor allow; otherwise portable.</summary>
    Vector,

    Portable,

    /// <summary>Every record takes the path of the rare forms, which defines what the others must find.</summary>
    Careful,
}
