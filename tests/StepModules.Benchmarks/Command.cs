using System.Diagnostics;
using System.Globalization;

namespace StepModules.Benchmarks;

/// <summary>What a whole process took.</summary>
internal readonly record struct Cost(double Seconds, long PeakBytes);

/// <summary>Runs programs under GNU time, with their output thrown away.</summary>
internal static class Command
{
    /// <summary>The median of several runs.</summary>
    public static Cost Measure(int runs, params string[] call) =>
        Enumerable.Range(0, runs).Select(_ => Run(call)).OrderBy(cost => cost.Seconds).ElementAt(runs / 2);

    public static Cost Run(params string[] call)
    {
        var (memory, errors) = (Path.Combine(Inputs.Folder, "memory.txt"), Path.Combine(Inputs.Folder, "errors.txt"));
        const string script = """errors=$1; shift; exec /usr/bin/time -q -f %M -o "$0" "$@" >/dev/null 2>"$errors" """;
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start("sh", ["-c", script, memory, errors, .. call]);
        process.WaitForExit();
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

        // Status 1 is how validate says that it has found errors.
        if (process.ExitCode > (call.Contains("validate") ? 1 : 0))
            throw new InvalidOperationException($"{string.Join(' ', call)} failed: {File.ReadAllText(errors)}");
        return new(seconds, 1024 * long.Parse(File.ReadAllText(memory), CultureInfo.InvariantCulture));
    }
}
