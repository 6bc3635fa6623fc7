using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>Files on which an edit used to change more than it named.</summary>
public class ReportedLossTests
{
    [Fact]
    public void A_layer_that_an_anchor_names_stays_and_a_merge_keeps_a_member_in_another_file()
    {
        var document = Load("anchored-layer");

        document.ShouldRefuse(() => document.RemoveLayer("Machined"), "*#176*anchor*");
        document.ShouldRefuse(() => document.MergeLayers("B", "Machined"), "*#176*anchor*");
        document.ShouldRefuse(
            () => document.RemoveFromLayer("Machined", document.Item(78), document.Item(88)), "*anchor*");
        document.MergeLayers("Machined", "B");

        document.Records()
            .Should().Contain("#176=PRESENTATION_LAYER_ASSIGNMENT('Machined','faces to mill',(#78,#88,#98,#500));");
        Codes(document).Should().Equal("layer-description-lost");
    }

    [Fact]
    public void A_merge_keeps_a_member_that_refers_to_nothing()
    {
        var document = Load("layer-with-missing-member");

        document.MergeLayers("Machined", "B");

        document.Records()
            .Should().Contain(record => record.EndsWith("(#78,#88,#98,#9999));", StringComparison.Ordinal));
    }

    [Fact]
    public void An_instance_whose_number_is_defined_twice_is_not_removed()
    {
        var document = Load("number-twice");

        document.ShouldRefuse(() => document.RemoveLayer("Machined"), "*defines #176 again*");
        document.Item(78).ClearColour();

        document.Reloaded().Item(78).GetAppearance().Rgb.Should().Be(Stand.Steel, "the second #164 must not take over");
    }

    [Fact]
    public void A_transparency_keeps_the_colour_of_each_side()
    {
        var document = Load("two-sides");

        document.Item(88).SetTransparency(0.5);

        StyleFacts.Of(document.Reloaded(), 88).Should().Contain("POSITIVE colour", "1.,0.6,0.")
            .And.Contain("NEGATIVE colour", "0.2,0.4,0.8")
            .And.Contain("POSITIVE transparency", "0.5").And.Contain("NEGATIVE transparency", "0.5");
    }

    [Fact]
    public void A_face_that_inherits_two_colours_keeps_both_when_it_becomes_transparent()
    {
        var document = Samples.FromText(
            File.ReadAllText(Repository.Case("reported/two-sides.step")).Replace("(#202),#88", "(#202),#127"));

        document.Item(98).SetTransparency(0.5);

        StyleFacts.Of(document.ShouldBeSound(), 98).Should().Contain("POSITIVE colour", "1.,0.6,0.")
            .And.Contain("NEGATIVE colour", "0.2,0.4,0.8");
    }

    [Fact]
    public void Colouring_keeps_a_styles_name_and_shading_and_clearing_names_what_must_go()
    {
        var document = Load("named-shiny-style");

        document.Item(88).SetColour(Stand.Rust);
        StyleFacts.Of(document.ShouldBeSound(), 88).Should().Contain("BOTH name", "'Brushed steel'")
            .And.Contain("BOTH shading", ".COLOUR_SHADING.").And.ContainKey("BOTH reflectance");
        document.Warnings.Should().BeEmpty();

        document.Item(88).ClearColour();
        Codes(document).Should().BeEquivalentTo("reflectance-lost", "style-name-lost");
    }

    [Theory]
    [InlineData("AUTOMOTIVE_DESIGN", false)]
    [InlineData("AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF", true)]
    public void A_lines_font_and_width_outlive_its_colour_where_the_schema_allows(string schema, bool stays)
    {
        var document = Load("dashed-edge");
        document.Header.Schemas[0] = schema;

        document.Item(43).ClearColour();

        document.Text().Contains("=CURVE_STYLE('weld',#200,POSITIVE_LENGTH_MEASURE(0.7),$);").Should().Be(stays);
        Codes(document).Should().Equal(stays ? [] : ["line-style-lost"]);
    }

    [Fact]
    public void A_copied_style_keeps_the_bytes_of_a_name_in_an_unknown_code_page()
    {
        var chinese = Part21.Files.CodePage("gbk");
        var text = File.ReadAllText(Repository.Case("reported/named-shiny-style.step")).Replace("Brushed steel", "拉丝钢");
        var (document, saved) = (StepDocument.Load(new MemoryStream(chinese.GetBytes(text))), new MemoryStream());

        document.Item(88).SetColour(Stand.Rust);
        document.Save(saved);

        chinese.GetString(saved.ToArray()).Should().Contain("SURFACE_SIDE_STYLE('拉丝钢'");
    }

    private static StepDocument Load(string name) => StepDocument.Load(Repository.Case($"reported/{name}.step"));

    private static IEnumerable<string> Codes(StepDocument document) =>
        document.Warnings.Select(warning => warning.Code);
}
