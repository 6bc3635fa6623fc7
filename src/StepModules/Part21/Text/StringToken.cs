namespace StepModules.Part21;

/// <summary>
/// Finds where a string ends. The standard's reading is taken whenever the record goes on after it. Otherwise the
/// writer did not double an apostrophe, and the string ends at the first one after which the record does go on.
/// </summary>
internal static unsafe class StringToken
{
    /// <summary>
    /// Gives the closing apostrophe of the string that opens here. If there is none, it gives the place where the
    /// record must end: its semicolon, the start of the next record, or the end of the file.
    /// </summary>
    public static byte* FindEnd(byte* open, byte* end, out bool isClosed)
    {
        isClosed = true;
        var at = open + 1;
        while (at < end)
        {
            if (*at == '\'')
            {
                var next = Lexer.Join(at + 1);
                if (*next != '\'')
                {
                    next = Lexer.SkipSpace(next, end);
                    var isDelimiter = *next is (byte)',' or (byte)')';
                    if (EndsParameter(next, end) || (isDelimiter && !StrayApostropheFollows(next, end)))
                        return at;
                    break;
                }

                at = next + 1;
            }
            else
            {
                at = *at == '\\' ? SkipEscape(at) : at + 1;
            }
        }

        return Recover(open, end, out isClosed);
    }

    // Only \S\' hides an apostrophe, but the other directives must be passed whole to tell where one starts.
    private static byte* SkipEscape(byte* backslash)
    {
        var letter = Lexer.Join(backslash + 1);
        if (*letter == '\\')
            return letter + 1;
        if (*letter is not ((byte)'S' or (byte)'X' or (byte)'P' or (byte)'N' or (byte)'F'))
            return letter;
        var close = Lexer.Join(letter + 1);
        if (*letter == 'P' ? Lexer.IsLetter(*close) : *letter == 'X' && Lexer.IsDigit(*close))
            close = Lexer.Join(close + 1);
        if (*close != '\\')
            return letter;
        return *letter == 'S' ? Lexer.Join(close + 1) + 1 : close + 1;
    }

    // As after the first of two in 'pipe (5') long'. Without one, the fault lies outside the string.
    private static bool StrayApostropheFollows(byte* at, byte* end)
    {
        for (var last = *at; at < end && *at != ';' && *at != '/'; at = Lexer.SkipSpace(at + 1, end))
        {
            if (*at == '\'')
                return last is not ((byte)',' or (byte)'(');
            last = *at;
        }

        return false;
    }

    private static byte* Recover(byte* open, byte* end, out bool isClosed)
    {
        isClosed = false;
        for (var at = open + 1; at < end; at++)
        {
            if (*at == '\'' && EndsParameter(Lexer.SkipSpace(at + 1, end), end))
            {
                isClosed = true;
                return at;
            }

            if (*at != ';' && !Lexer.IsLineBreak(*at))
                continue;
            var next = Lexer.SkipSpace(at + 1, end);
            if (Lexer.IsInstanceStart(next, end) || Lexer.IsSectionEnd(next, end))
                return at;
            at = next - 1;
        }

        return end;
    }

    private static bool EndsParameter(byte* at, byte* end)
    {
        if (*at != ',' && *at != ')')
            return Lexer.IsComment(at);
        var next = Lexer.SkipSpace(at + 1, end);
        if (Lexer.IsComment(next))
            return true;

        // A typed parameter, or the next part of a complex instance.
        if (Lexer.IsNameStart(next))
            return *Lexer.SkipSpace(Lexer.SkipName(next), end) == '(';
        return *at == ')'
            ? (char)*next is ',' or ')' or ';' or '#'
            : (char)*next is '\'' or '#' or '$' or '*' or '(' or '.' or '"' or '-' or '+' or '@'
                || StartsNumber(next, end);
    }

    // In 'L 5', 6 wide' the digit starts no parameter.
    private static bool StartsNumber(byte* at, byte* end)
    {
        if (!Lexer.IsDigit(*at))
            return false;
        return (char)*Lexer.SkipSpace(Lexer.ReadDigits(at, out _), end) is '.' or ',' or ')';
    }
}
