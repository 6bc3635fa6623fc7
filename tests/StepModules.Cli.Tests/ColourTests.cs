using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public sealed class ColourTests : IDisposable
{
    private readonly Workpiece _piece = new(Workpiece.Solid);

    public void Dispose() => _piece.Dispose();

    [Theory]
    [InlineData("colour set --rgb #CC3300", "[0.8, 0.2, 0]", "0")]
    [InlineData("color set --rgb c30 --transparency 0.3", "[0.8, 0.2, 0]", "0.3")]
    [InlineData("colour set --rgb cyan", "[0, 1, 1]", "0")]
    [InlineData("colour set --rgb 0.1,0.25,1", "[0.1, 0.25, 1]", "0")]
    [InlineData("colour set --transparency 0,5", "[0.5, 0.25, 0.125]", "0.5")]
    [InlineData("colour clear", "null", "0")]
    public void An_item_gets_the_colour_that_is_asked(string call, string rgb, string transparency)
    {
        _piece.Edit($"{call} --items 15");

        LookOf("15").ShouldMatch($$"""[{"instance": 15, "rgb": {{rgb}}, "transparency": {{transparency}}}]""");
    }

    [Fact]
    public void A_face_overrides_the_colour_of_its_product()
    {
        _piece.Edit("colour set --items 3 --rgb blue");
        _piece.Edit("colour set --items 73 --rgb red --transparency 0.25");

        _piece.Read("colour list --faces").Rows.Skip(2).Should().Equal(
            "#70 manifold_solid_brep body #0000FF #70",
            "#72 advanced_face front #0000FF #70 plane, normal (0, 0, 1) (0, 0, 0) to (0, 0, 0)",
            "#73 advanced_face back #FF0000 0.25 #73 plane, normal (0, 0, -1) (0, 0, 0) to (0, 0, 0)");
    }

    [Fact]
    public void Items_are_hidden_and_shown()
    {
        _piece.Edit("colour hide --items 72");
        LookOf("72,73").AsArray().Select(look => look["hiddenBy"] is null).Should().Equal(false, true);

        _piece.Edit("colour show --items 72").Errors.Should().NotContain("warning");
        LookOf("72").ShouldMatch("""[{"hiddenBy": null}]""");
    }

    [Fact]
    public void Showing_says_what_still_hides_an_item()
    {
        _piece.Edit("layer hide --id Machined");

        _piece.Edit("colour show --items 15").Errors
            .Should().Contain("#40 (presentation_layer_assignment) still hides #15");
    }

    [Theory]
    [InlineData("--items 15 --rgb puce", "'puce' is no colour")]
    [InlineData("--items 15 --rgb 204,0.5,0", "is no colour")]
    [InlineData("--items 15 --rgb red --transparency 30", "'30' is not a number from 0 to 1")]
    [InlineData("--items 15 --rgb red --transparency NaN", "'NaN' is not a number from 0 to 1")]
    [InlineData("--items 15", "give --rgb, --transparency or both")]
    [InlineData("--items 15,72 --transparency 0.5", "#72")]
    public void A_refused_edit_writes_nothing(string call, string reason) =>
        _piece.ShouldRefuse($"colour set {call}", reason);

    private JsonNode LookOf(string items) => _piece.Read($"colour list --json --items {items}").Json["appearances"];
}
