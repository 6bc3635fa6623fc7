namespace StepModules.Compiler.Semantics;

/// <summary>
/// A set of schemas, resolved and type-checked: all that the emitters see. It is complete only if no error was
/// reported while it was built.
/// </summary>
public sealed partial class ExpressModel
{
    /// <summary>The schemas, ordered by name, with any built-in ones that they need.</summary>
    public IReadOnlyList<SchemaSymbol> Schemas { get; internal set; } = [];

    /// <summary>The rows of entities.tsv, for declared and foreign entities alike.</summary>
    public IReadOnlyList<EntityFact> EntityFacts { get; internal set; } = [];

    /// <summary>Every entity, by schema and then in declaration order, those inside algorithms included.</summary>
    public IEnumerable<EntitySymbol> Entities =>
        Schemas.SelectMany(schema => schema.AllDeclarations).OfType<EntitySymbol>();

    public SchemaSymbol? FindSchema(string name) => Schemas.FirstOrDefault(schema => schema.IsNamed(name));
}
