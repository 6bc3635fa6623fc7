using StepModules.Part21;

namespace StepModules.Json;

/// <summary>Checks the texts of edition 3's sections, so that each stays one entry of its own section.</summary>
internal static class LinkEntries
{
    public static string Anchor(JsonItem item) =>
        item.Expect(item.AsString() is ['<', ..] text && IsOneEntry(text), "one anchor, such as \"<top>=#15\"")
            .AsString();

    public static string Reference(JsonItem item) => item.Expect(
        item.AsString() is ['#' or '@', .., '>'] text && IsOneEntry(text),
        "one reference, such as \"#7=<bolt.stp#head>\"").AsString();

    public static string Signature(JsonItem item) => item.Expect(
        item.AsString().All(c => Lexer.IsNamePart(c) || c is '+' or '/' or '='), "a signature in Base64").AsString();

    private static bool IsOneEntry(string text)
    {
        // Readers disagree on whether the apostrophe of \S\' ends a string.
        if (text.Any(c => c is < ' ' or > (char)byte.MaxValue) || text.Contains(@"\S\'") ||
            text.EndsWith("ENDSEC", StringComparison.OrdinalIgnoreCase) ||
            text.TrimEnd().Length < text.Length)
        {
            return false;
        }

        var equalsSigns = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '<' or '\'')
                i = text.IndexOf(text[i] == '<' ? '>' : '\'', i + 1);
            else if (text[i] == '=')
                equalsSigns++;
            else if (!Lexer.IsNamePart(text[i]) && " #@$.+-\",(){}:".IndexOf(text[i]) < 0)
                return false;

            if (i < 0)
                return false;
        }

        return equalsSigns == 1;
    }
}
