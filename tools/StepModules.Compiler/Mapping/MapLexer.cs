using System.Text.RegularExpressions;

namespace StepModules.Compiler.Mapping;

internal enum MapTokenKind
{
    Word,
    Number,
    String,
    Symbol,
    End,
}

internal readonly record struct MapToken(MapTokenKind Kind, SourceSpan Span)
{
    public string Text => Span.Text;

    /// <summary>
    /// Keywords are in capitals, which leaves words such as <c>read</c> and <c>to</c> free for names.
    /// </summary>
    public bool Is(string text) => Kind is MapTokenKind.Symbol or MapTokenKind.Word && Text == text;

    public override string ToString() => Kind == MapTokenKind.End ? "the end of the file" : $"'{Span.SingleLineText}'";
}

/// <summary>
/// Cuts a .map into tokens. Any stray character is a symbol, for the parser to refuse where it stands.
/// </summary>
internal static class MapLexer
{
    private static readonly Regex Tokens = new(
        """
        (?<skip>\s+|--[^\r\n]*|\(\*(?!>)[\s\S]*?(\*\)|\z)|\\(?=[ \t]*(\r|\n|\z)))
        |(?<Word>[A-Za-z][A-Za-z0-9_]*)
        |(?<Number>-?[0-9]+(\.[0-9]*([eE][-+]?[0-9]+)?)?)
        |(?<String>'(?>[^']|'')*')
        |(?<Symbol>->|<-|=>|<=|\*>|<\*|:=|[\s\S])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant);

    private static readonly MapTokenKind[] Kinds =
        [MapTokenKind.Word, MapTokenKind.Number, MapTokenKind.String, MapTokenKind.Symbol];

    public static List<MapToken> Read(SourceText source) =>
    [
        .. from Match match in Tokens.Matches(source.Text)
           where !match.Groups["skip"].Success
           select new MapToken(
               Kinds.First(kind => match.Groups[kind.ToString()].Success), new(source, match.Index, match.Length)),
        new(MapTokenKind.End, new(source, source.Text.Length, 0)),
    ];
}
