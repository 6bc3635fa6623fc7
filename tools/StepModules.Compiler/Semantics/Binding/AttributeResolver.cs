using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Declares attributes, and links redeclared and inverse ones to those that they name.</summary>
internal sealed class AttributeResolver(TypeResolver types, DiagnosticBag diagnostics)
{
    private readonly Faults errors = new(diagnostics, Severity.Error);

    /// <summary>Finds the one attribute of a name, or reports why there is none.</summary>
    public static AttributeSymbol? Find(EntitySymbol entity, Identifier name, Faults faults)
    {
        var found = entity.FindAttributes(name.Text);
        if (found.Count == 1)
            return found[0];
        if (found.Count > 1)
        {
            faults.Report(
                DiagnosticCodes.AmbiguousName,
                name.Span,
                $"{entity} has '{name.Text}' from both {found[0].Entity} and {found[1].Entity}. "
                + $"Say which, as in \\{found[0]}.");
        }
        else
        {
            ReportUnknown(entity.Name, [entity], name, faults);
        }
        return null;
    }

    public static void ReportUnknown(string type, IReadOnlyList<EntitySymbol> entities, Identifier name, Faults faults)
    {
        var message = $"{type} has no attribute '{name.Text}'.";
        if (entities.Any(entity => entity.IsIncomplete))
        {
            faults.Note(message);
            return;
        }
        var names = entities.SelectMany(entity => entity.Lineage).Distinct()
            .SelectMany(entity => entity.Attributes)
            .Select(attribute => attribute.Name);
        faults.Report(DiagnosticCodes.UnknownAttribute, name.Span, message + Suggestions.DidYouMean(name.Text, names));
    }

    /// <summary>
    /// Finds the entity that a group qualifier names. A supertype needs no interface of its own: it came implicitly.
    /// </summary>
    public static EntitySymbol? FindGroup(EntitySymbol? of, Identifier name, Scope scope, Faults faults) =>
        (scope.Find<EntitySymbol>(name.Text) is null ? of?.Lineage.LastOrDefault(s => s.IsNamed(name.Text)) : null)
        ?? scope.Resolve<EntitySymbol>(name, "an entity", faults);

    public void Resolve(List<Declared<EntitySymbol, EntitySyntax>> entities)
    {
        // Supertypes first: an entity's attributes are looked up only once they are complete.
        foreach (var (entity, syntax, scope) in entities.OrderBy(entity => entity.Symbol.Lineage.Count))
            entity.Attributes = [.. syntax.Attributes.Select(attribute => Declare(entity, attribute, scope))];
        foreach (var (entity, syntax, scope) in entities)
        {
            for (var i = 0; i < syntax.Attributes.Count; i++)
                Check(entity.Attributes[i], syntax.Attributes[i], scope);
        }
    }

    private AttributeSymbol Declare(EntitySymbol entity, AttributeSyntax syntax, Scope scope)
    {
        var (name, span, remark) = (syntax.Name.Text, syntax.Name.Span, Remarks.Documentation(syntax.Name));
        AttributeSymbol attribute = syntax switch
        {
            ExplicitSyntax { IsOptional: var isOptional } => new ExplicitAttributeSymbol
            { Name = name, Span = span, Documentation = remark, Entity = entity, IsOptional = isOptional },
            DerivedSyntax =>
                new DerivedAttributeSymbol { Name = name, Span = span, Documentation = remark, Entity = entity },
            _ => new InverseAttributeSymbol { Name = name, Span = span, Documentation = remark, Entity = entity },
        };
        attribute.Type = entity.IsAbstract
            ? types.Resolve(syntax.Type, scope, errors)
            : types.ResolveInstantiable(syntax.Type, scope, errors);
        if (syntax.Redeclares is { Entity: { } supertype } redeclared)
        {
            attribute.Redeclares = FindInherited(entity, supertype, redeclared.Name, scope);
            attribute.Redeclares?.Original.RedeclarationList.Add(attribute);
        }
        return attribute;
    }

    private AttributeSymbol? FindInherited(EntitySymbol entity, Identifier group, Identifier name, Scope scope)
    {
        if (FindGroup(entity, group, scope, entity.IsIncomplete ? new(null, Severity.Error) : errors) is not { } found)
            return null;
        if (found != entity && entity.Is(found))
            return Find(found, name, errors);
        if (!entity.IsIncomplete)
        {
            errors.Report(
                DiagnosticCodes.InvalidRedeclaration, group.Span, $"'{found}' is not a supertype of {entity}.");
        }
        return null;
    }

