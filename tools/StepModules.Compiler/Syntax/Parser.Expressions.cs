using System.Globalization;
using System.Text;
using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

// Expressions (clause 12), from the weakest operators to the strongest.
internal sealed partial class Parser
{
    private ExpressionSyntax ParseExpression()
    {
        var start = current.Start;
        var left = ParseSimpleExpression();
        return Kind is (>= Equal and <= InstanceNotEqual) or In or Like
            ? Join(start, left, Advance().Kind, ParseSimpleExpression())
            : left;
    }

    private ExpressionSyntax ParseSimpleExpression()
    {
        var start = current.Start;
        var left = ParseTerm();
        while (Kind is Plus or Minus or Or or Xor)
            left = Join(start, left, Advance().Kind, ParseTerm());
        return left;
    }

    private ExpressionSyntax ParseTerm()
    {
        var start = current.Start;
        var left = ParseFactor();
        while (Kind is Star or Slash or Div or Mod or And or DoubleBar)
            left = Join(start, left, Advance().Kind, ParseFactor());
        return left;
    }

    private ExpressionSyntax ParseFactor()
    {
        var start = current.Start;
        var left = ParseSimpleFactor();
        return Kind == DoubleStar ? Join(start, left, Advance().Kind, ParseSimpleFactor()) : left;
    }

    private ExpressionSyntax Join(int start, ExpressionSyntax left, TokenKind symbol, ExpressionSyntax right) =>
        Limited(new BinarySyntax(Since(start), symbol, left, right));

    private ExpressionSyntax Limited(ExpressionSyntax expression) => expression.Height <= MaxHeight
        ? expression
        : throw Fail(DiagnosticCodes.TooDeep, Here, $"This expression chains more than {MaxHeight} operations.");

    private ExpressionSyntax ParseSimpleFactor()
    {
        Descend();
        ExpressionSyntax factor;
        if (Kind is Plus or Minus or Not)
        {
            var symbol = Advance();
            var operand = ParseSimpleFactor();
            factor = new UnarySyntax(Since(symbol.Start), symbol.Kind, operand);
        }
        else
        {
            factor = ParseQualified();
        }
        depth--;
        return factor;
    }

    private ExpressionSyntax ParseQualified()
    {
        var start = current.Start;
        var target = ParsePrimary();
        while (Kind is Dot or Backslash or OpenBracket)
        {
            var qualifier = Advance().Kind;
            if (qualifier == OpenBracket)
            {
                var index = ParseSimpleExpression();
                var last = Accept(Colon) ? ParseSimpleExpression() : null;
                Expect(CloseBracket);
                target = Limited(new IndexSyntax(Since(start), target, index, last));
            }
            else
            {
                var name = ExpectName();
                target = Limited(qualifier == Dot
                    ? new MemberSyntax(Since(start), target, name)
                    : new GroupSyntax(Since(start), target, name));
            }
        }
        return target;
    }

    private ExpressionSyntax ParsePrimary()
    {
        switch (Kind)
        {
            case (>= IntegerLiteral and <= BinaryLiteral) or Question or Self or True or False or Unknown:
                return ParseLiteral();
            case OpenParenthesis:
                Advance();
                var inner = ParseExpression();
                Expect(CloseParenthesis);
                return inner;
            case OpenBracket:
                return ParseAggregateInitializer();
            case OpenBrace:
                return ParseInterval();
            case Query:
                return ParseQuery();
        }
        var name = AtName ? ExpectName() : throw Expected("an expression");
        if (Kind != OpenParenthesis)
            return new NameSyntax(name);
        List<ExpressionSyntax> arguments = [];
        if (next.Kind == CloseParenthesis)
        {
            Advance();
            Advance();
        }
        else
        {
            arguments = Parenthesized(ParseExpression);
        }
        return new CallSyntax(Since(name.Span.Start), name, arguments);
    }

    private AggregateSyntax ParseAggregateInitializer()
    {
        var start = Advance().Start;
        var elements = Kind == CloseBracket
            ? []
            : Separated(() => (ParseExpression(), Accept(Colon) ? ParseSimpleExpression() : null));
        return Accept(CloseBracket) ? new(Since(start), elements) : throw Expected("',' or ']'");
    }

    private IntervalSyntax ParseInterval()
    {
        var start = Advance().Start;
        var (low, includesLow) = (ParseSimpleExpression(), ParseIntervalOperator());
        var (item, includesHigh) = (ParseSimpleExpression(), ParseIntervalOperator());
        var high = ParseSimpleExpression();
        Expect(CloseBrace);
        return new(Since(start), low, includesLow, item, includesHigh, high);
    }

    private bool ParseIntervalOperator() =>
        Kind is Less or LessOrEqual ? Advance().Kind == LessOrEqual : throw Expected("'<' or '<='");

    private QuerySyntax ParseQuery()
    {
        var start = Advance().Start;
        Expect(OpenParenthesis);
        var variable = ExpectName();
        Expect(Element);
        var aggregate = ParseSimpleExpression();
        Expect(Bar);
        var condition = ParseExpression();
        Expect(CloseParenthesis);
        return new(Since(start), variable, aggregate, condition);
    }

    private LiteralSyntax ParseLiteral()
    {
        var (span, kind) = (Here, Kind);
        object? value = kind switch
        {
            IntegerLiteral => long.TryParse(span.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var integer)
                ? integer
                : Invalid(0L, "This integer does not fit in 64 bits."),
            RealLiteral => double.TryParse(span.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real)
                && !double.IsInfinity(real)
                    ? real
                    : Invalid(0.0, "This real number is too large."),
            StringLiteral => source.Text.Substring(span.Start + 1, span.Length - 2).Replace("''", "'"),
            EncodedLiteral => Decode(source.Text.Substring(span.Start + 1, span.Length - 2))
                ?? Invalid("", "An encoded string has eight hexadecimal digits for each Unicode character."),
            BinaryLiteral => span.Text.Substring(1),
            _ => null,
        };
        Advance();
        return new(span, kind, value);
    }

    private T Invalid<T>(T substitute, string message)
    {
        Report(DiagnosticCodes.InvalidLiteral, Here, message);
        return substitute;
    }

    private static string? Decode(string digits)
    {
        if (digits.Length % 8 != 0 || !digits.All(Uri.IsHexDigit))
            return null;
        var text = new StringBuilder();
        for (var i = 0; i < digits.Length; i += 8)
        {
            var code = Convert.ToInt32(digits.Substring(i, 8), 16);
            if (code is < 0 or > 0x10FFFF or (>= 0xD800 and <= 0xDFFF))
                return null;
            text.Append(char.ConvertFromUtf32(code));
        }
        return text.ToString();
    }
}
