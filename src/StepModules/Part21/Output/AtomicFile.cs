namespace StepModules.Part21;

/// <summary>Writes a file beside its target and then renames it, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        path = Path.GetFullPath(path);
        if (Directory.Exists(path))
            throw new IOException($"'{path}' is a folder.");
#if NET
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
#else
        var target = path;
#endif
        var folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"Cannot write '{path}': its folder does not exist.");
        var exists = File.Exists(path);
        if (exists && WriteIfDevice(path, write))
            return;
        var temporary = Path.Combine(folder, $".stepmodules-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = Create(temporary, exists ? target : null, path))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (exists)
                Replace(temporary, target);
            else
                File.Move(temporary, target);
        }
        catch
        {
            Discard(temporary);
            throw;
        }
    }

    /// <summary>
    /// Writes straight to a pipe or device, which must not be replaced. Opening the target also refuses one that is
    /// read-only, which a rename would not.
    /// </summary>
    private static bool WriteIfDevice(string path, Action<Stream> write)
    {
        using var stream = new FileStream(
            path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        if (stream.CanSeek && (stream.Length > 0 || CanResize(stream)))
            return false;
        write(stream);
        return true;
    }

    private static bool CanResize(FileStream empty)
    {
        try
        {
            empty.SetLength(0);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    // On Windows, File.Replace keeps the target's attributes and access rights.
    private static void Replace(string temporary, string target)
    {
#if !NET
        // This target cannot tell where a link leads, so the finished file is copied through it.
        if ((File.GetAttributes(target) & FileAttributes.ReparsePoint) != 0)
        {
            using (var source = File.OpenRead(temporary))
            using (var linked = File.Create(target))
                source.CopyTo(linked);
            Discard(temporary);
            return;
        }
#endif
        File.Replace(temporary, target, null, ignoreMetadataErrors: true);
    }

    /// <summary>Creates an empty file, with the Unix permissions of the one that it is to replace.</summary>
    private static FileStream Create(string temporary, string? replaced, string path)
    {
        try
        {
#if NET
            if (replaced is not null && !OperatingSystem.IsWindows())
                return CreateWithMode(temporary, File.GetUnixFileMode(replaced));
#else
            // A copy is this target's only way to carry permissions over.
            if (replaced is not null && Path.DirectorySeparatorChar == '/')
                File.Copy(replaced, temporary);
#endif
            return new FileStream(temporary, FileMode.Create, FileAccess.ReadWrite, FileShare.None);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write '{path}': its folder is not writable.", error);
        }
    }

#if NET
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    private static FileStream CreateWithMode(string temporary, UnixFileMode mode)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        options.UnixCreateMode = mode;
        var stream = new FileStream(temporary, options);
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

    private static void Discard(string temporary)
    {
        try
        {
            File.Delete(temporary);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The failure that led here is the one to report.
        }
    }
}
