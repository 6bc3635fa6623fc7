using StepModules.Compiler.Syntax;
using static StepModules.Compiler.Semantics.Binding.TypeRelations;

namespace StepModules.Compiler.Semantics.Binding;

// Bare names, attribute qualifiers and group qualifiers.
internal sealed partial class ExpressionBinder
{
    private GlobalRuleSymbol? EnclosingRule
    {
        get
        {
            var algorithm = scope.Algorithm;
            while (algorithm?.Owner is { } owner)
                algorithm = owner;
            return algorithm as GlobalRuleSymbol;
        }
    }

    private Expression BindName(Identifier name, IExpressType? hint)
    {
        var symbol = scope.Find<Symbol>(name.Text);
        if (symbol is VariableSymbol variable)
            return new VariableExpression(name.Span, variable);
        if (scope.Self is EntitySymbol self && self.FindAttributes(name.Text).Count > 0)
            return BindAttribute(name.Span, new SelfExpression(name.Span, self), name);
        if (symbol is ConstantSymbol constant)
        {
            scope.CheckUnambiguous(name, constant, faults);
            return new ConstantExpression(name.Span, constant);
        }
        if (hint is not null && BindItemOf(hint, name, name.Span) is { } expected)
            return expected;
        var items = index.Items(name.Text, scope.Schema);
        if (symbol is FunctionSymbol function && (function.Parameters.Count == 0 || items.Count == 0))
            return BindFunctionCall(new(name.Span, name, []), function);
        if (symbol is EntitySymbol entity && EnclosingRule is { } rule
            && (items.Count == 0 || rule.Entities.Contains(entity)))
            return new ExtentExpression(name.Span, entity);
        if (items.Count > 0)
        {
            return new EnumerationExpression(
                name.Span, items.Count == 1 ? items[0].Type : GenericType.Unknown, items[0]);
        }
        return name.Text.ToUpperInvariant() switch
        {
            "PI" => new RealLiteral(name.Span, Math.PI),
            "CONST_E" => new RealLiteral(name.Span, Math.E),
            _ => ReportNoValue(name, symbol, hint),
        };
    }

    private ErrorExpression ReportNoValue(Identifier name, Symbol? symbol, IExpressType? hint)
    {
        if (symbol is not null)
        {
            return Fault(
                DiagnosticCodes.WrongKind, name.Span, $"'{name.Text}' is {Scope.Describe(symbol)}, not a value.");
        }
        var self = scope.Self as EntitySymbol;
        var message = self is null
            ? $"'{name.Text}' is not a variable, constant or enumeration item."
            : $"'{name.Text}' is not an attribute of {self}, nor a variable, constant or enumeration item.";
        if (self is { IsIncomplete: true } || scope.Schema.IsIncomplete
            || scope.Schema.MissingNames.Contains(name.Text))
        {
            faults.Note(message);
            return new(name.Span);
        }
        var candidates = scope.Symbols
            .Where(pair => pair.Value is VariableSymbol or ConstantSymbol
                || (pair.Value is EntitySymbol && EnclosingRule is not null))
            .Select(pair => pair.Key)
            .Concat(self?.AllAttributes.Select(attribute => attribute.Name) ?? [])
            .Concat((hint?.Resolved as EnumerationType)?.AllItems.Select(item => item.Name) ?? index.ItemNames);
        return Fault(DiagnosticCodes.UnknownName, name.Span, message + Suggestions.DidYouMean(name.Text, candidates));
    }

    private static EnumerationExpression? BindItemOf(IExpressType type, Identifier name, SourceSpan span)
    {
        if ((KindsOf(type) & Kinds.Enumeration) == Kinds.None)
            return null;
        foreach (var choice in Choices(type))
        {
            if ((choice.Resolved as EnumerationType)?.AllItems.FirstOrDefault(i => i.IsNamed(name.Text)) is { } item)
                return new(span, choice, item);
        }
        return null;
    }

    private Expression BindMember(MemberSyntax syntax)
    {
        if (syntax.Target is not NameSyntax { Name.Text: var qualifier }
            || scope.Find<DefinedTypeSymbol>(qualifier) is not { Resolved: EnumerationType enumeration } type)
            return BindAttribute(syntax.Span, Bind(syntax.Target), syntax.Name);

        // An attribute or variable often has the name of its enumeration type. Only the type has items.
        if (BindItemOf(type, syntax.Name, syntax.Span) is { } item)
            return item;
        if (scope.Find<VariableSymbol>(qualifier) is not null
            || (scope.Self as EntitySymbol)?.FindAttribute(qualifier)?.Type.Resolved is EntitySymbol or SelectType)
            return BindAttribute(syntax.Span, Bind(syntax.Target), syntax.Name);
        return Fault(
            DiagnosticCodes.UnknownName,
            syntax.Name.Span,
            $"{type} has no item '{syntax.Name.Text}'."
            + Suggestions.DidYouMean(syntax.Name.Text, enumeration.AllItems.Select(other => other.Name)));
    }

    private Expression BindAttribute(SourceSpan span, Expression target, Identifier name)
    {
        if (target is ErrorExpression || !Require(target, Kinds.Entity, $"an entity with an attribute '{name.Text}'"))
            return new ErrorExpression(span);
        if (target.Type is EntitySymbol entity
            && (target is GroupExpression || entity.FindAttributes(name.Text).Count > 0))
        {
            return AttributeResolver.Find(entity, name, faults) is { } attribute
                ? new AttributeExpression(span, attribute.Type, target, attribute, [attribute])
                : new ErrorExpression(span);
        }
        var candidates = index.Candidates(target.Type, name.Text, scope.Schema);
        if (candidates.Count > 0)
            return new AttributeExpression(span, Common(candidates.Select(c => c.Type)), target, null, candidates);
        if (target.Type.Resolved is not GenericType)
        {
            var entities = Choices(target.Type).OfType<EntitySymbol>().ToList();
            AttributeResolver.ReportUnknown(target.Type.ToString(), entities, name, faults);
        }
        else if (scope.Schema.IsIncomplete || scope.Schema.MissingNames.Count > 0)
        {
            faults.Note($"No entity has an attribute '{name.Text}'.");
        }
        else
        {
            var suggestion = Suggestions.DidYouMean(name.Text, index.AttributeNames);
            Fault(
                DiagnosticCodes.UnknownAttribute, name.Span, $"No entity has an attribute '{name.Text}'.{suggestion}");
        }
        return new ErrorExpression(span);
    }

    private Expression BindGroup(GroupSyntax syntax)
    {
        var target = Bind(syntax.Target);
        if (AttributeResolver.FindGroup(target.Type as EntitySymbol, syntax.Entity, scope, faults) is not { } entity)
            return new ErrorExpression(syntax.Span);
        if (!MayFit(target.Type, entity))
        {
            var message = $"{Quote(target)} is {target.Type}, and can never be {entity}.";
            return Fault(DiagnosticCodes.TypeMismatch, syntax.Entity.Span, message);
        }
        return new GroupExpression(syntax.Span, target, entity);
    }
}
