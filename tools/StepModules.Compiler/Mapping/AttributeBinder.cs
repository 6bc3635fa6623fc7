using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Mapping.MapDiagnosticCodes;

namespace StepModules.Compiler.Mapping;

/// <summary>
/// Checks that an attribute's paths end in what the ARM attribute holds, and that they can be written.
/// </summary>
internal sealed class AttributeBinder(MapNames arm, MapNames mim)
{
    private readonly PathBinder paths = new(mim);

    public ChoiceMap Bind(AttributeClause clause, ExplicitAttributeSymbol attribute, IReadOnlyList<IExpressType> start)
    {
        var choice = clause.Choice is { } name ? arm.Type(name) : null;
        if (choice is not null &&
            (attribute.Type.Resolved is not SelectType || !PathBinder.Implies(choice, attribute.Type)))
        {
            throw arm.Fault(TypeMismatch, clause.Choice!.Value, $"{choice} is no choice of {attribute.Type}.");
        }

        var type = choice ?? attribute.Type;
        var read = paths.Bind(clause.Paths!.Read, start, mayBeRequired: true);
        var write = clause.Paths.Write is { } written ? paths.Bind(written, start, mayBeRequired: true) : null;
        var form = FormOf(type, read);
        if (write is not null && write.Routes.Any(route => route.Converter is null) && FormOf(type, write) != form)
            throw mim.Fault(TypeMismatch, write.Span, "READ and WRITE must both find the members, or both the whole.");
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
