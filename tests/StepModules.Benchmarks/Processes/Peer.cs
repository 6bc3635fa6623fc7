namespace StepModules.Benchmarks.Processes;

/// <summary>Open CASCADE 8.0.1, by way of the program in ../shared.</summary>
internal static class Peer
{
    private static readonly Lazy<string?> Viewer = new(Prepare);

    /// <summary>The call of <c>occt-view</c>; null without ../shared.</summary>
    public static string[]? Call(string mode, string file) => Viewer.Value is { } viewer ? [viewer, mode, file] : null;

    private static string? Prepare()
    {
        var script = Repository.Shared("tools/occt-view");
        if (!File.Exists(script))
        {
            Console.Error.WriteLine($"Open CASCADE is left out, as there is no {script}.");
            return null;
        }

        // The script compiles the program on first use. Timing the program itself leaves out the script's start.
        Environment.SetEnvironmentVariable("OCCT", "8");
        Command.Run(script, "--parse", Repository.Case("bracket.step"));
        var cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
        return Directory.GetFiles(cache, "occt-view-8-*").MaxBy(File.GetLastWriteTimeUtc) ?? script;
    }
}
