namespace StepModules.Compiler.Semantics;

/// <summary>Anything that has a name in EXPRESS. Symbols are compared by reference, names without case.</summary>
public abstract class Symbol
{
    /// <summary>The name, spelt as it was declared.</summary>
    public required string Name { get; init; }

    /// <summary>Where the name is declared.</summary>
    public required SourceSpan Span { get; init; }

    /// <summary>
    /// The <c>(* … *)</c> remark directly before the declaration, as plain text: lines are trimmed and joined by
    /// <c>\n</c>, an empty line parts paragraphs, and lines that start with <c>@</c> are left out.
    /// </summary>
    public string? Documentation { get; init; }

    /// <summary>Whether this symbol has the given name, in any case.</summary>
    public bool IsNamed(string name) => string.Equals(Name, name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Name;
}

/// <summary>An entity, type, constant, function, procedure, rule or subtype constraint.</summary>
public abstract class Declaration : Symbol
{
    /// <summary>The schema that declares it.</summary>
    public required SchemaSymbol Schema { get; init; }

    /// <summary>The function, procedure or rule inside which it is declared, or null at the schema's level.</summary>
    public AlgorithmSymbol? Owner { get; init; }
}

/// <summary>Something that is evaluated at run time, and so may be faulty without harming the rest.</summary>
public interface IEvaluated
{
    /// <summary>
    /// Why it cannot be evaluated, or null. When set, its expressions and statements are incomplete and must not be
    /// compiled. The fault does not spread: a rule that calls a faulty function is not faulty itself.
    /// </summary>
    string? Fault { get; }

    /// <summary>
    /// Whether the result may depend on instances that cannot be reached from the inputs: it uses USEDIN, ROLESOF, an
    /// inverse attribute or an entity's extent, itself or through a function, constant or derived attribute.
    /// </summary>
    bool UsesPopulation { get; }
}
