using System.Text;

namespace StepModules.Part21;

/// <summary>
/// Copies a file's bytes to a stream, with statements replaced, removed or inserted in ascending order.
/// </summary>
internal sealed unsafe class Splicer(
    Source source, Stream stream, IProgress<StepProgress>? progress, CancellationToken cancellation)
{
    private const int ShortestReferred = 1 << 14;

    private readonly FileBytes _bytes = source.Text;
    private readonly byte[] _buffer = new byte[1 << 16];
    private readonly ByteBuffer _wide = new();
    private string? _lineEnd;
    private int _buffered;
    private long _copied;
    private long _reported;
    private byte _last;

    public bool HasChanges { get; private set; }

    public void Replace(long offset, StringBuilder statement)
    {
        var (text, end) = (statement.ToString(), FileOutline.EndOf(_bytes, offset));
        fixed (byte* start = _bytes)
        {
            // The owner of a scope has its number before the scope, and keeps what closes that.
            if (text[0] == '#' && Scopes.SkipClosing(start + offset, start + _bytes.Length) is var entity &&
                entity != null)
                (offset, text) = (entity - start, " " + text.Substring(text.IndexOf('=') + 1));
        }

        Skip(offset, end);
        Write(text);
    }

    /// <summary>Removes a statement, and its line if nothing else is on it.</summary>
    public void Remove(long offset)
    {
        long from = offset, to = FileOutline.EndOf(_bytes, offset), lineEnd = to;
        while (from > _copied && IsBlank(_bytes[from - 1]))
            from--;
        while (IsBlank(_bytes[lineEnd]))
            lineEnd++;
        if (Lexer.IsLineBreak(_bytes[from - 1]) && Lexer.IsLineBreak(_bytes[lineEnd]))
            Skip(from, lineEnd + (_bytes.Has(lineEnd, "\r\n") ? 2 : 1));
        else
            Skip(offset, to);
    }

    public void InsertLine(long offset, StringBuilder statement)
    {
        // Removing the last record of a salvaged file takes the line break after this place with it.
        offset = Math.Max(offset, _copied);
        Skip(offset, offset);
        _lineEnd ??= FindLineEnd();
        if (!Lexer.IsLineBreak(_last))
            Write(_lineEnd);
        Write(statement.Append(_lineEnd).ToString());
    }

    public void Finish(bool dropRest)
    {
        if (!dropRest)
            CopyTo(_bytes.Length);
        Flush();
        if (!dropRest && source.Wide is { Remainder: var remainder })
            stream.Write(remainder, 0, remainder.Length);
        stream.Flush();
        progress?.Report(new StepProgress(_bytes.Length, _bytes.Length));
    }

    private static bool IsBlank(byte c) => c is (byte)' ' or (byte)'\t';

    private string FindLineEnd()
    {
        fixed (byte* start = _bytes)
        {
            for (var at = start; at < start + _bytes.Length; at++)
            {
                if (Lexer.IsLineBreak(*at))
                    return *at == '\n' ? "\n" : at[1] == '\n' ? "\r\n" : "\r";
            }
        }

        return "\n";
    }

    private void Skip(long from, long to)
    {
        if (from < _copied)
            throw new InvalidOperationException("Edits must come in ascending order of rows.");
        CopyTo(from);
        _copied = to;
        HasChanges = true;
    }

    private void CopyTo(long offset)
    {
        if (_copied < offset)
            _last = _bytes[offset - 1];
        if (stream is PreparedOutput prepared && source.Wide is null && offset - _copied >= ShortestReferred)
        {
            Flush();
            prepared.WriteLoaded(_copied, offset - _copied);
            _copied = offset;
        }

        while (_copied < offset)
        {
#if NET
            if (source.Wide is null && offset - _copied >= _buffer.Length)
            {
                Flush();
                var length = (int)Math.Min(offset - _copied, FileBytes.Piece);
                fixed (byte* start = _bytes)
                    stream.Write(new ReadOnlySpan<byte>(start + _copied, length));
                _copied += length;
                continue;
            }
#endif
            if (_buffered == _buffer.Length)
                Flush();
            var count = (int)Math.Min(offset - _copied, _buffer.Length - _buffered);
            _bytes.CopyTo(_copied, _buffer, _buffered, count);
            _buffered += count;
            _copied += count;
        }
    }

    private void Write(string text)
    {
        foreach (var c in text)
        {
            if (_buffered == _buffer.Length)
                Flush();
            _buffer[_buffered++] = _last = (byte)c;
        }
    }

    private void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        if (_copied - _reported >= FileBytes.Piece)
            progress?.Report(new StepProgress(_reported = _copied, _bytes.Length));
        var written = _buffered;
        if (source.Wide is { } wide)
        {
            _wide.Count = 0;
            written = wide.Widen(_buffer, _buffered, _wide);
            stream.Write(_wide.Bytes, 0, _wide.Count);
        }
        else if (written > 0)
        {
            stream.Write(_buffer, 0, written);
        }

        // A UTF-8 sequence that the buffer's end has split waits for its rest.
        _buffered -= written;
        Array.Copy(_buffer, written, _buffer, 0, _buffered);
    }
}
