using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public class ValidateTests
{
    private static readonly string OutOfRange = Repository.Case("rules/rgb-out-of-range.step");

    public static IEnumerable<object[]> Faults => Repository.Table(Repository.Case("rules/cases.tsv"))
        .Select(row => new object[] { row["file"], row["rule"], row["instance"] });

    [Fact]
    public void The_bracket_has_no_finding()
    {
        Cli.Run("validate", Cli.Bracket, "--json").Succeeded().Json.ShouldMatch("""{"findings": []}""");
        Cli.Run("validate", Cli.Bracket).Succeeded().Lines.Should().Equal($"{Cli.Bracket}: 0 errors, 0 warnings");
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Each_fault_is_an_error_of_its_rule_on_its_line(string file, string rule, string instance)
    {
        var path = Repository.Case($"rules/{file}");

        var outcome = Cli.Run("validate", path, "--json");

        outcome.Status.Should().Be(1);
        var finding = outcome.Json["findings"].AsArray().Should().Contain(finding =>
            (string)finding["severity"] == "error" && (string)finding["rule"] == rule &&
            finding["instance"].ToString() == instance).Which;
        File.ReadAllLines(path)[(int)finding["line"] - 1].Should().StartWith($"#{instance}=");
    }

    [Fact]
    public void A_finding_has_its_keys() => Cli.Run("validate", OutOfRange, "--json").Json.ShouldMatch(
        """
        {"findings": [{"severity": "error", "rule": "colour_rgb.wr2", "model": "mim", "instance": 20, "line": 22,
                       "column": 1, "impact": "damage", "part": null,
                       "message": "green is 255, but must be between 0 and 1"}]}
        """);

    [Fact]
    public void Text_is_in_the_form_that_editors_follow() => Cli.Run("validate", OutOfRange).Lines.Should().Equal(
        $"{OutOfRange}(22,1): error colour_rgb.wr2: green is 255, but must be between 0 and 1 [#20] [damage]",
        $"{OutOfRange}: 1 error, 0 warnings (1 damage, 0 conformance)");

    [Fact]
    public void Text_is_grouped_by_rule_and_counted()
    {
        var colours = Cli.Records(string.Join("\n", Enumerable.Range(100, 30)
            .Select(n => $"#{n}=COLOUR_RGB('',{(n % 2 == 0 ? "2.,0." : "0.,2.")},0.);")));

        var rows = Cli.WithBracket(colours).Call("validate", "-").Rows.ToList();

        rows[..10].Should().OnlyContain(row => row.Contains("error colour_rgb.wr1"));
        rows[10].Should().Be("and 5 more of colour_rgb.wr1 (--all shows them)");
        rows.Should().ContainInOrder(
            "stdin: 30 errors, 0 warnings (30 damage, 0 conformance)",
            "15 error colour_rgb.wr1 damage",
            "15 error colour_rgb.wr2 damage");
        Cli.WithBracket(colours).Call("validate", "-", "--all").Lines
            .Count(line => line.StartsWith("stdin(", StringComparison.Ordinal))
            .Should().Be(30);
    }

    [Theory]
    [InlineData("colour_rgb.wr2", 0)]
    [InlineData("bounds,COLOUR_RGB.WR2", 0)]
    [InlineData("colour_rgb.*", 0)]
    [InlineData("colour_rgb.wr1", 1)]
    public void A_silenced_rule_is_counted_but_does_not_fail(string rules, int status)
    {
        var outcome = Cli.Run("validate", "--ignore", "inverse", "--ignore", rules, OutOfRange, "--json");

        outcome.Status.Should().Be(status);
        outcome.Json["findings"].AsArray().Should().HaveCount(status);
        ((int)outcome.Json["ignored"]).Should().Be(1 - status);
    }

    [Fact]
    public void A_warning_fails_only_on_request()
    {
        var path = Repository.Case("forms/raw-code-page-not-named.step");

        Cli.Run("validate", path).Succeeded().Output
            .Should().Contain("warning code-page").And.Contain("with --encoding").And.NotContain("StepLoadOptions");
        Cli.Run("validate", path, "--json").Succeeded().Errors.Should().Contain("warning code-page");
        Cli.Run("validate", path, "--warnings-as-errors").Status.Should().Be(1);
        Cli.Run("validate", path, "--json", "--warnings-as-errors", "--ignore", "code-page")
            .Succeeded().Errors.Should().BeEmpty();
    }

    [Fact]
    public void Several_files_are_summed_up()
    {
        var outcome = Cli.Run("validate", Cli.Bracket, "missing.step", OutOfRange);

        outcome.Lines[^1].Should().Be("3 files: 1 passed, 1 failed, 1 could not be read");
        outcome.Status.Should().Be(2);
    }

    [Fact]
    public void Sarif_has_one_run_with_rules_results_and_unread_files()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("a #1 100%.step");
        File.Copy(OutOfRange, path);

        var outcome = Cli.Run("validate", path, "no such/file.step", "--sarif");

        outcome.Json.ShouldMatch(
            """
            {"version": "2.1.0", "runs": [{
              "tool": {"driver": {"name": "stepmodules", "rules": [{"id": "colour_rgb.wr2"}]}},
              "results": [{"ruleId": "colour_rgb.wr2", "ruleIndex": 0, "level": "error",
                "message": {"text": "green is 255, but must be between 0 and 1"},
                "locations": [{"physicalLocation": {"region": {"startLine": 22, "startColumn": 1}}}]}],
              "invocations": [{"executionSuccessful": false, "toolExecutionNotifications": [
                {"locations": [{"physicalLocation": {"artifactLocation": {"uri": "no%20such/file.step"}}}]}]}]}]}
            """);
        JsonNode location = outcome.Json["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
        new Uri((string)location["artifactLocation"]["uri"]).LocalPath.Should().Be(path);
    }
}
