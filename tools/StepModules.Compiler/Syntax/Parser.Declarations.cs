using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

// Schemas, interfaces, constants and algorithms.
internal sealed partial class Parser
{
    private List<SchemaSyntax> ParseSchemas()
    {
        List<SchemaSyntax> schemas = [];
        if (Accept(OpenBrace))
            SkipLanguageVersion();
        do
        {
            if (Kind == Schema)
            {
                Recovering(() => schemas.Add(ParseSchema()));
                continue;
            }
            Expected("SCHEMA");
            while (Kind is not (Schema or EndOfFile))
                Advance();
        }
        while (Kind != EndOfFile);
        return schemas;
    }

    // { iso standard 10303 part (11) version (4) }
    private void SkipLanguageVersion()
    {
        while (Kind is TokenKind.Identifier or IntegerLiteral or OpenParenthesis or CloseParenthesis)
            Advance();
        if (!Accept(CloseBrace))
            Expected("'}'");
    }

    private SchemaSyntax ParseSchema()
    {
        var name = ParseKeywordAndName();
        var versionId = Kind is StringLiteral or EncodedLiteral ? (string?)ParseLiteral().Value : null;
        var schema = new SchemaSyntax(name, versionId, [], []);
        Recovering(ExpectSemicolon);
        while (Kind is not (EndSchema or Schema or EndOfFile))
        {
            if (Kind is Use or Reference)
                Recovering(() => schema.Interfaces.Add(ParseInterface()));
            else if (AtDeclaration)
                ParseDeclaration(schema.Declarations);
            else
                SkipToDeclaration("a declaration or END_SCHEMA");
        }
        ExpectEnd(EndSchema);
        return schema;
    }

    private void SkipToDeclaration(string expected)
    {
        Expected(expected);
        while (!(AtDeclaration && !AtKeywordUsedAsName()) && Kind is not (EndSchema or EndOfFile))
            Advance();
    }

    private Identifier ParseKeywordAndName()
    {
        var remark = RemarkBefore();
        Advance();
        return ExpectName(remark);
    }

    private InterfaceSyntax ParseInterface()
    {
        var isUse = Advance().Kind == Use;
        Expect(From);
        var schema = ExpectName();
        var items = Kind == OpenParenthesis
            ? Parenthesized(() => (ExpectName(), Accept(As) ? ExpectName() : null))
            : null;
        ExpectSemicolon();
        return new(isUse, schema, items);
    }

    private void ParseDeclaration(List<DeclarationSyntax> into)
    {
        if (Accept(Constant))
        {
            ParseItems(() => into.Add(ParseConstant()));
            ExpectEnd(EndConstant);
            return;
        }
        var (keyword, errorsBefore, outerDepth) = (Kind, errorCount, depth);
        try
        {
            var name = ParseKeywordAndName();
            Descend();
            DeclarationSyntax declaration = keyword switch
            {
                Entity => ParseEntity(name),
                TokenKind.Type => ParseTypeDeclaration(name),
                SubtypeConstraint => ParseSubtypeConstraint(name),
                _ => ParseAlgorithm(keyword, name),
            };
            declaration.IsDamaged = errorCount > errorsBefore;
            into.Add(declaration);
        }
        catch (SyntaxException)
        {
            SkipToDeclaration("a name");
        }
        depth = outerDepth;
    }

    private ConstantSyntax ParseConstant()
    {
        var name = ExpectDocumentedName();
        Expect(Colon);
        var type = ParseType();
        Expect(Assign);
        var value = ParseExpression();
        ExpectSemicolon();
        return new() { Name = name, Type = type, Value = value };
    }

    private AlgorithmSyntax ParseAlgorithm(TokenKind keyword, Identifier name)
    {
        var algorithm = new AlgorithmSyntax { Name = name, Keyword = keyword };
        Recovering(() => ParseAlgorithmHead(algorithm));
        while (Kind is Entity or TokenKind.Type or Function or Procedure or SubtypeConstraint or Constant or Local)
        {
            if (Accept(Local))
            {
                ParseItems(() => ParseLocals(algorithm.Locals));
                ExpectEnd(EndLocal);
            }
            else
            {
                ParseDeclaration(algorithm.Declarations);
            }
        }
        var end = keyword switch { Function => EndFunction, Procedure => EndProcedure, _ => EndRule };
        algorithm.Body = ParseStatements();
        while (Kind is Else or Otherwise or End or EndAlias or EndCase or EndIf or EndLocal or EndRepeat)
        {
            Expected($"a statement or {Spelling.Of(end)}");
            Advance();
            ParseStatements();
        }
        if (keyword == Rule)
        {
            if (Kind != Where)
                Expected("WHERE");
            algorithm.Where = ParseWhereClause();
        }
        ExpectEnd(end);
        return algorithm;
    }

    private void ParseAlgorithmHead(AlgorithmSyntax algorithm)
    {
        if (algorithm.Keyword == Rule)
        {
            Expect(For);
            algorithm.For = Parenthesized(() => ExpectName());
        }
        else if (Accept(OpenParenthesis))
        {
            do
            {
                var isVar = algorithm.Keyword == Procedure && Accept(Var);
                var names = Separated(ExpectDocumentedName);
                Expect(Colon);
                var type = ParseType();
                algorithm.Parameters.AddRange(names.Select(name => new VariableSyntax(name, type, isVar, null)));
            }
            while (Accept(Semicolon));
            Expect(CloseParenthesis);
        }
        if (algorithm.Keyword == Function)
        {
            Expect(Colon);
            algorithm.ReturnType = ParseType();
        }
        ExpectSemicolon();
    }

    private void ParseLocals(List<VariableSyntax> into)
    {
        var names = Separated(ExpectDocumentedName);
        Expect(Colon);
        var type = ParseType();
        var initializer = Accept(Assign) ? ParseExpression() : null;
        into.AddRange(names.Select(name => new VariableSyntax(name, type, IsVar: false, initializer)));
        ExpectSemicolon();
    }
}
