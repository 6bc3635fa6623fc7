using System.Globalization;
using System.Text;

namespace StepModules.Cli.Display;

/// <summary>Keeps text from files and file names from steering a terminal, breaking a line or reordering it.</summary>
internal static class Printable
{
    /// <summary>The text with each harmful character written as <c>\uXXXX</c>.</summary>
    public static string Of(string text)
    {
        if (Is(text))
            return text;

        var result = new StringBuilder();
        foreach (var character in text)
        {
            if (IsHarmful(character))
                result.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
            else
                result.Append(character);
        }

        return result.ToString();
    }

    public static bool Is(string text)
    {
        foreach (var character in text)
        {
            if (IsHarmful(character))
                return false;
        }

        return true;
    }

    // Controls, Unicode's line and paragraph separators, and its marks, overrides and isolates of direction.
    private static bool IsHarmful(char character) => char.IsControl(character) || character
        is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