    private void Check(AttributeSymbol attribute, AttributeSyntax syntax, Scope scope)
    {
        var twin = attribute.Entity.Attributes.First(other => other.Original == attribute.Original
            || (other.IsNamed(attribute.Name) && (IntroducesName(other) || IntroducesName(attribute))));
        if (twin != attribute)
        {
            var message = Declarer.AlreadyDeclared(attribute.Name, twin.Span, attribute.Span);
            errors.Report(DiagnosticCodes.DuplicateName, attribute.Span, message);
        }
        if (attribute.Redeclares is { } inherited && RedeclarationProblem(attribute, inherited) is { } problem)
            errors.Report(DiagnosticCodes.InvalidRedeclaration, attribute.Span, problem);
        if (attribute is InverseAttributeSymbol inverse)
            ResolveInverse(inverse, (InverseSyntax)syntax, scope);
        foreach (var name in Remarks.TagValues(syntax.Name, "derivable"))
            MarkDerivable(attribute, name);
    }

    private static bool IntroducesName(AttributeSymbol attribute) =>
        attribute.Redeclares is null || attribute.IsRenamed;

    private static string? RedeclarationProblem(AttributeSymbol attribute, AttributeSymbol inherited) =>
        (inherited, attribute) switch
        {
            (InverseAttributeSymbol, not InverseAttributeSymbol) => $"{inherited} is inverse, and must stay so.",
            (DerivedAttributeSymbol, not DerivedAttributeSymbol) => $"{inherited} is derived, and must stay so.",
            (ExplicitAttributeSymbol, InverseAttributeSymbol) => $"{inherited} is explicit, and cannot become inverse.",
            (ExplicitAttributeSymbol { IsOptional: false }, ExplicitAttributeSymbol { IsOptional: true }) =>
                $"{inherited} is required, and cannot become OPTIONAL.",
            _ when !TypeRelations.MayFit(attribute.Type, inherited.Type) =>
                $"{attribute.Type} is no specialization of {inherited.Type}, the type of {inherited}.",
            _ => null,
        };

    private void ResolveInverse(InverseAttributeSymbol inverse, InverseSyntax syntax, Scope scope)
    {
        var member = inverse.Type is AggregateType { Kind: AggregateKind.Set or AggregateKind.Bag } aggregate
            ? aggregate.Element
            : inverse.Type;
        if (member is not EntitySymbol source)
        {
            if (member != GenericType.Unknown)
            {
                errors.Report(
                    DiagnosticCodes.InvalidInverse,
                    syntax.Type.Span,
                    "The type of an inverse attribute is an entity, or a SET or BAG of one.");
            }
            return;
        }
        var owner = syntax.For.Entity is { } group ? FindGroup(source, group, scope, errors) : source;
        if (owner is null || Find(owner, syntax.For.Name, errors) is not { } forward)
            return;
        (inverse.Source, inverse.For) = (source, forward);
        var problem = forward switch
        {
            _ when !source.Is(owner) => $"'{owner}' is not a supertype of {source}.",
            { Original: not ExplicitAttributeSymbol } => $"{forward} is not an explicit attribute.",
            _ when !TypeRelations.MayReferTo(forward.Type, inverse.Entity) =>
                $"{forward} is {forward.Type}, and cannot refer to {inverse.Entity}.",
            _ => null,
        };
        if (problem is not null)
            errors.Report(DiagnosticCodes.InvalidInverse, syntax.For.Name.Span, problem);
    }

    private void MarkDerivable(AttributeSymbol attribute, SourceSpan name)
    {
        var subtypes = attribute.Entity.Descendants();
        if (subtypes.Find(entity => entity.IsNamed(name.Text)) is { } subtype)
        {
            subtype.DerivableAttributes = [.. subtype.DerivableAttributes, attribute];
            return;
        }
        diagnostics.Warning(
            DiagnosticCodes.InvalidMetadata,
            name,
            $"'{name.Text}' is not a subtype of {attribute.Entity}."
            + Suggestions.DidYouMean(name.Text, subtypes.Select(entity => entity.Name)));
    }
}
