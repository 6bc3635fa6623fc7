namespace StepModules.Cli;

/// <summary>What the process returns. Of several files' statuses, the highest counts.</summary>
internal static class ExitStatus
{
    public const int Done = 0;
    public const int Invalid = 1;
    public const int Unusable = 2;

    /// <summary>What shells report for a process that Ctrl+C ended.</summary>
    public const int Cancelled = 130;
}
