using System.Globalization;
using System.Text;

namespace StepModules.Express;

/// <summary>
/// The three notations of FORMAT: symbolic (<c>+7.2F</c>), picture (<c>###.##</c>) and standard (empty).
/// </summary>
internal static class NumberFormat
{
    private const int DefaultDecimals = 6;

    public static string Apply(Value number, string format)
    {
        if (format.Length == 0)
            format = number.Kind == ValueKind.Integer ? "7I" : "10E";
        return format.Contains("#") ? Picture(number, format) : Symbolic(number, format);
    }

    private static string Symbolic(Value number, string format)
    {
        var sizes = format.Substring(0, format.Length - 1).TrimStart('+', '-').Split('.');
        var kind = format[format.Length - 1];
        if (kind is not ('I' or 'F' or 'E') || sizes.Length > 2)
            throw Invalid(format);

        var width = Size(sizes[0], format);
        int? decimals = sizes.Length > 1 ? Size(sizes[1], format) : null;
        var hasZeros = sizes[0].StartsWith("0", StringComparison.Ordinal);
        var sign = number.Number < 0 ? "-" : format[0] == '+' ? "+" : "";
        var digits = kind switch
        {
            'I' => Fixed(number, 0).PadLeft(decimals ?? 0, '0'),
            'F' => Fixed(number, decimals ?? DefaultDecimals),
            _ => Exponential(Math.Abs(number.Number!.Value), decimals ?? Math.Max(1, width - 7), hasZeros),
        };
        return hasZeros ? sign + digits.PadLeft(Math.Max(0, width - sign.Length), '0') : (sign + digits).PadLeft(width);
    }

    private static int Size(string digits, string format) =>
        digits.Length == 0 ? 0
        : byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var size) ? size
        : throw Invalid(format);

    /// <summary>The magnitude. Custom formats round halves away from zero on every runtime, unlike <c>F</c>.</summary>
    private static string Fixed(Value number, int decimals)
    {
        var format = "0." + new string('0', decimals);
        return number.Integer is { } integer
            ? Math.Abs((decimal)integer).ToString(format, CultureInfo.InvariantCulture)
            : Math.Abs(number.Number!.Value).ToString(format, CultureInfo.InvariantCulture);
    }

    private static string Exponential(double magnitude, int decimals, bool startsWithZero) =>
        (startsWithZero ? "0" : "") + magnitude.ToString(
            $"{(startsWithZero ? "" : "0")}.{new string('0', Math.Max(1, decimals))}E+00",
            CultureInfo.InvariantCulture);

    private static string Picture(Value number, string picture)
    {
        var point = DecimalSeparatorOf(picture);
        var digits = Fixed(number, picture.Skip(point).Count(symbol => symbol == '#')).Split('.');
        var isNegative = number.Number < 0;
        var showsSign = picture.IndexOfAny(['+', '-', '(']) >= 0;
        var whole = new Stack<char>(digits[0]);
        var fraction = new Queue<char>(digits.Length > 1 ? digits[1] : "");
        var sign = new Stack<char>(isNegative && !showsSign ? "-" : "");

        var text = new StringBuilder();
        var first = picture.IndexOf('#');
        for (var at = point - 1; at >= 0; at--)
        {
            var symbol = picture[at];
            var next = whole.Count > 0 ? whole : sign;
            text.Insert(0, symbol switch
            {
                '#' => next.Count > 0 ? next.Pop() : ' ',
                ',' or '.' when whole.Count == 0 => sign.Count > 0 ? sign.Pop() : ' ',
                _ => Literal(symbol, isNegative),
            });
            if (at == first)
                text.Insert(0, string.Concat(sign.Concat(whole.Reverse())));
        }

        if (first > point)
            text.Append(string.Concat(sign)).Append(digits[0].TrimStart('0'));
        foreach (var symbol in picture.Skip(point))
            text.Append(symbol == '#' ? fraction.Dequeue() : Literal(symbol, isNegative));
        return text.ToString();
    }

    /// <summary>
    /// Of a comma and a point, the later parts the decimals; a comma alone, or a repeated point, groups.
    /// </summary>
    private static int DecimalSeparatorOf(string picture)
    {
        var (point, comma) = (picture.LastIndexOf('.'), picture.LastIndexOf(','));
        if (point >= 0 && comma >= 0)
            return Math.Max(point, comma);
        return point >= 0 && point == picture.IndexOf('.') ? point : picture.Length;
    }

    private static char Literal(char symbol, bool isNegative) => symbol switch
    {
        '+' => isNegative ? '-' : '+',
        '-' or '(' or ')' => isNegative ? symbol : ' ',
        _ => symbol,
    };

    private static EvaluationException Invalid(string format) => new($"'{format}' is not a format");
}
