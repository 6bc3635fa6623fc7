using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// The small tokens. A line break means nothing, even inside a token, so every step joins lines. Loops without an
/// end stop at the zeros that follow a <see cref="FileBytes"/>.
/// </summary>
internal static unsafe class Lexer
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDigit(int c) => (uint)(c - '0') <= 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLetter(int c) => (uint)((c | 0x20) - 'a') <= 'z' - 'a';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNamePart(int c) => IsLetter(c) || c == '_' || IsDigit(c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineBreak(int c) => c is '\n' or '\r';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte ToUpper(byte c) => (uint)(c - 'a') <= 'z' - 'a' ? (byte)(c - 0x20) : c;

    public static int HexValue(int c) =>
        IsDigit(c) ? c - '0' : (uint)((c | 0x20) - 'a') < 6 ? (c | 0x20) - 'a' + 10 : -1;

    /// <summary>The first byte from here on that is not a line break.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* Join(byte* at)
    {
        while (*at <= '\r' && IsLineBreak(*at))
            at++;
        return at;
    }

    /// <summary>Skips spaces and control characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* SkipSpace(byte* at, byte* end)
    {
        while (*at <= ' ' && at < end)
            at++;
        return at;
    }

    /// <summary>Skips spaces and comments; a comment that is never closed runs to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* SkipTrivia(byte* at, byte* end)
    {
        at = SkipSpace(at, end);
        return *at == '/' ? SkipComments(at, end) : at;
    }

    public static bool IsComment(byte* at) => *at == '/' && *Join(at + 1) == '*';

    /// <summary>The byte after the comment that starts here.</summary>
    public static byte* SkipComment(byte* at, byte* end)
    {
        for (at = Join(at + 1) + 1; at < end; at++)
        {
            if (*at == '*' && *Join(at + 1) == '/')
                return Join(at + 1) + 1;
        }

        return end;
    }

    /// <summary>The byte after an upper-case word that stands here in either case, or null.</summary>
    public static byte* Match(byte* at, string word)
    {
        foreach (var c in word)
        {
            at = Join(at);
            if (ToUpper(*at++) != c)
                return null;
        }

        return at;
    }

    /// <summary>The byte after a word and its semicolon, or null.</summary>
    public static byte* MatchStatement(byte* at, byte* end, string word)
    {
        at = Match(at, word);
        if (at == null)
            return null;
        at = SkipTrivia(at, end);
        return *at == ';' ? at + 1 : null;
    }

    /// <summary>Reads digits; gives -1 when there is none, or when they exceed 63 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* ReadDigits(byte* at, out long number)
    {
        at = Join(at);
        var value = IsDigit(*at) ? 0L : -1L;
        for (; IsDigit(*at); at = Join(at + 1))
        {
            var digit = *at - '0';
            value = (ulong)value < long.MaxValue / 10 || (value == long.MaxValue / 10 && digit <= 7)
                ? (value * 10) + digit
                : -1;
        }

        number = value;
        return at;
    }

    /// <summary>Whether <c>#12=</c> stands here.</summary>
    public static bool IsInstanceStart(byte* at, byte* end) =>
        *at == '#' && IsDigit(*Join(at + 1)) && *SkipSpace(ReadDigits(at + 1, out _), end) == '=';

    /// <summary>Whether <c>ENDSEC;</c> stands here.</summary>
    public static bool IsSectionEnd(byte* at, byte* end)
    {
        at = Match(at, "ENDSEC");
        return at != null && *SkipSpace(at, end) == ';';
    }

    /// <summary>Whether an entity's or type's name starts here; a user-defined one has a <c>!</c> before it.</summary>
    public static bool IsNameStart(byte* at)
    {
        var first = *at == '!' ? *Join(at + 1) : *at;
        return IsLetter(first) || first == '_';
    }

    /// <summary>Appends, in upper case, the byte that stands here and the rest of its name.</summary>
    public static byte* ReadName(byte* at, ByteBuffer name)
    {
        do
        {
            name.Add(ToUpper(*at));
            at = Join(at + 1);
        }
        while (IsNamePart(*at));
        return at;
    }

    public static byte* SkipName(byte* at)
    {
        do
            at = Join(at + 1);
        while (IsNamePart(*at));
        return at;
    }

    private static byte* SkipComments(byte* at, byte* end)
    {
        while (IsComment(at))
            at = SkipSpace(SkipComment(at, end), end);
        return at;
    }
}
