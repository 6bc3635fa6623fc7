using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StepModules.Arm;
using StepModules.Json;
using StepModules.Operations;
using StepModules.Part21;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Json;

/// <summary>The serializer as people first call it.</summary>
public partial class NoOptionsTests
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    private static readonly Type[] PublicTypes = typeof(StepDocument).Assembly.GetExportedTypes();

    // What holds no data: the machinery behind generated code, and services.
    private static readonly string[] Machinery = ["StepModules.Express", "StepModules.Mapping", "StepModules.Internal"];
    private static readonly Type[] Services =
    [
        typeof(Codec<>), typeof(SchemaSet), typeof(FolderResolver), typeof(StepJsonConverter), typeof(StepLoadOptions),
    ];

    private static readonly Type[] ComeBack =
    [
        typeof(Rgb), typeof(Xyz), typeof(PlacementMatrix), typeof(Party), typeof(Finding), typeof(ValidationReport),
        typeof(StepWarning), typeof(Difference), typeof(StepProgress), typeof(Parameter), typeof(RecordPart),
        typeof(ValidationBaseline), typeof(ValidationOptions), typeof(ScrubOptions), typeof(StepDocument),
    ];

    private static readonly Lazy<Dictionary<string, object>> Examples =
        new(() => MakeExamples().ToDictionary(example => example.GetType().Name));

    public static TheoryData<string> DataTypes =>
    [
        .. PublicTypes.Where(type => !type.IsAbstract && !type.IsEnum && !IsGenerated(type) &&
            !type.IsAssignableTo(typeof(Exception)) && !Machinery.Contains(type.Namespace) && !Services.Contains(type))
            .Select(type => type.Name),
    ];

    [Theory]
    [MemberData(nameof(DataTypes))]
    public void Each_public_type_is_written_and_comes_back_or_is_refused(string name)
    {
        Examples.Value.Keys.Should().Contain(name, "a new public type needs an example in MakeExamples");
        var (example, type) = (Examples.Value[name], Examples.Value[name].GetType());
        foreach (var options in new[] { null, Web })
        {
            var json = JsonSerializer.Serialize(example, type, options);
            var read = () => JsonSerializer.Deserialize(json, type, options);

            json.Should().NotBe("{}").And.NotBe("[]").And.NotContain("NeedsStepJsonConverter");
            if (ComeBack.Contains(type))
            {
                JsonSerializer.Serialize(read(), type, options).Should().Be(json);
            }
            else
            {
                read.Should().Throw<Exception>().WithMessage($"*{name.Split('`')[0]}*")
                    .Which.Should().Match(fault => fault is NotSupportedException || fault is JsonException);
            }
        }
    }

    [Fact]
    public void Each_entity_and_select_names_the_converter()
    {
        var generated = PublicTypes.Where(IsGenerated).ToList();

        generated.Should().Contain([typeof(Layer), typeof(Mim.Product), typeof(MeasureValue), typeof(ArmObject)]);
        generated.Should().OnlyContain(type => type.IsDefined(typeof(JsonConverterAttribute), false));
    }

    [Fact]
    public void Each_object_of_a_file_comes_back_as_itself_when_the_document_is_named()
    {
        var document = Assembly();
        var options = new JsonSerializerOptions { Converters = { StepJsonConverter.For(document) } };
        List<StepEntity> all =
        [
            .. ArmJson.DeserializeList<ArmObject>(document.ArmForm(), document), .. document.All<RepresentationItem>(),
            .. document.All<Mim.RepresentationItem>(), .. document.All<Mim.Product>(),
        ];

        all.Should().HaveCountGreaterThan(50);
        all.Select(one => JsonSerializer.Deserialize(JsonSerializer.Serialize<object>(one), one.GetType(), options))
            .Should().Equal(all);
    }

    [Fact]
    public void An_object_without_geometry_comes_back_without_its_document()
    {
        var json = JsonSerializer.Serialize(Samples.Bracket().All<Product>().ToList());

        JsonSerializer.Deserialize<List<Product>>(json).Select(product => product.Id).Should().Contain("P-100");
    }

    [Theory]
    [InlineData("{}", "*$type*")]
    [InlineData("""{"Id":"Painted","Description":""}""", "*$type*")]
    [InlineData(null, "*#15 (plane) is only named here*StepJsonConverter.For*")]
    public void A_layer_is_never_read_as_an_empty_one(string? json, string message) => FluentActions
        .Invoking(() => JsonSerializer.Deserialize<Layer>(
            json ?? JsonSerializer.Serialize(Samples.Bracket().All<Layer>().First())))
        .Should().Throw<JsonException>().WithMessage(message);

    [Theory]
    [InlineData(nameof(Finding))]
    [InlineData(nameof(ValidationReport))]
    [InlineData(nameof(StepWarning))]
    [InlineData(nameof(Difference))]
    public void A_result_whose_names_are_in_another_case_is_refused(string name) => FluentActions
        .Invoking(() => JsonSerializer.Deserialize(
            JsonSerializer.Serialize(Examples.Value[name], Web), Examples.Value[name].GetType()))
        .Should().Throw<JsonException>().WithMessage("The JSON gives no*");

    [Fact]
    public void A_class_that_names_no_converter_is_refused_with_the_remedy()
    {
        FluentActions.Invoking(() => JsonSerializer.Serialize(new OlderLayer()))
            .Should().Throw<NotSupportedException>().WithMessage("Add a StepJsonConverter*");
        FluentActions.Invoking(() => JsonSerializer.Deserialize<OlderLayer>("{}"))
            .Should().Throw<NotSupportedException>().WithMessage("Add a StepJsonConverter*");
    }

    [Fact]
    public void A_report_that_came_back_serves_a_baseline_unless_it_omitted_findings()
    {
        var document = Faulty();
        var baseline = new ValidationBaseline();
        static ValidationReport Sent(ValidationReport report) =>
            JsonSerializer.Deserialize<ValidationReport>(JsonSerializer.Serialize(report));

        baseline.Add("a.step", Sent(document.Validate()));
        var cut = Sent(document.Validate(new ValidationOptions { MaxFindings = 0 }));

        baseline.NewIn("a.step", document.Validate())
            .Should().Match<ValidationReport>(left => left.IsValid && left.Known > 0);
        (cut.IsValid, cut.Omitted).Should().Be((false, document.Validate().Findings.Count));
        baseline.Invoking(known => known.NewIn("a.step", cut)).Should().Throw<InvalidOperationException>();
    }

    [Fact]
    public void Occurrences_and_trees_follow_the_options()
    {
        var options = new JsonSerializerOptions(Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };
        var document = Assembly();
        var second = document.RootProducts.Single().Occurrences[1];

        var occurrence = JsonSerializer.SerializeToNode(second, options);
        var node = JsonSerializer.SerializeToNode(document.GetTree(), options)["roots"][0]["children"][1];

        ((string)occurrence["path"]).Should().Be(second.ToString());
        ((string)occurrence["product"]["id"]).Should().Be("P-200");
        ((double)occurrence["placement"]["origin"]["x"]).Should().Be(second.Placement.Origin.X).And.NotBe(0);
        JsonNode.DeepEquals(node["placement"], occurrence["placement"]).Should().BeTrue();
        node.AsObject().ContainsKey("externalFile").Should().BeFalse();
    }

    [Fact]
    public void A_generated_context_needs_no_converter_either()
    {
        var document = Assembly();
        var reply = new Reply(
            document.All<Layer>().First(), document.RootProducts[0].Occurrences[0],
            document.GetTree().GetBillOfMaterials(), Faulty().Validate());

        JsonSerializer.Serialize(reply, ReplyContext.Default.Reply).Should().Be(JsonSerializer.Serialize(reply));
    }

    private static bool IsGenerated(Type type) =>
        type.IsAssignableTo(typeof(StepEntity)) || type.IsAssignableTo(typeof(SelectValue));

    private static StepDocument Assembly() => StepDocument.Load(Repository.PathOf("tests/samples/assembly.step"));

    private static StepDocument Faulty() => StepDocument.Load(Repository.Case("rules/rgb-out-of-range.step"));

    private static IEnumerable<object> MakeExamples()
    {
        var (document, report, party) = (Assembly(), Faulty().Validate(), new Party("Ada", "King", "Works"));
        var block = document.All<Product>().Single(product => product.Name == "Block");
        var occurrence = document.RootProducts.Single().Occurrences[1];
        block.SetMaterial("steel", 7850);
        block.SetProperty("Width", 10.5, "mm");
        block.SetPerson("creator", party);
        block.SetDate("creation_date", DateTimeOffset.UnixEpoch);
        block.SetApproval("approved", party, DateTimeOffset.UnixEpoch);
        var (tree, scrubbed, rule) = (document.GetTree(), document.Scrub(), ValidationRule.Find("colour_rgb.wr2")[0]);
        var baseline = new ValidationBaseline();
        baseline.Add("a.step", report);
        return
        [
            document, document.Header, document.Find(9), document.Find(149).Parts[0], Parameter.FromReference(9),
            document.All<Layer>().First().LayeredElements, new StepProgress(1, 4),
            Samples.BracketAnd("#3=A();").Warnings[0], Rgb.Parse("#CC3300"), new Xyz(1, 2, 3),
            occurrence, occurrence.Placement, tree, tree.Roots[0], tree.GetBillOfMaterials()[0],
            block.Faces[0].GetGeometry(), block.Faces[0].GetAppearance(), document.GetSeenColours()[0],
            Samples.Bracket().CopyAppearanceFrom(document), block.Material, block.Properties[0], party,
            block.People[0], block.Dates[0], block.Approvals[0], report, report.Findings[0], baseline, rule,
            rule.Check(document.Find(149)), Assembly().Diff(document)[0], scrubbed, scrubbed.Removed[0],
            new ValidationOptions { Rules = { "colour_rgb.*" }, Ignore = { "missing-value" }, MaxFindings = 3 },
            new ScrubOptions { PartNames = true },
        ];
    }

    internal sealed record Reply(Layer Layer, Occurrence Place, IReadOnlyList<BillLine> Bill, ValidationReport Report);

    [JsonSerializable(typeof(Reply))]
    internal sealed partial class ReplyContext : JsonSerializerContext;

    private sealed class OlderLayer : Layer;
}
