namespace StepModules.Compiler.Semantics;

/// <summary>Computes the integers and strings that a schema fixes: literals and constants under operators.</summary>
internal static class Folding
{
    // Constants may be defined in a circle, or double in length at each step.
    private const int MaxSteps = 200;

    // Up to here a double holds every integer.
    private const double MaxExact = 1L << 53;

    public static long? Integer(Expression expression) => Fold(expression) as long?;

    public static string? String(Expression expression) => Fold(expression) as string;

    private static object? Fold(Expression expression)
    {
        var steps = 0;
        return Value(expression);

        object? Value(Expression? part) => ++steps > MaxSteps ? null : part switch
        {
            IntegerLiteral literal => literal.Value,
            StringLiteral literal => literal.Value,
            ConstantExpression constant => Value(constant.Constant.Value),
            UnaryExpression { Operator: UnaryOperator.Plus } unary => Value(unary.Operand),
            UnaryExpression { Operator: UnaryOperator.Minus } unary => -(Value(unary.Operand) as long?),
            BinaryExpression binary => Apply(binary.Operator, Value(binary.Left), Value(binary.Right)),
            _ => null,
        };
    }

    private static object? Apply(BinaryOperator symbol, object? left, object? right) => (symbol, left, right) switch
    {
        (BinaryOperator.Add, string a, string b) => a + b,
        (_, long a and >= int.MinValue and <= int.MaxValue, long b and >= int.MinValue and <= int.MaxValue) =>
            symbol switch
            {
                BinaryOperator.Add => a + b,
                BinaryOperator.Subtract => a - b,
                BinaryOperator.Multiply => a * b,
                BinaryOperator.Div when a >= 0 && b > 0 => a / b,
                BinaryOperator.Mod when a >= 0 && b > 0 => a % b,
                BinaryOperator.Power when b >= 0 && Math.Abs(Math.Pow(a, b)) <= MaxExact => (long)Math.Pow(a, b),
                _ => (long?)null,
            },
        _ => null,
    };
}
