using StepModules.Compiler.Semantics.Binding;
using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics;

/// <summary>
/// A set of schemas, resolved and type-checked: all that the emitters see. It is complete only if no error was
/// reported while it was built.
/// </summary>
public sealed class ExpressModel
{
    private readonly NameIndex index;

    internal ExpressModel(IReadOnlyList<SchemaSymbol> schemas, NameIndex index) =>
        (Schemas, this.index) = (schemas, index);

    /// <summary>The schemas, ordered by name. If they use a built-in one, all built-in ones follow.</summary>
    public IReadOnlyList<SchemaSymbol> Schemas { get; }

    /// <summary>The rows of entities.tsv, for declared and foreign entities alike.</summary>
    public IReadOnlyList<EntityFact> EntityFacts { get; internal set; } = [];

    /// <summary>Every entity, by schema and then in declaration order, those inside algorithms included.</summary>
    public IEnumerable<EntitySymbol> Entities =>
        Schemas.SelectMany(schema => schema.AllDeclarations).OfType<EntitySymbol>();

    internal QuotedNames QuotedNames => index.Quoted;

    /// <summary>Parses and checks schemas.</summary>
    /// <param name="sources">EXPRESS files, and any tables of entity facts, whose names end in <c>.tsv</c>.</param>
    /// <param name="diagnostics">Receives the faults.</param>
    /// <param name="builtIn">Schemas to fall back on, read only if an interface names one that is missing.</param>
    public static ExpressModel Build(
        IEnumerable<SourceText> sources, DiagnosticBag diagnostics, IEnumerable<SourceText>? builtIn = null) =>
        ModelBuilder.Build(sources, builtIn ?? [], diagnostics);

    public SchemaSymbol? FindSchema(string name) => Schemas.FirstOrDefault(schema => schema.IsNamed(name));

    /// <summary>Parses and binds an expression that stands outside any schema's text.</summary>
    /// <param name="span">The expression and nothing else.</param>
    /// <param name="schema">The schema whose names are visible.</param>
    /// <param name="self">The entity that SELF is and whose attributes are visible, if any.</param>
    /// <param name="diagnostics">Receives the faults, as errors.</param>
    /// <param name="expected">The type that the value must fit; it also tells enumeration items apart.</param>
    /// <returns>The expression, or null if it has a fault.</returns>
    public Expression? BindExpression(
        SourceSpan span,
        SchemaSymbol schema,
        EntitySymbol? self,
        DiagnosticBag diagnostics,
        IExpressType? expected = null)
    {
        if (Parser.ParseExpression(span, diagnostics) is not { } syntax)
            return null;
        var faults = new Faults(diagnostics, Severity.Error);
        var scope = self is null ? new Scope(schema) : new Scope(schema).For(self);
        var expression = new ExpressionBinder(scope, faults, index).BindAs(syntax, expected ?? GenericType.Unknown);
        return faults.First is null ? expression : null;
    }
}
