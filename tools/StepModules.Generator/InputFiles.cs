using System.Text;
using StepModules.Compiler;

namespace StepModules.Generator;

/// <summary>Finds and reads the files that a command names.</summary>
public static class InputFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <summary>Reads each file once, however often it is named.</summary>
    /// <exception cref="IOException">A path does not exist, or is a folder without inputs.</exception>
    public static List<SourceText> Read(IEnumerable<string> paths) =>
        [.. paths.SelectMany(Find).DistinctBy(Path.GetFullPath).Select(path => new SourceText(path, ReadText(path)))];

    private static List<string> Find(string path)
    {
        if (File.Exists(path))
            return [path];
        if (!Directory.Exists(path))
            throw new FileNotFoundException($"There is no file or folder '{path}'.");
        var found = Folders.FilesIn(path).Where(IsInput).ToList();
        return found.Count > 0 ? found : throw new FileNotFoundException($"There is no .exp file in '{path}'.");
    }

    private static bool IsInput(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".EXP" or ".MAP" or ".NAMES"
        || Path.GetFileName(path) == "entities.tsv";

    // Older schemas have Latin-1 in their remarks.
    private static string ReadText(string path)
    {
        try
        {
            return File.ReadAllText(path, StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            return File.ReadAllText(path, Encoding.Latin1);
        }
    }
}
