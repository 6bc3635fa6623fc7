namespace StepModules.Compiler.Semantics;

/// <summary>A row of entities.tsv: what is known of an entity name, whether or not a schema declares it.</summary>
/// <param name="Span">The row.</param>
/// <param name="Name">The entity's name.</param>
/// <param name="ShortName">Its short name in ISO 10303-21, if it has one.</param>
/// <param name="Supertypes">The names of its direct supertypes, in declaration order.</param>
/// <param name="AttributeCount">How many stored attributes it adds; null when editions disagree.</param>
/// <param name="Protocols">Those of <c>ap203 ap203e2 ap214 ap242</c> that have it.</param>
public sealed record EntityFact(
    SourceSpan Span,
    string Name,
    string? ShortName,
    IReadOnlyList<string> Supertypes,
    int? AttributeCount,
    IReadOnlyList<string> Protocols)
{
    /// <summary>
    /// The names of the stored attributes that it adds, in order; empty where the table leaves them out.
    /// </summary>
    public IReadOnlyList<string> AttributeNames { get; init; } = [];
}
