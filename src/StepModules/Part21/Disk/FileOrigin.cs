namespace StepModules.Part21;

/// <summary>How a file holds a document.</summary>
internal enum FileForm
{
    Plain,
    Gzip,
    Zip,
    DocumentJson,
    ArmJson,

    /// <summary>ARM JSON of which some objects were left out, so that nothing can write it again.</summary>
    SalvagedArmJson,
}

/// <summary>
/// The file on disk that a document came from, which saving over it must not turn into something else.
/// </summary>
internal sealed class FileOrigin
{
    private readonly string _path;
    private Stamp? _stamp;

    private FileOrigin(string path, bool isGuarded) => (_path, _stamp) = (path, isGuarded ? Stamp.Of(path) : null);

    public FileForm Form { get; set; }

    /// <summary>Call before reading. Null for a stream that is no file.</summary>
    public static FileOrigin? Of(Stream stream, StepLoadOptions options) =>
        stream is FileStream { CanSeek: true, Name: var name } && Path.IsPathRooted(name)
            ? new(name, options.GuardSource)
            : null;

    public bool IsAt(string path) => RealPath.Of(path).Descriptor is null && RealPath.AreSame(_path, path);

    public void RefuseOtherForm(FileForm form, string path)
    {
        if (form == Form)
            return;
        var held = Form switch
        {
            FileForm.DocumentJson => "a document's JSON",
            FileForm.ArmJson => "ARM JSON",
            FileForm.SalvagedArmJson => "ARM JSON of which only a part was loaded",
            _ => "STEP",
        };
        throw new IOException($"'{path}' holds {held}, and this would change its form. Save to another file.");
    }

    public void RefuseIfChanged(string path)
    {
        if (_stamp is not null && _stamp != Stamp.Of(_path))
            throw new IOException($"'{path}' has changed on disk since it was read, so it is left as it is.");
    }

    public void NoteSaved() => _stamp = _stamp is null ? null : Stamp.Of(_path);

    // A copy can keep the time of writing, but not, on Linux, the identity and the time of the last change.
    private sealed record Stamp(long Length, DateTime Written, LinuxFile.Status? Status)
    {
        public static Stamp Of(string path) => new FileInfo(RealPath.Of(path).Path) is { Exists: true } file
            ? new(file.Length, file.LastWriteTimeUtc, LinuxFile.StatusOf(file.FullName))
            : new(-1, default, null);
    }
}
