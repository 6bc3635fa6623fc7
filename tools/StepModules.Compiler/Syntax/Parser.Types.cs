using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

// Type declarations and types. The binder checks where each kind of type may stand.
internal sealed partial class Parser
{
    private TypeDeclarationSyntax ParseTypeDeclaration(Identifier name)
    {
        var type = new TypeDeclarationSyntax { Name = name };
        Recovering(() =>
        {
            Expect(Equal);
            type.Underlying = Kind is Select or Enumeration || (Kind == Extensible && next.Kind != Semicolon)
                ? ParseConstructedType()
                : ParseType();
            ExpectSemicolon();
        });
        type.Where = ParseWhereClause();
        ExpectEnd(EndType);
        return type;
    }

    private ConstructedTypeSyntax ParseConstructedType()
    {
        var start = current.Start;
        var isExtensible = Accept(Extensible);
        var isGenericEntity = Accept(GenericEntity);
        var isSelect = Accept(Select);
        if (!isSelect && (isGenericEntity || !Accept(Enumeration)))
            throw Expected(isGenericEntity ? "SELECT" : "SELECT or ENUMERATION");
        var basedOn = Accept(BasedOn) ? ExpectName() : null;
        var hasItems = basedOn is not null ? Accept(With) : isSelect ? Kind == OpenParenthesis : Accept(Of);
        if (!hasItems && !isExtensible && basedOn is null)
            throw Expected(isSelect ? "'(' or BASED_ON" : "OF or BASED_ON");
        var items = hasItems ? Parenthesized(ExpectDocumentedName) : [];
        return new(Since(start), isSelect, isExtensible, isGenericEntity, basedOn, items);
    }

    private TypeSyntax ParseType()
    {
        var start = current.Start;
        switch (Kind)
        {
            case TokenKind.Array or Bag or List or Set or Aggregate:
                return ParseAggregateType();
            case Generic or GenericEntity:
                var isEntity = Advance().Kind == GenericEntity;
                var label = Accept(Colon) ? ExpectName().Text : null;
                return new GenericTypeSyntax(Since(start), isEntity, label);
            case Number or Integer or Logical or TokenKind.Boolean or Real or TokenKind.String or Binary:
                var keyword = Advance().Kind;
                ExpressionSyntax? width = null;
                if (keyword is Real or TokenKind.String or Binary && Accept(OpenParenthesis))
                {
                    width = ParseSimpleExpression();
                    Expect(CloseParenthesis);
                }
                var isFixed = width is not null && keyword != Real && Accept(Fixed);
                return new SimpleTypeSyntax(Since(start), keyword, width, isFixed);
            default:
                return AtName ? new NamedTypeSyntax(ExpectName()) : throw Expected("a type");
        }
    }

    private AggregateTypeSyntax ParseAggregateType()
    {
        Descend();
        var start = current.Start;
        var keyword = Advance().Kind;
        ExpressionSyntax? lower = null, upper = null;
        if (keyword == Aggregate)
        {
            // The label only ties the kind of a result to that of an argument, which values know for themselves.
            if (Accept(Colon))
                ExpectName();
        }
        else if (Accept(OpenBracket))
        {
            lower = ParseSimpleExpression();
            Expect(Colon);
            upper = ParseSimpleExpression();
            Expect(CloseBracket);
        }
        Expect(Of);
        var isOptional = keyword == TokenKind.Array && Accept(Optional);
        var isUnique = keyword is TokenKind.Array or List && Accept(Unique);
        var element = ParseType();
        depth--;
        return new(Since(start), keyword, lower, upper, isOptional, isUnique, element);
    }
}
