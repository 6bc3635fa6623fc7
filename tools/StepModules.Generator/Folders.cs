using System.IO.Enumeration;

namespace StepModules.Generator;

internal static class Folders
{
    /// <summary>
    /// The files in a folder and below, but not those that are hidden, or behind links to folders, which may lead
    /// anywhere. A folder that cannot be read is an error: a check must not pass on files that it never saw.
    /// </summary>
    public static IEnumerable<string> FilesIn(string folder, bool recurse = true) => new FileSystemEnumerable<string>(
        folder,
        (ref FileSystemEntry entry) => entry.ToSpecifiedFullPath(),
        // By default "system" entries are skipped too, which is how Windows marks a folder that has its own icon.
        new() { RecurseSubdirectories = recurse, IgnoreInaccessible = false, AttributesToSkip = FileAttributes.Hidden })
    {
        ShouldIncludePredicate = (ref FileSystemEntry entry) => !entry.IsDirectory,
        ShouldRecursePredicate = (ref FileSystemEntry entry) => !IsLink(ref entry),
    };

    // On Windows a cloud-synced folder is a reparse point too, but only a link or a junction has a target.
    private static bool IsLink(ref FileSystemEntry entry) =>
        entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null;
}
