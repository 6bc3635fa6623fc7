using System.Text;

namespace StepModules.Part21;

/// <summary>Turns the bytes between two apostrophes into text: first the code page, then the escapes.</summary>
/// <param name="codePage">The encoding of bytes that are not UTF-8; null for windows-1252.</param>
/// <param name="fileUsesCodePage">Whether some string of the file is known not to be UTF-8.</param>
internal sealed unsafe class StringDecoder(Encoding? codePage, bool fileUsesCodePage)
{
    private readonly ByteBuffer _bytes = new();
    private readonly NameCache _cache = new();
    private readonly Escapes _escapes = new();

    /// <summary>What was irregular about the last string.</summary>
    public StringFaults Faults { get; private set; }

    public string Decode(byte* start, byte* close)
    {
        Faults = StringFaults.None;
        if (start == close)
            return "";
        var (allBits, hasEscapes) = (0, false);
        _bytes.Count = 0;
        for (var at = start; at < close; at++)
        {
            if (Lexer.IsLineBreak(*at))
                continue;
            allBits |= *at;
            hasEscapes |= *at is (byte)'\\' or (byte)'\'';
            _bytes.Add(*at);
        }

        var text = allBits < 0x80 ? _cache.Get(_bytes) : DecodeBytes();
        if (!hasEscapes)
            return text;
        text = _escapes.Read(text, out var faults);
        Faults |= faults;
        return text;
    }

    public static bool IsUtf8(byte* at, byte* end) =>
#if NET
        end - at <= int.MaxValue && System.Text.Unicode.Utf8.IsValid(new ReadOnlySpan<byte>(at, (int)(end - at)));
#else
        LongestUtf8Sequence(at, end) > 0;
#endif

    /// <summary>The length of the longest UTF-8 sequence, or 0 when the bytes are not UTF-8.</summary>
    private static int LongestUtf8Sequence(byte* at, byte* end)
    {
        var longest = 1;
        while (at < end)
        {
            int lead = *at++;
            if (lead < 0x80)
                continue;
            var length = lead switch { < 0xC2 => 0, < 0xE0 => 2, < 0xF0 => 3, < 0xF5 => 4, _ => 0 };
            var low = lead switch { 0xE0 => 0xA0, 0xF0 => 0x90, _ => 0x80 };
            var high = lead switch { 0xED => 0x9F, 0xF4 => 0x8F, _ => 0xBF };
            if (length == 0 || end - at < length - 1)
                return 0;
            for (var i = 1; i < length; i++, at++, low = 0x80, high = 0xBF)
            {
                if (*at < low || *at > high)
                    return 0;
            }

            longest = Math.Max(longest, length);
        }

        return longest;
    }

    // Half a character, left by an exporter that cut a name short, must not swallow the apostrophe after it.
    private string DecodeBetweenApostrophes(Encoding encoding)
    {
        var (text, from) = ((StringBuilder?)null, 0);
        for (int to; (to = Array.IndexOf(_bytes.Bytes, (byte)'\'', from, _bytes.Count - from)) >= 0; from = to + 1)
            (text ??= new StringBuilder()).Append(encoding.GetString(_bytes.Bytes, from, to - from)).Append('\'');
        return text?.ToString() + encoding.GetString(_bytes.Bytes, from, _bytes.Count - from);
    }

    private string DecodeBytes()
    {
        int longest;
        fixed (byte* start = _bytes.Bytes)
            longest = LongestUtf8Sequence(start, start + _bytes.Count);
        if (longest == 0)
            Faults |= StringFaults.NotUtf8;

        // One Chinese character in ten is by chance a two-byte UTF-8 sequence too; the rest of the file decides.
        var isChance = longest == 2 && fileUsesCodePage && codePage is { IsSingleByte: false };
        if (longest > 0 && !isChance)
            return Encoding.UTF8.GetString(_bytes.Bytes, 0, _bytes.Count);
        if (codePage is not null)
        {
            try
            {
                var text = DecodeBetweenApostrophes(codePage);
                if (text.IndexOf('\uFFFD') >= 0)
                    Faults |= StringFaults.NotInCodePage;
                return text;
            }
            catch (DecoderFallbackException)
            {
                Faults |= StringFaults.NotInCodePage;
            }
        }

        var characters = new char[_bytes.Count];
        for (var i = 0; i < characters.Length; i++)
            characters[i] = CodePages.FromWindows1252(_bytes.Bytes[i]);
        return new string(characters);
    }
}

[Flags]
internal enum StringFaults
{
    None = 0,
    LoneApostrophe = 1,
    LoneBackslash = 2,
    NotUtf8 = 4,
    NotInCodePage = 8,
}
