using StepModules.Compiler.CSharp;

namespace StepModules.Generator;

/// <summary>Brings a folder up to date with generated files, and touches nothing else in it.</summary>
internal static class OutputFolder
{
    /// <summary>
    /// Writes the files that differ, and removes those that an earlier run made for the same namespace.
    /// </summary>
    /// <exception cref="IOException">A file of someone else's is in the way; nothing has been changed.</exception>
    public static (int Written, int Removed) Update(
        string folder, string rootNamespace, IReadOnlyList<GeneratedFile> files)
    {
        folder = Directory.CreateDirectory(folder).FullName;
        var wanted = files.ToDictionary(file => Path.GetFullPath(file.Path, folder), file => file.Text);
        var changed = wanted.Where(file => !File.Exists(file.Key) || File.ReadAllText(file.Key) != file.Value).ToList();
        foreach (var (path, _) in changed)
        {
            if (File.Exists(path) && FirstLine(path) is { } line && !GeneratedFile.IsHeader(line))
                throw new IOException($"'{path}' was not written by stepmodules-gen, and is in the way.");
        }
        var stale = Folders.FilesIn(folder)
            .Where(path => path.EndsWith(".g.cs", StringComparison.Ordinal) && !wanted.ContainsKey(path))
            .Where(path => FirstLine(path) == GeneratedFile.Header(rootNamespace))
            .ToList();

        // First, since a stale name may be a wanted one in another case, and so the same file.
        stale.ForEach(File.Delete);
        changed = [.. changed.Union(wanted.Where(file => !File.Exists(file.Key)))];
        foreach (var (path, text) in changed)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }
        return (changed.Count, stale.Count);
    }

    private static string? FirstLine(string path) => File.ReadLines(path).FirstOrDefault();
}
