using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Mapping.MapDiagnosticCodes;

namespace StepModules.Compiler.Mapping;

/// <summary>
/// Checks that an attribute's paths end in what the ARM attribute holds, and that they can be written.
/// </summary>
internal sealed class AttributeBinder(MapNames arm, MapNames mim)
{
    private readonly PathBinder paths = new(mim);

    /// <summary>Binds the clauses that one block has for an attribute.</summary>
    /// <param name="entity">The block's entity.</param>
    /// <param name="clauses">The clauses.</param>
    /// <param name="instances">What the entity is written as.</param>
    public AttributeMap Bind(EntitySymbol entity, List<AttributeClause> clauses, IReadOnlyList<Route> instances)
    {
        var name = clauses[0].Name;
        if (arm.Attribute(entity, name) is not ExplicitAttributeSymbol attribute)
            throw arm.Fault(InvalidStep, name, $"{entity}.{name.Text} is computed in the ARM, so it has no mapping.");
        if (clauses is [{ Paths: null }])
        {
            return attribute is { Type: EntitySymbol, IsOptional: false } ? new(attribute, []) : throw arm.Fault(
                TypeMismatch, name, "An IDENTICAL MAPPING needs a required attribute that is an entity.");
        }

        if (clauses.Exists(clause => clause.Paths is null))
            throw Identical(attribute, clauses[1].Name);

        List<ChoiceMap> bound = [];
        foreach (var clause in clauses)
        {
            var next = Bind(clause, attribute, instances);
            CheckJoin(attribute, bound, next, clause.Name);
            bound.Add(next);
        }

        return new(attribute, bound);
    }

    public ClauseAbandonedException Identical(AttributeSymbol attribute, SourceSpan place) =>
        arm.Fault(Duplicate, place, $"{attribute} is mapped twice, but an IDENTICAL MAPPING stands alone.");

    /// <summary>Checks that a clause can follow others of its attribute.</summary>
    public void CheckJoin(AttributeSymbol attribute, IReadOnlyList<ChoiceMap> earlier, ChoiceMap next, SourceSpan place)
    {
        if (earlier.Any(other => other.Choice == next.Choice && other.Read.Span.Source == next.Read.Span.Source &&
            other.Read.Span.SingleLineText == next.Read.Span.SingleLineText))
        {
            throw arm.Fault(Duplicate, place, $"{attribute} is mapped twice by the same path.");
        }

        if (earlier.Any(other => other is { Choice: null, Else: not null }))
            throw arm.Fault(Duplicate, place, $"{attribute} has an ELSE already, so this clause would never be read.");

        var isAggregate = attribute.Type.Resolved is AggregateType;
        if (earlier.Count > 0 && earlier.Append(next).Any(
            clause => isAggregate ? clause.Form != ValueForm.Collected : clause.Form == ValueForm.Presence))
        {
            throw arm.Fault(Duplicate, place, $"{attribute} is mapped twice, which takes paths that each find a " +
                "value or members. Give one clause with alternatives in (…)(…).");
        }
    }

    // Paths start at what every written instance is.
    private static List<IExpressType> StartOf(IReadOnlyList<Route> instances) => instances.Count == 0 ? [] :
    [
        .. instances[0].Start.Entities.SelectMany(entity => entity.Lineage).Distinct()
            .Where(entity => instances.All(route => route.Start.Entities.Any(other => other.Is(entity)))),
    ];

    private IExpressType ValueType(AttributeSymbol attribute, IExpressType choice, SourceSpan place)
    {
        var aggregate = attribute.Type.Resolved as AggregateType;
        var wider = aggregate?.Element ?? attribute.Type;
        if (wider.Resolved is not (SelectType or EntitySymbol) || !PathBinder.Implies(choice, wider))
        {
            throw arm.Fault(
                TypeMismatch, place, $"{choice} is no {(wider is EntitySymbol ? "subtype" : "choice")} of {wider}.");
        }

        return aggregate is null ? choice : new AggregateType(aggregate.Kind, choice);
    }

