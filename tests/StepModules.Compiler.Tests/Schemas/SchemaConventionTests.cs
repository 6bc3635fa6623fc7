using StepModules.Compiler.Semantics;
using static StepModules.Compiler.Tests.Schemas.SchemaModels;

namespace StepModules.Compiler.Tests.Schemas;

/// <summary>What the generated API and its messages need of every schema.</summary>
public class SchemaConventionTests
{
    private static IEnumerable<Declaration> Declarations => Ours.Schemas.SelectMany(schema => schema.Declarations);

    [Fact]
    public void Everything_is_documented() =>
        Ours.Schemas.Concat<Symbol>(Declarations).Concat(Ours.Entities.SelectMany(entity => entity.Attributes))
            .Where(symbol => string.IsNullOrWhiteSpace(symbol.Documentation))
            .Select(symbol => symbol.ToString()).Should().BeEmpty();

    [Fact]
    public void Every_rule_has_a_message() =>
        Declarations.SelectMany<Declaration, LocalRule>(declaration => declaration switch
            {
                EntitySymbol entity => [.. entity.WhereRules, .. entity.UniqueRules],
                DefinedTypeSymbol type => type.WhereRules,
                GlobalRuleSymbol rule => rule.WhereRules,
                _ => [],
            })
            .Where(rule => rule.Message is null).Select(rule => rule.ToString()).Should().BeEmpty();

    [Fact]
    public void Every_schema_names_its_part_and_edition() =>
        Names(Ours.Schemas.Where(schema => schema.Part is null || schema.Edition is null)).Should().BeEmpty();

    [Fact]
    public void Every_resource_entity_is_visible_in_some_MIM() =>
        Names(Stored.SelectMany(schema => schema.Entities)
            .Except(Ours.Schemas.Where(IsMim).SelectMany(mim => mim.Visible.Values))).Should().BeEmpty();

    [Fact]
    public void An_ARM_interfaces_only_ARMs_and_nothing_else_does() =>
        Names(Ours.Schemas.Where(schema => schema.Interfaces.Any(other => IsArm(other.Schema) != IsArm(schema))))
            .Should().BeEmpty();
}
