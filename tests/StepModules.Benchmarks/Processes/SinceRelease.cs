namespace StepModules.Benchmarks.Processes;

/// <summary>What release 1.0.0 could do, timed on it and on this checkout in turn.</summary>
internal static class SinceRelease
{
    private const int Runs = 7;
    private const int WarmRuns = 5;
    private const double MostSlowdown = 1.2;

    /// <summary>Returns 1 if anything is more than a fifth slower.</summary>
    public static int Run(string[] named)
    {
        var sheet = new Sheet("Input", "Job", Edition.Today.Version, "1.0.0", "Ratio");
        var worst = 0.0;
        foreach (var file in Inputs.NamedOr(named, "solidworks-50", "catia-50"))
        {
            var name = Path.GetFileName(file);
            Row(name, "inspect --json", Runs, edition => Rounds.Whole([edition.Tool, "inspect", "--json", file]));
            Row(name, "validate", Runs, edition => Rounds.Whole([edition.Tool, "validate", file]));
            Warm(name, "Load", "load", file);
            Warm(name, "Load, colour one face, save", "colour-one", file);
        }

        var solid = Path.Combine(Inputs.Folder, "solid.step");
        File.WriteAllBytes(solid, Inputs.SolidWithFaces(10_000));
        Warm("10,000 faces", "Colour each, save", "colour-each", solid);
        Warm("100,000 objects", "Map each, save", "map", "100000");

        var (schema, output) =
            (Repository.Shared("express/long-forms/ap242.exp"), Path.Combine(Inputs.Folder, "ap242"));
        if (File.Exists(schema))
        {
            Row("ap242.exp", "stepmodules-gen generate", 3, edition =>
                Rounds.Whole([edition.Generator, "generate", schema, "--namespace", "Ap242", "-o", output]));
        }

        sheet.Print();
        return worst > MostSlowdown ? 1 : 0;

        void Warm(string input, string name, string job, string argument) =>
            Row(input, name + ", warm", WarmRuns, edition => Rounds.Within(edition.Plugin, "warm", job, argument));

        void Row(string input, string name, int rounds, Func<Edition, Func<double>?> measure)
        {
            var times = Rounds.Medians(rounds, measure(Edition.Today), measure(Edition.Released));
            sheet.Add(input, name, Sheet.Time(times[0]), Sheet.Time(times[1]), Sheet.Ratio(times[0] / times[1]));
            worst = Math.Max(worst, (times[0] / times[1])!.Value);
        }
    }
}
