using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

public class TrackingTests
{
    [Fact]
    public void Reading_twice_gives_the_same_object()
    {
        var document = Samples.Bracket();

        var top = document.All<RepresentationItem>().First(item => item.Name == "top");

        document.All<Layer>().Single().LayeredElements.Single().Should().BeSameAs(top);
        document.Get<RepresentationItem>(15).Should().BeSameAs(top);
    }

    [Fact]
    public void Only_what_changed_is_written_again()
    {
        var document = Samples.BracketWith(
            "#40=PRESENTATION_LAYER_ASSIGNMENT(", "#40 = PRESENTATION_LAYER_ASSIGNMENT ( ");
        var before = document.Text();

        document.Get<Layer>(40).Id = "Other";
        document.ApplyChanges();
        document.Get<Layer>(40).Id = "Machined";

        document.Text().Should().Be(before);
    }

    [Fact]
    public void An_edit_of_an_instance_shows_in_its_object()
    {
        var document = Samples.Bracket();
        var category = document.Get<ProductCategory>(4);
        (category.Id, category.Name).Should().Be(("HW", "hardware"));

        document.Get<Mim.ProductCategory>(4).Name = "tools";
        document.Get<Mim.IdAttribute>(7).AttributeValue = "T";

        (category.Id, category.Name).Should().Be(("T", "tools"));
    }

    [Fact]
    public void An_attribute_held_by_another_instance_comes_and_goes_with_it()
    {
        var document = Samples.Bracket();

        document.Get<ProductCategory>(4).Id = null;
        document.Get<ProductCategory>(5).Id = "P";

        document.Find(7).Should().NotBeNull("changes wait until they are applied");
        document.RecordsNotInBracket().Should().Equal("#56=ID_ATTRIBUTE('P',#5);");
        document.Find(7).Should().BeNull();
    }

    [Theory]
    [InlineData("#60=SURFACE_STYLE_USAGE(.POSITIVE.,#32);", 4)]
    [InlineData("#60=SURFACE_STYLE_USAGE(.POSITIVE.,#61);#61=SURFACE_SIDE_STYLE('',(#23));", 3)]
    [InlineData(
        "#60=SURFACE_STYLE_USAGE(.POSITIVE.,#61);#61=SURFACE_SIDE_STYLE('',(#62));#62=SURFACE_STYLE_FILL_AREA(#22);",
        2)]
    public void An_edit_copies_the_instances_that_it_shares_with_another_object(string sharer, int copies)
    {
        var document = Samples.BracketAnd(sharer);
        var count = document.Instances.Count;

        document.Get<SurfaceColour>(60).AssignedColour = document.Get<Colour>(24);

        var reloaded = document.Reloaded();
        reloaded.Get<SurfaceColour>(60).AssignedColour!.Name.Should().Be("blue");
        reloaded.Get<SurfaceColour>(33).AssignedColour!.Name.Should().Be("steel");
        reloaded.Instances.Should().HaveCount(count + copies);
    }

    [Fact]
    public void Editing_the_colour_or_the_wireframe_of_a_usage_leaves_the_other()
    {
        var document = Samples.Bracket();
        var wireframe = document.Get<SurfaceAppearanceWireframe>(33);

        document.Get<SurfaceColour>(33).AssignedColour = document.Get<Colour>(24);
        wireframe.Styles.RemoveAt(0);

        document.RecordsNotInBracket().Should().Equal(
            "#21=FILL_AREA_STYLE_COLOUR('',#24);", "#32=SURFACE_SIDE_STYLE('',(#23,#28,#29,#30,#31));");
    }

    [Fact]
    public void Changing_the_side_of_one_parts_the_colour_from_the_wireframe()
    {
        var document = Samples.BracketWith(".BOTH.", ".POSITIVE.");

        document.Get<SurfaceColour>(33).Side = "negative";

        var reloaded = document.Reloaded();
        reloaded.All<SurfaceColour>().Select(colour => (colour.Side, colour.AssignedColour!.Name))
            .Should().Equal(("negative", "steel"));
        reloaded.All<SurfaceAppearanceWireframe>().Select(lines => (lines.Side, lines.Styles.Count))
            .Should().Equal(("positive", 5));
        reloaded.Get<Mim.PresentationStyleAssignment>(34).Styles.Should().HaveCount(2);
        reloaded.Errors().Should().BeEmpty();
    }

    [Fact]
    public void Removing_the_colour_of_a_usage_leaves_its_wireframe_and_no_idle_instance()
    {
        var document = Samples.Bracket();

        document.Remove(document.Get<SurfaceColour>(33));

        document.RecordsNotInBracket().Should().Equal("#32=SURFACE_SIDE_STYLE('',(#27,#28,#29,#30,#31));");
        document.Instances.Select(instance => instance.Number).Should().NotContain([21, 22, 23]).And.Contain(20);
        document.All<SurfaceColour>().Should().BeEmpty();
    }

    [Fact]
    public void Removing_an_assignment_leaves_its_category()
    {
        var document = Samples.Bracket();

        document.Remove(document.Get<ProductCategoryAssignment>(5));

        document.RecordsNotInBracket().Should().Equal("#5=PRODUCT_CATEGORY('part','made in house');");
    }

    [Fact]
    public void Members_that_cannot_be_read_survive_an_edit_of_their_list()
    {
        var document = Samples.BracketWith("'faces to mill',(#15)", "'faces to mill',(#56,#15)");
        var layer = document.Get<Layer>(40);
        layer.LayeredElements.Should().HaveCount(1);

        layer.LayeredElements.Add(new StringRepresentationItem { StringValue = "" });

        document.Records().Should()
            .Contain("#40=PRESENTATION_LAYER_ASSIGNMENT('Machined','faces to mill',(#56,#15,#57));");
    }

    [Fact]
    public void A_long_ring_of_new_objects_is_written_without_recursion()
    {
        var units = Enumerable.Range(0, 20_000).Select(_ => new LengthUnit { Name = "u", SiUnit = false }).ToList();
        for (var i = 0; i < units.Count; i++)
        {
            units[i].Also<ConversionBasedUnit>().ConversionFactor =
                new() { Unit = units[(i + 1) % units.Count], ValueComponent = MeasureValue.FromLengthMeasure(1) };
        }

        var document = new StepDocument();
        document.Add(units[0]);

        document.Reloaded().All<ConversionBasedUnit>().Count(unit => unit.ConversionFactor?.Unit is not null)
            .Should().Be(20_000);
    }
}
