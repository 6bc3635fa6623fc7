namespace StepModules.Benchmarks.Processes;

/// <summary>A plugin's first job in a new process, beside release 1.0.0 and Open CASCADE.</summary>
internal static class FirstJob
{
    private const int Runs = 15;
    private const int MonoRuns = 5;
    private const int WarmRuns = 3;

    public static int Run(string[] named)
    {
        var sheet = new Sheet("Input", "Runtime", "Measure", Edition.Today.Version, "1.0.0", "Ratio");
        foreach (var file in Inputs.NamedOr(named, "assembly"))
        {
            var name = Path.GetFileName(file);
            Compare(file, Runs, edition => edition.Plugin, cells => sheet.Add([name, ".NET 10", .. cells]));
            if (Command.Exists("mono"))
                Compare(
                    file, MonoRuns, edition => edition.PluginUnderMono, cells => sheet.Add([name, "Mono", .. cells]));
            if (Rounds.Medians(Runs, Rounds.Whole(Peer.Call("--styles", file)))[0] is { } peer)
                sheet.Add(name, "Open CASCADE 8.0.1", "occt-view --styles, whole process", Sheet.Time(peer), "", "");
        }

        return sheet.Print();
    }

    private static void Compare(string file, int runs, Func<Edition, string[]> pluginOf, Action<string[]> add)
    {
        var (today, released) = (pluginOf(Edition.Today), pluginOf(Edition.Released));
        Row("A process that does nothing", runs, plugin => Whole(plugin, "never"));
        Row("First job, whole process", runs, plugin => Whole(plugin, "first"));
        Row("First job", runs, plugin => Rounds.Within(plugin, "first", "finish", file));
        var warm = Row("Warm", WarmRuns, plugin => Rounds.Within(plugin, "warm", "finish", file));
        var warmed = Rounds.Medians(MonoRuns, Rounds.Within(today, "warmed", "finish", file))[0];
        add(["First job after WarmUp", Sheet.Time(warmed), "", $"{Sheet.Ratio(warmed / warm)} of warm"]);

        Func<double>? Whole(string[] plugin, string when) =>
            Rounds.Whole([.. plugin, when, "finish", file, Inputs.Output]);

        double? Row(string name, int rounds, Func<string[], Func<double>?> measure)
        {
            var times = Rounds.Medians(rounds, measure(today), measure(released));
            add([name, Sheet.Time(times[0]), Sheet.Time(times[1]), Sheet.Ratio(times[0] / times[1])]);
            return times[0];
        }
    }
}
