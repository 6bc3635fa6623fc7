using System.Diagnostics;

namespace StepModules.Testing;

/// <summary>Open CASCADE, as an independent reader of what we write.</summary>
internal static class Occt
{
    private static string Tool => Repository.Shared("tools/occt-view");

    /// <summary>Null where the tool can run, and in CI, where it must.</summary>
    public static string SkipReason =>
        Repository.IsCi || (File.Exists(Tool) && File.Exists("/usr/include/opencascade/STEPCAFControl_Reader.hxx"))
            ? null
            : "Needs ../shared/tools/occt-view, and Debian's g++, libtbb-dev, libocct-data-exchange-dev and " +
                "libocct-ocaf-dev.";

    /// <summary>The facts that it prints, a line each with spaces for tabs, or its complaint.</summary>
    public static Task<string[]> View(string path) => Run(Tool, path);

    /// <summary>Likewise, its tree and how each placed face looks.</summary>
    public static Task<string[]> Look(string path) => Run(Repository.Shared("tools/occt-look"), path);

    private static async Task<string[]> Run(string tool, string path)
    {
        var start = new ProcessStartInfo(tool, [path]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["LC_ALL"] = "C";
        using var process = Process.Start(start)!;
        var texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return string.Concat(texts).Replace('\t', ' ').Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}

public sealed class OcctFactAttribute : FactAttribute
{
    public OcctFactAttribute() => Skip = Occt.SkipReason;
}

public sealed class OcctTheoryAttribute : TheoryAttribute
{
    public OcctTheoryAttribute() => Skip = Occt.SkipReason;
}
