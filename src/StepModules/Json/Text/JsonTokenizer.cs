using System.Text;
using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// One token with its place. The kind <see cref="JsonTokenType.None"/> is a fault, and its text the cause.
/// </summary>
internal readonly record struct JsonToken(JsonTokenType Kind, string? Text, long Line, long Column);

/// <summary>Reads the tokens of a stream, a buffer at a time.</summary>
internal sealed class JsonTokenizer(Stream stream, Loading loading, JsonReaderOptions options)
{
    private const int LongestEscape = 6;

    private readonly Queue<JsonToken> _tokens = new();
    private readonly long _length = stream.CanSeek ? stream.Length - stream.Position : 0;
    private JsonReaderState _state = new(options);
    private byte[] _buffer = [];
    private int _filled;
    private int _counted;
    private long _read;
    private long _line = 1;
    private long _column = 1;
    private bool _isFinal;
    private bool _hasStarted;

    /// <summary>The next token; null at the end of the stream.</summary>
    public JsonToken? Next()
    {
        while (_tokens.Count == 0 && !_isFinal)
            ReadBuffer();
        return _tokens.Count > 0 ? _tokens.Dequeue() : null;
    }

    private void ReadBuffer()
    {
        loading.ReportRead(_read, Math.Max(_length, _read + 1));
        if (_filled == _buffer.Length && !Grow())
            return;

        var isFirst = _read == 0;
        while (_filled < _buffer.Length && !_isFinal)
        {
            var count = stream.Read(_buffer, _filled, _buffer.Length - _filled);
            (_filled, _read, _isFinal) = (_filled + count, _read + count, count == 0);
        }

        if (isFirst && _buffer is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            Stop("the text is UTF-16, but JSON must be UTF-8");
            return;
        }

        if (isFirst && _buffer is [0xEF, 0xBB, 0xBF, ..])
            Discard(_counted = 3);
        Tokenize();
    }

    private bool Grow()
    {
        var limit = loading.Options.MaxTokenLength;
        if (_filled > Math.Min((long)LongestEscape * limit, 1 << 29) + 1024)
        {
            Stop(FormattableString.Invariant(
                $"a string or number is longer than the limit of {limit} bytes (StepLoadOptions.MaxTokenLength)"));
            return false;
        }

        const int usualSize = 1 << 14;
        var first = _length is > 0 and < usualSize ? (int)_length + 1 : usualSize;
        Array.Resize(ref _buffer, Math.Max(first, _filled * 2));
        return true;
    }

    private void Tokenize()
    {
        var reader = new Utf8JsonReader(new ArraySegment<byte>(_buffer, 0, _filled), _isFinal, _state);
        try
        {
            for (; reader.Read(); _hasStarted = true)
            {
                var start = (int)reader.TokenStartIndex;
                CountTo(start);
                var text = reader.TokenType switch
                {
                    JsonTokenType.String or JsonTokenType.PropertyName =>
                        JsonStrings.Decode(_buffer, start + 1, reader.ValueSpan.Length),
                    JsonTokenType.Number => Encoding.ASCII.GetString(_buffer, start, reader.ValueSpan.Length),
                    _ => null,
                };
                _tokens.Enqueue(new(reader.TokenType, text, _line, _column));
            }

            _state = reader.CurrentState;
            Discard((int)reader.BytesConsumed);
        }
        catch (DecoderFallbackException)
        {
            Stop("a string is not UTF-8");
        }
        catch (JsonException fault)
        {
            (_line, _column) = (fault.LineNumber + 1 ?? _line, fault.BytePositionInLine + 1 ?? _column);
            var place = fault.Message.LastIndexOf(" LineNumber:", StringComparison.Ordinal);
            Stop(!_hasStarted && _buffer.Take(_filled).All(c => c <= ' ')
                ? "the JSON is empty"
                : "this is not valid JSON: " +
                    JsonStrings.Shorten(place < 0 ? fault.Message : fault.Message.Substring(0, place), 200));
        }
    }

    private void Stop(string reason)
    {
        _tokens.Enqueue(new(JsonTokenType.None, reason, _line, _column));
        _isFinal = true;
    }

    private void Discard(int count)
    {
        CountTo(count);
        Array.Copy(_buffer, count, _buffer, 0, _filled -= count);
        _counted = 0;
    }

    private void CountTo(int position)
    {
        for (; _counted < position; _counted++)
        {
            if (_buffer[_counted] == '\n')
                (_line, _column) = (_line + 1, 1);
            else if ((_buffer[_counted] & 0xC0) != 0x80)
                _column++;
        }
    }
}
