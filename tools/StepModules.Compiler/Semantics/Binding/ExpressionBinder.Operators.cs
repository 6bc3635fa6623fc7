using StepModules.Compiler.Syntax;
using static StepModules.Compiler.Semantics.Binding.TypeRelations;

namespace StepModules.Compiler.Semantics.Binding;

// Unary and binary operators (clause 12).
internal sealed partial class ExpressionBinder
{
    private const Kinds Ordered = Kinds.Number | Kinds.Logical | Kinds.String | Kinds.Binary | Kinds.Enumeration;

    private static BinaryOperator OperatorOf(TokenKind token) => token switch
    {
        TokenKind.Plus => BinaryOperator.Add,
        TokenKind.Minus => BinaryOperator.Subtract,
        TokenKind.Star => BinaryOperator.Multiply,
        TokenKind.Slash => BinaryOperator.Divide,
        TokenKind.Div => BinaryOperator.Div,
        TokenKind.Mod => BinaryOperator.Mod,
        TokenKind.DoubleStar => BinaryOperator.Power,
        TokenKind.And => BinaryOperator.And,
        TokenKind.Or => BinaryOperator.Or,
        TokenKind.Xor => BinaryOperator.Xor,
        TokenKind.Equal => BinaryOperator.Equal,
        TokenKind.NotEqual => BinaryOperator.NotEqual,
        TokenKind.Less => BinaryOperator.Less,
        TokenKind.LessOrEqual => BinaryOperator.LessOrEqual,
        TokenKind.Greater => BinaryOperator.Greater,
        TokenKind.GreaterOrEqual => BinaryOperator.GreaterOrEqual,
        TokenKind.InstanceEqual => BinaryOperator.InstanceEqual,
        TokenKind.InstanceNotEqual => BinaryOperator.InstanceNotEqual,
        TokenKind.In => BinaryOperator.In,
        TokenKind.Like => BinaryOperator.Like,
        _ => BinaryOperator.Combine,
    };

    private static SimpleType NumberType(Expression left, Expression right) =>
        (left.Type.Resolved, right.Type.Resolved) switch
        {
            (SimpleType { Kind: SimpleKind.Integer }, SimpleType { Kind: SimpleKind.Integer }) => SimpleType.Integer,
            (SimpleType { Kind: SimpleKind.Real }, _) or (_, SimpleType { Kind: SimpleKind.Real }) => SimpleType.Real,
            _ => SimpleType.Number,
        };

    private UnaryExpression BindUnary(UnarySyntax syntax)
    {
        if (syntax.Operator == TokenKind.Not)
            return new(syntax.Span, SimpleType.Logical, UnaryOperator.Not, BindAs(syntax.Operand, SimpleType.Logical));
        var operand = Bind(syntax.Operand);
        Require(operand, Kinds.Number, "a number");
        var sign = syntax.Operator == TokenKind.Minus ? UnaryOperator.Minus : UnaryOperator.Plus;
        return new(syntax.Span, NumberType(operand, operand), sign, operand);
    }

    private BinaryExpression BindBinary(BinarySyntax syntax, IExpressType? hint)
    {
        var symbol = OperatorOf(syntax.Operator);
        var left = Bind(syntax.Left, hint?.Resolved as AggregateType);
        var right = Bind(syntax.Right, symbol switch
        {
            BinaryOperator.In => new AggregateType(AggregateKind.Aggregate, left.Type),
            <= BinaryOperator.Multiply when syntax.Right is NameSyntax => ElementOf(left.Type),
            _ => left.Type,
        });
        if (left is EnumerationExpression && syntax.Left is NameSyntax)
        {
            left = Bind(
                syntax.Left, symbol is BinaryOperator.In or BinaryOperator.Add ? ElementOf(right.Type) : right.Type);
        }
        index.Quoted.AddIfComparedWithTypes(left, right);
        index.Quoted.AddIfComparedWithTypes(right, left);
        return new(syntax.Span, CheckOperands(symbol, left, right, syntax.Span), symbol, left, right);
    }

