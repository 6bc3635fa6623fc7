using StepModules.Arm;
using StepModules.Tests.Documents;
using static StepModules.Tests.Editing.Stand;

namespace StepModules.Tests.Editing;

public class AppearanceTests
{
    // #163 is amber and #155 steel; #142 places the left block and #147 the right.
    private const string Mapped = """
        #200=REPRESENTATION_MAP(#130,#131);
        #201=MAPPED_ITEM('first',#200,#134);
        #202=MAPPED_ITEM('second',#200,#136);
        #203=SHAPE_REPRESENTATION('',(#201,#202),#22);
        #204=PRODUCT('A-300','Rack',$,(#3));
        #205=PRODUCT_DEFINITION_FORMATION('A',$,#204);
        #206=PRODUCT_DEFINITION('design',$,#205,#4);
        #207=PRODUCT_DEFINITION_SHAPE('',$,#206);
        #208=SHAPE_DEFINITION_REPRESENTATION(#207,#203);

        """;

    [Fact]
    public void AFaceHasItsOwnColourOrThatOfItsSolid()
    {
        var document = Load();
        var (top, front) = (document.Item("top").GetAppearance(), document.Item("front").GetAppearance());
        (top.Rgb, top.StyledItem.Instance.Number, top.Source.Number).Should().Be((Amber, 164, 78));
        (front.Rgb, front.StyledItem.Instance.Number, front.Source.Number).Should().Be((Steel, 156, 128));
        (front.Colour.Name, front.Transparency, front.IsVisible, front.Wireframe).Should().Be(("steel", 0, true, null));
    }

    [Fact]
    public void AShellIsNearerThanItsSolid() =>
        And("#200=STYLED_ITEM('',(#163),#127);").Item("front").GetAppearance().Rgb.Should().Be(Amber);

    [Fact]
    public void AnOverridingStyleWinsOverALaterPlainOne() =>
        And("#200=STYLED_ITEM('',(#155),#78);").Item("top").GetAppearance().Rgb.Should().Be(Amber);

    [Fact]
    public void AStyleOnTheRepresentationComesLast()
    {
        var document = And("#200=STYLED_ITEM('',(#163),#131);");
        document.Item("front").GetAppearance().Rgb.Should().Be(Steel);
        document.Item("body").ClearColour();
        document.Item("front").GetAppearance().Source.Number.Should().Be(131);
    }

    [Fact]
    public void AnOccurrenceRepaintsThePartButNotItsColouredFaces()
    {
        var document = Load();
        var blocks = document.Product("Stand").Occurrences;
        blocks.Select(block => document.Item("front").GetAppearance(block).Rgb).Should().Equal(Steel, Blue);
        blocks.Select(block => document.Item("top").GetAppearance(block).Rgb).Should().Equal(Amber, Amber);
    }

    [Fact]
    public void AContextDependentStyleColoursOneFaceOfOneOccurrence()
    {
        var document = And("#200=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#155),#78,#164,(#142));");
        var top = document.Item("top");
        document.Occurrences().Select(block => top.GetAppearance(block).Rgb).Should().Equal(Steel, Amber);
        top.GetAppearance().Rgb.Should().Be(Amber);
    }

    [Theory]
    [InlineData("")]
    [InlineData(
        "#210=NEXT_ASSEMBLY_USAGE_OCCURRENCE('a','',$,#206,#11,$);" +
        "#211=NEXT_ASSEMBLY_USAGE_OCCURRENCE('b','',$,#206,#11,$);")]
    public void AStyleOnAMappedItemColoursWhatHasNoColourUnlessItOverrides(string usages)
    {
        var document = And(
            Mapped + usages + "#220=STYLED_ITEM('',(#163),#201);#221=OVER_RIDING_STYLED_ITEM('',(#163),#202,#156);");
        var (front, copies) = (document.Item("front"), document.Product("Rack").Occurrences);
        copies.Select(copy => copy.Product.Name).Should().Equal("Block", "Block");
        copies.Select(copy => front.GetAppearance(copy).StyledItem.Instance.Number).Should().Equal(156, 221);

        document.Item("body").ClearColour();
        front.GetAppearance(copies[0]).StyledItem.Instance.Number.Should().Be(220);
        front.GetAppearance().Rgb.Should().BeNull();
    }

