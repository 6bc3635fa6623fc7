namespace StepModules.Part21;

/// <summary>
/// Writes a file beside its target and then puts it in the target's place. Whichever step fails, one whole copy is
/// left: the old file at its path or, if the system has lost that, the files that the error names.
/// </summary>
internal sealed class AtomicFile
{
    private readonly string _path;
    private readonly RealPath _real;
    private readonly FileOperations _files;
    private readonly string _temporary;
    private readonly string _backup;

    public AtomicFile(string path, FileOperations files)
    {
        (_path, _files) = (path ?? throw new ArgumentNullException(nameof(path)), files);
        _real = RealPath.Of(path);

        // No longer than most names of parts, since Windows limits the length of the whole path.
        var stem = Path.Combine(
            Path.GetDirectoryName(Target) ?? "", "." + Guid.NewGuid().ToString("N").Substring(0, 7));
        (_temporary, _backup) = (stem + ".tmp", stem + ".old");
    }

    /// <summary>Is given a warning's code and message.</summary>
    public required Action<string, string> Warn { get; init; }

    /// <summary>Runs at the last moment at which throwing keeps the old file.</summary>
    public Action? BeforeReplacing { get; init; }

    private string Target => _real.Path;

    public void Write(Action<Stream> write)
    {
        if (_real.Descriptor is not null)
        {
            WriteToDescriptor(_real.Descriptor, write);
            return;
        }

        if (Directory.Exists(Target))
            throw new IOException($"'{_path}' is a folder.");
        if (!Directory.Exists(Path.GetDirectoryName(Target)))
            throw new DirectoryNotFoundException($"Cannot write '{_path}': its folder does not exist.");
        var exists = File.Exists(Target);
        if (exists && WriteIfDevice(write))
            return;

        var losses = new List<(string Code, string Message)>();
        var stream = CreateTemporary(exists);
        try
        {
            using (stream)
            {
                if (exists)
                    LinuxFile.CopyMetadata(Target, _temporary, losses);
                write(new SizeLimitedStream(stream));
                _files.Flush(stream);
            }

            BeforeReplacing?.Invoke();
        }
        catch
        {
            TryDelete(_temporary);
            throw;
        }

        PutInPlace(exists);
        losses.ForEach(loss => Warn(loss.Code, $"'{_path}' {loss.Message}"));
    }

    private static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException;

    // Opening /dev/stdout anew gives another position in the file that the shell has opened, so both go to its end.
    private static void WriteToDescriptor(string descriptor, Action<Stream> write)
    {
        using var stream = OpenInPlace(descriptor);
        if (stream.CanSeek)
            stream.Seek(0, SeekOrigin.End);
        write(new SizeLimitedStream(stream));
        if (stream.CanSeek)
            LinuxFile.SeekToEnd(descriptor);
    }

    private static FileStream OpenInPlace(string path) =>
        new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);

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

    /// <summary>
    /// Writes straight to a pipe or device, which must not be replaced. Opening the target also refuses one that is
    /// read-only, which a rename would not.
    /// </summary>
    private bool WriteIfDevice(Action<Stream> write)
    {
        FileStream? opened = null;
        _files.WhileHeld(() => opened = _files.Open(Target, OpenInPlace));
        using var stream = opened!;
        if (stream.CanSeek && (stream.Length > 0 || CanResize(stream)))
            return false;
        write(stream);
        return true;
    }

    private FileStream CreateTemporary(bool replaces)
    {
        try
        {
            return _files.Create(_temporary, replaces ? Target : null);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write '{_path}': its folder is not writable.", error);
        }
    }

    private void PutInPlace(bool replaces)
    {
        try
        {
            // Windows can fail after it has moved the old file away; the next try then has only the move left to do.
            _files.WhileHeld(() =>
            {
                if (replaces && File.Exists(Target))
                    _files.Replace(_temporary, Target, _backup);
                else
                    _files.Move(_temporary, Target);
            });
        }
        catch (Exception error) when (IsFileError(error))
        {
            if (!replaces || File.Exists(Target) || TryRestore())
            {
                TryDelete(_temporary);
                throw;
            }

            var old = File.Exists(_backup) ? $", and the old in '{_backup}'" : "";
            throw new IOException(
                $"Cannot replace '{_path}', which is gone. The new content is whole in '{_temporary}'{old}. " +
                $"{error.Message}",
                error);
        }

        if (File.Exists(_backup) && !TryDelete(_backup))
            Warn(WarningCodes.BackupLeft,
                $"'{_path}' is saved, but its old content could not be removed from '{_backup}'");
    }

    private bool TryRestore() => File.Exists(_backup) && Try(() => _files.Move(_backup, Target));

    private bool TryDelete(string path) => Try(() => _files.Delete(path));

    private bool Try(Action step)
    {
        try
        {
            _files.WhileHeld(step);
            return true;
        }
        catch (Exception error) when (IsFileError(error))
        {
            return false;
        }
    }
}
