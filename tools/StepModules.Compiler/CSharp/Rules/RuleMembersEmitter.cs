using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.CSharp.Rules;

/// <summary>
/// Writes the members by which a test calls one rule, such as <c>MimRules.ColourRgb.Wr2</c>. They stand apart from the
/// entities' classes, where they could take the name of an attribute.
/// </summary>
internal static class RuleMembersEmitter
{
    private const string Rule = "ValidationRule";

    public static IEnumerable<GeneratedFile> Emit(ExpressModel model, Names names)
    {
        var declarations = model.Schemas.Where(schema => !schema.IsBuiltIn)
            .SelectMany(schema => schema.Declarations).ToList();
        var root = new NameScope(
            declarations.Where(Names.HasType).Select(type => names.RelativeName(type).Split('.')[0]));
        var owners = declarations.Where(owner => RulesOf(owner).Any());
        foreach (var side in owners.GroupBy(owner => names.Side(owner.Schema)))
        {
            var name = root.Claim((side.Key ?? "Schema") + "Rules");
            var scope = new NameScope([name, Rule, "Schemas", .. Names.ObjectMembers]);
            foreach (var schema in side.GroupBy(owner => owner.Schema))
            {
                var code = names.NewFile(names.RootNamespace);
                if (schema.Key == side.First().Schema)
                    code.Documentation("The labelled rules, by the entity, type or global rule that declares them.");
                using (code.Block($"public static partial class {name}"))
                {
                    foreach (var owner in schema)
                        EmitOwner(owner, scope.Claim(NameScope.Pascal(owner.Name)), names, code);
                }
                yield return new($"RuleMembers/{names.Schema(schema.Key)}.RuleMembers.g.cs", code.ToString());
            }
        }
    }

    private static IEnumerable<LocalRule> RulesOf(Declaration owner) => owner switch
    {
        EntitySymbol entity => entity.UniqueRules.Concat<LocalRule>(entity.WhereRules),
        DefinedTypeSymbol type => type.WhereRules,
        GlobalRuleSymbol rule => rule.WhereRules,
        _ => [],
    };

    private static void EmitOwner(Declaration owner, string name, Names names, CodeWriter code)
    {
        var scope = new NameScope([name, Rule, "Schemas", .. Names.ObjectMembers]);
        var type = names.Known(Names.Library, Rule);
        code.Gap();
        code.Documentation($"The rules of {owner.Name}.");
        using var body = code.Block($"public static class {name}");
        foreach (var rule in RulesOf(owner).GroupBy(rule => rule.Name.ToLowerInvariant()).Select(same => same.First()))
        {
            var id = Escape.Literal(rule.ToString().ToLowerInvariant());
            code.Documentation(
                RuleEmitter.TemplateOf(rule) is { } message ? $"Fails with: {message}" : $"{rule.Name}.");
            code.Line(
                $"public static {type} {scope.Claim(NameScope.Pascal(rule.Name))} =>",
                $"{type}.Declared({names.SchemaDefinition(owner.Schema)}, {id});");
        }
    }
}
