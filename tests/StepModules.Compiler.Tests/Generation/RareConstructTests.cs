using System.Text;
using StepModules.Compiler.Tests.FrontEnd;
using StepModules.Generator;

namespace StepModules.Compiler.Tests.Generation;

public class RareConstructTests
{
    private static readonly Lazy<SchemaSet> Corners = new(() => Compile(ExpressCompiler.Generate(
        InputFiles.Read([Repository.PathOf("tests/StepModules.Compiler.Tests/Generation/corners.exp")]), "Made")));

    [Theory]
    [InlineData("#1=MARKED_SPOT(1,2.5,$,$);")]
    [InlineData("#1=SPOT_HOLDER(#2,(1.5),'a');#2=SPOT(0,0.5);")]
    [InlineData("#1=BOTTOM(1.5,#2,'a',3);#2=SPOT(0,0);#3=BOTTOM(1.5,#2,'a',4);")]
    [InlineData("#1=(LEFT_SIDE('a')RIGHT_SIDE(3)TOP(1.5,#2));#2=SPOT(0,0);")]
    [InlineData("#1=TOP($,BRANCHES((CODE('abc'),BRANCHES(()))));")]
    [InlineData("#1=TOP($,GRID(($,(.A1.,.A_1.))));#2=TOP($,MAYBE(.U.));#3=TOP($,NIBBLE(\"0F\"));")]
    [InlineData("#1=TOP($,OWN_WEIGHT(.LIGHT.));#2=TOP($,SPOTS((#3)));#3=SPOT(0,0);#4=TOP($,#5);#5=BARN(#3);")]
    [InlineData("#1=RING_NODE(#1);#2=NODE($);")]
    [InlineData("#1=SYSTEM('abc','def',#1,$,1.5);#2=STEP_LIST((.T.,.U.),$);#3=MADE($);")]
    [InlineData("#1=SAMPLE(1,(4,5),'abcd',CODE('abc'),.DIM.,.LIGHT.,\"0F\");")]
    [InlineData("#1=SAMPLE(1,(4,5),'abcd',BRANCHES(()),.DARK.,.A1.,\"0F\");")]
    public void Valid_records_have_no_finding(string records) => Findings(Corners.Value, records).Should().BeEmpty();

    [Theory]
    [InlineData("#1=MARKED_SPOT(1.5,2.5,$,$);", "*x*")]
    [InlineData("#1=MARKED_SPOT(1,2,#1,$);", "*mark*")]
    [InlineData("#1=MARKED_SPOT(1,2,$,.A.);", "*none*")]
    [InlineData("#1=HOLDER(#1,(),$);", "*abstract*")]
    [InlineData("#1=SPOT_HOLDER(#1,(1.5),'a');", "*content*")]
    [InlineData("#1=SHED($);", "*abstract*")]
    [InlineData("#1=BOTTOM($,#2,'a',3);#2=SPOT(0,0);", "*width*")]
    [InlineData("#1=BOTTOM(1.5,MAYBE(.T.),'a',3);", "*link*")]
    [InlineData("#1=BOTTOM(1.5,#2,'a',3);#2=SPOT(0,0);#3=BOTTOM(1.5,#2,'a',3);", "*bottom.ur1*")]
    [InlineData("#1=TOP($,BRANCHES((BRANCHES((CODE('ab'))))));", "*link*")]
    [InlineData("#1=TOP($,GRID(((.A1.),(.A1.))));", "*link*")]
    [InlineData("#1=TOP($,OWN_WEIGHT(.HEAVY.));", "*own_weight.wr1*")]
    [InlineData("#1=RING_NODE(#2);#2=RING_NODE(#2);", "inverse: * exactly 1")]
    [InlineData("#1=SAMPLE(2,(4,5),'abcd',CODE('abc'),.DIM.,.LIGHT.,\"0F\");", "*cells*")]
    [InlineData("#1=SAMPLE(1,(4,5),'abcde',CODE('abc'),.DIM.,.LIGHT.,\"0F\");", "*label*")]
    [InlineData("#1=SAMPLE(1,(4,5),'abcd',CODE('abc'),.LIGHT.,.LIGHT.,\"0F\");", "*sample.wr2*")]
    [InlineData("#1=SAMPLE(1,(4,5),'abcd',CODE('abc'),.DIM.,.LIGHT.,\"0FF\");", "*bits*")]
    [InlineData("#1=SAMPLE(6,(1,2,3,4,5,6,7),'abcd',CODE('abc'),.DIM.,.LIGHT.,\"0F\");", "*sample.wr3*")]
    public void A_fault_is_found(string records, string expected) =>
        Findings(Corners.Value, records).Should().NotBeEmpty().And.AllSatisfy(found => found.Should().Match(expected));

    [Fact]
    public void The_faults_of_published_rules_are_warnings_and_are_never_passed()
    {
        var generated = ExpressCompiler.Generate([new("s.exp", Sample.Wrap("""
            TYPE pick = SELECT (paint, e); END_TYPE;
            TYPE count = INTEGER; WHERE no_entity: SELF.size > 0; END_TYPE;
            ENTITY paint; green : REAL; END_ENTITY;
            ENTITY e; p : pick; n : count;
            DERIVE d : INTEGER := p.gren;
            UNIQUE no_key: nn;
            WHERE
              over_select: SIZEOF(QUERY(x <* p | TRUE)) = 0;
              misspelt: p.gren > 0;
              own_misspelt: nn > 0;
              no_group: SELF\p.green = 1;
              no_role: SIZEOF(USEDIN(SELF, 'S.E.PP')) = 0;
              calls_faulty: broken(n);
              reads_faulty: d > 0;
              sound: n > 5;
            END_ENTITY;
            FUNCTION broken (i : INTEGER) : BOOLEAN; RETURN (j > 0); END_FUNCTION;
            RULE r FOR (e); WHERE no_self: SELF.n > 0; END_RULE;
            """))], "Made");

        var findings = Findings(Compile(generated), "#1=E(#2,1);#2=PAINT(0.5);");

        generated.Diagnostics.Should().HaveCount(10)
            .And.OnlyContain(fault => fault.Severity == Compiler.Severity.Warning);
        findings.Where(finding => finding.Contains("could not be evaluated", StringComparison.Ordinal))
            .Select(finding => finding.Split(':')[0]).Should().BeEquivalentTo(
                "count.no_entity", "e.no_key", "e.over_select", "e.misspelt", "e.own_misspelt", "e.no_group",
                "e.no_role", "e.calls_faulty", "e.reads_faulty", "r.no_self");
        findings.Should().HaveCount(11).And.ContainMatch("e.sound: *");
    }

