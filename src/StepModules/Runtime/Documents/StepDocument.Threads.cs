namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// How many threads may work on one call, the calling one included; at first
    /// <see cref="StepLoadOptions.MaxThreads"/>. Documents that are extracted or scrubbed from it have the same.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int MaxThreads
    {
        get => Store.File.MaxThreads;
        set => Store.File.MaxThreads = (int)StepLoadOptions.InRange(value, int.MaxValue);
    }
}
