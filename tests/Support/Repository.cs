namespace StepModules.Testing;

/// <summary>Where tests find their inputs.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static bool IsCi => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));

    public static bool HasShared => Directory.Exists(Shared("corpus"));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A small file of our own, under <c>tests/cases</c>.</summary>
    public static string Case(string relative) => Path.Combine(Root, "tests", "cases", relative);

    /// <summary>Other people's files, which lie beside the checkout and may be missing.</summary>
    public static string Shared(string relative) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relative));

    /// <summary>The rows of a tab-separated file, keyed by its header.</summary>
    public static IEnumerable<Dictionary<string, string>> Table(string path)
    {
        var rows = File.ReadLines(path).Select(line => line.Split('\t')).ToList();
        return rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary(cell => cell.First, cell => cell.Second));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "StepModules.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run outside the checkout.");
        return folder.FullName;
    }
}
