using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public sealed class HandoverTests : IDisposable
{
    private static readonly string Stand = Repository.Case("reported/remove-cap.step");

    private readonly TemporaryFolder _folder = new();

    private string Out => _folder.PathOf("out.step");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Diff_names_what_remove_did()
    {
        Cli.Run("remove", Stand, "--part", "Cap", "-o", Out)
            .Errors.Should().Contain("removed 1 part, 1 occurrence, 6 faces");

        var diff = Cli.Run("diff", Stand, Out, "--json");
        diff.Status.Should().Be(1);
        JsonNode.Parse(diff.Output)["changes"].AsArray().Select(one => $"{one["kind"]} {one["before"]}")
            .Should().Equal("part Cap", "occurrence cap");
        Cli.Run("diff", Out, Out).Status.Should().Be(0);
    }

    [Fact]
    public void Split_writes_what_extract_does_and_replaces_nothing()
    {
        Cli.Run("extract", Stand, "--occurrence", "cap", "-o", Out).Status.Should().Be(0);
        Cli.Run("split", Stand, "-o", _folder.PathOf("parts")).Status.Should().Be(0);

        File.ReadAllText(_folder.PathOf("parts/Cap.step")).Should().Be(File.ReadAllText(Out));
        Cli.Run("split", Stand, "-o", _folder.PathOf("parts")).Errors.Should().Contain("exists already");
    }

    [Fact]
    public void Copy_adds_a_part()
    {
        Cli.Run("copy", Cli.Bracket, "--from", Stand, "--part", "Cap", "-o", Out).Status.Should().Be(0);

        Cli.Run("diff", Cli.Bracket, Out).Output.Should().Contain("part added: Cap");
    }

    [Fact]
    public void Scrub_and_recode_report_on_standard_error()
    {
        var scrubbed = Cli.WithBracket(Cli.Records("#900=PERSON('1','Müller',$,$,$,$);")).Call("scrub", "-", "-o", "-");
        var recoded = Cli.WithBracket(Cli.Records("#900=PERSON('1','Müller',$,$,$,$);")).Call("recode", "-", "-o", "-");

        scrubbed.Output.Should().Contain("PERSON('person 1','anonymous'");
        scrubbed.Errors.Should().Contain("removed from person: '1', 'Müller'").And.Contain("left in product:");
        recoded.Output.Should().Contain("#900=PERSON('1','M\\X");
        recoded.Errors.Should().Contain("recoded 1 record");
    }
}
