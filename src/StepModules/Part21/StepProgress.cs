namespace StepModules;

/// <summary>How far a long operation has come, in units of its own choosing.</summary>
/// <param name="done">The work that is done.</param>
/// <param name="total">All the work.</param>
public readonly partial struct StepProgress(long done, long total)
{
    /// <summary>The work that is done.</summary>
    public long Done { get; } = done;

    /// <summary>All the work.</summary>
    public long Total { get; } = total;

    /// <summary>The share that is done, from 0 to 1.</summary>
    public double Fraction => Total > 0 ? (double)Done / Total : 1;
}
