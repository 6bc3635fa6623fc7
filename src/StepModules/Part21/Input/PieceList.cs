namespace StepModules.Part21;

/// <summary>Gathers a stream of unknown length. Past <paramref name="mostKept"/> bytes it only counts them.</summary>
internal sealed class PieceList(long mostKept)
{
    private const int PieceSize = 1 << 16;

    private readonly List<byte[]> _full = [];
    private byte[] _last = new byte[PieceSize];

    public long Length { get; private set; }

    private int Used => (int)(Length % PieceSize);

    public static async Task<FileBytes> ReadAllAsync(Stream stream, CancellationToken cancellation)
    {
        var pieces = new PieceList(long.MaxValue);
        while (pieces.Count(await stream.ReadSomeAsync(pieces._last, pieces.Used, PieceSize - pieces.Used, cancellation)
            .ConfigureAwait(false)))
        {
            cancellation.ThrowIfCancellationRequested();
        }

        return pieces.Join()!;
    }

    /// <summary>Reads once; false at the stream's end.</summary>
    public bool ReadFrom(Stream stream) => Count(stream.Read(_last, Used, PieceSize - Used));

    /// <summary>All the bytes, or null if they were too many to keep.</summary>
    public FileBytes? Join()
    {
        if (Length > mostKept)
            return null;
        var bytes = new FileBytes(Length);
        for (var i = 0; i < _full.Count; i++)
            bytes.CopyFrom(_full[i], PieceSize, (long)i * PieceSize);
        bytes.CopyFrom(_last, Used, (long)_full.Count * PieceSize);
        return bytes;
    }

    private bool Count(int read)
    {
        var isFull = Used + read == PieceSize;
        Length += read;
        if (Length > mostKept)
        {
            _full.Clear();
        }
        else if (isFull)
        {
            _full.Add(_last);
            _last = new byte[PieceSize];
        }

        return read > 0;
    }
}
