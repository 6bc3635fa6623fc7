using System.Text;
using System.Text.Json;

namespace StepModules.Json;

/// <summary>Streams JSON whose outer levels are indented and whose inner values take a line each.</summary>
internal sealed class JsonLines : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly Stream _stream;
    private readonly MemoryStream _buffer = new();
    private readonly Utf8JsonWriter _writer;
    private int _depth;
    private bool _isFirst = true;

    public JsonLines(Stream stream)
    {
        _stream = stream ?? throw new ArgumentNullException(nameof(stream));
        _writer = new(_buffer, JsonStrings.WriterOptions);
    }

    /// <summary>Starts an object or an array; the name is null outside an object.</summary>
    public void Open(string? name, char bracket)
    {
        StartLine(name);
        _buffer.WriteByte((byte)bracket);
        (_depth, _isFirst) = (_depth + 1, true);
    }

    public void Close(char bracket)
    {
        _writer.Flush();
        _depth--;
        if (!_isFirst)
            Break();
        _buffer.WriteByte((byte)bracket);
        _isFirst = false;
        if (_depth > 0)
            return;

        Break();
        Drain();
        _stream.Flush();
    }

    /// <summary>Starts a line, and gives the writer of its one value.</summary>
    public Utf8JsonWriter Line(string? name = null)
    {
        StartLine(name);
        _writer.Reset();
        return _writer;
    }

    public void Dispose()
    {
        _writer.Dispose();
        _buffer.Dispose();
    }

    private void StartLine(string? name)
    {
        _writer.Flush();
        if (_buffer.Length >= BufferSize)
            Drain();
        if (!_isFirst)
            _buffer.WriteByte((byte)',');
        if (_depth > 0)
            Break();
        _isFirst = false;
        if (name is null)
            return;

        var label = Encoding.ASCII.GetBytes($"\"{name}\": ");
        _buffer.Write(label, 0, label.Length);
    }

    private void Break()
    {
        _buffer.WriteByte((byte)'\n');
        for (var i = 0; i < 2 * _depth; i++)
            _buffer.WriteByte((byte)' ');
    }

    private void Drain()
    {
        _buffer.WriteTo(_stream);
        _buffer.SetLength(0);
    }
}
