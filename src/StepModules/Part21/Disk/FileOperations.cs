namespace StepModules.Part21;

/// <summary>The steps of a save that the system can refuse. Tests override them to make each one fail.</summary>
internal class FileOperations
{
    private const int FirstWait = 20;
    private const int LongestWait = 640;

    public static FileOperations Default { get; } = new();

    public virtual FileStream Open(string path, Func<string, FileStream> open) => open(path);

    /// <summary>Creates an empty file, with the Unix permissions of the one that it is to replace.</summary>
    public virtual FileStream Create(string path, string? replaced)
    {
        if (replaced is null || RealPath.IsWindows)
            return new(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: 1);
#if NET
        return OperatingSystem.IsWindows() ? throw new PlatformNotSupportedException() : CreateWithMode(path, replaced);
#else
        // A copy is this target's only way to carry permissions over on every Unix.
        try
        {
            File.Copy(replaced, path);
            return new(path, FileMode.Truncate, FileAccess.ReadWrite, FileShare.None, bufferSize: 1);
        }
        catch
        {
            File.Delete(path);
            throw;
        }
#endif
    }

    public virtual void Flush(FileStream stream) => stream.Flush(flushToDisk: true);

    /// <summary>
    /// On Unix this is one rename. Windows keeps the target's attributes and access rights, but takes several steps,
    /// and loses the old file between them unless it is given a name to move it to.
    /// </summary>
    public virtual void Replace(string source, string target, string backup) =>
        File.Replace(source, target, RealPath.IsWindows ? backup : null, ignoreMetadataErrors: true);

    public virtual void Move(string source, string target) => File.Move(source, target);

    public virtual void Delete(string path) => File.Delete(path);

    public virtual void Wait(int milliseconds) => Thread.Sleep(milliseconds);

    /// <summary>Runs a step, and again for about a second while a virus scanner or an indexer holds the file.</summary>
    public void WhileHeld(Action step)
    {
        for (var wait = FirstWait; ; wait *= 2)
        {
            try
            {
                step();
                return;
            }
            catch (Exception error) when (wait <= LongestWait && IsHeld(error))
            {
                Wait(wait);
            }
        }
    }

    // Windows's errors: sharing and lock violations, ReplaceFile's three, a mapped file, and a pending delete's denial.
    private static bool IsHeld(Exception error) => error.HResult >> 16 == unchecked((short)0x8007) &&
        (error.HResult & 0xFFFF) is var code && (code is 32 or 33 or 1175 or 1176 or 1177 or 1224 ||
            (code == 5 && RealPath.IsWindows));

#if NET
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    private static FileStream CreateWithMode(string path, string replaced)
    {
        var mode = File.GetUnixFileMode(replaced);
        var options =
            new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 0 };
        options.UnixCreateMode = mode;
        var stream = new FileStream(path, options);
        try
        {
            // Creation has cleared the bits of the umask.
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Some mounted file systems have no permissions to set.
        }

        return stream;
    }
#endif
}
