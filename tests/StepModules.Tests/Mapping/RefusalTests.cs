using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

public class RefusalTests
{
    private static readonly Dictionary<string, Func<StepDocument, ArmObject>> Invalid = new()
    {
        ["no id"] = document =>
            new Layer { Description = "", LayeredElements = { document.Get<RepresentationItem>(15) } },
        ["no members"] = _ => new Layer { Id = "", Description = "" },
        ["side"] = _ => new SurfaceColour { Side = "inside", AssignedColour = new PreDefinedColour { Name = "red" } },
        ["green"] = _ => new SurfaceColour
        {
            Side = "both",
            AssignedColour = new UserDefinedColour { Name = "", Red = 0, Green = 255, Blue = 0 },
        },
        ["width"] = document => Curve(document, 0),
        ["infinity"] = document => Curve(document, double.PositiveInfinity),
        ["count"] = document =>
            new ParameterLineAppearance { Style = Curve(document, 1), NumberOfUCurves = 1, NumberOfVCurves = 2 },
        ["si name"] = _ => new LengthUnit { Name = "inch", SiUnit = true },
        ["unit name"] = _ => new LengthUnit { Name = "inch", SiUnit = false },
        ["nested unit"] = document => new DerivedUnitElement { Exponent = 2, BaseUnit = Area(document) },
        ["derived kind"] = document => Area(document).Also<LengthUnit>(),
        ["two kinds"] = _ => new LengthUnit { Name = "metre", SiUnit = true }.Also<MassUnit>(),
        ["inside itself"] = document => new ContainmentOfIndividualProduct
        {
            RelationType = "",
            RelatingVersion = document.Get<ProductAsRealized>(53),
            RelatedVersion = document.Get<ProductAsRealized>(53),
        },
        ["other document"] = _ => new ProductVersion { Id = "", OfProduct = Samples.Bracket().Get<Product>(3) },
    };

    [Theory]
    [InlineData("no id", "id", "*id*")]
    [InlineData("no members", "layered_elements", "*layered_elements*at least*")]
    [InlineData("side", "side", "*'inside'*'positive', 'negative', 'both'*")]
    [InlineData("green", null, "*green is 255*between 0 and 1*")]
    [InlineData("width", "width", "*positive_length_measure.wr1*")]
    [InlineData("infinity", "width", "*finite*")]
    [InlineData("count", null, "*u_direction_count.wr1*")]
    [InlineData("si name", "name", "*'inch'*millimetre*")]
    [InlineData("unit name", "name", "*no place for 'inch'*")]
    [InlineData("nested unit", "base_unit", "*named_unit*")]
    [InlineData("derived kind", null, "*no instance can be both*")]
    [InlineData("two kinds", null, "*oneof*")]
    [InlineData("inside itself", null, "*product_version_relationship.wr1*")]
    [InlineData("other document", null, "*another document*")]
    public void An_invalid_object_is_refused_with_the_reason_and_changes_nothing(
        string name, string? attribute, string message)
    {
        var document = Samples.Bracket();
        var before = document.Text();
        var invalid = Invalid[name](document);

        var refusal = document.Invoking(d => d.Add(invalid))
            .Should().Throw<StepEditException>().WithMessage(message).Which;

        refusal.Attribute.Should().Be(attribute);
        invalid.Instance.Should().BeNull();
        document.Text().Should().Be(before);
        document.Instances.Should().HaveCount(44);
    }

    [Fact]
    public void A_refused_object_can_be_mended_and_added()
    {
        var document = Samples.Bracket();
        var colour = (SurfaceColour)Invalid["side"](document);
        document.Invoking(d => d.Add(colour)).Should().Throw<StepEditException>();

        colour.Side = "negative";
        document.Add(colour);

        document.RecordsNotInBracket().Should().HaveCount(6).And.StartWith("#56=DRAUGHTING_PRE_DEFINED_COLOUR('red');");
    }

    [Fact]
    public void One_invalid_change_holds_back_all_until_it_is_mended_or_discarded()
    {
        var document = Samples.Bracket();
        var (product, layer) = (document.Get<Product>(3), document.Get<Layer>(40));
        product.Name = "Clamp";
        layer.LayeredElements.Clear();

        document.Invoking(d => d.ApplyChanges()).Should().Throw<StepEditException>().Which.Entity.Should().Be(layer);
        document.Get<Mim.Product>(3).Name.Should().Be("Bracket");
        product.Name.Should().Be("Clamp");
        document.Errors().Should().Equal("bounds");

        layer.LayeredElements.Add(document.Get<RepresentationItem>(15));
        document.RecordsNotInBracket().Should().Equal("#3=PRODUCT('P-100','Clamp',$,(#2));");

        layer.LayeredElements.Clear();
        document.DiscardChanges();
        layer.LayeredElements.Should().HaveCount(1);
    }

    [Fact]
    public void A_fault_that_the_file_had_does_not_stop_another_change()
    {
        var document = Samples.BracketWith("0.5,0.25,0.125", "0.5,255.,0.125");

        document.Get<Colour>(20).Name = "bright";

        document.Records().Should().Contain("#20=COLOUR_RGB('bright',0.5,255.,0.125);");
    }

    [Fact]
    public void An_object_that_is_in_use_is_not_removed()
    {
        var document = Samples.Bracket();

        document.Invoking(d => d.Remove(d.Get<ProductCategory>(4)))
            .Should().Throw<StepEditException>().WithMessage("*#6 product_category_relationship*");

        document.Text().Should().Be(Samples.Bracket().Text());
        document.Get<ProductCategory>(4).Id.Should().Be("HW");
    }

    private static CurveAppearance Curve(StepDocument document, double width) =>
        new() { Width = width, Font = document.Get<CurveFont>(25), Colour = document.Get<Colour>(24) };

    private static DerivedUnit Area(StepDocument document) =>
        new() { Name = "", SiUnit = false, Elements = { new() { BaseUnit = document.Get<Unit>(10), Exponent = 2 } } };
}
