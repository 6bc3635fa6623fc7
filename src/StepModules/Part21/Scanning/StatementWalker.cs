namespace StepModules.Part21;

/// <summary>
/// Finds the end of one statement, whatever its form or fault. A broken statement ends where the next one starts, so
/// that it hides no other. The bytes must stay pinned while a walker is in use.
/// </summary>
internal sealed unsafe class StatementWalker(byte* start, byte* end)
{
    public const string UnclosedString = "a string is never closed";

    private int _maxNesting = int.MaxValue;
    private long _maxTokenLength = long.MaxValue;
    private StringChecker? _strings;

    /// <summary>When set, gathers the instance numbers that are referred to.</summary>
    public List<long>? References { get; init; }

    public Ending Ending { get; private set; }

    /// <summary>What is plainly broken in the last statement, or which limit it passes.</summary>
    public string? Fault { get; private set; }

    public long FaultOffset { get; private set; }

    /// <summary>Makes the walker enforce the limits and check each string.</summary>
    public StatementWalker Checking(StepLoadOptions options, StringChecker strings)
    {
        (_maxNesting, _maxTokenLength, _strings) = (options.MaxNesting, options.MaxTokenLength, strings);
        return this;
    }

    /// <summary>Gives the place after the instance whose row starts here.</summary>
    public byte* WalkInstance(byte* at) => Walk(Scopes.SkipRowStart(at, end));

    /// <summary>Gives the place after the statement. The names of a complex instance's parts can be gathered.</summary>
    public byte* Walk(byte* at, ByteBuffer? partNames = null, bool inHeader = false)
    {
        var first = at;
        var afterToken = at;
        long depth = 0;
        Fault = null;
        while ((at = Lexer.SkipTrivia(at, end)) < end)
        {
            var token = at;
            switch ((char)*at)
            {
                case ';':
                    // The vector kernel sees only an odd number of parentheses, and both must warn alike.
                    if (depth % 2 != 0)
                        Note("its parentheses do not match", at);
                    return Finish(Ending.Semicolon, at + 1);
                case '(':
                    if (++depth > _maxNesting)
                        return PassLimit("parentheses nest past", _maxNesting, "levels", "MaxNesting", at);
                    at++;
                    break;
                case ')':
                    at++;
                    if (--depth == 0 && inHeader && Lexer.IsNameStart(Lexer.SkipTrivia(at, end)))
                        return EndEarly(at, depth);
                    break;
                case '\'' when !FollowsBackslash(at, first):
                    var close = StringToken.FindEnd(at, end, out var isClosed);
                    if (!isClosed)
                        return EndInString(at, close);
                    if (close - at - 1 > _maxTokenLength)
                        return PassTokenLimit(at);
                    _strings?.Check(at, close, at - start);
                    afterToken = at = close + 1;
                    continue;
                case '#':
                    at = Lexer.ReadDigits(at + 1, out var number);
                    if (token > first && *Lexer.SkipSpace(at, end) == '=' && Lexer.IsInstanceStart(token, end))
                        return EndEarly(afterToken, depth);
                    if (number >= 0)
                        References?.Add(number);
                    break;
                case 'E' or 'e' when token > first && Lexer.IsSectionEnd(at, end):
                    return EndEarly(afterToken, depth);
                case var _ when partNames is not null && depth == 1 && Lexer.IsNameStart(at):
                    if (Lexer.SkipName(at) - at > _maxTokenLength)
                        return PassTokenLimit(at);
                    partNames.Add((byte)' ');
                    at = Lexer.ReadName(at, partNames);
                    break;
                case ',':
                    at++;
                    break;
                default:
                    at = SkipWord(at);
                    break;
            }

            if (at - token > _maxTokenLength)
                return PassTokenLimit(token);
            afterToken = at;
        }

        return Finish(Ending.Cut, end);
    }

    private static bool IsWordPart(byte c) => Lexer.IsNamePart(c) || c is (byte)'.' or (byte)'-' or (byte)'+';

    // Such an apostrophe is hidden from a string that starts earlier; were it to open one, scans would be quadratic.
    private static bool FollowsBackslash(byte* at, byte* first)
    {
        while (at > first && Lexer.IsLineBreak(at[-1]))
            at--;
        return at > first && at[-1] == '\\';
    }

    private byte* SkipWord(byte* at)
    {
        while (true)
        {
            do
                at++;
            while (IsWordPart(*at));
            var next = Lexer.Join(at);
            if (!IsWordPart(*next) || Lexer.IsSectionEnd(next, end))
                return at;
            at = next;
        }
    }

    private byte* EndInString(byte* open, byte* stop)
    {
        Note(UnclosedString, open);
        return stop >= end ? Finish(Ending.Cut, end)
            : *stop == ';' ? Finish(Ending.Semicolon, stop + 1)
            : Finish(Ending.NextStatement, stop);
    }

    private byte* EndEarly(byte* at, long depth)
    {
        if (depth != 0)
            Note("it stops before its parentheses are closed", at);
        return Finish(Ending.NextStatement, at);
    }

    private byte* PassTokenLimit(byte* at) =>
        PassLimit("a string, name or number is longer than", _maxTokenLength, "bytes", "MaxTokenLength", at);

    private byte* PassLimit(string what, long limit, string unit, string option, byte* at)
    {
        Note(FormattableString.Invariant($"{what} the limit of {limit} {unit} (StepLoadOptions.{option})"), at);
        return Finish(Ending.Limit, end);
    }

    private void Note(string fault, byte* at)
    {
        Fault = fault;
        FaultOffset = at - start;
    }

    private byte* Finish(Ending ending, byte* at)
    {
        Ending = ending;
        return at;
    }
}

internal enum Ending
{
    Semicolon,

    /// <summary>The semicolon is missing.</summary>
    NextStatement,

    /// <summary>The file ends first.</summary>
    Cut,

    Limit,
}
