#if !NET
extern alias SystemMemory;
#endif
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
/// a face is not spread over six.
/// </summary>
internal sealed class JsonLayout : IBufferWriter<byte>
{
    private const int Width = 140;
    private const int Piece = 1 << 14;

    private readonly Stream _stream;
    private readonly List<byte> _output = [];
    private byte[] _input = [];
    private int _filled;
    private int _column;
    private int _depth;
    private int _depthOnOneLine;
    private bool _isInString;
    private bool _isEscaped;

    private JsonLayout(Stream stream) => _stream = stream;

    public static void Write(Stream stream, Action<Utf8JsonWriter> write)
    {
        var layout = new JsonLayout(stream);
        using var writer = new Utf8JsonWriter(layout, JsonStrings.WriterOptions);
        write(writer);
        writer.Flush();
        layout.LayOut(layout._filled);
    }

    public static string Format(Action<Utf8JsonWriter> write)
    {
        var buffer = new MemoryStream();
        Write(buffer, write);
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    public Memory<byte> GetMemory(int sizeHint)
    {
        if (_input.Length - _filled <= sizeHint)
            Array.Resize(ref _input, _filled + Math.Max(sizeHint + 1, Math.Min(_input.Length, Piece)));
        return _input.AsMemory(_filled);
    }

    public Span<byte> GetSpan(int sizeHint) => GetMemory(sizeHint).Span;

    // The last line's worth waits, as whether it fits depends on what follows.
    public void Advance(int count) => LayOut(Math.Max((_filled += count) - Width, 0));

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

        _stream.Write([.. _output], 0, _output.Count);
        _output.Clear();
        Array.Copy(_input, count, _input, 0, _filled -= count);
    }

    private void LayOutPunctuation(byte c, int at)
    {
        if (c is (byte)'}' or (byte)']')
        {
            if (_depthOnOneLine > 0)
                _depthOnOneLine--;
            else
                Break(--_depth);
        }

        var staysOnLine = _depthOnOneLine > 0 || (c is (byte)'{' or (byte)'[' && Fits(at));
        Put(c);
        switch ((char)c)
        {
            case '{' or '[' when staysOnLine:
                _depthOnOneLine++;
                break;
            case '{' or '[':
                Break(++_depth);
                break;
            case ',' when !staysOnLine:
                Break(_depth);
                break;
            case ',' or ':':
                Put((byte)' ');
                break;
        }
    }

    private bool Fits(int start)
    {
        var (column, depth, isInString) = (_column, 0, false);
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

    private void Break(int depth)
    {
        Put((byte)'\n');
        for (_column = 0; _column < 2 * depth;)
            Put((byte)' ');
    }

    private void Put(byte c)
    {
        _output.Add(c);
        _column++;
    }
}
