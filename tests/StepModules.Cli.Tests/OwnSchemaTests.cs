using System.Text;

namespace StepModules.Cli.Tests;

public sealed class OwnSchemaTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_example_rules_find_what_they_say_and_are_compiled_once()
    {
        var stand = File.ReadAllText(Repository.PathOf("tests/samples/assembly.step"));
        var end = stand.LastIndexOf("ENDSEC;", StringComparison.Ordinal);
        var bare = stand.Insert(end, """
            #900=PRODUCT('P','Peg',$,(#3));#901=PRODUCT_DEFINITION_FORMATION('','',#900);
            #902=PRODUCT_DEFINITION('','',#901,#4);#903=PRESENTATION_LAYER_ASSIGNMENT(' ','',(#88));
            #904=DRAUGHTING_PRE_DEFINED_COLOUR('cyan');#905=DRAUGHTING_PRE_DEFINED_COLOUR('white');
            #906=COLOUR_RGB('',0.8,0.2,0.);#907=PRESENTATION_LAYER_ASSIGNMENT('Ground','',(#88));
            """);
        var rules = Repository.PathOf("docs/rules");

        var before = Findings(stand, rules);
        var entry = new FileInfo(Directory.GetFiles(_folder.PathOf("cache")).Single());
        var written = entry.LastWriteTimeUtc;

        before.Should().Equal("part_has_material.wr1 11", "colour_is_approved.wr1 157", "colour_is_approved.wr1 167");
        Findings(bare, rules).Except(before).Should().BeEquivalentTo(
            "part_has_category.wr1 902",
            "part_has_material.wr1 902",
            "part_has_colour.wr1 902",
            "layer_has_name.wr1 903",
            "colour_is_approved.wr2 904");
        File.GetLastWriteTimeUtc(entry.FullName).Should().Be(written);
    }

    [Fact]
    public void A_whole_protocol_faults_each_planted_instance()
    {
        var text = File.ReadAllText(Repository.Case("reported/computed-bounds.step"));

        var findings = Findings(text, Repository.Case("reported/computed-bounds.exp"));

        findings.Select(finding => finding.Split(' ')[1]).Should().Equal(Enumerable.Range(20, 16).Select(n => $"{n}"));
    }

    [Fact]
    public void A_changed_schema_and_a_damaged_entry_are_compiled_again()
    {
        const string rule = """
            SCHEMA company;
            USE FROM Layer_assignment_arm;
            RULE short_id FOR (Layer);
            WHERE WR1: SIZEOF(QUERY(one <* Layer | LENGTH(one.id) > 3)) = 0; -- @damage {one.id} is too long
            END_RULE;
            END_SCHEMA;
            """;
        var cli = new Cli { CacheFolder = _folder.PathOf("cache") };
        string[] call = ["validate", Cli.Bracket, "--schema", Write(rule), "--fail-on", "damage", "--json"];

        cli.Call(call).Json.ShouldMatch(
            """{"findings": [{"model": "arm", "impact": "damage", "message": "'Machined' is too long"}]}""");
        File.WriteAllText(Directory.GetFiles(cli.CacheFolder).Single(), new string('x', 100));
        cli.Call(call).Status.Should().Be(1);
        Write(rule.Replace("> 3", "> 30"));
        cli.Call(call).Succeeded();
    }

    [Theory]
    [InlineData("c.gren > 0", "company.exp(4,45): error EXP2007")]
    [InlineData("'X.COLOR_RGB' IN TYPEOF(c)", "company.exp(4,43): error EXP2013: 'X.COLOR_RGB' names no known entity")]
    [InlineData("c.red >", "company.exp(4,50): error EXP1004")]
    public void A_fault_in_a_rule_of_ones_own_is_refused_at_its_line(string condition, string reason)
    {
        var path = Write($"""
            SCHEMA company;
            USE FROM presentation_resource_schema;
            RULE r FOR (colour_rgb);
            WHERE WR1: SIZEOF(QUERY(c <* colour_rgb | {condition})) = 0;
            END_RULE;
            END_SCHEMA;
            """);

        Cli.Run("validate", Cli.Bracket, "--schema", path).ShouldRefuse(reason);
    }

    private string Write(string schema)
    {
        File.WriteAllText(_folder.PathOf("company.exp"), schema);
        return _folder.PathOf("company.exp");
    }

    private List<string> Findings(string text, string schema) =>
    [
        .. new Cli { Input = new MemoryStream(Encoding.UTF8.GetBytes(text)), CacheFolder = _folder.PathOf("cache") }
            .Call("validate", "-", "--schema", schema, "--json").Json["findings"].AsArray()
            .Select(finding => $"{finding["rule"]} {finding["instance"]}"),
    ];
}
