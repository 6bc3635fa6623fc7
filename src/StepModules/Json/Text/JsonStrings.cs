using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace StepModules.Json;

/// <summary>
/// Strings to and from JSON. A STEP string can hold a lone surrogate, which System.Text.Json would lose.
/// </summary>
internal static class JsonStrings
{
    private static readonly UTF8Encoding Strict =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Leaves letters of all scripts readable.</summary>
    public static JsonWriterOptions WriterOptions => new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
#if NET
        // System.Text.Json 6 has a fixed depth of 1,000, which the default limit on nesting stays under.
        MaxDepth = JsonSource.Deepest,
#endif
        SkipValidation = true,
    };

    public static void WriteText(this Utf8JsonWriter writer, string text)
    {
        if (HasLoneSurrogate(text))
            writer.WriteRawValue($"\"{Escape(text, c => c == ' ' || Part21.Lexer.IsNamePart(c))}\"", true);
        else
            writer.WriteStringValue(text);
    }

    public static void WriteText(this Utf8JsonWriter writer, string name, string text)
    {
        writer.WritePropertyName(name);
        writer.WriteText(text);
    }

    /// <summary>Decodes the inside of a string whose escapes the reader has checked.</summary>
    public static string Decode(byte[] bytes, int start, int count)
    {
        var text = Strict.GetString(bytes, start, count);
        if (text.IndexOf('\\') < 0)
            return text;

        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            plain.Append(text[i] != '\\' ? text[i] : text[++i] switch
            {
                'u' => (char)Convert.ToInt32(text.Substring((i += 4) - 3, 4), 16),
                'b' => '\b',
                'f' => '\f',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                var itself => itself,
            });
        }

        return plain.ToString();
    }

    /// <summary>A user's text as a message may show it.</summary>
    public static string Quote(string text) => $"\"{Shorten(text)}\"";

    public static string Shorten(string text, int longest = 60) =>
        Escape(text.Length > longest ? text.Substring(0, longest) + "…" : text, c => !char.IsControl(c));

    private static string Escape(string text, Func<char, bool> isPlain) => string.Concat(
        text.Select(c => isPlain(c) ? c.ToString() : "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture)));

    private static bool HasLoneSurrogate(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogate(text[i]) && !char.IsSurrogatePair(text, i++))
                return true;
        }

        return false;
    }
}
