namespace StepModules.Cli.Tests;

public class GateTests
{
    private static readonly string OutOfRange = Repository.Case("rules/rgb-out-of-range.step");

    [Theory]
    [InlineData("reported/density-as-ratio", "error", 1)]
    [InlineData("reported/density-as-ratio", "damage", 0)]
    [InlineData("reported/unused-style-and-axis", "damage", 0)]
    [InlineData("reported/header-wrong-attributes", "error", 0)]
    [InlineData("reported/header-wrong-attributes", "warning", 1)]
    [InlineData("reported/misspelt-entity", "error", 0)]
    [InlineData("reported/misspelt-entity", "damage", 1)]
    [InlineData("rules/reference-to-nothing", "damage", 1)]
    public void The_gate_decides_the_status(string file, string gate, int status) =>
        Cli.Run("validate", Repository.Case(file + ".step"), "--fail-on", gate).Status.Should().Be(status);

    [Theory]
    [InlineData("not 'harm'", "--fail-on", "harm")]
    [InlineData("choose either", "--fail-on", "damage", "--warnings-as-errors")]
    [InlineData("did you mean bounds?", "--only", "bonds")]
    [InlineData("no such baseline", "--baseline", "missing.json")]
    [InlineData("no file or folder 'missing.exp'", "--schema", "missing.exp")]
    public void A_call_that_cannot_be_met_is_refused(string reason, params string[] options) =>
        Cli.Run(["validate", Cli.Bracket, .. options]).ShouldRefuse(reason);

    [Fact]
    public void A_misspelt_rule_to_ignore_is_reported()
    {
        var outcome = Cli.Run("validate", OutOfRange, "--ignore", "color_rgb.wr2,bounds");

        outcome.ErrorLines.Should().ContainSingle()
            .Which.Should().EndWith("'color_rgb.wr2'; did you mean colour_rgb.wr2?");
        outcome.Status.Should().Be(1);
    }

    [Fact]
    public void A_baseline_lets_only_new_findings_fail()
    {
        using var folder = new TemporaryFolder();
        var exports = Directory.CreateDirectory(folder.PathOf("exports")).FullName;
        var known = folder.PathOf("known.json");
        File.Copy(OutOfRange, Path.Combine(exports, "a.step"));

        Cli.Run("validate", exports, "--write-baseline", known).Succeeded();
        File.WriteAllText(Path.Combine(exports, "a.step"), File.ReadAllText(OutOfRange).Replace("#", "#7"));

        Cli.Run("validate", exports, "--baseline", known).Succeeded().Output.Should().Contain("1 in the baseline");
        Cli.Run("validate", OutOfRange, "--baseline", known, "--json").Succeeded().Json
            .ShouldMatch("""{"findings": [], "known": 1}""");
        File.Copy(OutOfRange, Path.Combine(exports, "b.step"));
        Cli.Run("validate", exports, "--baseline", known).Lines[^1].Should().Be("2 files: 1 passed, 1 failed");
    }

    [Fact]
    public void A_baseline_replaces_no_other_file()
    {
        using var folder = new TemporaryFolder();
        File.Copy(OutOfRange, folder.PathOf("a.step"));

        Cli.Run("validate", "--write-baseline", folder.PathOf("a.step"), Cli.Bracket).ShouldRefuse("is not a baseline");

        File.ReadAllText(folder.PathOf("a.step")).Should().Be(File.ReadAllText(OutOfRange));
    }

    [Fact]
    public void Sarif_describes_each_rule_and_places_each_result()
    {
        var run = Cli.Run("validate", Repository.Case("reported/other-schema.step"), OutOfRange, "--sarif")
            .Json["runs"][0];

        ((string)run["columnKind"]).Should().Be("unicodeCodePoints");
        run["results"].AsArray().Should().HaveCount(4).And.OnlyContain(result =>
            (int)result["locations"][0]["physicalLocation"]["region"]["startLine"] >= 1);
        run["results"].AsArray().Select(result => (string)result["partialFingerprints"]["primaryLocationLineHash"])
            .Should().OnlyHaveUniqueItems();
        var rule = run["tool"]["driver"]["rules"][(int)run["results"][3]["ruleIndex"]];
        ((string)rule["shortDescription"]["text"]).Should().Be("green is <green>, but must be between 0 and 1");
        ((string)rule["help"]["text"]).Should().Contain("0.0 <= green <= 1.0").And.Contain("Damage");
    }

    [Fact]
    public void Sarif_keeps_the_gravest_25000_results_and_notes_the_rest()
    {
        var harmless = string.Join("\n", Enumerable.Range(100, 25_002).Select(n => $"#{n}=PRODUCT_CATEGORY($,$);"));

        var run = Cli.WithBracket(Cli.Records(harmless + "#99=COLOUR_RGB('',2.,0.,0.);"))
            .Call("validate", "-", "--sarif").Json["runs"][0];

        run["results"].AsArray().Count.Should().Be(25_000);
        ((string)run["results"][24_999]["ruleId"]).Should().Be("colour_rgb.wr1");
        run["invocations"][0].ShouldMatch("""{"executionSuccessful": true}""");
        ((string)run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"])
            .Should().StartWith("3 more findings left out");
    }
}
