using System.Text;
using System.Text.Json;
using StepModules.Json;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Json;

public class BadDocumentTests
{
    private const string Start = """{"format":"step-document","version":1,""";

    [Theory]
    [InlineData("", "$", "empty")]
    [InlineData("ISO-10303-21;", "$", "not valid JSON")]
    [InlineData("[]", "$", "expected an object")]
    [InlineData("""{"name":"x"}""", "$", "\"format\" is missing")]
    [InlineData("""{"format":"other"}""", "$.format", "step-document")]
    [InlineData("""{"format":"step-document","version":2,"data":7}""", "$.version", "version 2 is newer")]
    [InlineData("""{"format":"step-arm","version":2}""", "$.version", "version 2 is newer")]
    [InlineData("""{"format":"step-document"}""", "$", "\"version\" is missing")]
    [InlineData(Start + """ "header":[]}""", "$", "\"data\" is missing")]
    [InlineData(Start + """ "header":[],"data":[],"data":[]}""", "$.data", "twice")]
    [InlineData(Start + """ "header":[],"data":[],"a b":1}""", "$[\"a b\"]", "not known")]
    [InlineData(Start + """ "header":[],"data":[]} 1""", "$", "not valid JSON")]
    [InlineData(Start + """ "data":[{"instances":[{"id":""", "$.data[0].instances[0].id", "not valid JSON")]
    public void A_bad_file_is_refused_with_its_path(string json, string path, string cause)
    {
        var refusal = Jsons.Refusal(() => Jsons.Load(json));
        refusal.Path.Should().Be(path);
        refusal.Reason.Should().Contain(cause);
    }

    [Theory]
    [InlineData("""{"ref":-1}""", ".ref")]
    [InlineData("""{"ref":"1);#2=B("}""", ".ref")]
    [InlineData("""{"int":1.5}""", ".int")]
    [InlineData("""{"int":9223372036854775808}""", ".int")]
    [InlineData("""{"enum":"A.);#2=B(.C"}""", ".enum")]
    [InlineData("""{"type":"A(1));#2=B(C","value":1}""", ".type")]
    [InlineData("""{"type":"A"}""", "")]
    [InlineData("""{"binary":"1\");"}""", ".binary")]
    [InlineData("""{"external":"@1);"}""", ".external")]
    [InlineData("""{"derived":false}""", ".derived")]
    [InlineData("""{"ref":1,"int":1}""", "")]
    [InlineData("{}", "")]
    [InlineData("1e999", "")]
    public void A_bad_parameter_is_refused_with_its_path_and_line(string parameter, string member)
    {
        var refusal = Jsons.Refusal(() => Jsons.Load(Jsons.WithParameter(parameter)));
        (refusal.Path, refusal.Line).Should().Be(("$.data[0].instances[0].parameters[0]" + member, 2));
    }

    [Fact]
    public void The_message_names_file_line_column_path_and_cause_far_into_a_file()
    {
        var good = string.Concat(Enumerable.Repeat("""{"id":1,"type":"A","parameters":["ä"]},""" + "\r\n", 3000));
        var json = Jsons.WithInstances(good + """{"parameters":["加"],"id":"\u001b","type":"A"}""");

        Jsons.Refusal(() => Jsons.Load(json, new() { FileName = "a.json" })).Message.Should().Be(
            "a.json(3002,26): $.data[0].instances[3000].id: expected an instance number but found \"\\u001B\"");
        Jsons.Refusal(() => Jsons.Load(Jsons.WithInstances(good + "?"))).Line.Should().Be(3002);
    }

    [Theory]
    [InlineData("A(1);#9=B(2);")]
    [InlineData("A(1)\n#9=B(2);")]
    [InlineData("A(1);ENDSEC;DATA;")]
    [InlineData("A(1) ENDSEC;")]
    [InlineData("A(1);/*")]
    [InlineData("A(1 /*")]
    [InlineData("A('\u013B');")]
    public void The_text_of_a_broken_record_cannot_reach_past_it(string text)
    {
        var json = Jsons.WithInstances(
            $$"""{"id":1,"broken":"","text":{{JsonSerializer.Serialize(text)}}},""" +
            """{"id":2,"type":"A","parameters":["*/"]}""");
        Jsons.Refusal(() => Jsons.Load(json)).Path.Should().Be("$.data[0].instances[0].text");
    }

    [Theory]
    [InlineData("anchors", "<a>=#1;<b>=#2")]
    [InlineData("anchors", "<a>=#1 ENDSEC")]
    [InlineData("anchors", "<a>='open")]
    [InlineData("anchors", "<a>=#1/*")]
    [InlineData("anchors", @"<a>='\S\'';ENDSEC;'")]
    [InlineData("references", "#1=<a>;ENDSEC;DATA;#2=<b>")]
    [InlineData("signatures", "AA ENDSEC;")]
    public void An_entry_of_an_edition_3_section_cannot_reach_past_itself(string section, string text)
    {
        var json = Start + $$""" "header":[],"data":[],"{{section}}":[{{JsonSerializer.Serialize(text)}}]}""";
        Jsons.Refusal(() => Jsons.Load(json)).Path.Should().Be($"$.{section}[0]");
    }

    [Theory]
    [InlineData("""{"type":"data","parameters":[]}""", "type")]
    [InlineData("""{"broken":"","text":"END\nSEC;"}""", "text")]
    [InlineData("""{"broken":"","text":"#1=A();"}""", "text")]
    [InlineData("""{"broken":"","text":"A()B();"}""", "text")]
    public void A_header_entity_cannot_be_anything_else(string entity, string member) =>
        Jsons.Refusal(() => Jsons.Load(Start + $$""" "header":[{{entity}}],"data":[]}"""))
            .Path.Should().Be("$.header[0]." + member);

    [Fact]
    public void Text_that_is_not_UTF_8_is_refused()
    {
        var json = Jsons.WithParameter("\"ä\"");
        Jsons.Refusal(() => StepJson.Load(new MemoryStream(Encoding.Latin1.GetBytes(json)))).Line.Should().Be(2);
        Jsons.Refusal(() => StepJson.Load(new MemoryStream(Encoding.Unicode.GetBytes("\uFEFF" + json))))
            .Reason.Should().Contain("UTF-16");
    }

    [Fact]
    public void Strict_reading_refuses_with_the_same_exception() =>
        Jsons.Refusal(() => Jsons.Load(Jsons.WithParameter("""{"ref":2}"""), new() { Strict = true }))
            .Reason.Should().Contain("#2");

    [Theory]
    [InlineData("json/document-1.json")]
    [InlineData("json/arm-1.json")]
    public void A_file_that_is_cut_is_refused_and_one_with_a_byte_changed_loads_or_is_refused(string file)
    {
        var bytes = File.ReadAllBytes(Repository.Case(file));
        var random = new Random(10303);
        for (var i = 0; i < 150; i++)
        {
            Jsons.Refusal(() => StepJson.Load(new MemoryStream(bytes, 0, random.Next(bytes.Length - 2))));

            var changed = bytes.ToArray();
            changed[random.Next(changed.Length)] = (byte)"019aZ-_$#;'\\\"{}[],. \xFF"[random.Next(21)];
            var fault = Xunit.Record.Exception(
                () => StepJson.Load(new MemoryStream(changed), new() { Salvage = true }).Text());
            fault?.Should().BeOfType<StepJsonException>("of {0}", fault);
        }
    }
}
