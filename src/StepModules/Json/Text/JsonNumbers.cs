using System.Globalization;
using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>Numbers to and from JSON, exactly, whatever the runtime or the other party's parser.</summary>
internal static class JsonNumbers
{
    /// <summary>The largest whole number up to which a parser that has only doubles keeps every one.</summary>
    private const long LargestSafe = (1L << 53) - 1;

    public static void WriteInteger(this Utf8JsonWriter writer, long value)
    {
        if (value is >= -LargestSafe and <= LargestSafe)
            writer.WriteNumberValue(value);
        else
            writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
    }

    public static void WriteInteger(this Utf8JsonWriter writer, string name, long value)
    {
        writer.WritePropertyName(name);
        writer.WriteInteger(value);
    }

    /// <summary>Writes the shortest spelling, where .NET Framework's writer would give 17 digits.</summary>
    public static void WriteReal(this Utf8JsonWriter writer, double value)
    {
        // A raw value gets no line of its own.
        if (writer.Options.Indented)
            writer.WriteNumberValue(value);
        else
            writer.WriteRawValue(Reals.Format(value).TrimEnd('.').Replace(".E", "E"), skipInputValidation: true);
    }

    /// <summary>The shortest spelling, with a digit after the point.</summary>
    public static string FormatReal(double value) => Reals.Format(value) is var text && text[text.Length - 1] == '.'
        ? text + "0"
        : text.Replace(".E", ".0E");

    /// <summary>Reads a well-formed JSON number, which .NET Framework's own parser may misround.</summary>
    public static double ParseReal(string text)
    {
        const long beyondAnyDouble = 1L << 40;
        var digits = new ByteBuffer();
        long scale = 0, exponent = 0;
        var (at, isFraction) = (text[0] == '-' ? 1 : 0, false);
        for (; at < text.Length && text[at] is not ('e' or 'E'); at++)
        {
            scale -= isFraction ? 1 : 0;
            if (text[at] == '.')
                isFraction = true;
            else if (text[at] != '0' || digits.Count > 0)
                digits.Add((byte)text[at]);
        }

        for (var i = at; i < text.Length; i++)
        {
            if (Lexer.IsDigit(text[i]))
                exponent = Math.Min((exponent * 10) + (text[i] - '0'), beyondAnyDouble);
        }

        var size = Reals.Parse(digits, scale + (at < text.Length && text[at + 1] == '-' ? -exponent : exponent));
        return text[0] == '-' ? -size : size;
    }
}
