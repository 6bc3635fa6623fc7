using System.IO.Enumeration;
using StepModules.Generator;

namespace StepModules.Cli.Files;

/// <summary>Turns the paths of a call into files.</summary>
internal static class FileFinder
{
    private static readonly string[] Extensions = [".step", ".stp", ".p21", ".stpz", ".step.gz", ".stp.gz"];

    public static bool HasStepExtension(string path) =>
        Array.Exists(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>At least one file for each path, in the order given; a folder's are sorted by name.</summary>
    public static List<string> Expand(string[] paths)
    {
        var files = new List<string>();
        foreach (var path in paths)
        {
            if (path != DocumentFiles.StandardStream && Directory.Exists(path))
                files.AddRange(Search(path, path, recurse: true, HasStepExtension));
            else if (Path.GetFileName(path) is var name && name.AsSpan().ContainsAny('*', '?') && !File.Exists(path))
                files.AddRange(Match(path, name));
            else
                files.Add(path);
        }

        return files;
    }

    // Windows shells leave wildcards to the program.
    private static IEnumerable<string> Match(string path, string pattern)
    {
        var folder = path[..^pattern.Length];
        return Search(path, folder + ".", recurse: false, name => FileSystemName.MatchesSimpleExpression(pattern, name))
            .Select(file => folder + Path.GetFileName(file));
    }

    private static List<string> Search(string path, string folder, bool recurse, Func<string, bool> isWanted)
    {
        try
        {
            List<string> files = [.. Folders.FilesIn(folder, recurse).Where(file => isWanted(Path.GetFileName(file)))];
            files.Sort(StringComparer.Ordinal);
            return files.Count > 0 ? files : throw new UnusableException(
                recurse ? $"{path}: the folder holds no STEP file" : $"{path}: no file matches");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"{path}: {error.Message}");
        }
    }
}
