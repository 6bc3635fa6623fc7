using System.Text.Json;
using System.Text.Json.Serialization;
using StepModules.Arm;
using StepModules.Json;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Json;

public partial class ConverterTests
{
    private static readonly StepJsonConverter Converter = new();

    internal static JsonSerializerOptions Options { get; } = new() { Converters = { Converter } };

    public static TheoryData<string> Serializers => ["reflection", "generated", "preserving"];

    [Theory]
    [MemberData(nameof(Serializers))]
    public void A_scope_keeps_sharing_across_the_users_objects_and_finds_faces(string serializer)
    {
        var options = serializer switch
        {
            "generated" => Context.Default.Options,
            "preserving" => new(Options) { ReferenceHandler = ReferenceHandler.Preserve },
            _ => Options,
        };
        var converter = options.Converters.OfType<StepJsonConverter>().Single();
        var (document, other) = (Samples.Bracket(), Samples.Bracket());
        var red = new PreDefinedColour { Name = "red" };
        var job = new Job
        {
            Paint = red,
            Coats = [new() { Side = "both", AssignedColour = red }],
            Face = document.Get<RepresentationItem>(15),
            Source = document.Find(3),
        };

        string json;
        using (converter.BeginScope())
            json = JsonSerializer.Serialize(job, options);
        using (converter.BeginScope(other))
            job = JsonSerializer.Deserialize<Job>(json, options)!;

        job.Paint.Should().BeOfType<PreDefinedColour>().Which.Name.Should().Be("red");
        job.Coats.Single().AssignedColour.Should().BeSameAs(job.Paint);
        job.Face.Should().BeSameAs(other.Get<RepresentationItem>(15));
        job.Source.Should().BeSameAs(other.Find(3));
    }

    [Fact]
    public void Without_a_scope_each_value_stands_alone()
    {
        var red = new PreDefinedColour { Name = "red" };
        var json = JsonSerializer.Serialize(
            new Job { Paint = red, Coats = [new() { AssignedColour = red }] }, Context.Default.Job);

        var job = JsonSerializer.Deserialize(json, Context.Default.Job)!;

        job.Coats.Single().AssignedColour.Should().NotBeSameAs(job.Paint)
            .And.Match<Colour>(colour => colour.Name == "red");
        job.Face.Should().BeNull();
    }

    [Fact]
    public async Task A_scope_lasts_across_awaits()
    {
        var red = new PreDefinedColour { Name = "red" };
        var stream = new MemoryStream();
        using (Converter.BeginScope())
            await Task.Run(() => JsonSerializer.SerializeAsync(stream, Enumerable.Repeat(red, 5000).ToList(), Options));

        stream.Position = 0;
        using (Converter.BeginScope())
            (await JsonSerializer.DeserializeAsync<List<Colour>>(stream, Options))!.Distinct().Should().ContainSingle();
    }

    [Fact]
    public void Documents_and_MIM_views_can_be_held_too()
    {
        var document = Samples.Bracket();
        var json = JsonSerializer.Serialize(new Parcel(document, document.Get<Mim.Product>(3)), Options);

        using var scope = Converter.BeginScope(document);
        var read = JsonSerializer.Deserialize<Parcel>(json, Options)!;

        read.Document.Values().Should().Equal(document.Values());
        read.Product.Should().Be(document.Get<Mim.Product>(3));
    }

    [Fact]
    public void Bad_JSON_gives_the_serializers_exception_with_both_paths()
    {
        const string json = """{"Coats":[{"$type":"SurfaceColour","side":1,"assignedColour":null}]}""";

        var fault = FluentActions.Invoking(() => JsonSerializer.Deserialize(json, Context.Default.Job))
            .Should().ThrowExactly<JsonException>().Which;

        fault.Path.Should().Be("$.Coats[0]");
        fault.InnerException.Should().BeOfType<StepJsonException>().Which.Path.Should().Be("$.side");
        FluentActions.Invoking(
            () => JsonSerializer.Deserialize("""{"Paint":{"$type":"Product","id":""}}""", Context.Default.Job))
            .Should().ThrowExactly<JsonException>().WithMessage("*expected Colour but found Product*");
    }

    [Fact]
    public void A_select_alone_is_written_but_not_read()
    {
        var json = JsonSerializer.Serialize(MeasureValue.FromLengthMeasure(1.5));

        json.Should().Be("""{"$type":"LengthMeasure","value":1.5}""");
        JsonSerializer.Serialize(Mim.MeasureValue.FromLengthMeasure(1.5)).Should().Contain("1.5");
        FluentActions.Invoking(() => JsonSerializer.Deserialize<MeasureValue>(json))
            .Should().Throw<NotSupportedException>().WithMessage("A select*");
    }

    internal sealed class Job
    {
        public Colour? Paint { get; set; }

        public List<SurfaceColour> Coats { get; set; } = [];

        public RepresentationItem? Face { get; set; }

        public StepInstance? Source { get; set; }
    }

    internal sealed record Parcel(StepDocument Document, Mim.Product Product);

    [JsonSourceGenerationOptions(Converters = [typeof(StepJsonConverter)])]
    [JsonSerializable(typeof(Job))]
    internal sealed partial class Context : JsonSerializerContext;
}
