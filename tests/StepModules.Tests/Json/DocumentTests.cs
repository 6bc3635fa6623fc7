using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using StepModules.Arm;
using StepModules.Json;
using StepModules.Part21;
using StepModules.Tests.Documents;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Json;

public class DocumentTests
{
    public static TheoryData<string, string> Forms()
    {
        var forms = new TheoryData<string, string>();
        foreach (var row in Repository.Table(Repository.Case("forms/cases.tsv")))
            forms.Add(row["file"], row["encoding"]);
        return forms;
    }

    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void A_real_file_keeps_every_number_and_value(string file) =>
        SurvivesJson(StepDocument.Load(Corpus.PathOf(file), new() { Encoding = Corpus.EncodingOf(file) }));

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_keeps_every_number_and_value(string file, string encoding) =>
        SurvivesJson(
            StepDocument.Load(Repository.Case("forms/" + file), new() { Encoding = Files.CodePage(encoding) }));

    [Theory]
    [InlineData("$", "null")]
    [InlineData("*", """{"derived":true}""")]
    [InlineData("3", """{"int":3}""")]
    [InlineData("3.", "3.0")]
    [InlineData("-0.", "-0.0")]
    [InlineData("1.E-05", "1.0E-05")]
    [InlineData("9007199254740991", """{"int":9007199254740991}""")]
    [InlineData("-9223372036854775808", """{"int":"-9223372036854775808"}""")]
    [InlineData("#9223372036854775807", """{"ref":"9223372036854775807"}""")]
    [InlineData(".T.", "true")]
    [InlineData(".U.", """{"enum":"U"}""")]
    [InlineData("\"15\"", """{"binary":"101"}""")]
    [InlineData("\"0\"", """{"binary":""}""")]
    [InlineData("@7", """{"external":"@7"}""")]
    [InlineData("((),(#1))", """[[],[{"ref":1}]]""")]
    [InlineData("A(!B((1.5)))", """{"type":"A","value":{"type":"!B","value":[1.5]}}""")]
    [InlineData(@"'\X2\52A0\X0\ it''s \\'", @"""加 it's \\""")]
    [InlineData(@"'a\X2\D800\X0\""'", @"""a\uD800\u0022""")]
    public void A_parameter_has_its_documented_form(string step, string json)
    {
        Samples.FromRecords($"#1=A({step});").Json().Should()
            .Contain($$"""{"id":1,"type":"A","parameters":[{{json}}]}""");
        Jsons.Load(Jsons.WithParameter(json)).Records().Should().Equal($"#1=A({step});");
    }

    [Fact]
    public void A_real_stays_one_when_a_tool_drops_its_point() =>
        Jsons.Load(Jsons.WithParameter("3,1e2")).Records().Should().Equal("#1=A(3.,100.);");

    [Fact]
    public void Any_string_and_any_finite_real_survive() => Seeded.Check(
        Gen.Select(
            Gen.OneOf(Gen.Char['\0', '\uFFFF'], Gen.Char["'\\\"();#=/*SX20\n\uD800\uDC00"]).Many(0, 12),
            Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite)),
        500,
        sample =>
        {
            Parameter[] values = [Parameter.FromString(new(sample.Item1)), Parameter.FromReal(sample.Item2)];
            var json = Samples.FromRecords($"#1={new RecordPart("A", values)};").Json();
            Jsons.Load(json).Instances.Single().Parts.Single().Parameters.Should().Equal(values);
        });

    [Fact]
    public void Edits_and_pending_changes_are_written()
    {
        var document = Samples.Bracket();
        document.Remove(document.Get<RepresentationRelationship>(44));
        var added = document.Add(new ProductCategory { Name = "new" });
        document.Header.Name = "edited";
        document.Get<Layer>(40).Id = "pending";

        var read = Jsons.Load(document.Json());

        read.Find(44).Should().BeNull();
        read.Get<ProductCategory>(added.Instance!.Number).Name.Should().Be("new");
        read.Get<Layer>(40).Id.Should().Be("pending");
        read.Header.Name.Should().Be("edited");
        read.Values().Should().Equal(document.Values());
    }

    [Fact]
    public void An_invalid_pending_change_leaves_the_old_file_whole()
    {
        using var folder = new TemporaryFolder();
        var (path, document) = (folder.PathOf("a.json"), Samples.Bracket());
        StepJson.Save(document, path);
        document.Get<Layer>(40).LayeredElements.Clear();

        FluentActions.Invoking(() => StepJson.Save(document, path)).Should().Throw<StepEditException>();
        StepJson.Load(path).Values().Should().Equal(Samples.Bracket().Values());
    }

    [Fact]
    public void The_stored_file_of_version_1_is_read_and_written_to_the_byte()
    {
        var step = File.ReadAllText(Repository.Case("json/document-1.step"));
        var document = StepJson.Load(Repository.Case("json/document-1.json"));

        document.Text().Should().Be(step);
        document.Warnings.Select(warning => warning.Code).Should().Contain(["duplicate-instance", "signature"]);
        Samples.FromText(step).Json().Should().Be(File.ReadAllText(Repository.Case("json/document-1.json")));
    }

    [Fact]
    public void Members_may_come_in_any_order_after_a_byte_order_mark()
    {
        static JsonNode? Reversed(JsonNode? node) => node switch
        {
            JsonObject members =>
                new JsonObject(members.Reverse().Select(m => KeyValuePair.Create(m.Key, Reversed(m.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };
        var json = StepDocument.Load(Repository.Case("forms/two-data-sections.step")).Json();

        Jsons.Load("\uFEFF" + Reversed(JsonNode.Parse(json))).Json().Should().Be(json);
    }

    [Theory]
    [InlineData("#2=B(1,(2;")]
    [InlineData("#2=B(1 2,'ä');")]
    [InlineData("#2=B(1,")]
    [InlineData("#2=;")]
    [InlineData("#2=();")]
    [InlineData("#2=(B(1)C(?));")]
    [InlineData("#2=B(1.E999);")]
    [InlineData("#2=B('never closed);")]
    [InlineData("#1=B(2);")]
    public void A_broken_or_repeated_record_comes_back_as_it_was_and_warns_again(string record)
    {
        var document = Samples.FromRecords($"#1=A(1);\n{record}\n#3=C(3);");
        var read = Jsons.Load(document.Json());

        read.Text().Should().Be(document.Text());
        read.Values().Should().Equal(document.Values());
        read.Warnings.Select(warning => warning.Code).Should().Equal(document.Warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("FILE_SCHEMA(('S'));", "FILE_SCHEMA(('S') 2);")]
    [InlineData("DATA;", "DATA('a' 'b'x,1);")]
    [InlineData("DATA;", "DATA('a',('S'));\nENDSEC;\nDATA;")]
    public void Odd_headers_and_sections_come_back_as_they_were(string old, string replacement)
    {
        var text = Files.Wrap("#1=A(1);").Replace(old, replacement, StringComparison.Ordinal);
        Jsons.Load(Samples.FromText(text).Json()).Text().Should().Be(text);
    }

    [Fact]
    public void The_deepest_record_and_a_string_longer_than_any_buffer_survive()
    {
        var options = new StepLoadOptions { MaxNesting = 1000 };
        var text = Files.Wrap($"#1=A{new string('(', 1000)}'{new string('x', 200_000)}'{new string(')', 1000)};");
        var json = Samples.FromText(text, options).Json();

        Jsons.Load(json, options).Text().Should().Be(text);
        Jsons.Refusal(() => Jsons.Load(json)).Reason.Should().Contain("MaxNesting");
        options.MaxTokenLength = 1000;
        Jsons.Refusal(() => Jsons.Load(json, options)).Reason.Should().Contain("MaxTokenLength");
    }

    [Fact]
    public void Both_directions_report_progress_and_can_be_cancelled()
    {
        var document = Samples.FromRecords(string.Concat(Enumerable.Range(1, 10_000).Select(n => $"#{n}=A({n});\n")));
        var (saving, loading, stream) = (new ProgressLog(), new ProgressLog(), new MemoryStream());
        StepJson.Save(document, stream, saving);
        StepJson.Load(new MemoryStream(stream.ToArray()), new() { Progress = loading });

        foreach (var log in new[] { saving, loading })
            log.Fractions.Should().BeInAscendingOrder().And.HaveCountGreaterThan(2).And.EndWith(1);
        var cancelled = new CancellationToken(canceled: true);
        FluentActions.Invoking(() => StepJson.Save(document, Stream.Null, null, cancelled))
            .Should().Throw<OperationCanceledException>();
        FluentActions.Invoking(() => StepJson.Load(new MemoryStream(stream.ToArray()), null, cancelled))
            .Should().Throw<OperationCanceledException>();
    }

    private static void SurvivesJson(StepDocument document)
    {
        var json = document.Json();
        var read = Jsons.Load(json).Reloaded();

        read.Values().SequenceEqual(document.Values()).Should().BeTrue();
        read.Header.Entities.Select(part => $"{part}").Should()
            .Equal(document.Header.Entities.Select(part => $"{part}"));
        (read.Json() == json).Should().BeTrue();
        using var parsed = JsonDocument.Parse(Encoding.UTF8.GetBytes(json));
        parsed.RootElement.GetProperty("data").EnumerateArray()
            .SelectMany(section => section.GetProperty("instances").EnumerateArray())
            .Select(instance => instance.GetProperty("id").GetInt64()).Distinct()
            .SequenceEqual(document.Instances.Select(instance => instance.Number)).Should().BeTrue();
    }
}
