using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>
/// The compiled rules and derivations, as the metadata refers to them. Each result is a C# expression for use in the
/// internal namespace, and may have several lines.
/// </summary>
internal interface IRuleCode
{
    /// <summary>A <c>RuleDefinition</c>, for a rule of an entity or a defined type.</summary>
    string Where(WhereRule rule);

    /// <summary>A <c>UniqueRule</c>.</summary>
    string Unique(UniqueRule rule);

    /// <summary>A <c>GlobalRule</c>.</summary>
    string Global(GlobalRuleSymbol rule);

    /// <summary>A <c>Derivation</c> that computes the attribute.</summary>
    string Derivation(DerivedAttributeSymbol attribute);

    /// <summary>A <c>Derivation</c> for a bound that is not constant, in an entity or a defined type.</summary>
    string Bound(Bound bound, Declaration owner);

    /// <summary>
    /// A <c>Derivation</c> for an expression of SELF that stands outside any schema. It gives the indeterminate value
    /// where the expression cannot be evaluated.
    /// </summary>
    /// <param name="expression">The expression, without a fault.</param>
    /// <param name="schema">The schema in whose class the method is to stand.</param>
    /// <param name="words">What the method is named after.</param>
    string Derivation(Expression expression, SchemaSymbol schema, params string[] words);

    /// <summary>The files with the code behind these expressions. Called after all of the above.</summary>
    IEnumerable<GeneratedFile> Files();
}
