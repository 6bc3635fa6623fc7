namespace StepModules.Part21;

/// <summary>What the stages of one load share.</summary>
internal sealed class Loading(string? fileName, StepLoadOptions options, CancellationToken cancellation)
{
    private long _bytesRead;

    public string? FileName => fileName;

    public StepLoadOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public FaultLog Log { get; } = new();

    public ScanPlan Plan { get; init; } = ScanPlan.Default.Within(options.MaxThreads);

    /// <summary>Reading is the first half of the work, and scanning the second.</summary>
    public void ReportRead(long done, long length)
    {
        _bytesRead = length;
        Report(done, 2 * length);
    }

    public void ReportScanned(long done, long length)
    {
        var before = _bytesRead > 0 ? length : 0;
        Report(before + done, before + length);
    }

    public StepFormatException Refusal(string reason, Exception? cause = null) => new(reason, fileName, 0, 0, cause);

    private void Report(long done, long total)
    {
        cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report(new StepProgress(done, total));
    }
}
