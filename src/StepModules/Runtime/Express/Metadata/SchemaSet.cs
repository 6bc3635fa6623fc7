using StepModules.Express;

namespace StepModules;

/// <summary>The schemas that were compiled together, under which a document is read, edited and validated.</summary>
public sealed partial class SchemaSet
{
    private readonly Lazy<EntityCatalog> _catalog;
    private readonly Func<string> _entityFacts;
    private SchemaSet? _overModules;

    /// <summary>Gathers generated schemas.</summary>
    /// <param name="schemas">The schemas.</param>
    /// <param name="entityFacts">
    /// A line for each entity name that files may hold, with tabs between its name, short name, supertypes, count of
    /// own attributes, protocols and, optionally, the names of those attributes.
    /// </param>
    /// <param name="basis">The set whose schemas these build on, if any.</param>
    public SchemaSet(SchemaDefinition[] schemas, string entityFacts = "", SchemaSet? basis = null)
        : this(schemas, () => entityFacts, basis)
    {
    }

    internal SchemaSet(SchemaDefinition[] schemas, Func<string> entityFacts, SchemaSet? basis = null)
    {
        Schemas = [.. schemas, .. basis?.Schemas ?? []];
        Basis = basis;
        _entityFacts = () => entityFacts() + basis?._entityFacts();
        _catalog = new(() => new(Schemas, _entityFacts()));
    }

    /// <summary>The schemas, with those that they build on.</summary>
    public IReadOnlyList<SchemaDefinition> Schemas { get; }

    internal SchemaSet? Basis { get; }

    /// <summary>
    /// The types that may extend a select or enumeration unknown to it. The built-in ones were compiled together, and
    /// so list each other's additions.
    /// </summary>
    internal IEnumerable<DefinedType> PossibleExtensions =>
        Schemas.Where(schema => !schema.IsBuiltIn).SelectMany(schema => schema.Types);

    internal EntityCatalog Catalog => _catalog.Value;

    /// <summary>
    /// Whether this is a user's protocol, which was compiled alone, joined with the built-in modules.
    /// </summary>
    internal bool IsProtocol { get; private init; }

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Schemas);

    internal bool Declares(EntityDefinition namesake) => Catalog.FindEntity(namesake.Name) is { IsForeign: false };

    /// <summary>These schemas, with modules beside them whose declarations are their <see cref="Twins"/>.</summary>
    internal SchemaSet AsProtocolOver(SchemaSet modules) => LazyInitializer.EnsureInitialized(
        ref _overModules, () => new([.. Schemas], _entityFacts, modules) { IsProtocol = true })!;
}
