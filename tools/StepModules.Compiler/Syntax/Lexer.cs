namespace StepModules.Compiler.Syntax;

/// <summary>Cuts text into tokens and remarks (ISO 10303-11, clause 7).</summary>
internal sealed class Lexer(SourceSpan input, DiagnosticBag diagnostics)
{
    private readonly string text = input.Source.Text;
    private readonly int end = input.End;
    private int position = input.Start;

    public List<Remark> Remarks { get; } = [];

    /// <summary>Whether a remark or string ran to the end of the input, which explains whatever is missing.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>The next token; at the end, <see cref="TokenKind.EndOfFile"/> again and again.</summary>
    public Token Next()
    {
        var firstRemark = Remarks.Count;
        while (true)
        {
            SkipBlanksAndRemarks();
            var start = position;
            if (Scan() is { } kind)
                return new(kind, start, position, firstRemark, Remarks.Count - firstRemark);
        }
    }

    private static bool IsLetter(char c) => (c | 0x20) is >= 'a' and <= 'z';

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int offset) => position + offset < end ? text[position + offset] : '\0';

    private SourceSpan From(int start) => new(input.Source, start, position - start);

    private void SkipBlanksAndRemarks()
    {
        while (position < end)
        {
            var c = text[position];
            if (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u001A')
                position++;
            else if (c == '(' && At(1) == '*')
                ScanEmbeddedRemark();
            else if (c == '-' && At(1) == '-')
                ScanTailRemark();
            else
                return;
        }
    }

    private void ScanTailRemark()
    {
        var start = position += 2;
        while (position < end && text[position] is not ('\n' or '\r'))
            position++;
        Remarks.Add(new(From(start), IsTail: true));
    }

    private void ScanEmbeddedRemark()
    {
        var start = position += 2;
        for (var depth = 1; position < end; position++)
        {
            if (text[position] == '(' && At(1) == '*')
            {
                depth++;
                position++;
            }
            else if (text[position] == '*' && At(1) == ')')
            {
                if (--depth == 0)
                {
                    Remarks.Add(new(From(start), IsTail: false));
                    position += 2;
                    return;
                }
                position++;
            }
        }
        WasCutShort = true;
        diagnostics.Error(
            DiagnosticCodes.Unterminated, new(input.Source, start - 2, 2), "This remark is never closed by '*)'.");
    }

    // Null when what was there is no token and has been reported.
    private TokenKind? Scan()
    {
        if (position >= end)
            return TokenKind.EndOfFile;
        var start = position;
        var c = text[position];
        if (IsLetter(c))
        {
            var after = start + 1;
            while (after < end && (IsLetter(text[after]) || IsDigit(text[after]) || text[after] == '_'))
                after++;
            position = after;
            return Spelling.KindOfWord(text, start, after - start);
        }
        if (IsDigit(c))
            return ScanNumber();
        if (c is '\'' or '"')
            return ScanString(c);
        if (c == '%' && At(1) is '0' or '1')
        {
            do
                position++;
            while (At(0) is '0' or '1');
            return TokenKind.BinaryLiteral;
        }
        return ScanSymbol();
    }

    private TokenKind? ScanSymbol()
    {
        var start = position;
        var c = text[position];
        foreach (var (symbol, kind) in Spelling.Symbols)
        {
            if (symbol[0] == c && position + symbol.Length <= end
                && string.CompareOrdinal(text, position, symbol, 0, symbol.Length) == 0)
            {
                position += symbol.Length;
                return kind;
            }
        }
        do
            position++;
        while (position < end && (text[position] == c || text[position] > '~'));
        var shown = c is > ' ' and <= '~' ? $"'{c}'" : FormattableString.Invariant($"U+{(int)c:X4}");
        diagnostics.Error(
            DiagnosticCodes.InvalidCharacter, From(start), $"{shown} cannot stand outside a string or remark.");
        return null;
    }

    private TokenKind ScanNumber()
    {
        SkipDigits();
        if (At(0) != '.')
            return TokenKind.IntegerLiteral;
        position++;
        SkipDigits();
        var exponent = At(1) is '+' or '-' ? 2 : 1;
        if (At(0) is 'e' or 'E' && IsDigit(At(exponent)))
        {
            position += exponent;
            SkipDigits();
        }
        return TokenKind.RealLiteral;
    }

    private void SkipDigits()
    {
        while (IsDigit(At(0)))
            position++;
    }

    private TokenKind? ScanString(char quote)
    {
        var start = position++;
        for (; position < end; position++)
        {
            if (text[position] != quote)
                continue;
            position++;
            if (quote == '"')
                return TokenKind.EncodedLiteral;
            if (At(0) != quote)
                return TokenKind.StringLiteral;
        }
        WasCutShort = true;
        diagnostics.Error(DiagnosticCodes.Unterminated, new(input.Source, start, 1), "This string is never closed.");
        return null;
    }
}
