using static StepModules.Compiler.Tests.GeneratorTool;

namespace StepModules.Compiler.Tests.Documents;

public sealed class DocumentCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Dot_needs_no_Graphviz_and_a_picture_says_that_it_does()
    {
        var source = Draw("new/a.dot", "--dot", folder.PathOf("none"));
        var picture = Draw("a.svg", "--dot", folder.PathOf("none"));

        (source.Status, picture.Status).Should().Be((0, 2));
        File.ReadAllText(folder.PathOf("new/a.dot")).Should().Contain("digraph \"fleet\"");
        picture.Text.Should().Contain("Install Graphviz");
        File.Exists(folder.PathOf("a.svg")).Should().BeFalse();
    }

    [GraphvizFact]
    public void Graphviz_draws_each_format_without_a_warning()
    {
        foreach (var (name, signature) in new[] { ("a.svg", "<svg"), ("a.PNG", "PNG"), ("a.pdf", "%PDF") })
        {
            Draw(name).Text.ReplaceLineEndings("|").Should().Be("4 schemas, 0 errors, 0 warnings.|Drawing 26 lines.|");
            File.ReadAllText(folder.PathOf(name)).Should().Contain(signature);
        }
    }

    [GraphvizFact]
    public void A_schemas_text_stays_text_in_a_picture()
    {
        const string Bound = """LENGTH('<b>"]; &amp; \N \ é')""";
        File.WriteAllText(
            folder.PathOf("a.exp"),
            $"SCHEMA graph; ENTITY node; edge : LIST [0:{Bound}] OF node; END_ENTITY; END_SCHEMA;");

        Run("diagram", folder.PathOf("a.exp"), "-o", folder.PathOf("a.svg")).Status.Should().Be(0);

        ModulePageTests.TextsOf(folder.PathOf("a.svg")).Should().BeEquivalentTo("graph", "node", $"edge L[0:{Bound}]");
    }

    [Theory]
    [InlineData("must end in .dot, .svg, .png or .pdf", "a.exp")]
    [InlineData("no schema 'flet'. Did you mean 'fleet'?", "a.dot", "--schema", "flet")]
    [InlineData("no entity or type 'lory'. Did you mean 'lorry'?", "a.dot", "--around", "car", "lory")]
    [InlineData("not both", "a.dot", "--around", "car", "--all")]
    [InlineData("--depth goes with --around", "a.dot", "--depth", "2")]
    [InlineData("0 or more", "a.dot", "--around", "car", "--depth", "-1")]
    [InlineData("Cannot parse", "a.dot", "--around", "car", "--depth", "far")]
    public void A_diagram_that_cannot_be_drawn_says_why(string words, string file, params string[] options)
    {
        var (status, text) = Draw(file, options);

        status.Should().Be(2);
        text.Should().Contain(words);
        Directory.GetFileSystemEntries(folder.Root).Should().BeEmpty();
    }

    [Theory]
    [InlineData("SCHEMA a; END_SCHEMA; SCHEMA b; END_SCHEMA;", 2, "--schema, such as a, b")]
    [InlineData("SCHEMA a; ENTITY e; x : lost; END_ENTITY; END_SCHEMA;", 1, "EXP2001")]
    public void Nothing_is_drawn_of_an_unclear_or_faulty_input(string schemas, int expected, string words)
    {
        File.WriteAllText(folder.PathOf("a.exp"), schemas);

        var (status, text) = Run("diagram", folder.PathOf("a.exp"), "-o", folder.PathOf("a.dot"));

        status.Should().Be(expected);
        text.Should().Contain(words);
        File.Exists(folder.PathOf("a.dot")).Should().BeFalse();
    }

    [GraphvizFact]
    public void Reference_writes_the_chosen_modules_and_never_over_a_users_page()
    {
        string[] command =
            ["reference", Repository.PathOf("schemas"), "--namespace", "N", "-o", folder.Root, "--modules", "1008"];
        var page = folder.PathOf("1008-layer-assignment.md");
        File.WriteAllText(page, "mine");

        Run(command).Status.Should().Be(2);
        Directory.GetFiles(folder.Root).Select(File.ReadAllText).Should().Equal("mine");
        File.Delete(page);
        Run([.. command, "9"]).Text.Should().Contain("There is no module '9'");
        Run(command).Text.Should().Contain("5 files written");
        Run(command).Status.Should().Be(0);

        File.ReadAllText(page).Should().Contain("`N.Arm.Layer`");
    }

    private (int Status, string Text) Draw(string file, params string[] options) =>
        Run(["diagram", DiagramTests.FleetPath, "-o", folder.PathOf(file), .. options]);
}
