using System.IO.Enumeration;

namespace StepModules.Generator;

internal static class Folders
{
    /// <summary>The files in a folder and below, but not behind links to folders, which may lead anywhere.</summary>
    public static IEnumerable<string> FilesIn(string folder) => new FileSystemEnumerable<string>(
        folder,
        (ref FileSystemEntry entry) => entry.ToSpecifiedFullPath(),
        new() { RecurseSubdirectories = true, IgnoreInaccessible = false })
    {
        ShouldIncludePredicate = (ref FileSystemEntry entry) => !entry.IsDirectory,
        ShouldRecursePredicate = (ref FileSystemEntry entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
    };
}
