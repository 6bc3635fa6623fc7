using StepModules.Part21;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>Reads a file, plain or compressed, on another thread, and closes it again.</summary>
    /// <exception cref="StepFormatException">The file cannot be used; the message says where and why.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Task<StepDocument> LoadAsync(
        string path, StepLoadOptions? options = null, CancellationToken cancellation = default)
    {
        _ = path ?? throw new ArgumentNullException(nameof(path));
        return Task.Run(() => Load(path, options, cancellation), cancellation);
    }

    /// <summary>
    /// Reads a stream to its end, and leaves it open. The stream need not allow synchronous calls, so it may be the
    /// body of a request.
    /// </summary>
    /// <exception cref="StepFormatException">The content cannot be used; the message says where and why.</exception>
    public static Task<StepDocument> LoadAsync(
        Stream stream, StepLoadOptions? options = null, CancellationToken cancellation = default)
    {
        _ = stream ?? throw new ArgumentNullException(nameof(stream));
        options ??= new();
        return Task.Run(
            async () => new StepDocument(
                await ExchangeFile.LoadAsync(stream, options, cancellation).ConfigureAwait(false), options),
            cancellation);
    }

    /// <summary>
    /// As <see cref="Save(string, IProgress{StepProgress}, CancellationToken)"/>, but writes on another thread. What is
    /// saved is the document as it is at the call, so it may be edited again at once.
    /// </summary>
    /// <exception cref="IOException">
    /// The file cannot be written, or is the JSON that the document came from.
    /// </exception>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public async Task SaveAsync(
        string path, IProgress<StepProgress>? progress = null, CancellationToken cancellation = default)
    {
        _ = path ?? throw new ArgumentNullException(nameof(path));
        var output = Store.File.Prepare(Edits(), cancellation);
        await Task.Run(() => Store.File.Save(path, file => output.SendTo(file, progress, cancellation)), cancellation)
            .ConfigureAwait(false);
    }

    /// <summary>
    /// Writes to a stream, which need not allow synchronous calls, and leaves it open. What is saved is the document as
    /// it is at the call, so it may be edited again at once.
    /// </summary>
    /// <exception cref="StepEditException">A changed object is invalid. Nothing was written.</exception>
    public async Task SaveAsync(
        Stream stream, IProgress<StepProgress>? progress = null, CancellationToken cancellation = default)
    {
        _ = stream ?? throw new ArgumentNullException(nameof(stream));
        await Store.File.Prepare(Edits(), cancellation).SendToAsync(stream, progress, cancellation)
            .ConfigureAwait(false);
    }
}
