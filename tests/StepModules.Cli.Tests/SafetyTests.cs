namespace StepModules.Cli.Tests;

public class SafetyTests
{
    [Theory]
    [InlineData("255,0,0", "30%", "#FF0000")]
    [InlineData("0x3366cc", "0.3", "#3366CC")]
    [InlineData("336699", "0,3", "#336699")]
    [InlineData("#255", "30 %", "#225555")]
    public void Colours_and_shares_are_read_as_people_type_them(string rgb, string transparency, string hex)
    {
        using var piece = new Workpiece();

        Cli.Run("colour", "set", piece.Path, "--items", "15", "--rgb", rgb, "--transparency", transparency,
            "-o", piece.Path)
            .Succeeded();

        var look = StepDocument.Load(piece.Path).Find(15).As<Arm.RepresentationItem>().GetAppearance();
        (look.Rgb?.ToHex(), look.Transparency).Should().Be((hex, 0.3));
    }

    [Theory]
    [InlineData("255")]
    [InlineData("128")]
    public void A_number_that_could_be_a_grey_is_refused(string rgb)
    {
        using var piece = new Workpiece();

        piece.ShouldRefuse($"colour set --items 15 --rgb {rgb}", $"ambiguous; write {rgb},{rgb},{rgb}");
    }

    [Fact]
    public void Painting_a_transparent_item_says_that_it_is_now_opaque() =>
        Cli.Run("colour", "set", Repository.Case("reported/named-shiny-style.step"), "--items", "88", "--rgb",
            "red", "-o", "-")
            .Succeeded().Errors.Should().Contain("#88 is now opaque; --transparency 0.4");

    [Fact]
    public void An_input_that_changed_meanwhile_is_not_replaced()
    {
        using var piece = new Workpiece();
        var cli = new Cli
        {
            ProgressDelay = TimeSpan.Zero,
            Errors = new Meanwhile(() => File.WriteAllText(piece.Path, "newer"))
        };

        var outcome = cli.Call("layer", "rename", piece.Path, "--id", "Machined", "--to", "Milled", "-o", piece.Path);

        outcome.Errors.Should().Contain("has changed on disk");
        (outcome.Status, File.ReadAllText(piece.Path)).Should().Be((2, "newer"));
    }

    [Fact]
    public void Arm_json_is_not_turned_into_another_form_by_an_edit_in_place()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("objects.json");
        Json.StepJson.SaveArm(new(), path);

        Cli.Run("category", "add", path, "--name", "bolts", "-o", path).ShouldRefuse("holds ARM JSON");
    }

    /// <summary>Standard error that does something when the progress of writing first shows.</summary>
    private sealed class Meanwhile(Action act) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (buffer.IndexOf("Writing"u8) >= 0)
                act();
            base.Write(buffer);
        }
    }
}
