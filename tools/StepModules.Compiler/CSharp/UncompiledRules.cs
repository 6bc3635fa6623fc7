using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp;

/// <summary>Stands in until rules are compiled: every rule and derivation throws when it is evaluated.</summary>
internal sealed class UncompiledRules(Names names) : IRuleCode
{
    private const string Throw = "(_, _) => throw new NotSupportedException(\"Rules are not compiled.\")";

    public string Where(WhereRule rule) => $"new RuleDefinition({Escape.Literal(rule.Name.ToLowerInvariant())}, {Throw})";

    public string Unique(UniqueRule rule) => $"new UniqueRule({Escape.Literal(rule.Name.ToLowerInvariant())}"
        + string.Concat(rule.Attributes.Select(access => ", " + names.Definition(access.Candidates[0]))) + ")";

    public string Global(GlobalRuleSymbol rule) =>
        $"new GlobalRule({Escape.Literal(rule.Name)}{string.Concat(rule.WhereRules.Select(r => ", " + Where(r)))})";

    public string Derivation(DerivedAttributeSymbol attribute) => Throw;

    public string Bound(Bound bound, Declaration owner) => Throw;

    public IEnumerable<GeneratedFile> Files() => [];
}
