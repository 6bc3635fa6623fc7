using StepModules.Express;

namespace StepModules;

/// <summary>The schemas that were compiled together, under which a document is read, edited and validated.</summary>
public sealed partial class SchemaSet
{
    private readonly Lazy<EntityCatalog> _catalog;

    /// <summary>Gathers generated schemas.</summary>
    /// <param name="schemas">The schemas.</param>
    /// <param name="entityFacts">
    /// A line for each entity name that files may hold, with tabs between its name, short name, supertypes, count of
    /// own attributes and protocols.
    /// </param>
    /// <param name="basis">The set whose schemas these build on, if any.</param>
    public SchemaSet(SchemaDefinition[] schemas, string entityFacts = "", SchemaSet? basis = null)
    {
        Schemas = [.. schemas, .. basis?.Schemas ?? []];
        Basis = basis;
        EntityFacts = entityFacts + basis?.EntityFacts;
        _catalog = new(() => new(Schemas, EntityFacts));
    }

    /// <summary>The schemas, with those that they build on.</summary>
    public IReadOnlyList<SchemaDefinition> Schemas { get; }

    internal SchemaSet? Basis { get; }

    internal EntityCatalog Catalog => _catalog.Value;

    private string EntityFacts { get; }

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Schemas);
}
