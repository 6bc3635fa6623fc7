namespace StepModules.Part21;

/// <summary>Writes a file beside its target and then renames it, so that a failure leaves the old one whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        path = Path.GetFullPath(path);
        if (Directory.Exists(path))
            throw new IOException($"'{path}' is a folder.");
        var target = Links.Follow(path);
        var folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"Cannot write '{path}': its folder does not exist.");
        var exists = File.Exists(path);
        if (exists && WriteIfDevice(path, write))
            return;
        var temporary = Path.Combine(folder, $".stepmodules-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = Create(temporary, path))
            {
#if NET
                if (exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
#endif
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            // On Windows, Replace keeps the target's attributes and access rights.
            if (exists)
                File.Replace(temporary, target, null, ignoreMetadataErrors: true);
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
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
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

    private static FileStream Create(string temporary, string path)
    {
        try
        {
            return new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write '{path}': its folder is not writable.", error);
        }
    }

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
