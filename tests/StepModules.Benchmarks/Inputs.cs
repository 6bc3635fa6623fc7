using System.Globalization;
using System.Text;

namespace StepModules.Benchmarks;

/// <summary>The files that are measured. Large ones are made on first use, and kept in artifacts/benchmarks.</summary>
internal static class Inputs
{
    private static readonly Dictionary<string, string> Sources = new()
    {
        ["solidworks"] = "solidworks-ap214-layers-latin1.step",
        ["catia"] = "catiav5-ap214-layers-inch.step",
        ["assembly"] = "solidworks-ap214-layers-shiftjis.step",
    };

    public static string Folder => Directory.CreateDirectory(Repository.PathOf("artifacts/benchmarks")).FullName;

    /// <summary>Where jobs save their results.</summary>
    public static string Output => Path.Combine(Folder, "output.step");

    /// <summary>For the warm benchmarks: the file that STEP_FILE names, or else the given inputs.</summary>
    public static string[] ChosenOr(params string[] inputs) =>
        Environment.GetEnvironmentVariable("STEP_FILE") is { Length: > 0 } file ? [Path.GetFullPath(file)] : inputs;

    /// <summary>The files that the call names, or else those of the given inputs.</summary>
    public static string[] NamedOr(string[] named, params string[] inputs) =>
        named.Length > 0 ? [.. named.Select(Path.GetFullPath)] : [.. inputs.SelectMany(FilesOf)];

    /// <summary>
    /// Takes a full path, <c>corpus</c>, a source such as <c>catia</c>, or one with megabytes: <c>catia-50</c>.
    /// </summary>
    public static string[] FilesOf(string input) => input.Split('-') switch
    {
        _ when Path.IsPathRooted(input) => [input],
        _ when !Repository.HasShared => throw new FileNotFoundException(
            "There is no ../shared to take the inputs from. Name a STEP file: see docs/performance.md."),
        ["corpus"] => Directory.GetFiles(Repository.Shared("corpus"), "*.step"),
        [var exporter] => [Repository.Shared($"corpus/{Sources[exporter]}")],
        [var exporter, var megabytes] => [Enlarge(exporter, megabytes)],
        _ => throw new ArgumentException($"There is no input '{input}'.", nameof(input)),
    };

    /// <summary>
    /// One solid, with all the faces in one shell: the longest lists that a file of its size can have.
    /// </summary>
    public static byte[] SolidWithFaces(int count)
    {
        const int first = 1000;
        var numbers = Enumerable.Range(first, count).Select(number => number.ToString(CultureInfo.InvariantCulture));
        var faces = string.Concat(numbers.Select(number => $"#{number}=ADVANCED_FACE('',(#75),#77,.T.);\n"));
        var shell = $"#127=CLOSED_SHELL('',(#{string.Join(",#", numbers)}));";
        var lines = File.ReadLines(Repository.PathOf("tests/samples/assembly.step"))
            .Select(line => line.StartsWith("#127=", StringComparison.Ordinal) ? faces + shell : line);
        return Encoding.ASCII.GetBytes(string.Join('\n', lines));
    }

    private static string Enlarge(string exporter, string megabytes)
    {
        var path = Path.Combine(Folder, $"{exporter}-{megabytes}.step");
        if (File.Exists(path))
            return path;

        Command.Run(Repository.Shared("tools/big-step"), FilesOf(exporter)[0], megabytes, path + ".part");
        File.Move(path + ".part", path);
        return path;
    }
}
