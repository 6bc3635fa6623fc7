using System.Text;
using static StepModules.Compiler.Tests.GeneratorTool;

namespace StepModules.Compiler.Tests.Generation;

public sealed class CommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Check_passes_a_faulty_rule_unless_warnings_are_errors()
    {
        var path = Write("in/deep/a.exp", "SCHEMA a; ENTITY e; WHERE lost; END_ENTITY; END_SCHEMA;");

        var (lenient, strict) = (Run("check", folder.PathOf("in"), path), Run("check", path, "--warnings-as-errors"));

        (lenient.Status, strict.Status).Should().Be((0, 1));
        lenient.Text.Should().Match($"{path}(1,27): warning EXP2001: *1 schema, 0 errors, 1 warning.*");
        strict.Text.Should().StartWith($"{path}(1,27): error EXP2001");
    }

    [Theory]
    [InlineData("There is no file or folder", "check", "missing.exp")]
    [InlineData("Required argument missing", "check")]
    [InlineData("'My.class' is not a C# namespace", "generate", "a.exp", "--namespace", "My.class", "-o", "out")]
    [InlineData("'N; class X' is not a C# namespace", "generate", "a.exp", "--namespace", "N; class X", "-o", "out")]
    public void A_command_that_cannot_run_says_why_and_exits_with_2(string words, params string[] arguments)
    {
        var (status, text) = Run(arguments);

        status.Should().Be(2);
        text.Should().Contain(words);
    }

    [Fact]
    public void Generate_removes_its_own_stale_files_and_no_others()
    {
        Write("a.exp", "SCHEMA old; ENTITY e; END_ENTITY; END_SCHEMA;");
        Generate();
        Generate("Other", "out/other");
        Write("out/Mine.g.cs", "// mine");
        Write("a.exp", "SCHEMA fresh; ENTITY e; END_ENTITY; END_SCHEMA;");

        Generate().Status.Should().Be(0);

        Directory.GetFiles(folder.PathOf("out")).Select(Path.GetFileName)
            .Should().BeEquivalentTo("Fresh.Entities.g.cs", "Mine.g.cs", "Schemas.g.cs");
        File.Exists(folder.PathOf("out/other/Old.Entities.g.cs")).Should().BeTrue();
        Generate().Text.Should().Contain("0 written, 0 removed");
    }

    [Fact]
    public void Generate_changes_nothing_after_an_error_or_when_a_users_file_is_in_the_way()
    {
        var mine = Write("out/Schemas.g.cs", "// mine");
        Write("a.exp", "SCHEMA a; ENTITY e; x : lost; END_ENTITY; END_SCHEMA;");
        Generate().Status.Should().Be(1);
        Write("a.exp", "SCHEMA a; ENTITY e; END_ENTITY; END_SCHEMA;");

        Generate().Status.Should().Be(2);

        Directory.GetFileSystemEntries(folder.PathOf("out")).Should().ContainSingle();
        File.ReadAllText(mine).Should().Be("// mine");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Remarks_keep_their_accents(string encoding)
    {
        const string Text = "SCHEMA a; (* Größe *) ENTITY e; END_ENTITY; END_SCHEMA;";
        File.WriteAllText(folder.PathOf("a.exp"), Text, Encoding.GetEncoding(encoding));

        Generate();

        File.ReadAllText(folder.PathOf("out/A.Entities.g.cs")).Should().Contain("<summary>Größe</summary>");
    }

    private (int Status, string Text) Generate(string space = "N", string output = "out") =>
        Run("generate", folder.PathOf("a.exp"), "--namespace", space, "-o", folder.PathOf(output));

    private string Write(string name, string text)
    {
        var path = Path.GetFullPath(folder.PathOf(name));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }
}
