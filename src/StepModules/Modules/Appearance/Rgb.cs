using System.Globalization;

namespace StepModules;

/// <summary>
/// Red, green and blue as a file states them, from 0 to 1. No gamma is applied either way: CAD systems write the
/// numbers that they show, so 0.8 is the byte 204.
/// </summary>
/// <param name="Red">The amount of red.</param>
/// <param name="Green">The amount of green.</param>
/// <param name="Blue">The amount of blue.</param>
public readonly record struct Rgb(double Red, double Green, double Blue)
{
    private static readonly Lazy<string[][]> Names = new(() => FactTable.RowsOf("colours"));

    /// <summary>The colour with these amounts out of 255.</summary>
    public static Rgb FromBytes(byte red, byte green, byte blue) => new(red / 255.0, green / 255.0, blue / 255.0);

    /// <summary>
    /// Reads <c>#CC3300</c> or <c>#C30</c>, with or without the <c>#</c>; <c>0xCC3300</c>; a pre-defined name (black,
    /// blue, cyan, green, magenta, red, white, yellow); or three amounts, as in <c>204,51,0</c>, <c>0.8,0.2,0</c> and
    /// <c>80%,20%,0%</c>. Whole numbers are out of 255 if one of them is above 1.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Rgb Parse(string text) => TryParse(text ?? throw new ArgumentNullException(nameof(text)), out var rgb)
        ? rgb
        : throw new FormatException($"'{text}' is no colour. Write one like #CC3300, #C30 or red.");

    /// <summary>Reads what <see cref="Parse"/> does, and says whether it could.</summary>
    public static bool TryParse(string? text, out Rgb rgb)
    {
        var trimmed = text?.Trim() ?? "";
        var found = Named(trimmed) ?? trimmed switch
        {
            ['#', ..] => FromHex(trimmed.Substring(1)),
            ['0', 'x' or 'X', ..] => trimmed.Length == 8 ? FromHex(trimmed.Substring(2)) : null,
            _ => FromHex(trimmed) ?? FromAmounts(trimmed.Split(',')),
        };
        rgb = found.GetValueOrDefault();
        return found is not null;
    }

    /// <summary>The nearest amounts out of 255. What a faulty file has outside 0 to 1 counts as 0 or 1.</summary>
    public (byte Red, byte Green, byte Blue) ToBytes() => (ToByte(Red), ToByte(Green), ToByte(Blue));

    /// <summary><see cref="ToBytes"/> in hexadecimal, as in <c>#CC3300</c>.</summary>
    public string ToHex() => FormattableString.Invariant($"#{ToByte(Red):X2}{ToByte(Green):X2}{ToByte(Blue):X2}");

    /// <summary>The same as <see cref="ToHex"/>.</summary>
    public override string ToString() => ToHex();

    internal static Rgb? Named(string name) =>
        Array.Find(Names.Value, row => row[0].Equals(name, StringComparison.OrdinalIgnoreCase)) is [_, var hex]
            ? FromHex(hex)
            : null;

    private static Rgb? FromHex(string digits)
    {
        if (digits is [var red, var green, var blue])
            digits = new([red, red, green, green, blue, blue]);
        if (digits.Length != 6 || !digits.All(Uri.IsHexDigit))
            return null;

        var bits = int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return FromBytes((byte)(bits >> 16), (byte)(bits >> 8), (byte)bits);
    }

    private static Rgb? FromAmounts(string[] amounts)
    {
        var culture = CultureInfo.InvariantCulture;
        if (Array.ConvertAll(amounts, FractionIn) is [{ } red, { } green, { } blue])
            return new(red, green, blue);
        return Array.ConvertAll(amounts, ByteIn) is [{ } r, { } g, { } b] ? FromBytes(r, g, b) : null;

        byte? ByteIn(string text) => byte.TryParse(text, NumberStyles.Integer, culture, out var read) ? read : null;

        double? FractionIn(string text) =>
            text.Trim() is var trimmed && (trimmed is [.., '%'] ? 100 : 1) is var whole &&
            double.TryParse(trimmed.TrimEnd('%'), NumberStyles.Float, culture, out var read) &&
            read >= 0 && read <= whole
                ? read / whole
                : null;
    }

    private static byte ToByte(double amount) => amount > 0 ? (byte)((Math.Min(amount, 1) * 255) + 0.5) : (byte)0;
}
