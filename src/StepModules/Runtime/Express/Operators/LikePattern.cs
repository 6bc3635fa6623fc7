namespace StepModules.Express;

/// <summary>The patterns of LIKE, matched without backtracking.</summary>
internal static class LikePattern
{
    public static bool Matches(string text, string pattern)
    {
        // The offsets in the text at which the pattern so far can end.
        var reached = new bool[text.Length + 1];
        reached[0] = true;
        for (var at = 0; at < pattern.Length;)
        {
            var isNegated = Skip('!', pattern, ref at);
            var isEscaped = Skip('\\', pattern, ref at);
            var symbol = pattern.Substring(at, CodePoints.WidthAt(pattern, at));
            at += symbol.Length;
            reached = !isEscaped && !isNegated && symbol is ("*" or "&" or "$")
                ? AfterRun(text, reached, symbol[0])
                : AfterCharacter(text, reached, offset => Fits(text, offset, symbol, isEscaped) != isNegated);
        }

        return reached[text.Length];
    }

    private static bool Skip(char prefix, string pattern, ref int at)
    {
        var isThere = pattern[at] == prefix && at + 1 < pattern.Length;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private static bool[] AfterRun(string text, bool[] starts, char symbol)
    {
        var ends = new bool[starts.Length];
        var isRunning = false;
        for (var offset = 0; offset <= text.Length; offset++)
        {
            isRunning |= starts[offset];
            var endsWord = symbol == '$' && offset < text.Length && text[offset] == ' ';
            ends[offset] = isRunning && (symbol == '*' || endsWord || offset == text.Length);
            isRunning &= !endsWord;
        }

        return ends;
    }

    private static bool[] AfterCharacter(string text, bool[] starts, Func<int, bool> fits)
    {
        var ends = new bool[starts.Length];
        for (var offset = 0; offset < text.Length; offset += CodePoints.WidthAt(text, offset))
            ends[offset + CodePoints.WidthAt(text, offset)] = starts[offset] && fits(offset);
        return ends;
    }

    private static bool Fits(string text, int offset, string symbol, bool isEscaped) => (isEscaped ? "" : symbol) switch
    {
        "@" => char.IsLetter(text, offset),
        "^" => char.IsUpper(text, offset),
        "#" => text[offset] is >= '0' and <= '9',
        "?" => true,
        _ => string.CompareOrdinal(text, offset, symbol, 0, symbol.Length) == 0,
    };
}
