using System.Text.RegularExpressions;

namespace StepModules.Compiler.Syntax;

/// <summary>How keywords and symbols are written.</summary>
internal static class Spelling
{
    /// <summary>Longer symbols come before those that they start with.</summary>
    public static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        (";", TokenKind.Semicolon), (",", TokenKind.Comma), ("(", TokenKind.OpenParenthesis),
        (")", TokenKind.CloseParenthesis), (".", TokenKind.Dot), (":<>:", TokenKind.InstanceNotEqual),
        (":=:", TokenKind.InstanceEqual), (":=", TokenKind.Assign), (":", TokenKind.Colon), ("=", TokenKind.Equal),
        ("\\", TokenKind.Backslash), ("[", TokenKind.OpenBracket), ("]", TokenKind.CloseBracket),
        ("||", TokenKind.DoubleBar), ("|", TokenKind.Bar), ("<*", TokenKind.Element), ("<>", TokenKind.NotEqual),
        ("<=", TokenKind.LessOrEqual), ("<", TokenKind.Less), (">=", TokenKind.GreaterOrEqual),
        (">", TokenKind.Greater), ("+", TokenKind.Plus), ("-", TokenKind.Minus), ("**", TokenKind.DoubleStar),
        ("*", TokenKind.Star), ("/", TokenKind.Slash), ("?", TokenKind.Question), ("{", TokenKind.OpenBrace),
        ("}", TokenKind.CloseBrace),
    ];

    private static readonly (string Text, TokenKind Kind)[][] KeywordsByBucket = BucketKeywords();

    /// <summary>Tells keywords from names without copying the word, as most of a schema is words.</summary>
    public static TokenKind KindOfWord(string text, int start, int length)
    {
        foreach (var (keyword, kind) in KeywordsByBucket[Bucket(text[start], length)])
        {
            if (keyword.Length == length
                && string.Compare(text, start, keyword, 0, length, StringComparison.OrdinalIgnoreCase) == 0)
                return kind;
        }
        return TokenKind.Identifier;
    }

    /// <summary>A keyword in capitals, or a symbol in quotes.</summary>
    public static string Of(TokenKind kind) => kind >= TokenKind.BasedOn
        ? Regex.Replace(kind.ToString(), "(?<=.)[A-Z]", "_$0").ToUpperInvariant()
        : $"'{Symbols.First(symbol => symbol.Kind == kind).Text}'";

    private static int Bucket(char first, int length) => ((first & 31) * 16) + (length & 15);

    private static (string, TokenKind)[][] BucketKeywords()
    {
        var keywords = Enumerable.Range((int)TokenKind.BasedOn, TokenKind.Xor - TokenKind.BasedOn + 1)
            .Select(kind => (Text: Of((TokenKind)kind), Kind: (TokenKind)kind))
            .ToLookup(keyword => Bucket(keyword.Text[0], keyword.Text.Length));
        return [.. Enumerable.Range(0, 32 * 16).Select(bucket => keywords[bucket].ToArray())];
    }
}
