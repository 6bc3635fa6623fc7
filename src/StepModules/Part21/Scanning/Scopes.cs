namespace StepModules.Part21;

/// <summary>
/// Edition 1's <c>#1=&amp;SCOPE … ENDSCOPE /exports/ ENTITY(…);</c>. The instances inside are read like any others.
/// The owner's row starts at its ENDSCOPE, so rows never overlap, and gets its number from the opening that matches.
/// </summary>
internal static unsafe class Scopes
{
    /// <summary>Stands for the number of a row that starts at an ENDSCOPE, until its opening is known.</summary>
    public const long Unnumbered = -1;

    /// <summary>The byte after <c>&amp;SCOPE</c>, or null if it does not stand here.</summary>
    public static byte* SkipOpening(byte* at) => *at == '&' ? Lexer.Match(at, "&SCOPE") : null;

    /// <summary>The byte after <c>ENDSCOPE</c> and its list of exports, or null if it does not stand here.</summary>
    public static byte* SkipClosing(byte* at, byte* end)
    {
        var after = Lexer.Match(at, "ENDSCOPE");
        if (after == null || *(at = Lexer.SkipTrivia(after, end)) != '/')
            return after;

        do
            at = Lexer.SkipTrivia(at + 1, end);
        while (*at is (byte)'#' or (byte)',' or (>= (byte)'0' and <= (byte)'9'));
        return *at == '/' ? at + 1 : after;
    }

    /// <summary>The place of a row's entity: after <c>#1=</c>, or after what closes its scope.</summary>
    public static byte* SkipRowStart(byte* at, byte* end) =>
        *at == '#' ? Lexer.SkipTrivia(Lexer.ReadDigits(at + 1, out _), end) + 1 : SkipClosing(at, end);
}
