using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>
/// The operators and built-in functions of ISO 10303-11 that need nothing but their operands. An operand that is
/// indeterminate or of the wrong type gives an indeterminate result, or UNKNOWN.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Op
{
    /// <summary>The most members or characters that a rule may put into one value.</summary>
    private const int LargestSize = 1 << 25;

    /// <summary><c>+</c>: a sum, a concatenation or a union.</summary>
    public static Value Add(Value left, Value right)
    {
        if (left.TryGetInteger(out var a) && right.TryGetInteger(out var b))
            return Exact(unchecked(a + b), (double)a + b);
        if (left.TryGetNumber(out var x) && right.TryGetNumber(out var y))
            return Real(x + y, "a sum");
        return left.Aggregate is null && right.Aggregate is null ? Concatenate(left, right) : Union(left, right);
    }

    /// <summary><c>-</c>: a difference of numbers or aggregates.</summary>
    public static Value Subtract(Value left, Value right)
    {
        if (left.TryGetInteger(out var a) && right.TryGetInteger(out var b))
            return Exact(unchecked(a - b), (double)a - b);
        if (left.TryGetNumber(out var x) && right.TryGetNumber(out var y))
            return Real(x - y, "a difference");
        return left.Aggregate is { } from ? Difference(from, right) : default;
    }

    /// <summary><c>*</c>: a product or an intersection.</summary>
    public static Value Multiply(Value left, Value right)
    {
        if (left.TryGetInteger(out var a) && right.TryGetInteger(out var b))
            return Exact(unchecked(a * b), (double)a * b);
        if (left.TryGetNumber(out var x) && right.TryGetNumber(out var y))
            return Real(x * y, "a product");
        return left.Aggregate is { } first && right.Aggregate is { } second ? Intersection(first, second) : default;
    }

    /// <summary><c>/</c>, whose result is always real.</summary>
    public static Value Divide(Value left, Value right) =>
        !left.TryGetNumber(out var x) || !right.TryGetNumber(out var y) ? default
        : y == 0 ? throw DivisionByZero()
        : Real(x / y, "a quotient");

    /// <summary><c>DIV</c>, for which <c>(a DIV b) * b + ABS(a MOD b) = a</c>.</summary>
    public static Value Div(Value left, Value right)
    {
        if (Truncated(left) is not { } a || Truncated(right) is not { } b)
            return default;
        return b switch
        {
            0 => throw DivisionByZero(),
            -1 => Negate(Value.Of(a)),
            _ => Value.Of((a / b) - (a % b < 0 ? Math.Sign(b) : 0)),
        };
    }

    /// <summary><c>MOD</c>, whose result has the sign of the divisor.</summary>
    public static Value Mod(Value left, Value right)
    {
        if (Truncated(left) is not { } a || Truncated(right) is not { } b)
            return default;
        var rest = b switch { 0 => throw DivisionByZero(), -1 => 0, _ => a % b };
        return Value.Of(b > 0 ? (rest < 0 ? rest + b : rest) : (rest < 0 ? b - rest : -rest));
    }

    /// <summary><c>**</c>: an integer for integers, unless the exponent is negative.</summary>
    public static Value Power(Value left, Value right)
    {
        if (left.Number is not { } number || right.Number is not { } exponent)
            return default;
        if (left.Integer is not { } factor || right.Integer is not (>= 0 and var times))
            return Real(Math.Pow(number, exponent), "a power");

        var power = 1L;
        for (; times > 0; times >>= 1, factor = unchecked(factor * factor))
            power = unchecked((times & 1) == 1 ? power * factor : power);
        return Exact(power, Math.Pow(number, exponent));
    }

    /// <summary>Unary <c>-</c>.</summary>
    public static Value Negate(Value value) => Subtract(Value.Of(0L), value);

    /// <summary>ABS.</summary>
    public static Value Abs(Value value) => value.Number < 0 ? Negate(value) : value.IsNumber ? value : default;

    /// <summary>ACOS.</summary>
    public static Value Acos(Value value) => Apply(Math.Acos, value, "ACOS");

    /// <summary>ASIN.</summary>
    public static Value Asin(Value value) => Apply(Math.Asin, value, "ASIN");

    /// <summary>ATAN: the angle between -π/2 and π/2 whose tangent is the ratio.</summary>
    public static Value Atan(Value numerator, Value denominator) =>
        numerator.Number is { } y && denominator.Number is { } x
            ? Real(Math.Atan(y / (x == 0 ? 0 : x)), "ATAN")
            : default;

    /// <summary>COS.</summary>
    public static Value Cos(Value value) => Apply(Math.Cos, value, "COS");

    /// <summary>EXP.</summary>
    public static Value Exp(Value value) => Apply(Math.Exp, value, "EXP");

    /// <summary>LOG.</summary>
    public static Value Log(Value value) => Apply(Math.Log, value, "LOG");

    /// <summary>LOG2.</summary>
    public static Value Log2(Value value) => Apply(BinaryLogarithm, value, "LOG2");

    /// <summary>LOG10.</summary>
    public static Value Log10(Value value) => Apply(Math.Log10, value, "LOG10");

    /// <summary>SIN.</summary>
    public static Value Sin(Value value) => Apply(Math.Sin, value, "SIN");

    /// <summary>SQRT.</summary>
    public static Value Sqrt(Value value) => Apply(Math.Sqrt, value, "SQRT");

    /// <summary>TAN: indeterminate at an odd multiple of π/2.</summary>
    public static Value Tan(Value value) =>
        value.Number is { } angle && Math.Abs(Math.Cos(angle)) < 1e-15 ? default : Apply(Math.Tan, value, "TAN");

    /// <summary>ODD.</summary>
    public static Truth Odd(Value value) => Whole(value) is { } integer ? (integer & 1) == 1 : Truth.Unknown;

    /// <summary>EXISTS.</summary>
    public static Truth Exists(Value value) => value.Exists;

    /// <summary>NVL.</summary>
    public static Value Nvl(Value value, Value substitute) => value.Exists ? value : substitute;

    /// <summary>A value as a REAL variable holds it.</summary>
    public static Value AsReal(Value value) => value.TryGetInteger(out _) ? SimpleType.Real.Conform(value) : value;

    /// <summary>A value as a variable of a defined type holds it.</summary>
    public static Value As(Value value, DefinedType type) =>
        value.Type is { } own && own.Is(type) ? value : value.WithType(type);

    /// <summary>Stands for what the compiler found to be faulty: the rule that gets here is not evaluated.</summary>
    public static Value Fault(string reason) => throw new EvaluationException(reason);

    /// <summary>An integer, or a real without a fraction, as published schemas compute indices with <c>/</c>.</summary>
    internal static long? Whole(Value value) =>
        value.Integer ?? (value.Number is { } real && real == Math.Floor(real) && Math.Abs(real) < 9e18
            ? (long)real
            : null);

    private static long? Truncated(Value value) => value.Integer ?? (value.Number is { } real
        ? Math.Abs(real) < 9e18 ? (long)real : throw IntegerOverflow()
        : null);

    /// <summary>The result of wrapping arithmetic, which has overflowed if it is far from the real one.</summary>
    private static Value Exact(long wrapped, double approximate) =>
        Math.Abs(wrapped - approximate) < 1e18 ? Value.Of(wrapped) : throw IntegerOverflow();

    private static Value Apply(Func<double, double> function, Value value, string name) =>
        value.Number is { } number ? Real(function(number), name) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value Real(double result, string operation) =>
        Math.Abs(result) <= double.MaxValue ? Value.Of(result) : throw NotFinite(operation);

    private static EvaluationException NotFinite(string operation) => new($"{operation} has no finite real result");

    // The quotient of two logarithms misses some powers of two.
    private static double BinaryLogarithm(double number)
    {
        var logarithm = Math.Log(number, 2);
        return Math.Pow(2, Math.Round(logarithm)) == number ? Math.Round(logarithm) : logarithm;
    }

    private static void Limit(long size)
    {
        if (size > LargestSize)
            throw new EvaluationException("a value grows without bounds") { IsRunaway = true };
    }

    private static EvaluationException DivisionByZero() => new("division by zero");

    private static EvaluationException IntegerOverflow() => new("an integer needs more than 64 bits");
}
