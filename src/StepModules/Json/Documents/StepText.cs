using System.Text;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>A stretch of a STEP file in the making, which may exceed 2 GiB.</summary>
internal sealed class StepText
{
    private const int PieceSize = 1 << 15;

    private readonly List<byte[]> _pieces = [];
    private readonly StringBuilder _pending = new();
    private long _storedLength;

    /// <summary>Where the broken statements stand, whose text was taken as it came.</summary>
    public List<(long Start, long End, JsonItem Text)> Verbatim { get; } = [];

    private long Length => _storedLength + _pending.Length;

    /// <summary>Starts a line, and gives the place to write it, a character for each byte.</summary>
    public StringBuilder Line()
    {
        if (_pending.Length >= PieceSize)
            Store();
        return _pending.Append('\n');
    }

    public void AddVerbatim(string prefix, JsonItem text)
    {
        var statement = text.AsString();
        if (statement.Any(c => c > byte.MaxValue))
            throw text.Error("the text of a broken record has a character for each byte, so none above U+00FF");

        var line = Line();
        var start = Length;
        line.Append(prefix).Append(statement);
        Verbatim.Add((start, Length, text));
    }

    public void Add(StepText other)
    {
        Store();
        other.Store();
        Verbatim.AddRange(other.Verbatim.Select(entry => (entry.Start + Length, entry.End + Length, entry.Text)));
        _pieces.AddRange(other._pieces);
        _storedLength += other._storedLength;
    }

    public StepText Add(string text)
    {
        _pending.Append(text);
        return this;
    }

    public FileBytes ToBytes()
    {
        Store();
        var bytes = new FileBytes(Length);
        long offset = 0;
        foreach (var piece in _pieces)
        {
            bytes.CopyFrom(piece, piece.Length, offset);
            offset += piece.Length;
        }

        return bytes;
    }

    private void Store()
    {
        var text = _pending.ToString();
        var piece = new byte[text.Length];
        for (var i = 0; i < piece.Length; i++)
            piece[i] = (byte)text[i];
        _pieces.Add(piece);
        _storedLength += piece.Length;
        _pending.Clear();
    }
}
