namespace StepModules.Benchmarks.Processes;

/// <summary>
/// The command line on large files: its time beside Open CASCADE's, and its memory beside the file's size.
/// </summary>
internal static class Throughput
{
    private const int Runs = 3;

    private static readonly (string Name, string[] Arguments, string PeerMode)[] Commands =
    [
        ("inspect --json", ["inspect", "--json"], "--styles"),
        ("validate", ["validate"], "--parse"),
        ("tree --json", ["tree", "--json"], "--styles"),
        ("colour set --everything", ["colour", "set", "--everything", "--rgb", "red", "-o", Inputs.Output], "--styles"),
    ];

    public static int Time(string[] named)
    {
        var sheet = new Sheet("Input", "Command", "Time", "occt-view", "Its time", "Times faster");
        foreach (var file in Inputs.NamedOr(named, "solidworks-50", "catia-50"))
        {
            string[] modes = [.. Commands.Select(command => command.PeerMode).Distinct()];
            var times = Rounds.Medians(
                Runs,
                [
                    .. modes.Select(mode => Rounds.Whole(Peer.Call(mode, file))),
                    .. Commands.Select(command => Thrice([Edition.Today.Tool, .. command.Arguments, file])),
                    Thrice([Environment.ProcessPath!, "limit", file]),
                ]);
            foreach (var ((name, _, mode), time) in Commands.Zip(times[modes.Length..]))
            {
                var peer = times[Array.IndexOf(modes, mode)];
                sheet.Add(
                    Path.GetFileName(file), name, Sheet.Time(time), mode, Sheet.Time(peer), Sheet.Ratio(peer / time));
            }

            sheet.Add(
                Path.GetFileName(file), "a .NET program that counts semicolons", Sheet.Time(times[^1]), "", "", "");
        }

        return sheet.Print();
    }

    public static int Memory(string[] named)
    {
        var sheet = new Sheet("Input", "Command", "Time", "Peak memory", "Times the file");
        foreach (var file in Inputs.NamedOr(named, "solidworks-500", "catia-500"))
        {
            foreach (var (name, arguments, _) in Commands)
            {
                var (seconds, peak) = Command.Run([Edition.Today.Tool, .. arguments, file]);
                var ratio = Sheet.Ratio((double)peak / new FileInfo(file).Length);
                sheet.Add(Path.GetFileName(file), name, Sheet.Time(seconds), Sheet.Megabytes(peak), ratio);
            }
        }

        return sheet.Print();
    }

    // One run of Open CASCADE lasts long enough to even out the machine's moods, and one of ours does not.
    private static Func<double> Thrice(string[] call) => () => Rounds.Medians(3, Rounds.Whole(call))[0]!.Value;
}
