using System.Diagnostics;
using System.Globalization;

namespace StepModules.Benchmarks;

/// <summary>What a whole process took.</summary>
internal readonly record struct Cost(double Seconds, long PeakBytes);

/// <summary>Runs programs under GNU time, with their output thrown away.</summary>
internal static class Command
{
    public static bool Exists(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program)));

    /// <summary>The number that a program prints.</summary>
    public static double ReadNumber(params string[] call)
    {
        using var process = Process.Start(new ProcessStartInfo(call[0], call[1..]) { RedirectStandardOutput = true })!;
        var printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? double.Parse(printed, CultureInfo.InvariantCulture)
            : throw new InvalidOperationException($"{string.Join(' ', call)} failed.");
    }

    public static Cost Run(params string[] call)
    {
        var (memory, errors) = (Path.Combine(Inputs.Folder, "memory.txt"), Path.Combine(Inputs.Folder, "errors.txt"));

        // dotnet says on standard output why a build failed.
        var output = call[0] == "dotnet" ? ">&2" : ">/dev/null";
        var script = $"""errors=$1; shift; exec /usr/bin/time -q -f %M -o "$0" "$@" 2>"$errors" {output}""";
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
