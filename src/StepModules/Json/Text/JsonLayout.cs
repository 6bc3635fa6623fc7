#if !NET
extern alias SystemMemory;
#endif
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
#if NET
using System.Buffers;
#else
using SystemMemory::System;
using SystemMemory::System.Buffers;
#endif

namespace StepModules.Json;

/// <summary>
/// Lays out compact JSON for people as it is written: an object or array takes one line if it fits, so that a point or
/// a face is not spread over six. A whole document is too large for that: there the caller says what takes a line.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A MemoryStream holds nothing to release.")]
internal sealed class JsonLayout : IBufferWriter<byte>
{
    private const int Width = 140;
    private const int Piece = 1 << 14;

    private readonly Stream _stream;
    private readonly MemoryStream _output = new();
    private byte[] _input = [];
    private int _filled;
    private int _column;
    private int _depth;
    private int _depthOnOneLine;
    private bool _isInString;
    private bool _isEscaped;
    private bool _isByLines;
    private bool _isInLine;
    private bool _hasLineBegun;
    private bool _isBreakDue;

    private JsonLayout(Stream stream) => _stream = stream;

    public static void Write(Stream stream, Action<Utf8JsonWriter> write) => new JsonLayout(stream).Run(write);

    /// <summary>
    /// Spreads every object and array over lines, but for the values given to <see cref="WriteLine"/>.
    /// </summary>
    public static void WriteByLines(Stream stream, Action<JsonLayout, Utf8JsonWriter> write)
    {
        var layout = new JsonLayout(stream) { _isByLines = true };
        layout.Run(writer => write(layout, writer));
    }

    public static string Format(Action<Utf8JsonWriter> write)
    {
        var buffer = new MemoryStream();
        Write(buffer, write);
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    /// <summary>Writes one value as it is, on one line.</summary>
    public void WriteLine(Utf8JsonWriter writer, Action write)
    {
        writer.Flush();
        (_isInLine, _hasLineBegun) = (true, false);
        write();
        writer.Flush();
        _isInLine = false;
    }

    public Memory<byte> GetMemory(int sizeHint)
    {
        if (_input.Length - _filled <= sizeHint)
            Array.Resize(ref _input, _filled + Math.Max(sizeHint + 1, Math.Min(_input.Length, Piece)));
        return _input.AsMemory(_filled);
    }

    public Span<byte> GetSpan(int sizeHint) => GetMemory(sizeHint).Span;

    // The last line's worth waits, as whether it fits depends on what follows.
    public void Advance(int count)
    {
        _filled += count;
        if (_isInLine && _filled > 0)
            CopyLine();
        else
            LayOut(_isByLines ? _filled : Math.Max(_filled - Width, 0));
    }

    private void Run(Action<Utf8JsonWriter> write)
    {
        using var writer = new Utf8JsonWriter(this, JsonStrings.WriterOptions);
        write(writer);
        writer.Flush();
        LayOut(_filled);
        Drain();
    }

    private void CopyLine()
    {
        // The comma before a value comes with it.
        var first = _hasLineBegun || _input[0] != ',' ? 0 : 1;
        if (first > 0)
            LayOutPunctuation(_input[0], 0);
        BreakIfDue();
        _output.Write(_input, first, _filled - first);
        (_filled, _hasLineBegun) = (0, true);
        if (_output.Length >= Piece)
            Drain();
    }

    private void Drain()
    {
        _output.WriteTo(_stream);
        _output.SetLength(0);
    }

    private void LayOut(int count)
    {
        for (var at = 0; at < count; at++)
        {
            var c = _input[at];
            if (_isInString || c == '"')
            {
                (_isInString, _isEscaped) = (_isInString != (c == '"' && !_isEscaped), c == '\\' && !_isEscaped);
                Put(c);
            }
            else
            {
                LayOutPunctuation(c, at);
            }
        }

        if (_output.Length >= Piece)
            Drain();
        Array.Copy(_input, count, _input, 0, _filled -= count);
    }

    private void LayOutPunctuation(byte c, int at)
    {
        if (c is (byte)'}' or (byte)']')
        {
            // A break that is still due follows the opening bracket, so there is nothing between the two.
            if (_depthOnOneLine > 0)
                _depthOnOneLine--;
            else
                (_depth, _isBreakDue) = (_depth - 1, !_isBreakDue);
        }

        var staysOnLine = _depthOnOneLine > 0 || (c is (byte)'{' or (byte)'[' && !_isByLines && Fits(at));
        Put(c);
        switch ((char)c)
        {
            case '{' or '[' when staysOnLine:
                _depthOnOneLine++;
                break;
            case '{' or '[':
                (_depth, _isBreakDue) = (_depth + 1, true);
                break;
            case ',' when !staysOnLine:
                _isBreakDue = true;
                break;
            case ',' or ':':
                Put((byte)' ');
                break;
        }
    }

    private bool Fits(int start)
    {
        var (column, depth, isInString) = (_isBreakDue ? 2 * _depth : _column, 0, false);
        for (var at = start; at < _filled && (++column < Width || at <= start + 1); at++)
        {
            var c = (char)_input[at];
            if (c == '\\')
                (at, column) = (at + 1, column + 1);
            else if (c == '"' || isInString)
                isInString ^= c == '"';
            else if (c is ',' or ':')
                column++;
            else if (c is '{' or '[')
                depth++;
            else if (c is '}' or ']' && --depth == 0)
                return true;
        }

        return false;
    }

    private void BreakIfDue()
    {
        if (!_isBreakDue)
            return;
        _isBreakDue = false;
        Put((byte)'\n');
        for (_column = 0; _column < 2 * _depth;)
            Put((byte)' ');
    }

    private void Put(byte c)
    {
        BreakIfDue();
        _output.WriteByte(c);
        _column++;
    }
}
