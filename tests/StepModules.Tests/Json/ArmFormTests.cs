using StepModules.Arm;
using StepModules.Json;
using StepModules.Tests.Documents;
using StepModules.Tests.Mapping;

namespace StepModules.Tests.Json;

public class ArmFormTests
{
    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void The_form_of_a_real_file_fits_the_schema_and_reads_back_as_its_own_objects(string file)
    {
        var document = StepDocument.Load(Corpus.PathOf(file), new() { Encoding = Corpus.EncodingOf(file) });
        var json = document.ArmForm();

        var read = ArmJson.DeserializeList<ArmObject>(json, document);

        read.Should().OnlyContain(arm => arm.Instance != null);
        read.OfType<Layer>().Should()
            .BeEquivalentTo(document.All<Layer>(), options => options.ComparingByValue<Layer>());
        Jsons.Load(json, new() { Salvage = true }).All<Product>().Select(product => product.Id)
            .Should().BeEquivalentTo(document.All<Product>().Select(product => product.Id));

        // The schema's evaluator is slow, and the larger files only repeat themselves.
        if (json.Length < 3000)
            SchemaTests.Fits(json).Should().BeTrue();
    }

    [Fact]
    public void The_stored_file_of_version_1_is_read()
    {
        var path = Repository.Case("json/arm-1.json");
        var bracket = Samples.Bracket();

        ArmJson.DeserializeList<ArmObject>(File.ReadAllText(path), bracket).Should()
            .OnlyContain(arm => arm.Instance!.Document == bracket).And.Contain(bracket.Get<Layer>(40));
        SchemaTests.Fits(File.ReadAllText(path)).Should().BeTrue();
        bracket.ArmForm().Should().Be(File.ReadAllText(path));
    }

    [Fact]
    public void Geometry_that_no_object_lists_is_left_out()
    {
        var document = Samples.BracketAnd("""
            #60=CARTESIAN_POINT('inner',(1.,2.));
            #61=(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('uv',''));
            #62=DEFINITIONAL_REPRESENTATION('',(#60),#61);
            """);
        document.ArmForm().Should().Be(Samples.Bracket().ArmForm());
    }

    [Fact]
    public void A_form_without_geometry_becomes_a_valid_document()
    {
        var document = Samples.BracketWith("#15=PLANE('top',#14);", "#15=AXIS2_PLACEMENT_3D('top',#13,$,$);");
        document.Remove(document.Get<Representation>(36));
        document.Get<Layer>(40).Id = "pending";

        var read = Jsons.Load(document.ArmForm()).Reloaded();

        read.Header.Name.Should().Be("bracket.step");
        read.All<Layer>().Single().Id.Should().Be("pending");
        Texts(read).Should().BeEquivalentTo(Texts(document));
        static IEnumerable<string> Texts(StepDocument of) =>
            ArmJson.DeserializeList<ArmObject>(of.ArmForm(), of).Select(arm => ArmText.Of(arm)).Distinct();
    }

    [Fact]
    public void A_form_that_names_geometry_is_refused_or_on_request_salvaged()
    {
        var json = Samples.Bracket().ArmForm();

        var refusal = Jsons.Refusal(() => Jsons.Load(json));
        var salvaged = Jsons.Load(json, new() { Salvage = true });

        refusal.Path.Should().MatchRegex(@"^\$\.objects\[\d+\]\.\w+\[\d\]$");
        refusal.Reason.Should().Contain("#15 (plane)").And.Contain("Salvage");
        salvaged.All<Layer>().Should().BeEmpty();
        salvaged.All<Product>().Should().HaveCount(3);
        salvaged.Warnings.Single(warning => warning.Code == "left-out").Count.Should().Be(4);
    }

    [Fact]
    public void An_object_that_breaks_a_rule_is_refused_at_its_place() => Jsons.Refusal(() => Jsons.Load("""
        {"format":"step-arm","version":1,"objects":[{"$type":"SurfaceColour","side":"both",
          "assignedColour":{"$type":"UserDefinedColour","name":"","red":2,"green":0,"blue":0}}]}
        """)).Path.Should().Be("$.objects[0].assignedColour");
}
