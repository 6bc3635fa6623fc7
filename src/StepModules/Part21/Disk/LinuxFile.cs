using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace StepModules.Part21;

/// <summary>What Linux knows of a file and .NET does not: its identity, owner, links and extended attributes.</summary>
internal static class LinuxFile
{
    private const int CurrentFolder = -100;
    private const int BasicFields = 0x7FF;
    private const int Unchanged = -1;
    private const int FromEnd = 2;

    // The kernel's limit on one attribute's value, and on the list of their names.
    private const int LongestAttribute = 64 << 10;
    private const string AccessList = "system.posix_acl_access";

    private static bool IsLinux => RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    /// <summary>Null on another system, and where there is no such file.</summary>
    public static Status? StatusOf(string path)
    {
        // Unlike stat's, the layout of statx is the same on every processor.
        var fields = new byte[256];
        try
        {
            if (!IsLinux || Statx(CurrentFolder, Text(path), 0, BasicFields, fields) != 0)
                return null;
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }

        return new(
            (Long(136), Long(32)), Int(16), Int(20), Int(24), BitConverter.ToUInt16(fields, 28) & 0xFFF,
            (Long(96), Int(104)));

        int Int(int offset) => BitConverter.ToInt32(fields, offset);
        long Long(int offset) => BitConverter.ToInt64(fields, offset);
    }

    /// <summary>
    /// Gives a new file the owner, group and extended attributes of an old one, and lists what it cannot.
    /// </summary>
    public static void CopyMetadata(string from, string to, List<(string Code, string Message)> losses)
    {
        if (StatusOf(from) is not { } old || StatusOf(to) is not { } created)
            return;

        var (source, target) = (Text(from), Text(to));
        var lost = CopyAttributes(source, target);
        if (created.Group != old.Group && ChangeOwner(target, Unchanged, old.Group) != 0)
            lost.Add("owning group");
        if (created.Owner != old.Owner && ChangeOwner(target, old.Owner, Unchanged) != 0)
            lost.Add("owner");

        // A change of owner clears the set-user and set-group bits.
        if (StatusOf(to)?.Mode != old.Mode && ChangeMode(target, old.Mode) != 0)
            lost.Add("permissions");
        if (lost.Count > 0)
            losses.Add((WarningCodes.FileMetadata, $"could not keep its {string.Join(", ", lost)}"));
        if (old.Links > 1)
            losses.Add((WarningCodes.HardLink, "had hard links, which keep the old content"));
    }

    /// <summary>Moves one of this process's descriptors, named as in <c>/proc/7/fd/1</c>, to its file's end.</summary>
    public static void SeekToEnd(string descriptor)
    {
        if (IsLinux && descriptor.StartsWith(RealPath.Of("/proc/self").Path + "/", StringComparison.Ordinal) &&
            int.TryParse(Path.GetFileName(descriptor), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            _ = Seek(number, 0, FromEnd);
        }
    }

    public static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + "\0");

    private static List<string> CopyAttributes(byte[] source, byte[] target)
    {
        var lost = new List<string>();
        var (list, value) = (new byte[LongestAttribute], new byte[LongestAttribute]);
        var length = (int)Math.Max(ListAttributes(source, list, list.Length), 0L);
        var names = Encoding.UTF8.GetString(list, 0, length).Split(['\0'], StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            // The security modules label a new file themselves, and seldom let a user do so.
            var size = GetAttribute(source, Text(name), value, value.Length);
            if ((size < 0 || SetAttribute(target, Text(name), value, size, 0) != 0) &&
                !name.StartsWith("security.", StringComparison.Ordinal))
            {
                lost.Add($"attribute {name}");
            }
        }

        // The folder may have handed down rights that the old file did not give.
        if (!names.Contains(AccessList))
            _ = RemoveAttribute(target, Text(AccessList));
        return lost;
    }

    [DllImport("libc", EntryPoint = "statx")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Statx(int folder, byte[] path, int flags, int mask, byte[] fields);

    [DllImport("libc", EntryPoint = "chown")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int ChangeOwner(byte[] path, int owner, int group);

    [DllImport("libc", EntryPoint = "chmod")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int ChangeMode(byte[] path, int mode);

    [DllImport("libc", EntryPoint = "lseek")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint Seek(int descriptor, nint offset, int origin);

    [DllImport("libc", EntryPoint = "listxattr")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint ListAttributes(byte[] path, byte[] names, nint size);

    [DllImport("libc", EntryPoint = "getxattr")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint GetAttribute(byte[] path, byte[] name, byte[] value, nint size);

    [DllImport("libc", EntryPoint = "setxattr")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int SetAttribute(byte[] path, byte[] name, byte[] value, nint size, int flags);

    [DllImport("libc", EntryPoint = "removexattr")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int RemoveAttribute(byte[] path, byte[] name);

    internal readonly record struct Status(
        (long Device, long Node) Identity, int Links, int Owner, int Group, int Mode,
        (long Seconds, int Nanoseconds) Changed);
}