    private IExpressType CheckOperands(BinaryOperator symbol, Expression left, Expression right, SourceSpan span)
    {
        switch (symbol)
        {
            case BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Multiply:
                return CheckOverloaded(symbol, left, right, span);
            case BinaryOperator.Divide or BinaryOperator.Div or BinaryOperator.Mod or BinaryOperator.Power:
                RequireBoth(left, right, Kinds.Number, "a number");
                return symbol == BinaryOperator.Divide ? SimpleType.Real
                    : symbol == BinaryOperator.Power ? SimpleType.Number
                    : SimpleType.Integer;
            case BinaryOperator.Combine:
                RequireBoth(left, right, Kinds.Entity, "an entity");
                return GenericType.AnyEntity;
            case BinaryOperator.And or BinaryOperator.Or or BinaryOperator.Xor:
                RequireBoth(left, right, Kinds.Logical, "LOGICAL");
                break;
            case BinaryOperator.Like:
                RequireBoth(left, right, Kinds.String, "STRING");
                break;
            case BinaryOperator.In:
                if (Require(right, Kinds.Aggregate, "an aggregate") && !MayFit(left.Type, ElementOf(right.Type)))
                    Mismatch(left, $"a member of {right.Type}");
                break;
            default:
                var allowed = symbol switch
                {
                    BinaryOperator.Less or BinaryOperator.Greater => Ordered,
                    BinaryOperator.LessOrEqual or BinaryOperator.GreaterOrEqual => Ordered | Kinds.Aggregate,
                    _ => Kinds.Any,
                };
                if (RequireBoth(left, right, allowed, "a value that has an order"))
                    RequireComparable(left, right, span);
                break;
        }
        return SimpleType.Logical;
    }

    private bool RequireBoth(Expression left, Expression right, Kinds kinds, string what) =>
        Require(left, kinds, what) & Require(right, kinds, what);

    // + - * work on numbers and aggregates, and + also on strings and binaries.
    private IExpressType CheckOverloaded(BinaryOperator symbol, Expression left, Expression right, SourceSpan span)
    {
        var (a, b) = (KindsOf(left.Type), KindsOf(right.Type));
        var possible = symbol switch
        {
            BinaryOperator.Add => (a & b & (Kinds.Number | Kinds.String | Kinds.Binary)) | ((a | b) & Kinds.Aggregate),
            BinaryOperator.Subtract => (a & b & Kinds.Number) | (a & Kinds.Aggregate),
            _ => a & b & (Kinds.Number | Kinds.Aggregate),
        };
        if (possible == Kinds.None)
        {
            var verb = symbol == BinaryOperator.Add ? "+" : symbol == BinaryOperator.Subtract ? "-" : "*";
            Fault(DiagnosticCodes.TypeMismatch, span, $"'{verb}' does not apply to {left.Type} and {right.Type}.");
        }
        return possible switch
        {
            Kinds.Number => NumberType(left, right),
            Kinds.String => SimpleType.String,
            Kinds.Binary => SimpleType.Binary,
            Kinds.Aggregate => AggregateResult(symbol, left.Type, right.Type),
            _ => GenericType.Unknown,
        };
    }

    private static AggregateType AggregateResult(BinaryOperator symbol, IExpressType left, IExpressType right)
    {
        var kind = (left.Resolved, right.Resolved) switch
        {
            (_, AggregateType { Kind: AggregateKind.Set }) when symbol == BinaryOperator.Multiply => AggregateKind.Set,
            (AggregateType { Kind: not AggregateKind.Aggregate } first, _) => first.Kind,
            _ => AggregateKind.Aggregate,
        };
        return new(kind, symbol == BinaryOperator.Add ? Common(Members(left), Members(right)) : ElementOf(left));

        static IExpressType Members(IExpressType type) => (type.Resolved as AggregateType)?.Element ?? type;
    }
}
