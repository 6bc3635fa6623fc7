using System.Diagnostics;

namespace StepModules.Testing;

/// <summary>Open CASCADE, as an independent reader of what we write.</summary>
internal static class Occt
{
    private static readonly Lazy<Task<string>> MaterialsTool = new(() => Compile("occt-materials"));

    private static string Tool => Repository.Shared("tools/occt-view");

    /// <summary>Null where the tool can run, and in CI, where it must.</summary>
    public static string SkipReason =>
        Repository.IsCi || (File.Exists(Tool) && HasVersion7 && HasMicromamba)
            ? null
            : "Needs ../shared/tools/occt-view, micromamba, and Debian's g++, libtbb-dev, libocct-data-exchange-dev " +
                "and libocct-ocaf-dev.";

    private static bool HasVersion7 => File.Exists("/usr/include/opencascade/STEPCAFControl_Reader.hxx");

    private static bool HasMicromamba => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, "micromamba")));

    /// <summary>The facts that it prints, a line each with spaces for tabs, or its complaint.</summary>
    public static Task<string[]> View(string path) => Run(Tool, path);

    /// <summary>Likewise, its tree and how each placed face looks.</summary>
    public static Task<string[]> Look(string path) => Run(Repository.Shared("tools/occt-look"), path);

    /// <summary>The same in version 7 (Debian's 7.6) or 8 (conda-forge's 8.0.1, installed on first use).</summary>
    public static Task<string[]> Look(string path, int version) =>
        Run("env", version == 8 ? "OCCT=8" : "OCCT=7", Repository.Shared("tools/occt-look"), path);

    /// <summary>
    /// Likewise, the names of parts and occurrences, and the materials with their densities in g/cm³.
    /// </summary>
    public static async Task<string[]> NamesAndMaterials(string path) => await Run(await MaterialsTool.Value, path);

    private static async Task<string> Compile(string name)
    {
        var program = Path.Combine(AppContext.BaseDirectory, name);
        string[] libraries = ["TKXDESTEP", "TKSTEP", "TKXCAF", "TKLCAF", "TKCDF", "TKXSBase", "TKernel"];
        var complaints = await Run(
            "g++",
            [
                "-std=c++17", "-w", Repository.PathOf($"tests/Support/{name}.cpp"), "-o", program,
                "-I/usr/include/opencascade", .. libraries.Select(library => $"-l{library}"),
            ]);
        return complaints.Length == 0 ? program : throw new InvalidOperationException(string.Join('\n', complaints));
    }

    private static async Task<string[]> Run(string tool, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            tool, arguments)
        { RedirectStandardOutput = true, RedirectStandardError = true };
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
