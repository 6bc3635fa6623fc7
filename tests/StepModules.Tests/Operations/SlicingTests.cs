using StepModules.Arm;
using StepModules.Operations;
using StepModules.Part21;
using StepModules.Tests.Structure;
using static StepModules.Tests.Operations.Handover;

namespace StepModules.Tests.Operations;

public class SlicingTests
{
    private const string Lists = """
        #400=PRESENTATION_LAYER_ASSIGNMENT('both','',(#128,#305));#401=PRESENTATION_LAYER_ASSIGNMENT('lids','',(#255));
        #402=PRODUCT_RELATED_PRODUCT_CATEGORY('cast',$,(#9));#403=PRODUCT_RELATED_PRODUCT_CATEGORY('lid',$,(#306));
        #404=PRODUCT_CATEGORY_RELATIONSHIP('',$,#402,#403);
        #405=APPROVAL_STATUS('approved');#406=APPROVAL(#405,'for blocks');#407=APPLIED_APPROVAL_ASSIGNMENT(#406,(#10));
        #408=APPROVAL(#405,'for all');#409=APPLIED_APPROVAL_ASSIGNMENT(#408,(#10,#307));
        """;

    private const string Volumes = """
        #410=PROPERTY_DEFINITION('geometric validation property','of the stand',#8);
        #411=PROPERTY_DEFINITION('geometric validation property','of the block',#12);
        """;

    [Fact]
    public void Removing_the_cap_leaves_two_blocks_and_no_record_of_it()
    {
        var document = StandWith();
        document.RemovePart(document.Part("Cap"));

        document.Reloaded().Part("Stand").Occurrences.Select(one => one.Label)
            .Should().Equal("left block", "right block");
        document.Reloaded().Instances.Select(one => one.Number)
            .Should().Equal(StandWith().Instances.Select(one => one.Number).Where(n => n < 200));
    }

    [Fact]
    public void An_extracted_part_has_its_share_of_each_list_and_nothing_of_the_others()
    {
        var document = StandWith(Lists);
        var cap = document.Extract(document.Part("Cap"));

        cap.Part("Cap").Faces.Select(face => face.GetAppearance().Rgb?.ToHex())
            .Should().Equal(Enumerable.Repeat("#CC3300", 6));
        cap.Part("Cap").AllCategories.Select(one => one.Name).Should().Equal("lid", "cast");
        cap.Saved().Should().Contain("('both','',(#305))").And.Contain("'lids'").And.Contain("(#408,(#307))")
            .And.Contain("LENGTH_MEASURE(1.E-6)")
            .And.NotContainAny("Block", "'block'", "for blocks", "Stand", "'stand'");
        cap.BrokenRules().Should().BeEmpty();
        document.Diff(StandWith(Lists)).Should().BeEmpty();
    }

    [Fact]
    public void A_category_that_loses_its_products_stays_above_its_children()
    {
        var document = StandWith(Lists);
        document.RemovePart(document.Part("Block"));

        document.Reloaded().Part("Cap").AllCategories.Select(one => one.Name).Should().Equal("lid", "cast");
        document.Saved().Should().NotContainAny("Block", "'block'", "for blocks");
        document.BrokenRules().Should().BeEmpty();
    }

    [Fact]
    public void A_part_stays_until_its_last_place_goes_and_false_properties_go_with_a_warning()
    {
        var document = StandWith(Volumes);
        document.RemoveOccurrence(document.Part("Stand").Occurrences[1]);

        document.Saved().Should().Contain("of the block").And.NotContainAny("of the stand", "right block", "#136");
        document.Warnings.Select(one => one.Code).Should().Equal("validation-properties-removed");
        document.RemoveOccurrence(document.Part("Stand").Occurrences[0]);
        document.All<Product>().Select(one => one.Name).Should().Equal("Stand", "Cap");
    }

    [Fact]
    public void A_body_goes_with_its_faces_and_styles_but_its_part_stays_placed()
    {
        var document = StandWith(Lists);
        FluentActions.Invoking(() => document.RemoveBody(document.Part("Cap").Faces[0]))
            .Should().Throw<StepEditException>().WithMessage("*no body*");
        document.RemoveBody(document.Part("Cap").Bodies[0]);

        document.Saved().Should().NotContainAny("#255", "'lids'", "COLOUR_RGB");
        document.Reloaded().Part("Stand").Occurrences[2].Placement.Origin.Z.Should().Be(25);
        document.BrokenRules().Should().BeEmpty();
    }

