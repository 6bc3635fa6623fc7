namespace StepModules.Part21;

/// <summary>A file's text in an encoding that keeps ASCII as it is, and the wrappings that were taken off it.</summary>
internal sealed class Source(FileBytes text, WideText? wide, Archive? archive)
{
    public FileBytes Text => text;

    /// <summary>Set when the file is UTF-16 or UTF-32; <see cref="Text"/> is then UTF-8.</summary>
    public WideText? Wide => wide;

    public Archive? Archive => archive;

    public static Source Read(Stream stream, Loading loading)
    {
        var bytes = stream.CanSeek && stream.Length > stream.Position
            ? ReadKnown(stream, stream.Length - stream.Position, loading)
            : ReadUnknown(stream, loading);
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

    private static FileBytes ReadUnknown(Stream stream, Loading loading)
    {
        var pieces = new PieceList(long.MaxValue);
        while (pieces.ReadFrom(stream))
            loading.Cancellation.ThrowIfCancellationRequested();
        return pieces.Join()!;
    }
}