    // A path that ends at an aggregate without [i] finds its members, unless the ARM takes the aggregate whole.
    private Path BindPath(PathSyntax syntax, IReadOnlyList<Route> instances, IExpressType type, bool isOfMembers)
    {
        var path = paths.Bind(syntax, StartOf(instances), mayBeRequired: true);
        return path with { Parts = [.. path.Parts.Select(part => part.Select(Opened).Select(Marked).ToList())] };

        Route Marked(Route route) => route with
        {
            StartsAtOwnEntity = route.Hops.Count > 1 && route.Start.TypeTests is [.., [EntitySymbol opening]] &&
                instances.Any(instance => instance.Start.Entities.Any(entity => entity.Is(opening))),
        };

        Route Opened(Route route) => (route.End.Type?.Resolved, type.Resolved) switch
        {
            (not AggregateType, _) => route,
            (AggregateType { Element.Resolved: AggregateType }, _) => route,
            (AggregateType { Kind: AggregateKind.Array }, AggregateType) when !isOfMembers => route,
            (_, AggregateType { Element.Resolved: not (EntitySymbol or SelectType) })
                when !route.Hops.Any(hop => hop.IsFanOut) => route,
            (_, SelectType select) when select.Leaves.Any(leaf => leaf.Resolved is AggregateType) => route,
            _ => route.WithEnd(PathBinder.ToMembers(route.End)),
        };
    }

    private ChoiceMap Bind(AttributeClause clause, ExplicitAttributeSymbol attribute, IReadOnlyList<Route> instances)
    {
        var choice = clause.Choice is { } name ? arm.Type(name) : null;
        var type = choice is null ? attribute.Type : ValueType(attribute, choice, clause.Choice!.Value);
        var isOfMembers = choice is not null && attribute.Type.Resolved is AggregateType;
        var read = BindPath(clause.Paths!.Read, instances, type, isOfMembers);
        var write = clause.Paths.Write is { } written ? BindPath(written, instances, type, isOfMembers) : null;
        var form = FormOf(type, read);
        if (write is not null && write.Routes.Any(route => route.Converter is null) && FormOf(type, write) != form)
            throw mim.Fault(TypeMismatch, write.Span, "READ and WRITE must both find the members, or both the whole.");
        if (isOfMembers && form != ValueForm.Collected)
            throw mim.Fault(TypeMismatch, read.Span, $"{attribute} is an aggregate, so AS needs a path to members.");
        if (clause.Else is { } otherwise)
            paths.CheckLiteral(otherwise, type);

        foreach (var route in read.Routes)
            CheckEnd(route, type, form, isWritten: false);
        foreach (var route in write?.Routes ?? [])
        {
            CheckEnd(route, type, form, isWritten: true);
            CheckWritable(route, endsInValue: form != ValueForm.Presence && route.Converter is null,
                isGuarded: write!.Parts.Any(part => part.Count > 1));
        }

        return new(choice, type, read, write, clause.Else, form);
    }

    /// <summary>Checks that the instances along a route, and those that its conditions need, can be made.</summary>
    public void CheckWritable(Route route, bool endsInValue, bool isGuarded = false)
    {
        foreach (var hop in route.Hops)
        {
            var isValue = hop == route.End && (endsInValue || hop.Literal is not null);
            var fault = hop switch
            {
                { Move: Move.None } when isValue => "The path never leaves the instance. That is an IDENTICAL MAPPING.",
                { Move: Move.None } => null,
                { Attribute: not ExplicitAttributeSymbol } => $"{hop.Attribute} is computed, so it cannot be written.",
                { Move: Move.Backward } when isValue =>
                    "A path that ends by going backwards would change another object.",
                { Move: Move.Member } when !isValue => "A path can be written through [i], but not through a number.",
                { Entities: [] } when !isValue => $"{hop.Type} is no entity, so nothing can be made for it.",
                _ when !isValue && hop.Entities.FirstOrDefault(entity => entity.IsAbstract) is { } entity =>
                    $"{entity} is abstract, so it cannot be made.",
                _ => null,
            };
            if (fault is not null)
                throw mim.Fault(NotWritable, hop.Span, fault + " Give separate READ and WRITE paths, or READ alone.");

            // The conditions at the start of an alternative choose it, and are not written.
            foreach (var condition in hop == route.Start && isGuarded ? [] : hop.Conditions.Where(c => c.IsWritten))
            {
                foreach (var part in condition.Path.Parts)
                    CheckWritable(part[0], endsInValue: false);
            }
        }
    }