    [Fact]
    public void A_place_in_a_shared_subassembly_is_not_removed_alone()
    {
        var document = Assemblies.Nested(2, 2);
        var (before, middles) = (document.Saved(), document.RootProducts[0].Occurrences);

        document.Invoking(one => one.RemoveOccurrence(middles[0].Occurrences[0]))
            .Should().Throw<StepEditException>().WithMessage("*more than once*");
        document.Saved().Should().Be(before);
        document.RemoveAll(occurrences: middles.Select(one => one.Occurrences[0]));
        document.RootProducts[0].OccurrenceCount.Should().Be(4);
    }

    [Fact]
    public void An_extracted_occurrence_has_the_colour_of_its_place()
    {
        var document = StandWith("""
            #420=SHAPE_REPRESENTATION('',(#136),#22);#421=SHAPE_DEFINITION_REPRESENTATION(#145,#420);
            #422=PRESENTATION_STYLE_BY_CONTEXT((#327),#420);#423=STYLED_ITEM('',(#422),#128);
            """);

        document.Part("Stand").Occurrences.Take(2)
            .Select(one => document.Extract(one).Part("Block").Faces[0].GetAppearance().Rgb?.ToHex())
            .Should().Equal(null, "#CC3300");
    }

    [Theory]
    [InlineData("../a/b", "A:B", "_a_b.step", "A_B.step")]
    [InlineData("con", "CON", "_con.step", "_CON-2.step")]
    [InlineData("..", "part", "part.step", "part-2.step")]
    public void Split_gives_safe_and_distinct_names(string block, string cap, string first, string second)
    {
        var document = Load(StandText.Replace("'Block'", $"'{block}'").Replace("'Cap'", $"'{cap}'"));

        document.Split().Select(one => (one.Key, one.Value.RootProducts.Single().Name))
            .Should().Equal((first, block), (second, cap));
    }

    [Fact]
    public void Depth_needs_no_stack()
    {
        var document = Assemblies.Nested(3000, 1);
        Exception failure = null;
        var thread = new Thread(() => failure = Xunit.Record.Exception(() =>
        {
            var lower = document.Extract(document.Part("L1000"));
            lower.All<Product>().Should().HaveCount(2001);
            document.RemovePart(document.Part("L1001"));
            document.All<Product>().Should().HaveCount(1001);
            lower.Diff(lower.Scrub().Document).Should().BeEmpty();
        }), 256 << 10);
        thread.Start();
        thread.Join();
        failure.Should().BeNull();
    }

    [Fact]
    public void A_copied_part_is_the_same_part_in_its_new_document()
    {
        var (source, target) = (StandWith(Lists), StepDocument.Load(Repository.Case("bracket.step")));
        var copy = target.CopyPart(source.Part("Cap"));

        copy.Faces.Should().HaveCount(6);
        target.BrokenRules().Should().BeEmpty();
        var again = target.Reloaded();
        source.Extract(source.Part("Cap")).Diff(again.Extract(again.Part("Cap")))
            .Where(one => one.Kind != DifferenceKind.Header && !one.What.Contains("application_protocol_definition"))
            .Should().BeEmpty();
    }

    [Fact]
    public void Styles_layers_and_categories_are_copied()
    {
        var (source, target) = (StandWith(Lists + "#430=INVISIBILITY((#401));"), StandWith());
        var faces = target.Part("Block").Faces;
        target.CopyStyle(source.Part("Cap").Faces[1], [faces[0]]);
        target.CopyLayer(source.LayersById["lids"].Single(), [faces[1]]);
        target.CopyCategory(source.Part("Cap").Categories[0]).Assign(target.Part("Block"));

        var block = target.Reloaded().Part("Block");
        block.Faces.Take(3).Select(face => face.GetAppearance().ToString())
            .Should().Equal("#CC3300", "no colour, hidden", "no colour");
        block.AllCategories.Select(one => one.Name).Should().Equal("lid", "cast");
    }

    [Fact]
    public void Raw_records_are_neither_added_nor_removed_where_a_reference_would_lead_nowhere()
    {
        var document = StandWith();

        document.Invoking(one => one.RemoveInstances([one.Find(330), one.Find(305)]))
            .Should().Throw<StepEditException>().WithMessage("*#305*");
        document.Invoking(
            one => one.AddInstance([new("vertex_point", [Parameter.FromString(""), Parameter.FromReference(999)])]))
            .Should().Throw<StepEditException>().WithMessage("*#999*");
        document.Saved().Should().Be(StandWith().Saved());
    }
}
