using System.Globalization;

namespace StepModules.Express;

public static partial class Op
{
    /// <summary>LENGTH, in characters.</summary>
    public static Value Length(Value text) =>
        text.Kind == ValueKind.String ? Value.Of(CodePoints.Count(text.Text!)) : default;

    /// <summary>BLENGTH, in bits.</summary>
    public static Value BLength(Value binary) =>
        binary.Kind == ValueKind.Binary ? Value.Of(binary.Text!.Length) : default;

    /// <summary><c>text[first:last]</c> of a string or binary; indeterminate outside it.</summary>
    public static Value Slice(Value text, Value first, Value last)
    {
        if (text.Kind is not (ValueKind.String or ValueKind.Binary) || !TryLocate(text, first, last, out var range))
            return default;
        return WithText(text, text.Text!.Substring(range.Start, range.End - range.Start));
    }

    /// <summary>What <c>text[first:last] := part</c> makes of a string or binary.</summary>
    public static Value WithSlice(Value text, Value first, Value last, Value part)
    {
        if (text.Kind is not (ValueKind.String or ValueKind.Binary) || part.Kind != text.Kind)
            return default;
        if (!TryLocate(text, first, last, out var range))
            throw new EvaluationException($"an assignment to [{first}:{last}] lies outside the text");
        return WithText(text, text.Text!.Substring(0, range.Start) + part.Text + text.Text.Substring(range.End));
    }

    /// <summary><c>LIKE</c></summary>
    public static Truth Like(Value text, Value pattern) =>
        text.Kind == ValueKind.String && pattern.Kind == ValueKind.String
            ? LikePattern.Matches(text.Text!, pattern.Text!)
            : Truth.Unknown;

    /// <summary>FORMAT.</summary>
    public static Value Format(Value number, Value format) =>
        number.IsNumber && format.Kind == ValueKind.String
            ? Value.Of(NumberFormat.Apply(number, format.Text!))
            : default;

    /// <summary>VALUE: the number that a string spells, or indeterminate.</summary>
    public static Value ValueOf(Value text)
    {
        if (text.Kind != ValueKind.String)
            return default;
        if (long.TryParse(text.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var integer))
            return Value.Of(integer);
        return double.TryParse(text.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real)
            && !double.IsNaN(real) && !double.IsInfinity(real) ? Value.Of(real) : default;
    }

    /// <summary>A value as a rule's message shows it.</summary>
    public static string Show(Value value) => value.ToString();

    private static Value Concatenate(Value left, Value right)
    {
        if (left.Kind is not (ValueKind.String or ValueKind.Binary) || right.Kind != left.Kind)
            return default;
        Limit((long)left.Text!.Length + right.Text!.Length);
        return WithText(left, left.Text + right.Text);
    }

    private static Value WithText(Value model, string text) =>
        model.Kind == ValueKind.Binary ? Value.OfBinary(text) : Value.Of(text);

    private static bool TryLocate(Value text, Value first, Value last, out (int Start, int End) range)
    {
        range = default;
        if (Whole(first) is not (>= 1 and var from) || Whole(last) is not { } to || to < from)
            return false;
        range.Start = CodePoints.Advance(text.Text!, 0, from - 1);
        range.End = range.Start < 0 ? -1 : CodePoints.Advance(text.Text!, range.Start, to - from + 1);
        return range.End >= 0;
    }
}
