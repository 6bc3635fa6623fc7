using System.Text;

namespace StepModules.Part21;

/// <summary>
/// Reads the bytes that a guessed code page lacks as windows-1252. With one replacement for them all, different strings
/// would read the same, and could be saved as each other.
/// </summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    public override int MaxCharCount => 2;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private byte[] _bytes = [];
        private int _next;

        public override int Remaining => _bytes.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_bytes, _next) = (bytesUnknown, 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? CodePages.FromWindows1252(_bytes[_next++]) : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
                return false;
            _next--;
            return true;
        }
    }
}
