using StepModules.Mim;
using StepModules.Part21;

namespace StepModules.Tests.Documents;

public class InstanceTests
{
    [Fact]
    public void A_foreign_instance_has_its_raw_parameters_supertypes_and_references()
    {
        var plane = Samples.Bracket().Find(15)!;

        (plane.IsForeign, plane.TypeName, plane.Line).Should().Be((true, "plane", 20L));
        plane.Parts.Single().Parameters.Should().Equal(Parameter.FromString("top"), Parameter.FromReference(14));
        (plane.Is("surface"), plane.Is("curve")).Should().Be((true, false));
        plane.References.Select(target => target.Number).Should().Equal(14);
        plane.ReferencedBy.Select(user => user.Number).Should().Equal(16, 35, 40);
    }

    [Fact]
    public void Editing_a_known_attribute_of_a_foreign_instance_keeps_the_rest()
    {
        var document = Samples.Bracket();

        document.Get<RepresentationItem>(15).Name = "upper";

        document.RecordsNotInBracket().Should().Equal("#15=PLANE('upper',#14);");
        document.Find(14)!.ReferencedBy.Select(user => user.Number).Should().Equal(15, 16);
    }

    [Fact]
    public void The_views_of_a_complex_instance_are_equal()
    {
        var unit = Samples.Bracket().Get<SiUnit>(10);

        (unit.Prefix, unit.Name).Should().Be((SiPrefix.Milli, SiUnitName.Metre));
        unit.Dimensions!.LengthExponent.Should().Be(1);
        unit.As<LengthUnit>().Should().Be(unit);
        unit.As<MassUnit>().Should().BeNull();
    }

    [Fact]
    public void A_missing_value_reads_as_a_default_that_can_be_told_from_a_real_one()
    {
        var layer = Samples.BracketWith("'Machined'", "$").Get<PresentationLayerAssignment>(40);

        (layer.Name, layer.HasValue("name"), layer.HasValue(nameof(layer.AssignedItems)))
            .Should().Be(("", false, true));
    }

    [Fact]
    public void A_new_instance_joins_the_document_when_one_in_it_refers_to_it()
    {
        var document = Samples.Bracket();
        var red = new DraughtingPreDefinedColour { Name = "red" };

        document.Get<FillAreaStyleColour>(21).FillColour = red;

        document.RecordsNotInBracket().Should().Equal(
            "#21=FILL_AREA_STYLE_COLOUR('',#56);", "#56=DRAUGHTING_PRE_DEFINED_COLOUR('red');");
        red.Instance.ReferencedBy.Select(user => user.Number).Should().Equal(21);
        document.Find(20)!.ReferencedBy.Should().BeEmpty();
    }

    [Fact]
    public void An_incomplete_instance_is_refused()
    {
        var document = Samples.Bracket();
        var incomplete =
            new FillAreaStyleColour { Name = "", FillColour = new ColourRgb { Name = "", Red = 1, Green = 1 } };

        document.Invoking(d => d.Add(incomplete)).Should().Throw<StepEditException>()
            .Which.Attribute.Should().Be("blue");

        incomplete.Instance.Document.Should().BeNull();
        document.RecordsNotInBracket().Should().BeEmpty();
    }

    [Fact]
    public void An_instance_is_removed_only_once_nothing_refers_to_it()
    {
        var document = Samples.Bracket();
        var styled = document.Get<StyledItem>(35);
        document.Invoking(d => d.Remove(styled)).Should().Throw<StepEditException>().WithMessage("*#36*");

        document.Remove(document.Get<Representation>(36));
        document.Remove(styled);

        document.Reloaded().Instances.Should().HaveCount(42);
        document.All<StyledItem>().Should().BeEmpty();
    }

    [Fact]
    public void A_broken_record_is_not_edited_since_that_would_lose_its_text() => Samples
        .BracketWith("'faces to mill',(#15))", "'faces to mill',(#15 ? ))").Get<PresentationLayerAssignment>(40)
        .Invoking(layer => layer.Name = "x").Should().Throw<StepEditException>().WithMessage("*#40*");

    [Theory]
    [InlineData("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", false)]
    [InlineData("SOME_OTHER_SCHEMA", false)]
    [InlineData("CONFIG_CONTROL_DESIGN", true)]
    public void A_colour_extends_the_schema_of_a_file_that_is_known_to_lack_colours(string schema, bool isExtended)
    {
        var document = Samples.FromRecords("#1=APPLICATION_CONTEXT('');", schema);

        document.Add(new Arm.PreDefinedColour { Name = "red" });

        document.Reloaded()
            .Header.Schemas.Should().Equal(isExtended ? [schema, "SHAPE_APPEARANCE_LAYER_MIM"] : [schema]);
        document.Warnings.Select(warning => warning.Code).Should().Equal(isExtended ? ["schema-extended"] : []);
    }

    [Fact]
    public void Only_a_new_document_is_given_a_schema_that_nothing_in_it_needs()
    {
        const string Bare = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(());\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n";

        Samples.FromText(Bare).Text().Should().Be(Bare);
        new StepDocument().Reloaded().Header.Schemas.Should().ContainSingle();
    }

    [Fact]
    public void An_instance_that_gained_an_entity_while_it_was_removed_is_found_as_that()
    {
        var document = Samples.BracketAnd("#60=CONVERSION_BASED_UNIT(*,'inch',#11);");
        var unit = document.Get<NamedUnit>(60);

        document.Remove(unit);
        unit.Also<MassUnit>();
        document.All<MassUnit>().Should().BeEmpty();
        document.Find(11)!.ReferencedBy.Select(user => user.Number).Should().Equal(12);
        document.Add(unit);

        document.All<MassUnit>().Select(found => found.Instance.Number).Should().Equal(60);
        document.Scan<MassUnit>().Select(found => found.Instance.Number).Should().Equal(60);
        document.Find(11)!.ReferencedBy.Select(user => user.Number).Should().Equal(12, 60);
    }

    [Fact]
    public void Several_threads_may_read_validate_and_save_one_document()
    {
        var expected = Samples.Bracket().Text();
        for (var round = 0; round < 20; round++)
        {
            var document = Samples.Bracket();
            var layers = new Arm.Layer[8];

            Parallel.For(0, layers.Length, i =>
            {
                layers[i] = document.All<Arm.Layer>().Single();
                layers[i].LayeredElements.Single().Name.Should().Be("top");
                document.All<Arm.Representation>().Select(representation => representation.Id)
                    .Should().Equal(null, null, "N-1");
                document.Errors().Should().BeEmpty();
                document.Text().Should().Be(expected);
            });

            layers.Should().AllSatisfy(layer => layer.Should().BeSameAs(layers[0]));
        }
    }
}
