using System.Globalization;
using System.Numerics;

namespace StepModules.Part21;

/// <summary>
/// Converts reals exactly. .NET Framework misrounds some values both in <c>double.Parse</c> and in the "R" format,
/// so the portable twins rely on neither.
/// </summary>
internal static class Reals
{
    // More digits than any double needs to be told from the halfway point beside it.
    private const int DecidingDigits = 800;

    private static readonly double[] ExactPowers =
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    ];

    /// <summary>The shortest Part 21 real that reads back as this finite value.</summary>
    public static string Format(double value)
    {
#if NET
        // For a few powers of two, such as 2^-25, "R" gives the digits of the double below.
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        var isPowerOfTwo = BitConverter.DoubleToInt64Bits(value) << 12 == 0;
        if (!isPowerOfTwo || double.Parse(text, CultureInfo.InvariantCulture) == value)
            return WithPoint(text);
#endif
        return FormatPortably(value);
    }

    public static string FormatPortably(double value)
    {
        var sign = BitConverter.DoubleToInt64Bits(value) < 0 ? "-" : "";
        var size = Math.Abs(value);
        var text = size.ToString("G15", CultureInfo.InvariantCulture);
        if (!Spells(text, size))
            text = size.ToString("G16", CultureInfo.InvariantCulture);
        if (!Spells(text, size))
            text = size.ToString("G17", CultureInfo.InvariantCulture);
        return sign + WithPoint(text);
    }

    /// <summary>The double nearest to the digits times a power of ten. The buffer is used up.</summary>
    public static double Parse(ByteBuffer digits, long exponent)
    {
        while (digits.Count > 0 && digits.Bytes[digits.Count - 1] == '0')
        {
            digits.Count--;
            exponent++;
        }

        if (digits.Count <= 19 && TryConvert(WholeOf(digits), exponent, out var size))
            return size;

#if NET
        if (digits.Count <= 40 && Math.Abs(exponent) < 1000)
        {
            digits.Add((byte)'E');
            var culture = CultureInfo.InvariantCulture;
            exponent.TryFormat(digits.Bytes.AsSpan(digits.Count), out var written, default, culture);
            return double.Parse(digits.Bytes.AsSpan(0, digits.Count + written), NumberStyles.AllowExponent, culture);
        }
#endif
        return ParsePortably(digits.ToString(), exponent);
    }

    /// <summary>The double nearest to the digits times a power of ten, if simple arithmetic can tell it.</summary>
    public static bool TryConvert(ulong digits, long exponent, out double size)
    {
        size = 0;
        if (digits is > 0 and < 1UL << 53 && Math.Abs(exponent) < ExactPowers.Length)
        {
            // Both operands are exact, so the one rounding is the right one.
            size = exponent < 0 ? (long)digits / ExactPowers[-exponent] : (long)digits * ExactPowers[exponent];
        }
#if NET
        else if (digits > 0 && exponent is < 0 and >= -27)
        {
            size = DivideByPowerOfTen(digits, (int)-exponent);
        }
#endif
        return size > 0 || digits == 0;
    }

    /// <summary>Reads a real without a sign, where the runtime does that rightly.</summary>
    public static unsafe bool TryParse(byte* first, byte* end, out double size)
    {
#if NET
        const NumberStyles style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var text = new ReadOnlySpan<byte>(first, (int)(end - first));
        return double.TryParse(text, style, CultureInfo.InvariantCulture, out size);
#else
        size = 0;
        return false;
#endif
    }

    public static double ParsePortably(string digits, long exponent)
    {
        digits = digits.TrimStart('0');
        if (digits.Length == 0 || digits.Length + exponent < -330)
            return 0;
        if (digits.Length + exponent > 310)
            return double.PositiveInfinity;
        if (digits.Length > DecidingDigits)
        {
            var rest = digits.Substring(DecidingDigits);
            digits = digits.Substring(0, DecidingDigits) + (rest.TrimEnd('0').Length > 0 ? "1" : "0");
            exponent += rest.Length - 1;
        }

        var scale = BigInteger.Pow(10, (int)Math.Abs(exponent));
        var whole = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        return exponent < 0 ? Divide(whole, scale) : Divide(whole * scale, BigInteger.One);
    }

    private static ulong WholeOf(ByteBuffer digits)
    {
        ulong whole = 0;
        for (var i = 0; i < digits.Count; i++)
            whole = (whole * 10) + (ulong)(digits.Bytes[i] - '0');
        return whole;
    }

#if NET
    // The quotient has 62 or 63 bits, and its last says whether anything remained, so converting it rounds rightly.
    private static double DivideByPowerOfTen(ulong whole, int power)
    {
        ulong fives = 1;
        for (var i = 0; i < power; i++)
            fives *= 5;
        var shift = 62 + BitOperations.LeadingZeroCount(whole) - BitOperations.LeadingZeroCount(fives);
        var (quotient, remainder) = UInt128.DivRem((UInt128)whole << shift, fives);
        return Math.ScaleB((long)quotient | (remainder == 0 ? 0L : 1L), -shift - power);
    }
#endif

    private static double Divide(BigInteger top, BigInteger bottom)
    {
        // The power of two that leaves a quotient of 53 bits, estimated from below; subnormals have fewer.
        const int lowest = -1074;
        var power = Math.Max((int)Math.Floor(BigInteger.Log(top, 2) - BigInteger.Log(bottom, 2) - 1e-6) - 52, lowest);
        if (power < 0)
            top <<= -power;
        else
            bottom <<= power;
        if (top >= bottom << 53)
        {
            bottom <<= 1;
            power++;
        }

        var mantissa = (long)BigInteger.DivRem(top, bottom, out var remainder);
        var half = (remainder << 1).CompareTo(bottom);
        if (half > 0 || (half == 0 && mantissa % 2 == 1))
            mantissa++;

        // The mantissa's leading bit carries into the exponent's field.
        return power > 971
            ? double.PositiveInfinity
            : BitConverter.Int64BitsToDouble(((long)(power - lowest) << 52) + mantissa);
    }

    private static bool Spells(string text, double value)
    {
        var halves = text.Split('E');
        var exponent = halves.Length > 1 ? int.Parse(halves[1], CultureInfo.InvariantCulture) : 0;
        var point = halves[0].IndexOf('.');
        var decimals = point < 0 ? 0 : halves[0].Length - point - 1;
        return ParsePortably(halves[0].Replace(".", ""), exponent - decimals) == value;
    }

    private static string WithPoint(string text)
    {
        var exponent = text.IndexOf('E');
        return text.IndexOf('.') >= 0 ? text : text.Insert(exponent < 0 ? text.Length : exponent, ".");
    }
}
