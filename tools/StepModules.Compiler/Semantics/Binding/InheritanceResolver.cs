using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Links entities to their supertypes and subtypes, and resolves the constraints on subtypes.</summary>
internal static class InheritanceResolver
{
    public static void Resolve(Declarer declared, Faults errors)
    {
        foreach (var (entity, syntax, scope) in declared.Entities)
            ResolveSupertypes(entity, syntax, scope, errors);
        var entities = declared.Entities.Select(entity => entity.Symbol).ToList();
        foreach (var (members, isCycle) in Graphs.Components(entities, entity => entity.Supertypes))
        {
            foreach (var entity in members)
                TraceLineage(entity, isCycle, errors);
        }
        foreach (var entity in entities)
        {
            foreach (var supertype in entity.Supertypes)
                supertype.SubtypeList.Add(entity);
        }
        foreach (var founder in entities.Where(entity => entity.Family is null))
        {
            foreach (var relative in Graphs.Reachable([founder], entity => entity.Supertypes.Concat(entity.Subtypes)))
                relative.Family = founder;
        }
        foreach (var (entity, syntax, scope) in declared.Entities.Where(each => each.Syntax.SupertypeOf is not null))
        {
            entity.ConstraintList.Add(new()
            {
                Name = entity.Name,
                Span = entity.Span,
                Schema = entity.Schema,
                Entity = entity,
                IsInline = true,
                Expression = Resolve(syntax.SupertypeOf, entity, scope, errors),
            });
        }
        foreach (var (constraint, syntax, scope) in declared.Constraints)
            Resolve(constraint, syntax, scope, errors);
    }

    private static void ResolveSupertypes(EntitySymbol entity, EntitySyntax syntax, Scope scope, Faults errors)
    {
        List<EntitySymbol> supertypes = [];
        foreach (var name in syntax.SubtypeOf)
        {
            if (scope.Resolve<EntitySymbol>(name, "an entity", errors) is not { } supertype)
                entity.IsIncomplete = true;
            else if (supertypes.Contains(supertype))
                errors.Report(DiagnosticCodes.DuplicateName, name.Span, $"'{supertype}' is listed twice.");
            else
                supertypes.Add(supertype);
        }
        entity.Supertypes = supertypes;
    }

    private static void TraceLineage(EntitySymbol entity, bool isCycle, Faults errors)
    {
        entity.Lineage = [.. entity.Supertypes.SelectMany(supertype => supertype.Lineage).Distinct(), entity];
        entity.IsIncomplete |= entity.Supertypes.Any(supertype => supertype.IsIncomplete);
        if (isCycle)
            errors.Report(DiagnosticCodes.Cycle, entity.Span, $"'{entity}' is its own supertype.");
        else if (entity.Lineage.Count > Parser.MaxDepth)
            errors.Report(
                DiagnosticCodes.TooDeep, entity.Span, $"'{entity}' has {Parser.MaxDepth} supertypes or more.");
        else
            return;
        (entity.Supertypes, entity.Lineage, entity.IsIncomplete) = ([], [entity], true);
    }

    private static void Resolve(
        SubtypeConstraintSymbol constraint, SubtypeConstraintSyntax syntax, Scope scope, Faults errors)
    {
        if (syntax.Entity is null || scope.Resolve<EntitySymbol>(syntax.Entity, "an entity", errors) is not { } entity)
            return;
        constraint.Entity = entity;
        constraint.TotalOver =
            [.. syntax.TotalOver.Select(name => ResolveSubtype(name, entity, scope, errors)).OfType<EntitySymbol>()];
        constraint.Expression = Resolve(syntax.Expression, entity, scope, errors);
        entity.IsAbstract |= syntax.IsAbstract;
        entity.ConstraintList.Add(constraint);
    }

    private static SupertypeExpression? Resolve(
        SupertypeSyntax? syntax, EntitySymbol entity, Scope scope, Faults errors)
    {
        if (syntax is null)
            return null;
        if (syntax.Name is { } name)
        {
            return ResolveSubtype(name, entity, scope, errors) is { } found
                ? new SubtypeReference(name.Span, found)
                : null;
        }
        var joiner = syntax.Operator switch
        {
            TokenKind.Oneof => SubtypeOperator.OneOf,
            TokenKind.And => SubtypeOperator.And,
            _ => SubtypeOperator.AndOr,
        };
        var operands = syntax.Operands.Select(operand => Resolve(operand, entity, scope, errors));
        return new SubtypeCombination(syntax.Span, joiner, [.. operands.OfType<SupertypeExpression>()]);
    }

    private static EntitySymbol? ResolveSubtype(Identifier name, EntitySymbol entity, Scope scope, Faults errors)
    {
        var subtype = scope.Resolve<EntitySymbol>(name, "an entity", errors);
        if (subtype is null || (subtype != entity && subtype.Is(entity)) || subtype.IsIncomplete)
            return subtype;
        errors.Report(
            DiagnosticCodes.InvalidSubtypeConstraint, name.Span, $"'{subtype}' is not a subtype of {entity}.");
        return null;
    }
}
