using StepModules.Arm;
using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Rules;

/// <summary>The library's own edits obey rules that no C# of its knows.</summary>
public class RulesOnEditsTests
{
    private const string GlobalRules = """
        SCHEMA company; USE FROM Appearance_assignment_mim; USE FROM Product_categorization_mim;
        RULE dark FOR (colour_rgb); WHERE
          only: SIZEOF(QUERY(c <* colour_rgb | c.red > 0.9)) = 0;
        END_RULE;
        RULE named FOR (presentation_layer_assignment); WHERE
          prefix: SIZEOF(QUERY(l <* presentation_layer_assignment | NOT (l.name LIKE 'L-*'))) = 0;
          used: SIZEOF(QUERY(l <* presentation_layer_assignment | SIZEOF(USEDIN(l, '')) = 0)) = 0;
        END_RULE;
        END_SCHEMA;
        """;

    private const string OwnProtocol = """
        SCHEMA own;
        ENTITY representation_item; name : STRING; END_ENTITY;
        ENTITY colour; END_ENTITY;
        ENTITY colour_specification SUBTYPE OF (colour); name : STRING; END_ENTITY;
        ENTITY colour_rgb SUBTYPE OF (colour_specification); red, green, blue : REAL; WHERE only: red <= 0.9; END_ENTITY;
        ENTITY presentation_layer_assignment; name, description : STRING; assigned_items : SET OF representation_item;
        WHERE prefix: name LIKE 'L-*'; END_ENTITY;
        END_SCHEMA;
        """;

    [Theory]
    [InlineData(GlobalRules, "dark.only", "named.prefix")]
    [InlineData(OwnProtocol, "colour_rgb.only", "presentation_layer_assignment.prefix")]
    public void A_rule_in_a_schema_binds_SetColour_and_AddToLayer(string schema, string colourRule, string layerRule)
    {
        var generated = ExpressCompiler.Generate([new("company.exp", schema)], "Made");
        generated.Diagnostics.Should().BeEmpty();
        var schemas = (SchemaSet)GeneratedProgram.Load(generated).GetType("Made.Schemas").GetProperty("All")
            .GetValue(null);
        var document = StepDocument.Load(Repository.PathOf("tests/samples/assembly.step"), new() { Schemas = schemas });
        var (face, count) = (document.Find(98).As<RepresentationItem>(), document.Instances.Count);

        Assert.Throws<StepEditException>(() => face.SetColour(Rgb.Parse("red"))).Rule.Should().Be(colourRule);
        Assert.Throws<StepEditException>(() => document.AddToLayer("Painted", face)).Rule.Should().Be(layerRule);
        document.Instances.Count.Should().Be(count);

        face.SetColour(Rgb.Parse("blue"));
        document.AddToLayer("L-Painted", face);
        (face.GetAppearance().Rgb, face.Layers.Single().Id).Should().Be((Rgb.Parse("blue"), "L-Painted"));
    }
}
