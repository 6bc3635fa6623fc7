using StepModules.Compiler.Mapping;

namespace StepModules.Compiler.ReferencePages;

/// <summary>The ENTITY blocks and DEFAULT lines of a .map without errors, each with the comments above it.</summary>
internal sealed class MapExcerpts
{
    public MapExcerpts(SourceText source)
    {
        var tokens = MapLexer.Read(source);
        for (var i = 1; i < tokens.Count; i++)
        {
            if (tokens[i].Is("ENTITY") && tokens[i + 2].Is(";"))
                Additions.Add(Block(i));
            else if (tokens[i].Is("ENTITY"))
                Entities[tokens[i + 1].Text] = Block(i);
            else if (tokens[i].Is("DEFAULT"))
                Defaults.Add(Excerpt(i, tokens.FindIndex(i, token => token.Is(";"))));
        }

        string Block(int first) => Excerpt(first, tokens.FindIndex(first, token => token.Is("END_ENTITY")) + 1);

        string Excerpt(int first, int last)
        {
            // A comment on the line of the clause before belongs to that.
            var (previous, start) = (tokens[first - 1].Span.End, tokens[first].Span.Start);
            var lineEnd = source.Text.IndexOf('\n', previous, start - previous);
            start = lineEnd < 0 ? start : lineEnd;
            return source.Text.Substring(start, tokens[last].Span.End - start).Trim();
        }
    }

    public Dictionary<string, string> Entities { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The blocks that add clauses to other modules' entities.</summary>
    public List<string> Additions { get; } = [];

    public List<string> Defaults { get; } = [];
}