    private static ValueForm FormOf(IExpressType type, Path path) => type.Resolved switch
    {
        SimpleType { Kind: SimpleKind.Boolean } when path.Routes.All(route =>
            route.Converter is null && (route.End.Type is EntitySymbol || route.End.Literal is not null)) =>
                ValueForm.Presence,
        AggregateType when path.Parts.Count > 1 => ValueForm.Positional,
        AggregateType when path.Routes.Any(route => route.Hops.Any(hop => hop.IsFanOut)) => ValueForm.Collected,
        _ => ValueForm.Single,
    };

    // A select may hold aggregates of itself, so each pair of aggregates is tried once.
    private static bool Converts(
        IExpressType from, IExpressType to, bool isWritten, HashSet<(AggregateType, AggregateType)> tried) =>
        (from.Resolved, to.Resolved) switch
        {
            (SelectType choices, EntitySymbol or SelectType) when isWritten =>
                choices.Leaves.OfType<EntitySymbol>().Any() || choices.IsExtensible,
            (SelectType choices, _) => !isWritten && choices.Leaves.Any(leaf => Converts(leaf, to, isWritten, tried)),
            (_, SelectType choices) => choices.Leaves.Any(leaf => Converts(from, leaf, isWritten, tried)),
            (EntitySymbol, EntitySymbol) => true,
            (AggregateType source, AggregateType target) =>
                tried.Add((source, target)) && Converts(source.Element, target.Element, isWritten, tried),
            (EnumerationType or SimpleType { Kind: SimpleKind.String },
                EnumerationType or SimpleType { Kind: SimpleKind.String }) => true,
            (SimpleType source, SimpleType target) => source.Kind == target.Kind || (source.Kind, target.Kind) is
                (SimpleKind.Integer or SimpleKind.Real or SimpleKind.Number, SimpleKind.Real or SimpleKind.Number) or
                (SimpleKind.Boolean or SimpleKind.Logical, SimpleKind.Boolean or SimpleKind.Logical),
            _ => false,
        };

    private void CheckEnd(Route route, IExpressType type, ValueForm form, bool isWritten)
    {
        var end = route.End;
        if (route.WhenText is { } when)
        {
            throw mim.Fault(
                InvalidStep, when, "WHEN chooses among an entity's MIM entities, not an attribute's paths.");
        }

        if (route.Converter is not null && end.Type is not EntitySymbol)
            throw mim.Fault(TypeMismatch, end.Span, $"VIA needs an instance, but the path ends at {end.Type}.");
        if (route.Converter is not null || form == ValueForm.Presence)
            return;

        var wanted = form == ValueForm.Single ? type : ((AggregateType)type.Resolved).Element;
        if (end.Type is null || !Converts(end.Type, wanted, isWritten, tried: []))
        {
            throw mim.Fault(TypeMismatch, end.Span, $"The path ends at {end.Type}, but the ARM has {wanted}." +
                (end.Type?.Resolved is SelectType ? " Name the choice with '='." : ""));
        }

        if (isWritten && wanted.Resolved is SelectType select && select.Leaves.Any(leaf => leaf is not EntitySymbol))
            throw mim.Fault(NotWritable, end.Span, $"{wanted} has choices that are no entities. Map each with AS.");
    }
}
