namespace StepModules.Tests.Part21;

/// <summary>Takes reports at once, on the reporting thread.</summary>
internal sealed class ProgressLog(Action<StepProgress> onReport = null) : IProgress<StepProgress>
{
    public List<double> Fractions { get; } = [];

    public void Report(StepProgress value)
    {
        Fractions.Add(value.Fraction);
        onReport?.Invoke(value);
    }
}
