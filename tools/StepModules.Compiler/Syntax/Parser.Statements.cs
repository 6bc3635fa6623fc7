using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

// Statements (clause 13).
internal sealed partial class Parser
{
    private bool AtStatement => Kind is Alias or Begin or Case or Escape or If or Repeat or Return or Skip;

    private List<StatementSyntax> ParseStatements()
    {
        List<StatementSyntax> statements = [];
        ParseItems(() => ParseStatement(statements));
        return statements;
    }

    private void ParseStatement(List<StatementSyntax> into)
    {
        Descend();
        if (Accept(Begin))
        {
            into.AddRange(ParseStatements());
            ExpectEnd(End);
        }
        else if (!Accept(Semicolon))
        {
            StatementSyntax? statement = Kind switch
            {
                Alias => ParseAlias(),
                Case => ParseCase(),
                If => ParseIf(),
                Repeat => ParseRepeat(),
                _ => ParseSimpleStatement(),
            };
            if (statement is not null)
                into.Add(statement);
        }
        depth--;
    }

    private StatementSyntax ParseSimpleStatement()
    {
        var start = current.Start;
        StatementSyntax statement;
        if (Kind is Escape or Skip)
        {
            statement = new JumpSyntax(Here, Advance().Kind);
        }
        else if (Accept(Return))
        {
            var value = Kind == OpenParenthesis ? ParseExpression() : null;
            statement = new ReturnSyntax(Since(start), value);
        }
        else
        {
            var target = AtName ? ParseQualified() : throw Expected("a statement");
            var value = Accept(Assign) ? ParseExpression() : null;
            statement = target switch
            {
                _ when value is not null => new AssignmentSyntax(Since(start), target, value),
                CallSyntax call => new ProcedureCallSyntax(call.Span, call.Name, call.Arguments),
                NameSyntax name when Kind == Semicolon => new ProcedureCallSyntax(name.Span, name.Name, []),
                _ => throw Expected("':='"),
            };
        }
        ExpectSemicolon();
        return statement;
    }

    // A block whose head has an error is still read to its end, lest that end be taken for an outer block's.
    private IfSyntax? ParseIf()
    {
        var start = Advance().Start;
        var condition = ParseHeadExpression(Then);
        var then = ParseStatements();
        var otherwise = Accept(Else) ? ParseStatements() : [];
        ExpectEnd(EndIf);
        return condition is null ? null : new(Since(start), condition, then, otherwise);
    }

    private ExpressionSyntax? ParseHeadExpression(TokenKind closer)
    {
        ExpressionSyntax? expression = null;
        Recovering(
            () =>
            {
                expression = ParseExpression();
                Expect(closer);
            },
            closer);
        return expression;
    }

    private CaseSyntax? ParseCase()
    {
        var start = Advance().Start;
        var selector = ParseHeadExpression(Of);
        List<(List<ExpressionSyntax>, List<StatementSyntax>)> actions = [];
        ParseItems(() => actions.Add((Separated(ParseExpression), ParseCaseBody())));
        List<StatementSyntax> otherwise = [];
        if (Accept(Otherwise))
            Recovering(() => otherwise = ParseCaseBody());
        ExpectEnd(EndCase);
        return selector is null ? null : new(Since(start), selector, actions, otherwise);
    }

    private List<StatementSyntax> ParseCaseBody()
    {
        Expect(Colon);
        List<StatementSyntax> body = [];
        ParseStatement(body);
        return body;
    }

    private RepeatSyntax ParseRepeat()
    {
        var start = Advance().Start;
        IncrementSyntax? increment = null;
        ExpressionSyntax? whileCondition = null, untilCondition = null;
        Recovering(() =>
        {
            if (AtName)
            {
                var variable = ExpectName();
                Expect(Assign);
                var from = ParseSimpleExpression();
                Expect(To);
                increment = new(variable, from, ParseSimpleExpression(), Accept(By) ? ParseSimpleExpression() : null);
            }
            whileCondition = Accept(While) ? ParseExpression() : null;
            untilCondition = Accept(Until) ? ParseExpression() : null;
            ExpectSemicolon();
        });
        var body = ParseStatements();
        ExpectEnd(EndRepeat);
        return new(Since(start), increment, whileCondition, untilCondition, body);
    }

    private AliasSyntax? ParseAlias()
    {
        var start = Advance().Start;
        (Identifier Variable, ExpressionSyntax Target)? head = null;
        Recovering(() =>
        {
            var variable = ExpectName();
            Expect(For);
            head = (variable, ParseQualified());
            ExpectSemicolon();
        });
        var body = ParseStatements();
        ExpectEnd(EndAlias);
        return head is var (name, target) ? new(Since(start), name, target, body) : null;
    }
}
