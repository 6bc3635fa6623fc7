namespace StepModules.Compiler.Tests.Documents;

/// <summary>A fact that runs <c>dot</c>: skipped without it, except in CI, where it then fails.</summary>
public sealed class GraphvizFactAttribute : FactAttribute
{
    public GraphvizFactAttribute()
    {
        var isInstalled = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "dot.exe" : "dot")));
        Skip = isInstalled || Repository.IsCi ? null : "Needs Graphviz's dot.";
    }
}
