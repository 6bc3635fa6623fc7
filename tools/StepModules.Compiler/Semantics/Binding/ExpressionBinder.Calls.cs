using StepModules.Compiler.Syntax;
using static StepModules.Compiler.Semantics.Binding.TypeRelations;

namespace StepModules.Compiler.Semantics.Binding;

// Calls of functions, built-in or declared, and entity constructors.
internal sealed partial class ExpressionBinder
{
    /// <summary>Binds one argument to each type; null, with a fault, if their numbers differ.</summary>
    public List<Expression>? BindArguments(
        Identifier callee, List<ExpressionSyntax> arguments, IReadOnlyList<IExpressType> types)
    {
        if (arguments.Count == types.Count)
            return [.. arguments.Select((argument, i) => BindAs(argument, types[i]))];
        var noun = types.Count == 1 ? "argument" : "arguments";
        Fault(
            DiagnosticCodes.ArgumentCount,
            callee.Span,
            FormattableString.Invariant($"{callee.Text} takes {types.Count} {noun}, not {arguments.Count}."));
        return null;
    }

    private Expression BindCall(CallSyntax syntax)
    {
        var name = syntax.Name;
        var callee = scope.Find<Declaration>(name.Text);
        if (callee is not FunctionSymbol && BuiltIns.Find(name.Text) is { } builtIn)
            return BindBuiltIn(syntax, builtIn);
        if (callee is not null)
            scope.CheckUnambiguous(name, callee, faults);
        switch (callee)
        {
            case FunctionSymbol function:
                return BindFunctionCall(syntax, function);
            case EntitySymbol entity:
                return BindConstructor(syntax, entity);
            case null:
                var known = scope.Symbols.Where(pair => pair.Value is FunctionSymbol or EntitySymbol);
                scope.ReportUnknown(
                    name, "a function or entity", known.Select(p => p.Key).Concat(BuiltIns.Names), faults);
                return new ErrorExpression(syntax.Span);
            default:
                var message = $"'{name.Text}' is {Scope.Describe(callee)}, not a function or entity.";
                return Fault(DiagnosticCodes.WrongKind, name.Span, message);
        }
    }

    private Expression BindFunctionCall(CallSyntax syntax, FunctionSymbol function)
    {
        var types = function.Parameters.Select(parameter => parameter.Type).ToList();
        return BindArguments(syntax.Name, syntax.Arguments, types) is { } arguments
            ? new FunctionCall(syntax.Span, Substitute(function.ReturnType, types, arguments), function, arguments)
            : new ErrorExpression(syntax.Span);
    }

    // Puts the types of the arguments in place of the type labels of a result.
    private static IExpressType Substitute(IExpressType type, List<IExpressType> formals, List<Expression> arguments)
    {
        return type switch
        {
            GenericType { Label: { } label } => Common(
                formals.Select((formal, i) => Match(formal, arguments[i].Type, label)).OfType<IExpressType>()),
            AggregateType { Element: GenericType or AggregateType } aggregate =>
                new AggregateType(aggregate.Kind, Substitute(aggregate.Element, formals, arguments)),
            _ => type,
        };

        static IExpressType? Match(IExpressType formal, IExpressType actual, string label) => formal switch
        {
            GenericType generic when string.Equals(generic.Label, label, StringComparison.OrdinalIgnoreCase) => actual,
            AggregateType aggregate => Match(aggregate.Element, ElementOf(actual), label),
            _ => null,
        };
    }

    private Expression BindConstructor(CallSyntax syntax, EntitySymbol entity)
    {
        var all = entity.AllStoredAttributes.ToList();
        var attributes = syntax.Arguments.Count == all.Count ? all : [.. entity.StoredAttributes];
        return BindArguments(syntax.Name, syntax.Arguments, attributes.ConvertAll(a => a.Type)) is { } arguments
            ? new EntityConstructor(syntax.Span, entity, attributes, arguments)
            : new ErrorExpression(syntax.Span);
    }

    private Expression BindBuiltIn(CallSyntax syntax, BuiltIn builtIn)
    {
        if (BindArguments(syntax.Name, syntax.Arguments, builtIn.Parameters) is not { } arguments)
            return new ErrorExpression(syntax.Span);
        if (builtIn.Function == BuiltInFunction.Nvl && arguments[1] is EnumerationExpression)
            arguments[1] = Bind(syntax.Arguments[1], arguments[0].Type);
        var type = builtIn.Function switch
        {
            BuiltInFunction.Abs => NumberType(arguments[0], arguments[0]),
            BuiltInFunction.Nvl => Common(arguments[0].Type, arguments[1].Type),
            BuiltInFunction.UsedIn when CheckRole(arguments[1]) is { } user =>
                new AggregateType(AggregateKind.Bag, user),
            _ => builtIn.Result,
        };
        return new BuiltInCall(syntax.Span, type, builtIn.Function, arguments);
    }

    /// <summary>
    /// The entity of a constant role. A role that nothing can play is a fault, since a rule that forbids such users
    /// would always pass. An undeclared entity is none: it may be foreign, or have been pruned from a long form.
    /// </summary>
    private EntitySymbol? CheckRole(Expression role)
    {
        if (Folding.String(role) is not { Length: > 0 } text)
            return null;
        if (text.Split('.') is not [var schema, var item, var name])
        {
            Fault(DiagnosticCodes.TypeMismatch, role.Span, $"The role '{text}' is not 'SCHEMA.ENTITY.ATTRIBUTE'.");
            return null;
        }
        index.Quoted.Add($"{schema}.{item}", role.Span);
        if (index.Entity(schema, item, scope.Schema) is not { } entity)
            return null;
        var found = entity.FindAttributes(name);
        if (found.Count == 0)
            AttributeResolver.ReportUnknown(entity.Name, [entity], new(name, role.Span), faults);
        else if (!found.Any(attribute => attribute.Original is ExplicitAttributeSymbol))
            Fault(DiagnosticCodes.WrongKind, role.Span, $"{found[0]} is not an explicit attribute, so it is no role.");
        return entity;
    }
}
