namespace StepModules.Part21;

internal static class Links
{
    /// <summary>The file that a path names, at the end of any symbolic links.</summary>
    public static string Follow(string path) =>
#if NET
        new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(true)!.FullName : path;
#else
        path;
#endif
}