    [Fact]
    public void A_bound_that_cannot_be_evaluated_is_reported()
    {
        var generated = ExpressCompiler.Generate([new("s.exp", Sample.Wrap("""
            ENTITY e; l : LIST [1:broken(1)] OF INTEGER; END_ENTITY;
            FUNCTION broken (i : INTEGER) : INTEGER; RETURN (j); END_FUNCTION;
            """))], "Made");

        Findings(Compile(generated), "#1=E((1,2));").Should().ContainSingle()
            .Which.Should().Match("bounds: a bound could not be evaluated: *");
    }

    [Fact]
    public void A_number_that_a_subtype_narrows_is_written_as_an_integer()
    {
        var schema = Sample.Wrap("""
            ENTITY wide; v : NUMBER; END_ENTITY;
            ENTITY narrow SUBTYPE OF (wide); SELF\wide.v : INTEGER; END_ENTITY;
            """);

        var said = GeneratedProgram.Run([new("s.exp", schema)], """
            var (document, narrow) = (new StepDocument(Schemas.All), new Narrow());
            ((Wide)narrow).V = 3;
            document.Add(narrow);
            Say(Records(document)[0]);
            """);

        said.Should().Equal("#1=NARROW(3);");
    }

    [Fact]
    public void An_entity_that_would_be_read_as_its_namesake_is_refused()
    {
        const string schemas = """
            SCHEMA a; ENTITY p; x : INTEGER; END_ENTITY; END_SCHEMA;
            SCHEMA b; ENTITY p; x, y : INTEGER; END_ENTITY; END_SCHEMA;
            """;

        var said = GeneratedProgram.Run([new("s.exp", schemas)], """
            var document = new StepDocument(Schemas.All);
            document.Add(new P { X = 1 });
            try { document.Add(new P_ { X = 1, Y = 2 }); }
            catch (StepEditException refusal) { Say(refusal.Message); }
            Say(string.Concat(Records(document)));
            """);

        said.Should().Equal("p of b cannot be written, as it would be read as p of a.", "#1=P(1);");
    }

    [Fact]
    public void A_missing_entity_keeps_its_place_in_an_array()
    {
        var schema = Sample.Wrap("""
            ENTITY peg; n : INTEGER; END_ENTITY;
            ENTITY board; row : ARRAY [1:3] OF OPTIONAL peg; rows : LIST OF ARRAY [1:2] OF OPTIONAL peg; END_ENTITY;
            """);

        var said = GeneratedProgram.Run([new("s.exp", schema)], """
            var (document, peg, board) = (new StepDocument(Schemas.All), new Peg { N = 7 }, new Board());
            board.Row.AddRange([null, peg, null]);
            board.Rows.Add([null, peg]);
            document.Add(board);
            board = Reload(document).All<Board>().Single();
            board.Row[2] = board.Row[1];
            Say(string.Join(",", board.Row.Select(member => member?.N)));
            Say(string.Join(",", board.Rows[0].Select(member => member?.N)));
            """);

        said.Should().Equal(",7,7", ",7");
    }

    [Fact]
    public void An_attribute_hides_a_member_that_the_library_adds_to_a_supertype()
    {
        const string Schema = """
            SCHEMA s; USE FROM Colour_arm; USE FROM Layer_assignment_arm;
            ENTITY tint SUBTYPE OF (User_defined_colour); rgb : STRING; END_ENTITY;
            ENTITY shell SUBTYPE OF (Representation_item); faces : INTEGER; END_ENTITY;
            ENTITY skin SUBTYPE OF (shell); layers : LIST OF STRING; set_visible : BOOLEAN; END_ENTITY;
            END_SCHEMA;
            """;

        var said = GeneratedProgram.Run([new("s.exp", Schema)], """
            var tint = new Tint { Red = 1, Green = 0, Blue = 0, Rgb = "own" };
            Say(tint.Rgb);
            Say(((StepModules.Arm.Colour)tint).Rgb == new Rgb(1, 0, 0));
            Say(new Skin { Faces = 6, Layers = { "a" }, SetVisible = true }.Faces);
            """);

        said.Should().Equal("own", "True", "6");
    }

    private static SchemaSet Compile(Compilation generated)
    {
        generated.HasErrors.Should().BeFalse();
        return (SchemaSet)GeneratedProgram.Load(generated).GetType("Made.Schemas").GetProperty("All").GetValue(null);
    }

    private static List<string> Findings(SchemaSet schemas, string records)
    {
        var text = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            + $"FILE_SCHEMA(('CORNERS'));ENDSEC;DATA;\n{records}\nENDSEC;END-ISO-10303-21;";
        var document = StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), new() { Schemas = schemas });
        return [.. document.Validate().Findings.Select(finding => $"{finding.Rule}: {finding.Message}")];
    }
}
