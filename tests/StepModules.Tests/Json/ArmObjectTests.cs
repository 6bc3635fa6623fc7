using System.Text.Json;
using System.Text.Json.Nodes;
using StepModules.Arm;
using StepModules.Json;
using StepModules.Tests.Documents;
using StepModules.Tests.Mapping;

namespace StepModules.Tests.Json;

public class ArmObjectTests
{
    private const string Plane = """{"$type":"DetailedGeometricModelElement","$instance":15,"$mimType":"plane"}""";

    [Theory]
    [MemberData(nameof(RoundTripTests.ConcreteEntities), MemberType = typeof(RoundTripTests))]
    public void Any_object_is_read_back_equal_and_fits_the_schema(string entity)
    {
        for (var seed = 0; seed < 3; seed++)
        {
            var subject = new ArmFactory(new Random(seed)).Make(entity);
            var json = ArmJson.Serialize(subject);

            ArmText.Of(ArmJson.Deserialize<ArmObject>(json)).Should().Be(ArmText.Of(subject));
            if (seed == 0)
                SchemaTests.Fits(json).Should().BeTrue("of {0}", json);
        }
    }

    [Fact]
    public void The_layout_never_touches_text()
    {
        var random = new Random(1);
        Colour[] colours =
        [
            .. Enumerable.Range(0, 400).Select(
                length => new Colour { Name = new(random.GetItems<char>("\\\"{}[],: ä", length % 150)) }),
        ];

        JsonNode.Parse(ArmJson.Serialize(colours))!.AsArray().Select(colour => (string)colour!["name"]!)
            .Should().Equal(colours.Select(colour => colour.Name));
    }

    [Fact]
    public void A_layer_names_its_face() => Compact(ArmJson.Serialize(Samples.Bracket().Get<Layer>(40))).Should().Be(
        """{"$type":"Layer","$instance":40,"description":"faces to mill","id":"Machined","layeredElements":[""" +
        Plane[..^1] + ""","name":"top"}]}""");

    [Fact]
    public void A_complex_object_has_several_types_and_a_select_names_its_choice()
    {
        var inch = new LengthUnit { Name = "inch", SiUnit = false };
        inch.Also<ConversionBasedUnit>().ConversionFactor = new()
        {
            Unit = new LengthUnit { Name = "millimetre", SiUnit = true },
            ValueComponent = MeasureValue.FromLengthMeasure(25.4),
        };
        var json = ArmJson.Serialize(inch);

        Compact(json).Should().Be(Compact("""
            {"$type":["ConversionBasedUnit","LengthUnit"],"name":"inch","siUnit":false,"conversionFactor":{
              "$type":"ValueWithUnit","unit":{"$type":"LengthUnit","name":"millimetre","siUnit":true},
              "valueComponent":{"$type":"LengthMeasure","value":25.4}}}
            """));
        ArmJson.Deserialize<LengthUnit>(json).As<ConversionBasedUnit>()!.ConversionFactor.ValueComponent
            .AsLengthMeasure.Should().Be(25.4);
    }

    [Fact]
    public void Shared_objects_and_cycles_stay_so()
    {
        var unit = new ConversionBasedUnit { Name = "\uD800" };
        unit.ConversionFactor = new() { Unit = unit };

        var read = ArmJson.Deserialize<ConversionBasedUnit>(ArmJson.Serialize(unit));
        var list = ArmJson.DeserializeList<ArmObject>(ArmJson.Serialize([unit, unit.ConversionFactor, unit]));

        read.ConversionFactor.Unit.Should().BeSameAs(read);
        read.Name.Should().Be("\uD800");
        read.ConversionFactor.HasValue("value_component").Should().BeFalse();
        list[2].Should().BeSameAs(list[0]);
        ((ConversionBasedUnit)list[0]).ConversionFactor.Should().BeSameAs(list[1]);
    }

    [Fact]
    public void A_chain_of_100_000_objects_stays_within_the_usual_depth()
    {
        Unit unit = new LengthUnit { Name = "end" };
        for (var i = 0; i < 50_000; i++)
            unit = new ConversionBasedUnit { ConversionFactor = new() { Unit = unit } };
        var json = JsonSerializer.Serialize(unit, ConverterTests.Options);

        var (read, length) = (JsonSerializer.Deserialize<Unit>(json, ConverterTests.Options)!, 0);
        for (; read is ConversionBasedUnit link; length++)
            read = link.ConversionFactor.Unit;
        (read.Name, length).Should().Be(("end", 50_000));
    }

