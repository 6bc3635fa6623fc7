using System.Text.RegularExpressions;
using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Mapping;

/// <summary>The standard's ways of printing a path, and the faults of clauses, additions and complex lines.</summary>
public class NotationTests
{
    private const string Schemas = """
        SCHEMA a;
          TYPE thing = EXTENSIBLE SELECT (Tag); END_TYPE;
          ENTITY Tag; text : OPTIONAL STRING; parts : SET OF Tag; is_big : BOOLEAN; things : SET OF thing; END_ENTITY;
          ENTITY Twin; tag : Tag; END_ENTITY;
        END_SCHEMA;
        SCHEMA b;
          USE FROM a;
          TYPE more = SELECT BASED_ON thing WITH (Peg); END_TYPE;
          ENTITY Peg; END_ENTITY;
        END_SCHEMA;
        SCHEMA r;
          TYPE item = SELECT (tag, peg); END_TYPE;
          TYPE pegs = SELECT (peg); END_TYPE;
          ENTITY tag; name : STRING; parent : OPTIONAL tag; parts : SET OF tag; things : SET OF item;
          INVERSE labels : SET OF label FOR items; END_ENTITY;
          ENTITY big_tag SUBTYPE OF (tag); title : STRING; END_ENTITY;
          ENTITY red_tag SUBTYPE OF (tag); END_ENTITY;
          ENTITY peg; END_ENTITY;
          ENTITY label; role : STRING; text : STRING; items : SET OF item; END_ENTITY;
        END_SCHEMA;
        SCHEMA m; USE FROM r (tag); END_SCHEMA;
        """;

    private const string First = """
        MAPPING a TO m;
        ENTITY Tag : tag;
          text : tag.name;
          parts : tag.parts[i] -> tag;
          is_big : tag => big_tag;
          things AS Tag : tag.things[i] -> item = tag;
        END_ENTITY;
        ENTITY Twin : red_tag; tag : IDENTICAL MAPPING; END_ENTITY;
        DEFAULT tag.name := '';
        """;

    private const string Second = """
        MAPPING b TO m;
        ENTITY Peg : peg; END_ENTITY;
        ENTITY Tag;
          things AS Peg : tag.things[i] -> item = peg;
        END_ENTITY;
        """;

    [Theory]
    [InlineData("tag.parts[i] -> tag", "tag.parts -> tag", "tag.parts[i] -> tag")]
    [InlineData("tag.parts[i] -> tag", "tag.parts", "tag.parts[i]")]
    [InlineData("tag.name", "tag.parts tag.name", "tag.parts[i] -> tag.name")]
    [InlineData("tag.name", "tag <- label.items label.text", "tag <- label.items[i] label.text")]
    [InlineData("tag.name", "tag = item item <- label.items[i] label.text", "item = tag <- label.items[i] label.text")]
    [InlineData("tag.name", "tag => {tag.name = 'x'} big_tag.title", "tag => big_tag {tag.name = 'x'} big_tag.title")]
    [InlineData("tag.name", "tag.parent -> {tag.name = 'x'} tag.name", "tag.parent -> tag {tag.name = 'x'} tag.name")]
    [InlineData(
        "tag.name",
        "tag <- {label.role = 'x'} label.items[i] label.text",
        "tag <- label.items[i] {label.role = 'x'} label.text")]
    [InlineData(
        "tag.name",
        "tag <- {tag.name = 'x'} label.items[i] label.text",
        "tag {tag.name = 'x'} <- label.items[i] label.text")]
    [InlineData("tag.name", "tag => (big_tag.title) (red_tag.name)", "(tag => big_tag.title) (tag => red_tag.name)")]
    [InlineData("tag.name", "(tag.parent ->) (tag.parts ->) tag.name", "(tag.parent.name) (tag.parts[i].name)")]
    [InlineData("tag.name", "tag.labels[i] -> label.text", "tag <- label.items[i] label.text")]
    [InlineData("tag.name", "tag => [big_tag] [red_tag] big_tag.title", "tag => big_tag red_tag big_tag.title")]
    public void A_printed_form_gives_the_code_of_the_full_one(string old, string printed, string full)
    {
        Paths(printed).Should().Be(Paths(full));

        string Paths(string path)
        {
            var result = Generate($": {old};", $": {path};");
            result.Diagnostics.Should().BeEmpty();
            var code = result.Files.Single(file => file.Path == "Mappings/A.Paths.g.cs").Text;
            return Regex.Replace(code, @"\s*//.*", "");
        }
    }

