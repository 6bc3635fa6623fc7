using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>Whole documents to and from JSON. <see cref="ArmJson"/> does the same for ARM objects.</summary>
public static class StepJson
{
    /// <summary>
    /// Writes every instance and value of a document, with its edits. If that fails, a file at the path is left whole.
    /// </summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public static void Save(
        StepDocument document, string path, IProgress<StepProgress>? progress = null,
        CancellationToken cancellation = default) =>
        FileOf(document).SaveAs(path, FileForm.DocumentJson, file => Save(document, file, progress, cancellation));

    /// <summary>Writes every instance and value of a document, with its edits, and leaves the stream open.</summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public static void Save(
        StepDocument document, Stream stream, IProgress<StepProgress>? progress = null,
        CancellationToken cancellation = default) =>
        new DocumentWriter(document).Write(stream, progress, cancellation);

    /// <summary>
    /// Writes the ARM form: the header and the ARM objects, in which geometry is only named. If that fails, a file at
    /// the path is left whole.
    /// </summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public static void SaveArm(StepDocument document, string path, CancellationToken cancellation = default) =>
        FileOf(document).SaveAs(path, FileForm.ArmJson, file => SaveArm(document, file, cancellation));

    /// <summary>Writes the ARM form, and leaves the stream open.</summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public static void SaveArm(StepDocument document, Stream stream, CancellationToken cancellation = default) =>
        ArmFile.Write(document, stream ?? throw new ArgumentNullException(nameof(stream)), cancellation);

    /// <summary>Reads a file of either form into a new document.</summary>
    /// <remarks>
    /// An ARM form that names geometry is refused, unless <see cref="StepLoadOptions.Salvage"/> is set to leave out
    /// the objects that need it. <see cref="ArmJson.DeserializeList"/> reads it against its own document.
    /// </remarks>
    /// <exception cref="StepJsonException">The JSON cannot be used; the message says where and why.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static StepDocument Load(
        string path, StepLoadOptions? options = null, CancellationToken cancellation = default)
    {
        using var stream = ExchangeFile.OpenForReading(path);
        return Read(stream, new Loading(path, options ?? new(), cancellation));
    }

    /// <summary>Reads a stream of either form to its end, and leaves it open.</summary>
    /// <exception cref="StepJsonException">The JSON cannot be used; the message says where and why.</exception>
    public static StepDocument Load(
        Stream stream, StepLoadOptions? options = null, CancellationToken cancellation = default) =>
        Read(stream, new Loading(options?.FileName, options ?? new(), cancellation));

    internal static StepDocument Read(Stream stream, Loading loading, JsonReaderOptions options = default)
    {
        var origin = FileOrigin.Of(stream, loading.Options);
        var source = new JsonSource(stream, loading, options);
        var reader = new DocumentReader(source, loading);
        var isWhole = FileFormat.Read(source, reader.ReadData) == FileFormat.Document;
        var document = isWhole ? reader.Finish() : ArmFile.Load(source.Root, loading);
        if ((document.Store.File.Origin = origin) is not null)
        {
            origin!.Form = isWhole ? FileForm.DocumentJson
                : ArmFile.IsSalvaged(document) ? FileForm.SalvagedArmJson
                : FileForm.ArmJson;
        }

        return document;
    }

    private static ExchangeFile FileOf(StepDocument document) =>
        (document ?? throw new ArgumentNullException(nameof(document))).Store.File;
}
