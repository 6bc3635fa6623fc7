namespace StepModules.Cli.Tests;

public sealed class ConvertTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("out.json", "{")]
    [InlineData("out.JSON", "{")]
    [InlineData("out.stpz", "PK")]
    [InlineData("out.stp", "ISO-10303-21;")]
    [InlineData("out.p21", "ISO-10303-21;")]
    public void The_extension_chooses_the_format_both_ways(string name, string start)
    {
        var (there, back) = (_folder.PathOf(name), _folder.PathOf("back.step"));

        Cli.Run("convert", Cli.Bracket, there).Succeeded();
        Cli.Run("convert", there, back).Succeeded();

        File.ReadAllText(there).Should().StartWith(start);
        File.ReadAllText(back).Should().StartWith("ISO-10303-21;");
        Cli.Run("inspect", there, "--json").Json.ShouldMatch(ExpectedReport.OfBracket());
        Cli.Run("inspect", back, "--json").Json.ShouldMatch(ExpectedReport.OfBracket());
    }

    [Fact]
    public void Standard_streams_have_their_format_named()
    {
        var json = new MemoryStream();
        (Cli.WithBracket() with { Output = json }).Call("convert", "-", "-", "--to", "json").Succeeded();

        new Cli { Input = new MemoryStream(json.ToArray()) }.Call("convert", "-", "-", "--from", "json", "--to", "step")
            .Succeeded().Output.Should().Contain("#15=PLANE('top',#14);");
    }

    [Fact]
    public void The_arm_form_is_written_and_read_back_without_geometry_on_request()
    {
        var (arm, back) = (_folder.PathOf("arm.json"), _folder.PathOf("back.step"));

        Cli.Run("convert", Cli.Bracket, arm, "--arm").Succeeded();

        ExpectedReport.Read(arm).ShouldMatch("""{"format": "step-arm"}""");
        Cli.Run("convert", arm, back).ShouldRefuse("--salvage");
        Cli.Run("convert", arm, back, "--salvage").Succeeded();
        Cli.Run("inspect", back, "--json").Json["products"].AsArray().Select(product => (string)product["name"])
            .Should().BeEquivalentTo("Bracket", "tank", "batch of liquid");
    }

    [Theory]
    [InlineData("out.iges", "--strict", "the format of")]
    [InlineData("out.step", "--arm", "--arm writes JSON")]
    [InlineData("out.json", "--to=xml", "neither step nor json")]
    [InlineData("missing/out.json", "--strict", "its folder does not exist")]
    [InlineData("missing/out.step", "--strict", "its folder does not exist")]
    public void A_target_that_cannot_be_written_is_refused(string name, string option, string reason)
    {
        Cli.Run("convert", Cli.Bracket, _folder.PathOf(name), option).ShouldRefuse(reason);

        Directory.GetFileSystemEntries(_folder.Root).Should().BeEmpty();
    }

    [Fact]
    public void A_folder_is_no_file()
    {
        Cli.Run("convert", _folder.Root, _folder.PathOf("out.json")).ShouldRefuse("it is a folder");
        Cli.Run("convert", Cli.Bracket, _folder.Root, "--to", "step").ShouldRefuse("it is a folder");
    }

    [Fact]
    public void Bad_json_is_refused_with_its_path()
    {
        File.WriteAllText(_folder.PathOf("bad.json"), """{"format": "step-document", "version": "one"}""");

        Cli.Run("convert", _folder.PathOf("bad.json"), _folder.PathOf("out.step")).ShouldRefuse("$.version");
    }
}
