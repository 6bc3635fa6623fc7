using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Turns the syntax of types into types. Bounds may use attributes and constants, so they wait.</summary>
internal sealed class TypeResolver(DiagnosticBag diagnostics)
{
    private readonly List<(ExpressionSyntax Syntax, Scope Scope, Faults Faults, Action<Bound?> Store)> bounds = [];
    private readonly List<(AggregateType Type, SourceSpan Span, Faults Faults)> bounded = [];

    public IExpressType Resolve(TypeSyntax? syntax, Scope scope, Faults faults) => syntax switch
    {
        NamedTypeSyntax named => scope.Resolve<IExpressType>(named.Name, "a type or entity", faults)
            ?? GenericType.Unknown,
        SimpleTypeSyntax simple => Resolve(simple, scope, faults),
        AggregateTypeSyntax aggregate => Resolve(aggregate, scope, faults),
        GenericTypeSyntax generic => new GenericType(generic.IsEntity, generic.Label),
        _ => GenericType.Unknown,
    };

    /// <summary>Resolves the type of something that has instances, which rules out the generalized types.</summary>
    public IExpressType ResolveInstantiable(TypeSyntax? syntax, Scope scope, Faults faults)
    {
        for (var part = syntax; part is not null; part = (part as AggregateTypeSyntax)?.Element)
        {
            if (part is GenericTypeSyntax or AggregateTypeSyntax { Keyword: TokenKind.Aggregate })
            {
                faults.Report(
                    DiagnosticCodes.InvalidType,
                    part.Span,
                    "Only algorithms and the attributes of an abstract entity may have a GENERIC or AGGREGATE type.");
            }
            else if (part is AggregateTypeSyntax { Keyword: TokenKind.Array, Lower: null })
            {
                faults.Report(DiagnosticCodes.InvalidType, part.Span, "This ARRAY needs bounds.");
            }
        }
        return Resolve(syntax, scope, faults);
    }

    public void BindBounds(NameIndex index)
    {
        foreach (var (syntax, scope, faults, store) in bounds)
        {
            var expression = new ExpressionBinder(scope, faults, index).BindAs(syntax, SimpleType.Integer);
            store(expression is IndeterminateLiteral ? null : new(expression, Folding.Integer(expression)));
        }
        foreach (var (type, span, faults) in bounded)
        {
            var problem = type switch
            {
                { Lower: null } => "A lower bound cannot be '?'.",
                { Kind: AggregateKind.Array, Upper: null } => "The upper bound of an ARRAY cannot be '?'.",
                { Kind: not AggregateKind.Array, Lower.Constant: < 0 } => "Only an ARRAY may have a negative bound.",
                _ when type.Lower.Constant > type.Upper?.Constant => "The lower bound is above the upper bound.",
                _ => null,
            };
            if (problem is not null)
                faults.Report(DiagnosticCodes.InvalidType, span, problem);
        }
    }

    private SimpleType Resolve(SimpleTypeSyntax syntax, Scope scope, Faults faults)
    {
        var plain = syntax.Keyword switch
        {
            TokenKind.Number => SimpleType.Number,
            TokenKind.Real => SimpleType.Real,
            TokenKind.Integer => SimpleType.Integer,
            TokenKind.Logical => SimpleType.Logical,
            TokenKind.Boolean => SimpleType.Boolean,
            TokenKind.String => SimpleType.String,
            _ => SimpleType.Binary,
        };
        if (syntax.Width is null)
            return plain;
        var type = new SimpleType(plain.Kind) { IsFixed = syntax.IsFixed };
        bounds.Add((syntax.Width, scope, faults, Store));
        return type;

        void Store(Bound? width)
        {
            type.Width = width;
            if (width is { Constant: null, Expression: not ErrorExpression } && plain != SimpleType.Real
                && scope.Algorithm is null)
            {
                diagnostics.Warning(
                    DiagnosticCodes.UncheckedWidth, syntax.Width.Span, "Only a constant width is validated.");
            }
        }
    }

    private AggregateType Resolve(AggregateTypeSyntax syntax, Scope scope, Faults faults)
    {
        var kind = syntax.Keyword switch
        {
            TokenKind.Array => AggregateKind.Array,
            TokenKind.Bag => AggregateKind.Bag,
            TokenKind.List => AggregateKind.List,
            TokenKind.Set => AggregateKind.Set,
            _ => AggregateKind.Aggregate,
        };
        var type = new AggregateType(kind, Resolve(syntax.Element, scope, faults))
        {
            IsUnique = syntax.IsUnique,
            HasOptionalElements = syntax.IsOptional,
        };
        if (syntax is { Lower: { } lower, Upper: { } upper })
        {
            bounds.Add((lower, scope, faults, bound => type.Lower = bound));
            bounds.Add((upper, scope, faults, bound => type.Upper = bound));
            bounded.Add((type, lower.Span.To(upper.Span), faults));
        }
        return type;
    }
}