    [Fact]
    public void AStyleForAUsageOverTwoLevelsAppliesOnlyOnThatPath()
    {
        var document = And(Mapped + """
            #210=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','near',$,#206,#7,$);
            #211=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','far',$,#206,#7,$);
            #212=SPECIFIED_HIGHER_USAGE_OCCURRENCE('','',$,#206,#11,$,#211,#139);
            #213=PRODUCT_DEFINITION_SHAPE('',$,#212);
            #214=SHAPE_REPRESENTATION('',(#134),#22);
            #215=SHAPE_DEFINITION_REPRESENTATION(#213,#214);
            #216=PRESENTATION_STYLE_BY_CONTEXT((#162),#214);
            #217=STYLED_ITEM('',(#216),#128);
            """);
        document.Occurrences().Where(one => one.Parent is not null)
            .Select(one => $"{one} {document.Item("body").GetAppearance(one)}").Should().Equal(
                "near/left block #999999", "near/right block #3366CC",
                "far/left block #FF9900", "far/right block #3366CC");
    }

    [Fact]
    public void AnItemOfAnotherPartIsRefused()
    {
        var document = Load();
        document.Item(134).Invoking(axes => axes.GetAppearance(document.Occurrences()[0]))
            .Should().Throw<ArgumentException>().WithMessage("#134*left block*");
    }

    [Theory]
    [InlineData("#200=INVISIBILITY((#156));", 156, 156)]
    [InlineData("#200=INVISIBILITY((#164));", 164, null)]
    [InlineData("#200=INVISIBILITY((#131));", 131, 131)]
    [InlineData("#200=INVISIBILITY((#176));", 176, null)]
    [InlineData("#200=INVISIBILITY((#201));#201=PRESENTATION_LAYER_ASSIGNMENT('','',(#156));", 201, 201)]
    [InlineData("#200=INVISIBILITY((#174));", null, null)]
    [InlineData("#200=CONTEXT_DEPENDENT_INVISIBILITY((#156),#175);", null, null)]
    public void AnItemIsHiddenByItsStylesLayersAndContainers(string records, int? top, int? front)
    {
        var document = And(records);
        (document.Item("top").GetAppearance().HiddenBy?.Number).Should().Be(top);
        (document.Item("front").GetAppearance().HiddenBy?.Number).Should().Be(front);
    }

    [Fact]
    public void AStyleThatIsBothGivesAColourAndAWireframe()
    {
        var appearance = Samples.Bracket().Item("top").GetAppearance();
        appearance.Rgb.Should().Be(new Rgb(0.5, 0.25, 0.125));
        appearance.Wireframe.Styles.Should().HaveCount(5);
    }

    [Fact]
    public void BrokenStylesAreSteppedOver()
    {
        var document = And("""
            #200=STYLED_ITEM('',(#999),#98);#201=STYLED_ITEM('',$,#98);#202=STYLED_ITEM('',(#155),#202);
            #203=OVER_RIDING_STYLED_ITEM('',(#204),#98,#203);#204=PRESENTATION_STYLE_ASSIGNMENT((#205,#1));
            #205=SURFACE_STYLE_USAGE(.BOTH.,$);
            """);
        document.Item(98).GetAppearance().Rgb.Should().Be(Steel);
        document.Item(202).GetAppearance().IsVisible.Should().BeTrue();
        document.Item(98).SetColour(Rust);
        document.Reloaded().Item(98).GetAppearance().Rgb.Should().Be(Rust);
    }

    [Fact]
    public void AnItemInNoDocumentHasNoAppearanceAndCannotBeStyled()
    {
        var point = new CartesianPoint();
        point.GetAppearance().ToString().Should().Be("no colour");
        point.Invoking(item => item.SetColour(Rust)).Should().Throw<StepEditException>().WithMessage("*no document*");
    }

    [Fact]
    public void ManyThreadsMayReadAtOnce()
    {
        var document = Load();
        document.Item("back").SetColour(Rust);
        Enumerable.Range(0, 64).AsParallel()
            .Select(_ => string.Join(
                " ", document.Occurrences().SelectMany(one => one.Faces.Select(face => face.GetAppearance(one)))))
            .Distinct().Should().Equal(
                "#FF9900 #999999 #999999 #CC3300 #999999 #999999 #FF9900 #3366CC #3366CC #CC3300 #3366CC #3366CC");
    }
}