    [Fact]
    public void An_unchanged_object_is_the_documents_own_and_a_changed_one_is_new_but_holds_the_same_items()
    {
        var document = Samples.BracketWith("'faces to mill',(#15)", "'faces to mill',(#15,#14,#13)");
        var layer = document.Get<Layer>(40);
        var json = ArmJson.Serialize(layer);

        ArmJson.Deserialize<Layer>(json, document).Should().BeSameAs(layer);
        document.Add(ArmJson.Deserialize<Layer>(json.Replace("Machined", "Copy", StringComparison.Ordinal), document));

        layer.Id.Should().Be("Machined");
        document.Records().Should().HaveCount(Samples.Bracket().Records().Length + 1)
            .And.EndWith("#56=PRESENTATION_LAYER_ASSIGNMENT('Copy','faces to mill',(#15,#14,#13));");
    }

    [Fact]
    public void A_change_deep_inside_makes_its_holders_new()
    {
        var document = Samples.Bracket();
        var json = ArmJson.Serialize(document.Get<BoundaryCurveAppearance>(27));

        var read = ArmJson.Deserialize<BoundaryCurveAppearance>(
            json.Replace("blue", "red", StringComparison.Ordinal), document);

        (read.Instance, read.Style.Instance, read.Style.Colour.Name).Should().Be((null, null, "red"));
        read.Style.Font.Should().BeSameAs(document.Get<CurveFont>(25));
    }

    [Theory]
    [InlineData("""{"$type":"Lair"}""", "$.$type", "no ARM entity")]
    [InlineData("""{"name":"x"}""", "$", "\"$type\" is missing")]
    [InlineData("""{"$type":[]}""", "$.$type", "needs a type")]
    [InlineData("""{"$type":["Layer","Colour"]}""", "$.$type[1]", "no object can be both")]
    [InlineData("""{"$type":"RepresentationItem"}""", "$", "abstract")]
    [InlineData("""{"$type":"Colour"}""", "$", "\"name\" is missing")]
    [InlineData("""{"$type":"Colour","name":3}""", "$.name", "expected a string but found 3")]
    [InlineData("""{"$type":"Colour","name":"","name":""}""", "$.name", "twice")]
    [InlineData("""{"$type":"Colour","name":"","Red":1}""", "$.Red", "not known")]
    [InlineData("""{"$ref":"x"}""", "$.$ref", "no object has the id")]
    [InlineData(
        """{"$type":"SurfaceColour","$id":"a","side":"","assignedColour":{"$ref":"a"}}""",
        "$.assignedColour",
        "expected Colour")]
    [InlineData(
        """{"$type":"SurfaceColour","$id":"a","side":"","assignedColour":{"$id":"a"}}""",
        "$.assignedColour.$id",
        "another")]
    [InlineData("""{"$type":"Duration","unit":null,"valueComponent":1}""", "$.valueComponent", "expected an object")]
    [InlineData("""{"$type":"Direction","coordinates":[1,null]}""", "$.coordinates[1]", "expected a number")]
    [InlineData("""{"$type":"RepresentationItem","$instance":99,"$mimType":"plane"}""", "$", "#99 (plane) is not in")]
    [InlineData("""{"$type":"RepresentationItem","$instance":3,"$mimType":"plane"}""", "$", "of the type product")]
    [InlineData(
        """{"$type":"RepresentationItem","$instance":3,"$mimType":"product"}""", "$", "is no RepresentationItem")]
    public void A_bad_object_is_refused_with_its_path(string json, string path, string cause)
    {
        var refusal = Jsons.Refusal(() => ArmJson.Deserialize<ArmObject>(json, Samples.Bracket()));
        refusal.Path.Should().Be(path);
        refusal.Reason.Should().Contain(cause);
    }

    [Fact]
    public void An_opaque_item_needs_its_document_and_an_object_must_be_what_is_asked_for()
    {
        Jsons.Refusal(() => ArmJson.Deserialize<RepresentationItem>(Plane)).Reason.Should().Contain("document");
        Jsons.Refusal(() => ArmJson.Deserialize<Layer>(Plane, Samples.Bracket()))
            .Reason.Should().StartWith("expected Layer");
    }

    [Fact]
    public void A_number_that_JSON_lacks_is_refused() =>
        FluentActions.Invoking(() => ArmJson.Serialize(new UserDefinedColour { Red = double.NaN }))
            .Should().Throw<ArgumentException>().WithMessage("*red*NaN*");

    private static string Compact(string json) => JsonNode.Parse(json)!.ToJsonString();
}
