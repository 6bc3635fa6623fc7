using Spectre.Console;
using static System.FormattableString;

namespace StepModules.Benchmarks;

/// <summary>
/// Times the command line, as it is installed, beside Open CASCADE and beside a bare read of the file.
/// </summary>
internal static class ProcessComparison
{
    private const int Runs = 5;

    public static int Run()
    {
        var (tool, occt) = (InstallTool(), Repository.Shared("tools/occt-view"));

        // It compiles itself on first use.
        Command.Run(occt, "--parse", Inputs.FilesOf("catia")[0]);

        var table = new Table().Border(TableBorder.Markdown)
            .AddColumns("Input", "Command", "Time", "Peak memory", "Ratio");
        foreach (var exporter in Inputs.Exporters)
            Compare(exporter, tool, occt, table);
        AnsiConsole.Profile.Width = Math.Max(AnsiConsole.Profile.Width, 160);
        AnsiConsole.Write(table);
        return 0;
    }

    private static void Compare(string exporter, string tool, string occt, Table table)
    {
        Cost Row(string input, string name, int runs, string[] call, Func<Cost, long, FormattableString>? ratio = null)
        {
            var file = Inputs.FilesOf(exporter + input)[0];
            var (cost, size) = (Command.Measure(runs, [.. call, file]), new FileInfo(file).Length);
            table.AddRow(
                Invariant($"{exporter}, {size / 1e6:0.#} MB"), name, Invariant($"{cost.Seconds:0.000} s"),
                Invariant($"{cost.PeakBytes / 1e6:0} MB"), ratio is null ? "" : Invariant(ratio(cost, size)));
            return cost;
        }

        string[] inspect = [tool, "inspect", "--json"], validate = [tool, "validate"];
        string[] limit = [Environment.ProcessPath!, "limit"];

        var small = Row("-0.4", "occt-view --styles", Runs, [occt, "--styles"]);
        Row("-0.4", "inspect --json", Runs, inspect, (cost, _) => $"{small.Seconds / cost.Seconds:0.0}× faster");

        var read = Row("-50", "read and count", Runs, limit);
        var styles = Row("-50", "occt-view --styles", 1, [occt, "--styles"]);
        var inspected = Row("-50", "inspect --json", Runs, inspect, (cost, _) =>
            $"{styles.Seconds / cost.Seconds:0}× faster; {cost.Seconds / read.Seconds:0.0}× the read");
        var parse = Row("-50", "occt-view --parse", 3, [occt, "--parse"]);
        var validated = Row("-50", "validate", Runs, validate, (cost, _) =>
            $"{parse.Seconds / cost.Seconds:0.0}× faster");

        Row("-500", "inspect --json", 3, inspect, (cost, size) =>
        {
            var (time, memory) = (cost.Seconds / inspected.Seconds, (double)cost.PeakBytes / size);
            return $"{time:0.0}× that at 50 MB; memory {memory:0.00}× the file";
        });
        Row("-500", "validate", 1, validate, (cost, _) => $"{cost.Seconds / validated.Seconds:0.0}× that at 50 MB");
    }

    private static string InstallTool()
    {
        var (feed, folder) = (Path.Combine(Inputs.Folder, "feed"), Path.Combine(Inputs.Folder, "tool"));
        foreach (var stale in new[] { feed, folder }.Where(Directory.Exists))
            Directory.Delete(stale, recursive: true);

        Command.Run("dotnet", "pack", Repository.PathOf("tools/StepModules.Cli"), "-c", "Release", "-o", feed);
        Command.Run("dotnet", "tool", "install", "StepModules.Cli", "--tool-path", folder, "--source", feed);
        return Path.Combine(folder, "stepmodules");
    }
}
