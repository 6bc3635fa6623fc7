using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Diagrams;

/// <summary>Which entities and types of a schema a diagram shows.</summary>
public sealed class DiagramScope
{
    private readonly Dictionary<string, IExpressType> named;
    private readonly HashSet<Declaration> known;
    private readonly HashSet<Declaration> full = [];
    private readonly HashSet<Declaration> centre = [];

    private DiagramScope(SchemaSymbol schema)
    {
        (Schema, named) = (schema, Interfacing.NamedTypesOf(schema));
        known = [.. named.Values.OfType<Declaration>()];
    }

    public SchemaSymbol Schema { get; }

    /// <summary>What is drawn with all its lines: the schema's own first, then by schema and as declared.</summary>
    public IEnumerable<Declaration> Subjects => Known.Where(full.Contains);

    /// <summary>What the schema declares or interfaces, explicitly or not.</summary>
    internal IEnumerable<Declaration> Known => known
        .OrderBy(declaration => declaration.Schema != Schema)
        .ThenBy(declaration => declaration.Schema.Name, StringComparer.Ordinal)
        .ThenBy(declaration => declaration.Span.Start);

    /// <summary>
    /// What a schema declares and what its USE clauses list, with their supertypes. If that holds no entity, as in a
    /// schema that only joins others, <see cref="Everything"/>.
    /// </summary>
    /// <param name="schema">The schema.</param>
    /// <param name="also">More of what it interfaces, to be drawn as well.</param>
    public static DiagramScope Of(SchemaSymbol schema, params IEnumerable<Declaration> also)
    {
        var scope = new DiagramScope(schema);
        var listed = schema.Interfaces.Where(clause => clause.IsUse).SelectMany(clause => clause.Items ?? []);
        scope.Add(schema.Declarations.Concat(listed.Select(item => item.Declaration)).Concat(also));
        return scope.full.OfType<EntitySymbol>().Any() ? scope : Everything(schema);
    }

    /// <summary>All that a schema declares or interfaces, as its long form would have it.</summary>
    public static DiagramScope Everything(SchemaSymbol schema)
    {
        var scope = new DiagramScope(schema);
        scope.Add(scope.known);
        return scope;
    }

    /// <summary>Some entities or types with their supertypes, and what lies within some lines of them.</summary>
    /// <param name="schema">The schema.</param>
    /// <param name="names">The entities and types.</param>
    /// <param name="depth">How many lines to follow, either way. With 0, only their own lines are drawn.</param>
    /// <exception cref="UnknownNameException">The schema has no entity or type of one of the names.</exception>
    public static DiagramScope Around(SchemaSymbol schema, IEnumerable<string> names, int depth)
    {
        var scope = new DiagramScope(schema);
        HashSet<Declaration> ring = [.. names.Select(scope.Find)];
        scope.Add(ring);
        for (var step = 0; step < depth && ring.Count > 0; step++)
        {
            scope.centre.UnionWith(ring);
            scope.Add(ring);
            var referrers = scope.known.Where(other => scope.Targets(other).Any(ring.Contains));
            var neighbours = ring.SelectMany(scope.Targets).Concat(referrers);
            ring = [.. neighbours.Where(other => !scope.centre.Contains(other) && !IsPlainValue(other))];
        }
        return scope;
    }

    /// <summary>Whether a type only names a simple one. Such types are everywhere, and join nothing.</summary>
    internal static bool IsPlainValue(Declaration declaration) =>
        declaration is DefinedTypeSymbol { Resolved: SimpleType };

    /// <summary>The type inside any aggregates.</summary>
    internal static IExpressType BaseOf(IExpressType type) =>
        type is AggregateType aggregate ? BaseOf(aggregate.Element) : type;

    /// <summary>The type that a select or enumeration extends, or null.</summary>
    internal static DefinedTypeSymbol? BasedOn(Declaration declaration) =>
        (declaration as DefinedTypeSymbol)?.Underlying switch
        {
            SelectType select => select.BasedOn?.Declaration,
            EnumerationType enumeration => enumeration.BasedOn?.Declaration,
            _ => null,
        };

    internal bool IsFull(Declaration declaration) => full.Contains(declaration);

    /// <summary>Whether a line is drawn. It belongs to the declaration that states it.</summary>
    internal bool Shows(Declaration owner, IExpressType target) =>
        full.Contains(owner) || (known.Contains(owner) && target is Declaration other && centre.Contains(other));

    /// <summary>The items of a select, less those that the schema does not interface.</summary>
    internal IEnumerable<IExpressType> ItemsOf(SelectType select) =>
        select.Items.Where(item => item is Declaration declaration && known.Contains(declaration));

    private void Add(IEnumerable<Declaration> declarations) => full.UnionWith(
        declarations.Where(known.Contains).SelectMany(
            declaration => declaration is EntitySymbol entity
                ? entity.Lineage
                : (IEnumerable<Declaration>)[declaration]));

    private Declaration Find(string name) => named.TryGetValue(name, out var type)
        ? (Declaration)type
        : throw new UnknownNameException(
            $"{Schema.Name} has no entity or type '{name}'.{Suggestions.DidYouMean(name, named.Keys)}");

    private IEnumerable<Declaration> Targets(Declaration declaration)
    {
        IEnumerable<IExpressType?> targets = declaration switch
        {
            EntitySymbol entity => [.. entity.Supertypes, .. entity.Attributes.Select(a => BaseOf(a.Type))],
            DefinedTypeSymbol { Underlying: SelectType select } => [.. select.Items, BasedOn(declaration)],
            DefinedTypeSymbol defined => [BaseOf(defined.Underlying), BasedOn(declaration)],
            _ => [],
        };
        return targets.OfType<Declaration>().Where(known.Contains);
    }
}
