using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Rules;

public class ComputedBoundTests
{
    [Fact]
    public void An_array_starts_at_its_computed_lower_bound() => Findings(
            File.ReadAllText(Repository.Case("reported/computed-bounds.exp")),
            File.ReadAllText(Repository.Case("reported/computed-bounds.step")))
        .Should().NotBeEmpty().And.NotContain(finding => finding.Instance == 1);

    [Fact]
    public void Computed_bounds_show_in_nested_chosen_derived_and_self_bounded_aggregates()
    {
        var findings = Findings(
            """
            SCHEMA s;
            TYPE triple = ARRAY [one(0) : 3] OF INTEGER; END_TYPE;
            TYPE few = LIST [one(0) : one(0) + 3] OF INTEGER; END_TYPE;
            TYPE either = SELECT (triple, few); END_TYPE;
            ENTITY e;
              n : INTEGER;
              items : LIST [n - 1 : n + 2] OF INTEGER;
              grid : LIST OF ARRAY [n : n + 1] OF INTEGER;
              chosen : LIST OF either;
              own : LIST [0 : SIZEOF(own)] OF INTEGER;
            DERIVE
              copy : LIST [0 : n * 4] OF INTEGER := items;
            WHERE
              shown: FALSE; -- {[LOBOUND(items), HIBOUND(items), grid[1][3], chosen[1][1], HIBOUND(chosen[2]), HIBOUND(own), HIBOUND(copy)]}
            END_ENTITY;
            FUNCTION one(x : INTEGER) : INTEGER; RETURN (1); END_FUNCTION;
            END_SCHEMA;
            """,
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('S'));ENDSEC;"
            + "DATA;#1=E(2,(1,2),((5,6)),(TRIPLE((7,8,9)),FEW((1))),(1,1));ENDSEC;END-ISO-10303-21;");

        findings.Should().ContainSingle().Which.Message.Should().Be("(1, 4, 6, 7, 4, 2, 8)");
    }

    private static IReadOnlyList<Finding> Findings(string schema, string file)
    {
        var generated = ExpressCompiler.Generate([new("s.exp", schema)], "Made");
        generated.Diagnostics.Should().BeEmpty();
        var schemas = (SchemaSet)GeneratedProgram.Load(generated).GetType("Made.Schemas").GetProperty("All")
            .GetValue(null);
        return StepDocument.Load(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file)),
            new() { Schemas = schemas })
            .Validate().Findings;
    }
}
