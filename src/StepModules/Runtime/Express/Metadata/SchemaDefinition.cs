using System.ComponentModel;

namespace StepModules.Express;

/// <summary>A compiled EXPRESS schema.</summary>
/// <param name="name">Its name.</param>
/// <param name="declarations">Gives its entities and defined types, on first need.</param>
/// <param name="interfaces">Gives the schemas that it names in USE and REFERENCE.</param>
/// <param name="rules">Gives its global rules, on first need.</param>
public sealed class SchemaDefinition(
    string name,
    Func<NamedType[]> declarations,
    Func<SchemaDefinition[]>? interfaces = null,
    Func<GlobalRule[]>? rules = null)
{
    private readonly Lazy<NamedType[]> _declarations = new(declarations);
    private readonly Lazy<GlobalRule[]> _rules = new(rules ?? (() => []));

    /// <summary>The name, as the schema spells it.</summary>
    public string Name { get; } = name;

    /// <summary>Whether this is a module's ARM, whose entities are mapped rather than stored.</summary>
    public bool IsArm { get; init; }

    /// <summary>The part of ISO 10303 that defines it.</summary>
    public int? Part { get; init; }

    /// <summary>The edition of that part.</summary>
    public int? Edition { get; init; }

    /// <summary>The ASN.1 object identifier, with its braces.</summary>
    public string? ObjectIdentifier { get; init; }

    /// <summary>
    /// Gives the entities of other schemas that its files may hold, implicitly interfaced ones included.
    /// </summary>
    public Func<EntityDefinition[]>? InterfacedEntities { internal get; init; }

    /// <summary>
    /// The names of its entities and types, parted by blanks, by which they are found without being built. For
    /// generated code.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string? DeclaredNames { internal get; init; }

    /// <summary>The entities that it declares.</summary>
    public IEnumerable<EntityDefinition> Entities => _declarations.Value.OfType<EntityDefinition>();

    /// <summary>The defined types that it declares.</summary>
    public IEnumerable<DefinedType> Types => _declarations.Value.OfType<DefinedType>();

    /// <summary>The global rules that it declares.</summary>
    public IReadOnlyList<GlobalRule> Rules => _rules.Value;

    /// <summary>The schemas that it names in USE and REFERENCE.</summary>
    public IReadOnlyList<SchemaDefinition> Interfaces => interfaces?.Invoke() ?? [];

    /// <summary>Whether it is one of the library's own.</summary>
    internal bool IsBuiltIn { get; init; }

    /// <summary>Whether any of its declarations has been made, by whatever way.</summary>
    internal bool IsBuilt { get; set; }

    /// <summary>
    /// The names of its declarations, which are built only if the generated code has not listed them.
    /// </summary>
    internal string[] Names => DeclaredNames switch
    {
        null => Array.ConvertAll(Declarations, type => type.Name),
        "" => [],
        var names => names.Split(' '),
    };

    internal NamedType[] Declarations => _declarations.Value;

    /// <summary>Stands for whichever schema declares a foreign entity.</summary>
    internal static SchemaDefinition Foreign { get; } = new("", () => []);

    /// <summary>An entity that it declares.</summary>
    /// <exception cref="KeyNotFoundException">It declares no such entity.</exception>
    public EntityDefinition Entity(string name) => Find(Entities, name);

    /// <summary>A defined type that it declares.</summary>
    /// <exception cref="KeyNotFoundException">It declares no such type.</exception>
    public DefinedType Type(string name) => Find(Types, name);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal NamedType? FindDeclaration(string wanted) =>
        Array.Find(Declarations, type => string.Equals(type.Name, wanted, StringComparison.OrdinalIgnoreCase));

    private T Find<T>(IEnumerable<T> candidates, string wanted)
        where T : NamedType =>
        candidates.FirstOrDefault(type => string.Equals(type.Name, wanted, StringComparison.OrdinalIgnoreCase))
        ?? throw new KeyNotFoundException($"{Name} does not declare '{wanted}'.");
}
