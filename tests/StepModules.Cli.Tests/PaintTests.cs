namespace StepModules.Cli.Tests;

/// <summary>Painting parts and occurrences, on the reported cases.</summary>
public sealed class PaintTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string Out => _folder.PathOf("out.step");

    public void Dispose() => _folder.Dispose();

    [OcctTheory]
    [InlineData("every-face-coloured", "set --part Block --rgb 336699", "6 #336699")]
    [InlineData("solid-and-sheet", "set --items 9 --rgb CC3300", "12 #CC3300")]
    [InlineData("solid-and-representation", "set --items 13 --rgb red", "* #FF0000")]
    [InlineData("representation-only", "set --items 13 --rgb red", "* #FF0000")]
    [InlineData("hide-with-occurrence-colour", "hide --items 9", "6 #?????? hidden, 6 #?????? hidden")]
    [InlineData("hide-with-occurrence-colour", "set --part Block --rgb red", "12 #FF0000")]
    [InlineData("hide-with-occurrence-colour", "strip", "12 -")]
    [InlineData("two-plain-blocks", "set --occurrence #144 --rgb 3366CC", "6 #3366CC, 6 #999999")]
    [InlineData("two-plain-blocks", "set --occurrence left* --transparency 0.5", "6 #999999, 6 #999999 0.50")]
    [InlineData("two-plain-blocks", "hide --occurrence #139", "6 #999999*, 6 * hidden")]
    [InlineData("two-plain-blocks", "clear --occurrence #139 --make-unique", "6 #999999, 6 -")]
    [InlineData("two-plain-blocks", "replace --from 9A9A9A --tolerance 1% --to red", "12 #FF0000")]
    [InlineData("uncoloured-stand", "set --part Stand --rgb CC3300", "18 #CC3300")]
    [InlineData("uncoloured-stand", "hide --part cap", "12 -, 6 - hidden")]
    [InlineData("plain-ap203", "set --everything --rgb red", "* #FF0000")]
    public async Task OpenCascadeShowsTheEdit(string file, string call, string faces)
    {
        Edit(file, "colour " + call).Succeeded();

        foreach (var version in (int[])[8, 7])
        {
            var shown = (await Picture.Of(Out, version)).ToString();
            shown.Should().Match(faces, $"of version {version}");
            shown.Split(',').Should().HaveSameCount(faces.Split(','));
        }
    }

    [Fact]
    public void Colouring_a_solid_under_coloured_faces_warns() =>
        Edit("every-face-coloured", "colour set --items 9 --rgb 336699").Succeeded().Errors
            .Should().Contain("nothing visible has changed").And.Contain("--part");

    [Fact]
    public void A_vertex_has_a_point_style()
    {
        Read("coloured-vertex", "colour list --items 32").Output.Should().Contain("#CCCC00");
        var before = File.ReadAllText(Case("coloured-vertex")).Split("SURFACE_STYLE_USAGE").Length;

        Edit("coloured-vertex", "colour set --items 32 --rgb red").Succeeded();

        Cli.Run("colour", "list", Out).Rows.Should().ContainMatch("* #FF0000 1 point");
        File.ReadAllText(Out).Split("SURFACE_STYLE_USAGE").Should().HaveCount(before);
    }

    [Theory]
    [InlineData("wire-only", "* #CC3300 * curve*")]
    [InlineData("style-on-surface-of-face", "* #009933 1 face")]
    [InlineData("hide-with-occurrence-colour", "Block (#9) right block (#144) #3366CC * faces")]
    public void The_list_shows_what_is_seen(string file, string row) =>
        Read(file, "colour list").Rows.Should().ContainMatch(row);

    [Fact]
    public void Plain_AP203_announces_styles_as_other_systems_do()
    {
        Edit("plain-ap203", "colour set --items 13 --rgb red").Succeeded();

        StepDocument.Load(Out).Header.Schemas.Should().Equal("CONFIG_CONTROL_DESIGN", "SHAPE_APPEARANCE_LAYER_MIM");
    }

    [Theory]
    [InlineData("colour set --part Blok --rgb red", "there is no part 'Blok'; the nearest are 'Block'")]
    [InlineData("colour hide --occurrence lft", "there is no occurrence 'lft'")]
    [InlineData("colour set --rgb red", "give --items, --part, --occurrence or --everything")]
    [InlineData("colour by --material", "nothing has a material")]
    [InlineData("layer add --id Left --occurrence #139", "Use --make-unique")]
    public void What_cannot_be_meant_is_refused(string call, string reason)
    {
        Edit("uncoloured-stand", call).ShouldRefuse(reason);
        File.Exists(Out).Should().BeFalse();
    }

    [Fact]
    public void Parts_go_on_layers_and_are_coloured_by_them()
    {
        Edit("uncoloured-stand", "layer add --id Left --occurrence #139 --make-unique").Succeeded();
        Again("layer add --id Caps --part Cap").Errors.Should().Contain("1 part, 6 faces put on layer 'Caps'");
        Again("colour by --layer --use Left=red --use caps=blue");

        Cli.Run("colour", "list", Out).Rows.Should().ContainMatch("Block * #FF0000 6 faces")
            .And.Contain("Cap (#306) #0000FF 6 faces");
        Again("layer move --to Left --part Cap");
        StepDocument.Load(Out).LayersById.Select(layer => layer.Key).Should().Contain("Left").And.NotContain("Caps");
    }

    [Fact]
    public void Colours_are_copied_from_an_earlier_export()
    {
        var outcome = Cli.Run("colour", "copy", Case("two-plain-blocks"), "--from", Case("every-face-coloured"), "-o",
            Out).Succeeded();

        outcome.Errors.Should().Contain("1 part, 6 faces matched");
        Faces(Out).Should().Equal(Faces(Case("every-face-coloured")));

        static IEnumerable<Rgb?> Faces(string path) =>
            StepDocument.Load(path).FindProducts("Block")[0].Faces.Select(face => face.GetAppearance().Rgb);
    }

    [Fact]
    public void A_folder_is_edited_file_by_file_and_a_dry_run_writes_nothing()
    {
        var (source, target) = (_folder.PathOf("in"), _folder.PathOf("out"));
        Directory.CreateDirectory(source);
        foreach (var name in (string[])["two-plain-blocks", "uncoloured-stand"])
            File.Copy(Case(name), Path.Combine(source, name + ".step"));

        Cli.Run("colour", "set", source, "--everything", "--rgb", "red", "--dry-run").Succeeded().Errors
            .Should().Contain("3 parts, 12 faces (dry run");
        Directory.GetFiles(source).Select(File.ReadAllText)
            .Should().NotContain(text => text.Contains("COLOUR_RGB('',1.,0.,0.)"));

        Cli.Run("colour", "set", source, "--part", "Cap", "--rgb", "red", "-o", target).Status.Should().Be(2);
        Directory.GetFiles(target).Select(Path.GetFileName).Should().Equal("uncoloured-stand.step");

        Cli.Run("colour", "set", source, "--everything", "--rgb", "red", "--in-place").Succeeded();
        Directory.GetFiles(source).Select(File.ReadAllText)
            .Should().OnlyContain(text => text.Contains("COLOUR_RGB('',1.,0.,0.)"));
    }

    private static string Case(string file) => Repository.Case($"reported/{file}.step");

    private static Outcome Read(string file, string call) => Cli.Run([.. call.Split(' '), Case(file)]).Succeeded();

    private Outcome Edit(string file, string call) => Cli.Run([.. call.Split(' '), Case(file), "-o", Out]);

    private Outcome Again(string call) => Cli.Run([.. call.Split(' '), Out, "--in-place"]).Succeeded();
}
