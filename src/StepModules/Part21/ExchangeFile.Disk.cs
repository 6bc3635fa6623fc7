namespace StepModules.Part21;

// Saving to a path: which form the file gets, and what must not happen to the file that was loaded.
internal sealed partial class ExchangeFile
{
    /// <summary>Null unless it was read from a file on disk.</summary>
    public FileOrigin? Origin { get; set; }

    public FileOperations Files { get; set; } = FileOperations.Default;

    private FileForm LoadedForm => _source.Archive switch
    {
        null => FileForm.Plain,
        { IsGzip: true } => FileForm.Gzip,
        _ => FileForm.Zip,
    };

    /// <summary>Opens a file that the CAD system which wrote it may still have open.</summary>
    public static FileStream OpenForReading(string path) => new(
        RealPath.ForOpening(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete,
        bufferSize: 1);

    public void Save(
        string path, IFileEdits edits, IProgress<StepProgress>? progress = null,
        CancellationToken cancellation = default) =>
        Save(path, stream => Save(stream, edits, progress, cancellation));

    /// <summary>Replaces a file in one step: the source in its own form, others as their name says.</summary>
    public void Save(string path, Action<Stream> writeText)
    {
        var form = Path.GetExtension(path ?? throw new ArgumentNullException(nameof(path))).ToUpperInvariant() switch
        {
            _ when Origin?.IsAt(path) == true => LoadedForm,
            ".GZ" => FileForm.Gzip,
            ".STPZ" when LoadedForm == FileForm.Gzip => FileForm.Gzip,
            ".STPZ" or ".ZIP" => FileForm.Zip,
            _ => FileForm.Plain,
        };
        SaveAs(path, form, file =>
        {
            if (form == FileForm.Gzip)
                Archive.WriteGzip(file, writeText);
            else if (form == FileForm.Zip)
                Archive.WriteZip(file, _source.Archive, Path.GetFileNameWithoutExtension(path) + ".stp", writeText);
            else
                writeText(file);
        });
    }

    /// <summary>Replaces the file at the path in one step, with what a function writes in some form.</summary>
    public void SaveAs(string path, FileForm form, Action<Stream> write)
    {
        var source = Origin?.IsAt(path ?? throw new ArgumentNullException(nameof(path))) == true ? Origin : null;
        source?.RefuseOtherForm(form, path);
        new AtomicFile(path, Files)
        {
            Warn = (code, message) => Warn(code, message, -1),
            BeforeReplacing = () => source?.RefuseIfChanged(path),
        }.Write(write);
        source?.NoteSaved();
    }
}
