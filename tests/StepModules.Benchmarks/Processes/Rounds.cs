namespace StepModules.Benchmarks.Processes;

/// <summary>Runs several measurements in turn, so that a slow spell of the machine falls on all alike.</summary>
internal static class Rounds
{
    /// <summary>The median of each measurement; null for one that is null.</summary>
    public static double?[] Medians(int rounds, params Func<double>?[] measurements)
    {
        var results = Enumerable.Range(0, rounds)
            .Select(_ => Array.ConvertAll(measurements, measure => measure?.Invoke())).ToList();
        return [.. measurements.Select((_, i) => results.Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>Measures the seconds that a whole process takes.</summary>
    public static Func<double>? Whole(string[]? call) => call is null ? null : () => Command.Run(call).Seconds;

    /// <summary>Measures the seconds that the plugin reports for a job.</summary>
    public static Func<double> Within(string[] plugin, string when, string job, string input) =>
        () => Command.ReadNumber([.. plugin, when, job, input, Inputs.Output]);
}
