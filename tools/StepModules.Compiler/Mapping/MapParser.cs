using System.Diagnostics.CodeAnalysis;

namespace StepModules.Compiler.Mapping;

/// <summary>
/// Parses a .map. A fault costs the clause that it is in, and parsing goes on after the next semicolon.
/// </summary>
internal sealed partial class MapParser(SourceText source, DiagnosticBag diagnostics)
{
    private static readonly HashSet<string> Keywords =
    [
        "AS", "DEFAULT", "ELSE", "END_ENTITY", "ENTITY", "IDENTICAL", "IF", "MAPPING", "PATH", "READ", "STRICT", "TO",
        "VIA", "WHEN", "WRITE", "WRITTEN",
    ];

    private readonly List<MapToken> tokens = MapLexer.Read(source);
    private int position;

    private MapToken Next => tokens[position];

    private bool AtName => Next.Kind == MapTokenKind.Word && !Keywords.Contains(Next.Text);

    /// <summary>The file's tree; null if even its first line cannot be read.</summary>
    public MapSyntax? Parse()
    {
        SourceSpan arm = default, mim = default;
        var hasHeader = Clause(() =>
        {
            Expect("MAPPING");
            arm = Name();
            Expect("TO");
            mim = Name();
        });
        if (!hasHeader)
            return null;

        List<EntityClause> entities = [];
        List<DefaultClause> defaults = [];
        while (Next.Kind != MapTokenKind.End)
        {
            if (Accept("ENTITY"))
                Entity(entities);
            else
                Clause(() => defaults.Add(Default()));
        }

        return new(arm, mim, entities, defaults);
    }

    private void Entity(List<EntityClause> entities)
    {
        List<AttributeClause> attributes = [];
        Clause(() =>
        {
            var name = Name();
            if (Next.Is(";"))
            {
                entities.Add(new(name, null, [], attributes));
                return;
            }

            Expect(":");
            var relatives = Relatives();
            entities.Add(new(name, relatives.Count > 0 ? null : TwoWayPath(), relatives, attributes));
        });

        while (!(Next.Is("END_ENTITY") || Next.Is("ENTITY") || Next.Is("DEFAULT") || Next.Kind == MapTokenKind.End))
            Clause(() => attributes.Add(Attribute()));

        if (Next.Is("END_ENTITY"))
            Clause(() => position++);
        else
            diagnostics.Error(MapDiagnosticCodes.Syntax, Next.Span, $"Expected END_ENTITY, but found {Next}.");
    }

    private List<(SourceSpan, bool)> Relatives()
    {
        List<(SourceSpan, bool)> relatives = [];
        while (Accept("/"))
        {
            var isSubtype = Accept("SUBTYPE");
            if (!isSubtype && !Accept("SUPERTYPE"))
                Fail("SUBTYPE or SUPERTYPE");
            Expect("(");
            relatives.Add((Name(), isSubtype));
            Expect(")");
            Expect("/");
        }

        return relatives;
    }

    private AttributeClause Attribute()
    {
        var name = Name();
        SourceSpan? choice = Accept("AS") ? Name() : null;
        Expect(":");
        if (Accept("IDENTICAL"))
        {
            Expect("MAPPING");
            return new(name, choice, null, null);
        }

        Accept("PATH");
        return new(name, choice, TwoWayPath(), Accept("ELSE") ? Literal() : null);
    }

    private DefaultClause Default()
    {
        if (!Accept("DEFAULT"))
            Fail("ENTITY or DEFAULT");
        var entity = Name();
        Expect(".");
        var attribute = Name();
        Expect(":=");
        return new(entity, attribute, Expression());
    }

    /// <summary>Passes over an EXPRESS expression, which is parsed when it is bound.</summary>
    private SourceSpan Expression()
    {
        var first = position;
        for (var depth = 0; Next.Kind != MapTokenKind.End && !Next.Is(";") && (depth > 0 || !Next.Is(")")); position++)
            depth += Next.Is("(") ? 1 : Next.Is(")") ? -1 : 0;
        if (position == first)
            Fail("an expression");
        return SpanFrom(first);
    }

    private MapToken Literal()
    {
        if (Next.Kind is MapTokenKind.String or MapTokenKind.Number)
            return tokens[position++];
        if (!Accept("."))
            Fail("a string, a number or an enumeration item between dots");

        var item = new MapToken(MapTokenKind.Word, Name());
        Expect(".");
        return item;
    }

    private bool Clause(Action parse)
    {
        try
        {
            parse();
            Expect(";");
            return true;
        }
        catch (ClauseAbandonedException)
        {
            while (Next.Kind != MapTokenKind.End && !Accept(";"))
                position++;
            return false;
        }
    }

    private SourceSpan SpanFrom(int first) => tokens[first].Span.To(tokens[position - 1].Span);

    private SourceSpan Name()
    {
        if (!AtName)
            Fail("a name");
        return tokens[position++].Span;
    }

    private bool Accept(string text)
    {
        if (!Next.Is(text))
            return false;
        position++;
        return true;
    }

    private void Expect(string text)
    {
        if (!Accept(text))
            Fail(char.IsLetter(text[0]) ? text : $"'{text}'");
    }

    [DoesNotReturn]
    private void Fail(string expected) => Abandon(MapDiagnosticCodes.Syntax, $"Expected {expected}, but found {Next}.");

    [DoesNotReturn]
    private void Abandon(string code, string message)
    {
        diagnostics.Error(code, Next.Span, message);
        throw new ClauseAbandonedException();
    }
}
