namespace StepModules.Cli.Tests;

public sealed class InputTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Several_files_give_one_object_and_an_unusable_one_stops_no_other()
    {
        var outcome = Cli.WithBracket().Call("inspect", "missing.step", Cli.Bracket, "-", "--json");

        var files = outcome.Json["files"].AsArray();
        files.Select(file => (string)file["file"]).Should().Equal("missing.step", Cli.Bracket, "stdin");
        ((string)files[0]["error"]).Should().Be("missing.step: there is no such file");
        files[1].ShouldMatch(ExpectedReport.OfBracket());
        files[2].ShouldMatch(ExpectedReport.OfBracket());
        outcome.ErrorLines.Should().Equal("stepmodules: missing.step: there is no such file");
        outcome.Status.Should().Be(2);
    }

    [Fact]
    public void A_folder_is_searched_in_depth_for_step_files()
    {
        string[] wanted = [Copy("a.STP"), Copy("b.p21"), Copy(Path.Combine("sub.step", "c.step"))];
        Copy("notes.txt");
        if (!OperatingSystem.IsWindows())
            Directory.CreateSymbolicLink(_folder.PathOf("loop"), _folder.Root);

        FilesOf(_folder.Root).Should().Equal(wanted);
    }

    [Fact]
    public void A_folder_or_wildcard_gives_the_form_for_several_even_with_one_file()
    {
        var path = Copy("a.step");

        FilesOf(_folder.Root).Should().Equal(path);
        FilesOf(_folder.PathOf("*.step")).Should().Equal(path);
    }

    [Fact]
    public void A_folder_without_step_files_does_not_pass() =>
        Cli.Run("validate", _folder.Root).ShouldRefuse("the folder holds no STEP file");

    [Theory]
    [InlineData("windows-1251")]
    [InlineData("Windows_1251")]
    [InlineData("cp1251")]
    [InlineData("1251")]
    public void An_encoding_may_be_named_as_people_do(string name) =>
        Cli.Run("inspect", Repository.Case("forms/raw-windows-1251.step"), "--json", "--encoding", name)
            .Output.Should().Contain("\"Слой 1\"");

    [Fact]
    public void A_cut_file_is_salvaged_by_the_flag_that_its_refusal_names()
    {
        var path = Repository.Case("refused/cut-short.step");

        Cli.Run("inspect", path).ShouldRefuse("--salvage");
        var outcome = Cli.Run("inspect", path, "--salvage", "--json").Succeeded();
        outcome.Json.ShouldMatch("""{"products": [{"id": "P-100"}]}""");
        outcome.Errors.Should().Contain("warning truncated");
    }

    [Theory]
    [InlineData("forms/lone-backslash.step", "--strict", "strict reading refuses")]
    [InlineData("bracket.step", "--max-nesting=2", "limit of 2 levels (--max-nesting)")]
    [InlineData("bracket.step", "--max-token-length=40", "limit of 40 bytes (--max-token-length)")]
    [InlineData("forms/gzip.stpz", "--max-decompressed-size=1K", "limit of 1024 bytes (--max-decompressed-size)")]
    public void Loading_options_reach_the_reader(string file, string option, string reason) =>
        Cli.Run("validate", Repository.Case(file), option).ShouldRefuse(reason);

    [Fact]
    public void Strict_mapping_wants_a_hierarchy_to_be_named_so()
    {
        int Hierarchies(params string[] options) => Cli.WithBracket(("'hierarchy'", "''"))
            .Call(["inspect", "-", "--json", .. options]).Json["categoryHierarchies"].AsArray().Count;

        (Hierarchies(), Hierarchies("--strict-mapping")).Should().Be((1, 0));
    }

    private static IEnumerable<string> FilesOf(string path) =>
        Cli.Run("inspect", path, "--json").Succeeded().Json["files"].AsArray().Select(file => (string)file["file"]);

    private string Copy(string name)
    {
        var path = _folder.PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.Copy(Cli.Bracket, path);
        return path;
    }
}