    [Fact]
    public void An_entity_that_the_MIM_only_reaches_is_written_and_read() => GeneratedProgram.Run(
        Sources("tag.name;", "tag = item item <- {label.role = 'text'} label.items label.text;"),
        """
        var document = new StepDocument(Schemas.All);
        document.Add(new Arm.Tag { Text = "hello", IsBig = false });
        Say(string.Join(" ", Records(document)));
        Say(Reload(document).All<Arm.Tag>().Single().Text);
        """).Should().Equal("#1=TAG('',$,(),()); #2=LABEL('text','hello',(#1));", "hello");

    [Theory]
    [InlineData(": tag.name", ": tag = pegs tag.name", "a.map(3,16): error MAP2003: pegs has no choice tag.")]
    [InlineData(": tag.name", ": tag <- {peg} label.items label.text", "a.map(3,18): error MAP2003*cannot be reached*")]
    [InlineData(": tag.name", ": tag => {tag.name = 'x'}", "a.map(3,33): error MAP1001*Expected a name*")]
    [InlineData("tag.name;", "tag.name ELSE ''; text : big_tag.title;", "a.map(3,28): error MAP2006*never be read*")]
    [InlineData("=> big_tag;", "=> big_tag; is_big : red_tag;", "a.map(5,28): error MAP2006*(…)(…)*")]
    [InlineData("parts :", "parts AS Twin :", "a.map(4,12): error MAP2004: Twin is no subtype of Tag.")]
    [InlineData("Tag : tag.things[i] -> item = tag", "Tag : tag.parent", "a.map(6,19): error MAP2004*path to members*")]
    [InlineData("Twin : red_tag", "Twin : [red_tag][peg]", "a.map(8,25): error MAP2003*cannot be reached*")]
    [InlineData("Twin : red_tag", "Twin : [red_tag][tag.parent]", "a.map(8,15): error MAP1002*moves on*")]
    [InlineData("ENTITY Peg : peg;", "ENTITY Peg;", "b.map(2,8): error MAP2007*this module's own*")]
    [InlineData("ENTITY Tag;", "ENTITY Tag : tag;", "b.map(3,8): error MAP2006*write 'ENTITY Tag;'.")]
    [InlineData("AS Peg", "AS Twin", "b.map(4,13): error MAP2004: Twin is no choice of thing.")]
    [InlineData("tag.things[i] -> item = peg", "<tag.things = peg>", "b.map(4,20): error MAP1002*Only the map of a*")]
    [InlineData("ENTITY Tag;", "ENTITY Twin; tag : tag.parent; END_ENTITY; ENTITY Tag;", "b.map(3,14)*stands alone.")]
    public void A_fault_is_reported_once_where_it_stands(string old, string replacement, string expected) =>
        Generate(old, replacement).Diagnostics.Should().ContainSingle().Which.ToString().Should().Match(expected);

    [Fact]
    public void A_name_that_two_schemas_in_reach_declare_is_an_error() => ExpressCompiler.Check(
        [
            new("t.exp", """
                SCHEMA a; ENTITY Peg; END_ENTITY; END_SCHEMA;
                SCHEMA r; ENTITY one; END_ENTITY; ENTITY peg; END_ENTITY; END_SCHEMA;
                SCHEMA s; ENTITY two; END_ENTITY; ENTITY peg; END_ENTITY; END_SCHEMA;
                SCHEMA m; USE FROM r (one); USE FROM s (two); END_SCHEMA;
                """),
            new("t.map", "MAPPING a TO m; ENTITY Peg : peg; END_ENTITY;"),
        ]).Diagnostics.Should().ContainSingle().Which.ToString().Should().Match("t.map(1,30)*that of r or s*");

    private static SourceText[] Sources(string old, string replacement) =>
    [
        new("t.exp", Schemas),
        new("a.map", First.Replace(old, replacement, StringComparison.Ordinal)),
        new("b.map", Second.Replace(old, replacement, StringComparison.Ordinal)),
    ];

    private static Compilation Generate(string old, string replacement) =>
        ExpressCompiler.Generate(Sources(old, replacement), "Made");
}
