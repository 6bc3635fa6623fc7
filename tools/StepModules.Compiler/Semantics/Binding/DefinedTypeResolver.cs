using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Resolves TYPE declarations, and joins extensible selects and enumerations to their extensions.</summary>
internal static class DefinedTypeResolver
{
    public static void Resolve(
        List<Declared<DefinedTypeSymbol, TypeDeclarationSyntax>> declared, TypeResolver types, Faults errors)
    {
        foreach (var (type, syntax, scope) in declared)
        {
            type.Underlying = syntax.Underlying switch
            {
                ConstructedTypeSyntax { IsSelect: true } select => ResolveSelect(type, select, scope, errors),
                ConstructedTypeSyntax enumeration => ResolveEnumeration(type, enumeration, errors),
                var other => types.ResolveInstantiable(other, scope, errors),
            };
            if (type.Underlying is EntitySymbol entity)
            {
                errors.Report(
                    DiagnosticCodes.InvalidType,
                    syntax.Underlying!.Span,
                    $"A type cannot be defined as an entity. Write SELECT ({entity}).");
                type.Underlying = GenericType.Unknown;
            }
        }
        CutCycles(declared.Select(type => type.Symbol), errors);
        Extend<IExpressType>(declared, "select", errors);
        Extend<EnumerationItem>(declared, "enumeration", errors);
        foreach (var (type, _, _) in declared)
            CheckGenericEntity(type, errors);
    }

    private static SelectType ResolveSelect(
        DefinedTypeSymbol type, ConstructedTypeSyntax syntax, Scope scope, Faults errors)
    {
        var items = syntax.Items.Select(item => scope.Resolve<IExpressType>(item, "a type or entity", errors));
        return new()
        {
            Declaration = type,
            IsExtensible = syntax.IsExtensible,
            IsGenericEntity = syntax.IsGenericEntity,
            Items = [.. items.Select(item => item ?? GenericType.Unknown).Distinct()],
        };
    }

    private static EnumerationType ResolveEnumeration(
        DefinedTypeSymbol type, ConstructedTypeSyntax syntax, Faults errors)
    {
        List<EnumerationItem> items = [];
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in syntax.Items)
        {
            var remark = Remarks.Documentation(name);
            if (names.Add(name.Text))
                items.Add(new() { Name = name.Text, Span = name.Span, Documentation = remark, Type = type });
            else
                errors.Report(DiagnosticCodes.DuplicateName, name.Span, $"{type} already has an item '{name.Text}'.");
        }
        return new() { Declaration = type, IsExtensible = syntax.IsExtensible, Items = items };
    }

    // A type may contain itself only by way of a select, which gives its values a way to end.
    private static void CutCycles(IEnumerable<DefinedTypeSymbol> types, Faults errors)
    {
        Dictionary<DefinedTypeSymbol, int> depths = [];
        foreach (var (members, isCycle) in Graphs.Components(types, type => Core(type).Type is { } core ? [core] : []))
        {
            foreach (var type in members)
            {
                var (core, layers) = Core(type);
                depths[type] = isCycle || core is null ? layers : layers + depths[core];
                if (isCycle)
                    errors.Report(DiagnosticCodes.Cycle, type.Span, $"'{type}' is defined in terms of itself.");
                else if (depths[type] > Parser.MaxDepth)
                    errors.Report(DiagnosticCodes.TooDeep, type.Span, $"'{type}' has over {Parser.MaxDepth} layers.");
                else
                    continue;
                (type.Underlying, depths[type]) = (GenericType.Unknown, 0);
            }
        }
    }

    private static (DefinedTypeSymbol? Type, int Layers) Core(DefinedTypeSymbol type)
    {
        var (core, layers) = (type.Underlying, 1);
        for (; core is AggregateType aggregate; layers++)
            core = aggregate.Element;
        return (core as DefinedTypeSymbol, layers);
    }

    private static void Extend<TItem>(
        List<Declared<DefinedTypeSymbol, TypeDeclarationSyntax>> declared, string kind, Faults errors)
    {
        List<ConstructedType<TItem>> types = [];
        foreach (var (symbol, syntax, scope) in declared)
        {
            if (symbol.Underlying is not ConstructedType<TItem> type)
                continue;
            types.Add(type);
            if (syntax.Underlying is not ConstructedTypeSyntax { BasedOn: { } name }
                || scope.Resolve<DefinedTypeSymbol>(name, "a type", errors) is not { } basis)
                continue;
            if (basis.Resolved is not ConstructedType<TItem> { IsExtensible: true } extended)
                errors.Report(DiagnosticCodes.InvalidExtension, name.Span, $"'{basis}' is not an extensible {kind}.");
            else if (Bases(extended).Contains(type))
                errors.Report(DiagnosticCodes.Cycle, name.Span, $"'{symbol}' would be based on itself.");
            else
                (type.BasedOn = extended).ExtensionList.Add(type);
        }
        foreach (var type in types)
        {
            type.AllItems = type.BasedOn is null && type.Extensions.Count == 0 ? type.Items : DomainOf(type);
        }
    }

    private static List<TItem> DomainOf<TItem>(ConstructedType<TItem> type)
    {
        var family = Bases(type).Reverse().Concat(Graphs.Reachable(type.Extensions, other => other.Extensions));
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var items = family.SelectMany(member => member.Items).Distinct();
        return [.. items.Where(item => item is not EnumerationItem named || names.Add(named.Name))];
    }

    private static IEnumerable<ConstructedType<TItem>> Bases<TItem>(ConstructedType<TItem>? type)
    {
        for (; type is not null; type = type.BasedOn)
            yield return type;
    }

    private static void CheckGenericEntity(DefinedTypeSymbol type, Faults errors)
    {
        if (type.Underlying is not SelectType select
            || Bases(select).FirstOrDefault(basis => ((SelectType)basis).IsGenericEntity) is not { } generic)
            return;
        var values = select.Items.Where(item => item.Resolved is not (EntitySymbol or SelectType or GenericType));
        foreach (var item in values)
        {
            errors.Report(
                DiagnosticCodes.InvalidExtension,
                type.Span,
                $"'{item}' is not an entity, and {generic} is a GENERIC_ENTITY select.");
        }
    }
}
