using static StepModules.Compiler.Syntax.TokenKind;

namespace StepModules.Compiler.Syntax;

// Entities, their attributes and rules, and subtype constraints.
internal sealed partial class Parser
{
    private EntitySyntax ParseEntity(Identifier name)
    {
        var entity = new EntitySyntax { Name = name };
        Recovering(() => ParseEntityHead(entity));
        ParseItems(() => ParseExplicitAttributes(entity.Attributes));
        if (AcceptClause(Derive, "an attribute"))
            ParseItems(() => entity.Attributes.Add(ParseDerivedAttribute()));
        if (AcceptClause(Inverse, "an attribute"))
            ParseItems(() => entity.Attributes.Add(ParseInverseAttribute()));
        if (AcceptClause(Unique, "a rule"))
            ParseItems(() => entity.Unique.Add(ParseUniqueRule()));
        entity.Where = ParseWhereClause();
        ExpectEnd(EndEntity);
        return entity;
    }

    private bool AcceptClause(TokenKind keyword, string item)
    {
        if (!Accept(keyword))
            return false;
        if (AtBoundary)
            Expected(item);
        return true;
    }

    private void ParseEntityHead(EntitySyntax entity)
    {
        entity.IsAbstract = Accept(Abstract);
        if (Accept(Supertype) && (Kind == Of || !entity.IsAbstract))
        {
            Expect(Of);
            Expect(OpenParenthesis);
            entity.SupertypeOf = ParseSupertypeExpression();
            Expect(CloseParenthesis);
        }
        if (Accept(Subtype))
        {
            Expect(Of);
            entity.SubtypeOf = Parenthesized(() => ExpectName());
        }
        ExpectSemicolon();
    }

    private SupertypeSyntax ParseSupertypeExpression() =>
        ParseSupertypeChain(Andor, () => ParseSupertypeChain(And, ParseSupertypeTerm));

    private SupertypeSyntax ParseSupertypeChain(TokenKind joiner, Func<SupertypeSyntax> parseOperand)
    {
        var start = current.Start;
        List<SupertypeSyntax> operands = [parseOperand()];
        while (Accept(joiner))
            operands.Add(parseOperand());
        return operands.Count == 1 ? operands[0] : new(Since(start), null, joiner, operands);
    }

    private SupertypeSyntax ParseSupertypeTerm()
    {
        var start = current.Start;
        Descend();
        SupertypeSyntax term;
        if (Accept(Oneof))
        {
            var operands = Parenthesized(ParseSupertypeExpression);
            term = new(Since(start), null, Oneof, operands);
        }
        else if (Accept(OpenParenthesis))
        {
            term = ParseSupertypeExpression();
            Expect(CloseParenthesis);
        }
        else
        {
            var name = ExpectName();
            term = new(name.Span, name, TokenKind.Identifier, []);
        }
        depth--;
        return term;
    }

    private SubtypeConstraintSyntax ParseSubtypeConstraint(Identifier name)
    {
        var constraint = new SubtypeConstraintSyntax { Name = name };
        Recovering(() =>
        {
            Expect(For);
            constraint.Entity = ExpectName();
            ExpectSemicolon();
            if (Accept(Abstract))
            {
                Expect(Supertype);
                constraint.IsAbstract = true;
                ExpectSemicolon();
            }
            if (Accept(TotalOver))
            {
                constraint.TotalOver = Parenthesized(() => ExpectName());
                ExpectSemicolon();
            }
            if (Kind != EndSubtypeConstraint)
            {
                constraint.Expression = ParseSupertypeExpression();
                ExpectSemicolon();
            }
        });
        ExpectEnd(EndSubtypeConstraint);
        return constraint;
    }

    private (Identifier Name, QualifiedName? Redeclares) ParseAttributeName()
    {
        var remark = RemarkBefore();
        if (!Accept(Self))
            return (ExpectName(remark), null);
        Expect(Backslash);
        var entity = ExpectName();
        Expect(Dot);
        var inherited = ExpectName(remark);
        return (Accept(Renamed) ? ExpectName(remark) : inherited, new(entity, inherited));
    }

    private void ParseExplicitAttributes(List<AttributeSyntax> into)
    {
        var names = Separated(ParseAttributeName);
        Expect(Colon);
        var isOptional = Accept(Optional);
        var type = ParseType();
        foreach (var (name, redeclares) in names)
        {
            var documented = name.Remark is null ? name with { Remark = names[0].Name.Remark } : name;
            into.Add(new ExplicitSyntax(documented, redeclares, type, isOptional));
        }
        ExpectSemicolon();
    }

    private DerivedSyntax ParseDerivedAttribute()
    {
        var (name, redeclares) = ParseAttributeName();
        Expect(Colon);
        var type = ParseType();
        Expect(Assign);
        var value = ParseExpression();
        ExpectSemicolon();
        return new(name, redeclares, type, value);
    }

    private InverseSyntax ParseInverseAttribute()
    {
        var (name, redeclares) = ParseAttributeName();
        Expect(Colon);
        var type = ParseType();
        Expect(For);
        var first = ExpectName();
        var attribute = Accept(Dot) ? new QualifiedName(first, ExpectName()) : new QualifiedName(null, first);
        ExpectSemicolon();
        return new(name, redeclares, type, attribute);
    }

    private UniqueSyntax ParseUniqueRule()
    {
        var label = ParseLabel();
        var attributes = Separated(ParseUniqueAttribute);
        ExpectSemicolon();
        return new(label, attributes, MessageAfter(label.Span));
    }

    private ExpressionSyntax ParseUniqueAttribute()
    {
        if (Kind != Self)
            return new NameSyntax(ExpectName());
        var self = ParseLiteral();
        Expect(Backslash);
        var entity = ExpectName();
        var group = new GroupSyntax(Since(self.Span.Start), self, entity);
        Expect(Dot);
        var name = ExpectName();
        return new MemberSyntax(Since(self.Span.Start), group, name);
    }

    private List<WhereSyntax> ParseWhereClause()
    {
        List<WhereSyntax> rules = [];
        if (AcceptClause(Where, "a rule"))
        {
            ParseItems(() =>
            {
                var label = ParseLabel();
                var expression = ParseExpression();
                ExpectSemicolon();
                rules.Add(new(label, expression, MessageAfter(label.Span)));
            });
        }
        return rules;
    }

    private Identifier ParseLabel()
    {
        if (next.Kind != Colon)
            return new("", Here, RemarkBefore());
        var label = ExpectDocumentedName();
        Advance();
        return label;
    }
}
