namespace StepModules.Compiler.Semantics;

/// <summary>A SCHEMA.</summary>
public sealed class SchemaSymbol : Symbol
{
    /// <summary>The schema version id, such as <c>{ iso standard 10303 part(1008) … }</c>.</summary>
    public string? ObjectIdentifier { get; init; }

    /// <summary>The number after <c>@part</c> in the remark before the schema.</summary>
    public int? Part { get; init; }

    /// <summary>The number after <c>@edition</c> in the remark before the schema.</summary>
    public int? Edition { get; init; }

    /// <summary>Whether this is one of the library's own schemas, whose C# exists already.</summary>
    public bool IsBuiltIn { get; init; }

    /// <summary>The USE and REFERENCE clauses, in order.</summary>
    public IReadOnlyList<SchemaInterface> Interfaces { get; internal set; } = [];

    /// <summary>What is declared at the schema's level, in order.</summary>
    public IReadOnlyList<Declaration> Declarations { get; internal set; } = [];

    /// <summary>The declarations at every level: each is followed by those nested in it.</summary>
    public IReadOnlyList<Declaration> AllDeclarations { get; internal set; } = [];

    public IEnumerable<EntitySymbol> Entities => Declarations.OfType<EntitySymbol>();

    public IEnumerable<FunctionSymbol> Functions => Declarations.OfType<FunctionSymbol>();

    public IEnumerable<GlobalRuleSymbol> Rules => Declarations.OfType<GlobalRuleSymbol>();

    /// <summary>What can be named in this schema, declared or interfaced, by the name that it has here.</summary>
    public IReadOnlyDictionary<string, Declaration> Visible => Names;

    internal Dictionary<string, Declaration> Names { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names that two whole-schema interfaces bring with different meanings, and the second meaning.</summary>
    internal Dictionary<string, Declaration> Rivals { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names that an interface lists but could not supply. Using one is no further fault.</summary>
    internal HashSet<string> MissingNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a whole schema that it takes is missing, so that any unknown name may be from there.</summary>
    internal bool IsIncomplete { get; set; }

    /// <summary>The declaration that a name means in this schema, or null.</summary>
    public Declaration? Find(string name) => Names.TryGetValue(name, out var found) ? found : null;
}

/// <summary>A USE FROM or REFERENCE FROM clause.</summary>
/// <param name="Span">The name of the other schema.</param>
/// <param name="IsUse">True for USE, false for REFERENCE.</param>
/// <param name="Schema">The other schema.</param>
/// <param name="Items">What the clause lists, or null when it takes the whole schema.</param>
public sealed record SchemaInterface(
    SourceSpan Span, bool IsUse, SchemaSymbol Schema, IReadOnlyList<InterfacedItem>? Items);

/// <summary>An item of an interface, with the name that it has in the importing schema.</summary>
public sealed record InterfacedItem(string Name, Declaration Declaration);
