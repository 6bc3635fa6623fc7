namespace StepModules.Part21;

/// <summary>A file's text in an encoding that keeps ASCII as it is, and the wrappings that were taken off it.</summary>
internal sealed class Source(FileBytes text, WideText? wide, Archive? archive)
{
    public FileBytes Text => text;

    /// <summary>Set when the file is UTF-16 or UTF-32; <see cref="Text"/> is then UTF-8.</summary>
    public WideText? Wide => wide;

    public Archive? Archive => archive;

    public static Source Read(Stream stream, Loading loading) => Unwrap(
        LengthLeftIn(stream) is > 0 and var length ? ReadKnown(stream, length, loading) : ReadUnknown(stream, loading),
        loading);

    public static async Task<Source> ReadAsync(Stream stream, Loading loading) => Unwrap(
        LengthLeftIn(stream) is > 0 and var length
            ? await ReadKnownAsync(stream, length, loading).ConfigureAwait(false)
            : await PieceList.ReadAllAsync(stream, loading.Cancellation).ConfigureAwait(false),
        loading);

    private static long LengthLeftIn(Stream stream) => stream.CanSeek ? stream.Length - stream.Position : 0;

    private static Source Unwrap(FileBytes bytes, Loading loading)
    {
        var archive = Archive.Unpack(ref bytes, loading);
        var wide = WideText.Narrow(ref bytes, loading);
        return new Source(bytes, wide, archive);
    }

    private static FileBytes ReadKnown(Stream stream, long length, Loading loading)
    {
        var bytes = new FileBytes(length);
        void Report(long done) => loading.ReportRead(done, length);
#if NET
        // A subclass may change the bytes that it reads.
        var isLargeFile = length > 8 * FileBytes.Piece && stream.GetType() == typeof(FileStream);
        if (isLargeFile && bytes.TryFill((FileStream)stream, loading.Plan.Threads, Report))
            return bytes;
#endif
        bytes.Fill(stream, Report);
        return bytes;
    }

    private static async Task<FileBytes> ReadKnownAsync(Stream stream, long length, Loading loading)
    {
        var (bytes, buffer) = (new FileBytes(length), new byte[Math.Min(length, FileBytes.Piece)]);
        for (long done = 0; done < bytes.Length;)
        {
            loading.ReportRead(done, length);
            var wanted = (int)Math.Min(length - done, buffer.Length);
            var count = await stream.ReadSomeAsync(buffer, 0, wanted, loading.Cancellation).ConfigureAwait(false);
            bytes.CopyFrom(buffer, count, done);
            done += count;
            if (count == 0)
                bytes.CutTo(done);
        }

        return bytes;
    }

    private static FileBytes ReadUnknown(Stream stream, Loading loading)
    {
        var pieces = new PieceList(long.MaxValue);
        while (pieces.ReadFrom(stream))
            loading.Cancellation.ThrowIfCancellationRequested();
        return pieces.Join()!;
    }
}
