namespace StepModules.Cli.Tests;

public class DisplayTests
{
    private const string Hostile = @"[red]x\X\1B]0;title\X\07\X\0A\X\9B\X2\202E\X0\[/]";
    private const string Harmless = @"[red]x\u001B]0;title\u0007\u000A\u009B\u202E[/]";

    [Fact]
    public void Piped_output_is_plain_text() => Cli.WithBracket().Call("inspect", "-").Rows
        .Where(row => !row.StartsWith("Schema", StringComparison.Ordinal)).Should().Equal(
        "stdin",
        "Tree (3 roots, 0 occurrences)",
        "Bracket #3 P-100",
        "tank #50 T_27",
        "batch of liquid #51 2001-10-30/B2",
        "Written 2026-01-01T00:00:00",
        "Instances 44",
        "Length unit mm",
        "Products (3)",
        "# Id Name Bodies",
        "#3 P-100 Bracket",
        "#50 T_27 tank",
        "#51 2001-10-30/B2 batch of liquid",
        "Categories (3)",
        "hardware #4",
        "part #5: P-100 (#3)",
        "physically realized product #52: T_27 (#50), 2001-10-30/B2 (#51)",
        "Containments (1)",
        "# Container Contained",
        "#55 T_27 tank (#53) 2001-10-30/B2 batch of liquid (#54)",
        "Layers (1)",
        "Id Description Shown Items",
        "Machined faces to mill yes top (#15)",
        "Colours (1)",
        "Colour Name Items",
        "#804020 steel top (#15)",
        "Wireframes (1)",
        "# Side Curves U V",
        "#33 both boundary, control_grid, parameter_line, segmentation_curve, silhouette 5 3",
        "Representation names (3)",
        "Name Items Unit Instances",
        "bracket 2 mm #16",
        "1 mm #36",
        "notes 1 #43");

    [Fact]
    public void A_terminal_gets_tables_a_tree_and_swatches() =>
        new Cli { OnTerminal = true }.Call("inspect", Cli.Bracket).Succeeded().Output
            .Should().Contain("╭").And.Contain("└──").And.Contain("\e[38;2;128;64;32m██");

    [Theory]
    [InlineData("colour list --faces")]
    [InlineData("inspect")]
    public async Task Double_width_letters_end_on_a_terminal_of_any_width(string call)
    {
        string[] arguments = [.. call.Split(' '), Repository.Case("reported/wide-letters.step")];
        var outputs = await Task.Run(() => Enumerable.Range(1, 100)
                .ToDictionary(width => width,
                    width => new Cli { OnTerminal = true, Width = width }.Call(arguments).Succeeded()))
            .WaitAsync(TimeSpan.FromMinutes(2));

        outputs[56].Output.Contains(call == "inspect" ? '鋼' : '仕').Should().BeTrue();
    }

    [Fact]
    public void Only_a_terminal_has_long_tables_shortened()
    {
        var layers = Cli.Records(string.Concat(
            Enumerable.Range(100, 30).Select(n => $"#{n}=PRESENTATION_LAYER_ASSIGNMENT('L{n}','',(#15));")));
        string List(bool onTerminal, params string[] options) =>
            (Cli.WithBracket(layers) with { OnTerminal = onTerminal }).Call(["layer", "list", "-", .. options]).Output;

        List(true).Should().Contain("and 11 more").And.NotContain("L129");
        List(true, "--all").Should().Contain("L129");
        List(false).Should().Contain("L129");
    }

    [Theory]
    [InlineData("'Machined'", false)]
    [InlineData("'Machined'", true)]
    [InlineData("'hardware'", true)]
    [InlineData("'2026-01-01T00:00:00'", true)]
    public void Text_from_a_file_cannot_steer_the_terminal(string replaced, bool onTerminal) =>
        (Cli.WithBracket((replaced, $"'{Hostile}'")) with { OnTerminal = onTerminal }).Call("inspect", "-")
            .Output.Should().Contain(Harmless).And.NotContainAny("\e]", "\a", "\u009B", "\u202E");

    [Theory]
    [InlineData("--all")]
    [InlineData("--json")]
    [InlineData("--sarif")]
    public void Nor_can_a_value_that_a_finding_quotes(string option) =>
        Cli.WithBracket(("'blue'", $"'{Hostile}'")).Call("validate", "-", option)
            .Output.Should().Contain("[red]x").And.NotContainAny("\e", "\a", "\u009B", "\u202E");

    [Fact]
    public void Json_escapes_such_text_and_keeps_its_value()
    {
        var outcome = Cli.WithBracket(("'Machined'", $"'{Hostile}'")).Call("inspect", "-", "--json");

        outcome.Output.Should().NotContainAny("\e", "\a", "\u009B", "\u202E");
        ((string)outcome.Json["layers"][0]["id"]).Should().Be("[red]x\e]0;title\a\n\u009B\u202E[/]");
    }

    [Fact]
    public void A_file_name_is_made_harmless_too() =>
        Cli.Run("inspect", "a\e[2J\n\u202E.step").ShouldRefuse(@"a\u001B[2J\u000A\u202E.step");

    [Fact]
    public void Progress_goes_to_standard_error_and_is_wiped()
    {
        var outcome = new Cli { ProgressDelay = TimeSpan.Zero }.Call("validate", Cli.Bracket, "--json");

        outcome.Errors.Should().MatchRegex(@"\rReading bracket.step [█░]{20} +\d+%").And.Contain("\rValidating")
            .And.MatchRegex(@"\r +\r$");
        outcome.Json.ShouldMatch("""{"findings": []}""");
    }

    [Fact]
    public void Quick_work_shows_no_progress() =>
        new Cli { ProgressDelay = TimeSpan.FromHours(1) }.Call("validate", Cli.Bracket).Errors.Should().BeEmpty();
}
