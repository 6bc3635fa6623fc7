using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

/// <summary>
/// A recursive-descent parser for ISO 10303-11:2004, annex A. This part moves through the tokens and recovers from
/// errors: it reports the token at fault, drops the rest of that statement or clause, and goes on.
/// </summary>
internal sealed partial class Parser
{
    /// <summary>How deep constructs may nest. Every later stage recurses over them.</summary>
    public const int MaxDepth = 100;

    /// <summary>How high an expression's tree may be: a chain of operators adds a level with each.</summary>
    public const int MaxHeight = 400;

    private readonly SourceText source;
    private readonly DiagnosticBag diagnostics;
    private readonly Lexer lexer;
    private Token previous;
    private Token current;
    private Token next;
    private int depth;
    private int errorCount;
    private int lastErrorAt = -1;

    private Parser(SourceSpan input, DiagnosticBag diagnostics)
    {
        (source, this.diagnostics) = (input.Source, diagnostics);
        lexer = new(input, diagnostics);
        previous = new(EndOfFile, input.Start, input.Start, 0, 0);
        current = lexer.Next();
        next = lexer.Next();
    }

    private TokenKind Kind => current.Kind;

    private SourceSpan Here => SpanOf(current);

    private bool AtName => Kind is TokenKind.Identifier or (>= BasedOn and <= With);

    private bool AtDeclaration => Kind is Entity or TokenKind.Type or Function or Procedure or Rule or SubtypeConstraint
        or Constant or Use or Reference or Schema;

    /// <summary>Whether the token ends whatever list of statements, attributes or rules is being read.</summary>
    private bool AtBoundary => AtDeclaration
        || Kind is EndOfFile or Derive or Inverse or Where or Local or Else or Otherwise or (>= End and <= EndType)
        || (Kind == Unique && previous.Kind is not (Of or Optional));

    public static List<SchemaSyntax> ParseFile(SourceText source, DiagnosticBag diagnostics) =>
        new Parser(source.All, diagnostics).ParseSchemas();

    /// <summary>Parses a span that holds one expression; null after a syntax error.</summary>
    public static ExpressionSyntax? ParseExpression(SourceSpan span, DiagnosticBag diagnostics)
    {
        var parser = new Parser(span, diagnostics);
        try
        {
            var expression = parser.ParseExpression();
            return parser.Kind == EndOfFile ? expression : throw parser.Expected("the end of the expression");
        }
        catch (SyntaxException)
        {
            return null;
        }
    }

    private SourceSpan SpanOf(Token token) => new(source, token.Start, token.End - token.Start);

    private SourceSpan Since(int start) => new(source, start, Math.Max(0, previous.End - start));

    private Token Advance()
    {
        (previous, current, next) = (current, next, lexer.Next());
        return previous;
    }

    private bool Accept(TokenKind kind)
    {
        if (Kind != kind)
            return false;
        Advance();
        return true;
    }

    private void Expect(TokenKind kind)
    {
        if (!Accept(kind))
            throw Expected(Spelling.Of(kind));
    }

    // A semicolon forgotten at the end of a line is reported there, and costs nothing else.
    private void ExpectSemicolon()
    {
        if (Accept(Semicolon))
            return;
        if (!HasLineBreak(previous.End, current.Start) || !(AtName || AtBoundary || AtStatement || Kind == Self))
            throw Expected("';'");
        Report(DiagnosticCodes.UnexpectedToken, new(source, previous.End, 0), "Expected ';'.");
    }

    /// <summary>Reads an END_ keyword and its semicolon. If it is missing, what follows is left to be read.</summary>
    private void ExpectEnd(TokenKind kind)
    {
        if (Accept(kind))
            Recovering(ExpectSemicolon);
        else
            Expected(Spelling.Of(kind));
    }

    private Identifier ExpectName(Remark? remark = null)
    {
        if (!AtName)
            throw Expected("a name");
        var span = SpanOf(Advance());
        return new(span.Text, span, remark);
    }

    private Identifier ExpectDocumentedName() => ExpectName(RemarkBefore());

    private List<T> Separated<T>(Func<T> parseItem)
    {
        List<T> items = [parseItem()];
        while (Accept(Comma))
            items.Add(parseItem());
        return items;
    }

    private List<T> Parenthesized<T>(Func<T> parseItem)
    {
        Expect(OpenParenthesis);
        var items = Separated(parseItem);
        return Accept(CloseParenthesis) ? items : throw Expected("',' or ')'");
    }

    private void Descend()
    {
        if (++depth > MaxDepth)
            throw Fail(DiagnosticCodes.TooDeep, Here, $"This is nested more than {MaxDepth} levels deep.");
    }

    private SyntaxException Expected(string what)
    {
        var found = Kind switch
        {
            EndOfFile => "the end of the text",
            StringLiteral or EncodedLiteral => "a string",
            >= BasedOn => $"the keyword {Spelling.Of(Kind)}",
            _ => $"'{Here.Text}'",
        };
        return Fail(DiagnosticCodes.UnexpectedToken, Here, $"Expected {what}, but found {found}.");
    }

    private SyntaxException Fail(string code, SourceSpan span, string message)
    {
        Report(code, span, message);
        return new();
    }

    private void Report(string code, SourceSpan span, string message)
    {
        errorCount++;
        if (lastErrorAt != current.Start && !(Kind == EndOfFile && lexer.WasCutShort))
            diagnostics.Error(code, span, message);
        lastErrorAt = current.Start;
    }

    /// <summary>Runs a parse; after an error, skips past the next semicolon or up to the next boundary.</summary>
    private void Recovering(Action parse, TokenKind resumeAfter = Semicolon)
    {
        var outerDepth = depth;
        try
        {
            parse();
        }
        catch (SyntaxException)
        {
            depth = outerDepth;
            while (!AtBoundaryOnRecovery() && Advance().Kind is var skipped
                && skipped != resumeAfter && skipped != Semicolon)
            {
            }
            lastErrorAt = AtBoundary ? current.Start : lastErrorAt;
        }
    }

    // A keyword misused as a name, as in "type : label;", starts no declaration.
    private bool AtBoundaryOnRecovery() => AtBoundary && !AtKeywordUsedAsName();

    private bool AtKeywordUsedAsName() =>
        Kind is not (EndOfFile or Otherwise) && next.Kind is Colon or Comma or CloseParenthesis or Dot or Assign;

    /// <summary>Reads items up to the next boundary, each recovering on its own.</summary>
    private void ParseItems(Action parseItem)
    {
        while (!AtBoundaryOnRecovery())
            Recovering(parseItem);
    }

    /// <summary>Unwinds to the nearest point of recovery; the error has been reported.</summary>
    private sealed class SyntaxException : Exception;
}
