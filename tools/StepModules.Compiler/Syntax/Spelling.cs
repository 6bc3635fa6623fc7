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

    private static readonly Dictionary<string, TokenKind> Keywords = Enumerable
        .Range((int)TokenKind.BasedOn, TokenKind.Xor - TokenKind.BasedOn + 1)
        .ToDictionary(kind => Of((TokenKind)kind), kind => (TokenKind)kind, StringComparer.OrdinalIgnoreCase);

    public static TokenKind KindOfWord(string word) =>
        Keywords.TryGetValue(word, out var kind) ? kind : TokenKind.Identifier;

    /// <summary>A keyword in capitals, or a symbol in quotes.</summary>
    public static string Of(TokenKind kind) => kind >= TokenKind.BasedOn
        ? Regex.Replace(kind.ToString(), "(?<=.)[A-Z]", "_$0").ToUpperInvariant()
        : $"'{Symbols.First(symbol => symbol.Kind == kind).Text}'";
}
