namespace StepModules.Part21;

/// <summary>Gathers a stream of unknown length. Past <paramref name="mostKept"/> bytes it only counts them.</summary>
internal sealed class PieceList(long mostKept)
{
    private const int PieceSize = 1 << 16;

    private readonly List<byte[]> _full = [];
    private byte[] _last = new byte[PieceSize];

    public long Length { get; private set; }

    /// <summary>Reads once; false at the stream's end.</summary>
    public bool ReadFrom(Stream stream)
    {
        var used = (int)(Length % PieceSize);
        var count = stream.Read(_last, used, PieceSize - used);
        Length += count;
        if (Length > mostKept)
        {
            _full.Clear();
        }
        else if (used + count == PieceSize)
        {
            _full.Add(_last);
            _last = new byte[PieceSize];
        }

        return count > 0;
    }

    /// <summary>All the bytes, or null if they were too many to keep.</summary>
    public FileBytes? Join()
    {
        if (Length > mostKept)
            return null;
        var bytes = new FileBytes(Length);
        for (var i = 0; i < _full.Count; i++)
            bytes.CopyFrom(_full[i], PieceSize, (long)i * PieceSize);
        bytes.CopyFrom(_last, (int)(Length % PieceSize), (long)_full.Count * PieceSize);
        return bytes;
    }
}
