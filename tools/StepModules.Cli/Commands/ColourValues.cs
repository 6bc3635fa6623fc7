using System.Globalization;

namespace StepModules.Cli.Commands;

/// <summary>Reads colours and transparencies as people type them.</summary>
internal static class ColourValues
{
    public static Rgb RgbIn(string text, string option)
    {
        if (text.Trim() is [>= '1' and <= '2', _, _] digits &&
            byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out _))
        {
            throw new UnusableException(
                $"{option}: '{text}' is ambiguous; write {digits},{digits},{digits} for the grey, " +
                $"or \"{Rgb.Parse(digits)}\"");
        }

        return Rgb.TryParse(text, out var rgb) ? rgb : throw new UnusableException(
            $"{option}: '{text}' is no colour; write one like \"#CC3300\", red, 204,51,0 or 0.8,0.2,0");
    }

    public static double FractionIn(string text, string option)
    {
        var (number, whole) = text.Trim() is [.. var percent, '%'] ? (percent, 100) : (text, 1);
        return double.TryParse(number.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var read)
            && read >= 0 && read <= whole
            ? read / whole
            : throw new UnusableException($"{option}: '{text}' is not a number from 0 to 1, or a share such as 30%");
    }
}
