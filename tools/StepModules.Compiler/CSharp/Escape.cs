using System.Globalization;
using System.Text;

namespace StepModules.Compiler.CSharp;

/// <summary>Keeps a schema's text from ever being read as code or markup.</summary>
internal static class Escape
{
    /// <summary>A C# string literal, in ASCII.</summary>
    public static string Literal(string text)
    {
        var literal = new StringBuilder("\"", text.Length + 2);
        foreach (var c in text)
        {
            _ = c switch
            {
                '"' or '\\' => literal.Append('\\').Append(c),
                '\n' => literal.Append("\\n"),
                '\t' => literal.Append("\\t"),
                < ' ' or > '~' => literal.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture)),
                _ => literal.Append(c),
            };
        }
        return literal.Append('"').ToString();
    }

    /// <summary>A C# integer literal without a suffix.</summary>
    public static string Literal(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A C# literal of type double for a finite number, the same on every runtime.</summary>
    public static string Literal(double number)
    {
        var text = number.ToString("G15", CultureInfo.InvariantCulture);
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var read) || read != number)
            text = number.ToString("G17", CultureInfo.InvariantCulture);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    /// <summary>Text for an XML element.</summary>
    public static string Xml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>
    /// The words of a text, without the characters that could end a comment, hide in one or break XML.
    /// </summary>
    public static string[] Words(string text)
    {
        var characters = text.ToCharArray();
        for (var i = 0; i < characters.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
                i++;
            else if (text[i] is < ' ' or > '~' && !IsVisible(text[i]))
                characters[i] = ' ';
        }
        return new string(characters).Split([' '], StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool IsVisible(char c) => !char.IsWhiteSpace(c) && c < '\uFFFE' && char.GetUnicodeCategory(c)
        is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate);
}
