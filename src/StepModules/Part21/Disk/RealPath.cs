using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace StepModules.Part21;

/// <summary>
/// Where a path leads once its links are followed. .NET folds <c>..</c> as text, but Unix goes up from where a link
/// has led: with <c>short -> real/sub</c>, <c>short/../x</c> is <c>real/x</c>.
/// </summary>
/// <param name="Path">A full path without links. The file need not exist.</param>
/// <param name="Descriptor">The name of an open file, such as <c>/proc/7/fd/1</c>, if the path leads by one.</param>
internal readonly record struct RealPath(string Path, string? Descriptor = null)
{
    private const int MostLinks = 40;
    private const int LongestPath = 32 << 10;

    public static bool IsWindows => System.IO.Path.DirectorySeparatorChar == '\\';

    public static RealPath Of(string path)
    {
        // This also refuses what is no path at all.
        var full = System.IO.Path.GetFullPath(path);
        return IsWindows ? new(OnWindows(full)) : OnUnix(path);
    }

    /// <summary>A path by which .NET opens the file that the system would.</summary>
    public static string ForOpening(string path) => !IsWindows && path?.Contains("/..") == true && Of(path) is var real
        ? real.Descriptor ?? real.Path
        : path!;

    /// <summary>Whether two paths, of which at least one exists, name one file.</summary>
    public static bool AreSame(string first, string second)
    {
        var (left, right) = (Of(first).Path, Of(second).Path);
        if (!File.Exists(left) || !File.Exists(right))
            return left == right;
        if (LinuxFile.StatusOf(left) is { } a && LinuxFile.StatusOf(right) is { } b)
            return a.Identity == b.Identity;
        if (IsWindows)
            (left, right) = (FinalPath(left) ?? left, FinalPath(right) ?? right);
        return string.Equals(left, right, StringComparison.OrdinalIgnoreCase);
    }

    private static RealPath OnUnix(string path)
    {
        var ahead = new Stack<string>(Names(path[0] == '/' ? path : Directory.GetCurrentDirectory() + "/" + path));
        var (at, links) = ("", 0);
        string? descriptor = null;
        while (ahead.Count > 0)
        {
            var name = ahead.Pop();
            var next = at + "/" + name;
            if (name == "..")
            {
                at = at.Substring(0, Math.Max(at.LastIndexOf('/'), 0));
                continue;
            }

            if (ahead.Count == 0 && HoldsDescriptors(at))
                descriptor ??= next;
            if (LinkAt(next) is not { } link)
            {
                at = next;
                continue;
            }

            if (++links > MostLinks)
                throw new IOException($"'{path}' leads through too many links.");
            at = link[0] == '/' ? "" : at;
            Names(link).ForEach(ahead.Push);
        }

        return new(at.Length == 0 || path[path.Length - 1] == '/' ? at + "/" : at, descriptor);
    }

    private static bool HoldsDescriptors(string folder) => folder == "/dev/fd" ||
        (folder.StartsWith("/proc/", StringComparison.Ordinal) && folder.EndsWith("/fd", StringComparison.Ordinal));

    /// <summary>The names in a path, the last first.</summary>
    private static List<string> Names(string path) =>
        [.. path.Split('/').Where(name => name is not ("" or ".")).Reverse()];

#if NET
    private static string? LinkAt(string path) => new FileInfo(path).LinkTarget;
#else
    private static string? LinkAt(string path)
    {
        var target = new byte[LongestPath];
        var length = (int)ReadLink(LinuxFile.Text(path), target, target.Length);
        return length > 0 ? Encoding.UTF8.GetString(target, 0, length) : null;
    }

    [DllImport("libc", EntryPoint = "readlink")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint ReadLink(byte[] path, byte[] target, nint size);
#endif

    // Windows folds .. as text itself, but resolves a link from the folder that it really is in.
    private static string OnWindows(string path)
    {
        if (!File.Exists(path) || (File.GetAttributes(path) & FileAttributes.ReparsePoint) == 0)
            return path;
        if (FinalPath(path) is { } final)
            return final;
#if NET
        var file = new FileInfo(path);
        return file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
#else
        throw new IOException($"'{path}' is a link, and where it leads cannot be told.");
#endif
    }

    private static string? FinalPath(string path)
    {
        try
        {
            using var file = new FileStream(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var name = new byte[2 * LongestPath];
            if (GetFinalPathNameByHandle(file.SafeFileHandle, name, LongestPath, 0) is not (> 0 and < LongestPath
                and var length))
                return null;

            // .NET Framework refuses the prefix that the system puts before every name.
            var final = Encoding.Unicode.GetString(name, 0, 2 * length);
            return final.StartsWith(@"\\?\UNC\", StringComparison.Ordinal)
                ? @"\" + final.Substring(7)
                : final.Substring(4);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [DllImport("kernel32", EntryPoint = "GetFinalPathNameByHandleW")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetFinalPathNameByHandle(SafeFileHandle file, byte[] name, int size, int flags);
}
