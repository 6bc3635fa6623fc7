using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Mapping;

/// <summary>
/// Resolves the names of a .map in one schema. A name that fails is reported, and abandons its clause.
/// </summary>
internal sealed class MapNames(SchemaSymbol schema, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, IExpressType> types = Interfacing.NamedTypesOf(schema);

    private ILookup<string, IExpressType>? reached;

    /// <summary>What the schemas declare that this one draws on, however indirectly.</summary>
    private ILookup<string, IExpressType> Reached => reached ??= Graphs
        .Reachable([schema], known => known.Interfaces.Select(link => link.Schema))
        .SelectMany(known => known.Declarations).Where(declaration => declaration is IExpressType)
        .ToLookup(type => type.Name, type => (IExpressType)type, StringComparer.OrdinalIgnoreCase);

    /// <summary>The entity or type of a name: one that is interfaced, or else one that the schema reaches.</summary>
    public IExpressType Type(SourceSpan name) => types.TryGetValue(name.Text, out var type)
        ? type
        : Reached[name.Text].ToList() switch
        {
            [var only] => only,
            [] => throw Fault(
                MapDiagnosticCodes.UnknownName,
                name,
                $"{schema.Name} has no entity or type '{name.Text}'." +
                Suggestions.DidYouMean(name.Text, types.Keys.Union(Reached.Select(group => group.Key)))),
            var several => throw Fault(
                MapDiagnosticCodes.UnknownName,
                name,
                $"'{name.Text}' may be that of " +
                string.Join(" or ", several.Cast<Declaration>().Select(rival => rival.Schema.Name)) +
                $". Interface the one that is meant in {schema.Name}."),
        };

    public EntitySymbol Entity(SourceSpan name) => Type(name) as EntitySymbol
        ?? throw Fault(MapDiagnosticCodes.InvalidStep, name, $"'{name.Text}' is a type, where an entity is needed.");

    public AttributeSymbol Attribute(EntitySymbol entity, SourceSpan name) => entity.FindAttributes(name.Text) switch
    {
        [var only] => only,
        [] => throw Fault(
            MapDiagnosticCodes.UnknownAttribute,
            name,
            $"{entity.Name} has no attribute '{name.Text}'." +
            Suggestions.DidYouMean(name.Text, entity.AllAttributes.Select(attribute => attribute.Name))),
        var several => throw Fault(
            MapDiagnosticCodes.UnknownAttribute,
            name,
            $"'{name.Text}' may be {string.Join(" or ", several)}. Go up to the supertype with <= first."),
    };

    public ClauseAbandonedException Fault(string code, SourceSpan span, string message)
    {
        diagnostics.Error(code, span, message);
        return new ClauseAbandonedException();
    }
}
