namespace StepModules.Cli.Tests;

public sealed class LayerTests : IDisposable
{
    private readonly Workpiece _piece =
        new(Workpiece.Solid, Cli.Records("#80=PRESENTATION_LAYER_ASSIGNMENT('Cast','',(#72,#73));"));

    public void Dispose() => _piece.Dispose();

    [Fact]
    public void An_edit_writes_out_and_leaves_the_file_and_its_other_records_alone()
    {
        using var folder = new TemporaryFolder();
        var (before, target) = (File.ReadAllLines(_piece.Path), folder.PathOf("out.step"));

        var outcome = Cli.Run("layer", "add", _piece.Path, "--id", "@Слой 'один'", "--items", "14,15", "-o", target);

        (outcome.Status, outcome.Output).Should().Be((0, ""));
        outcome.ErrorLines.Should().Equal($"{_piece.Path}: 2 items put on layer '@Слой 'один''");
        File.ReadAllLines(_piece.Path).Should().Equal(before);
        File.ReadAllLines(target).Should().HaveCount(before.Length + 1).And.ContainInOrder(before);
        Cli.Run("layer", "list", target, "--json").Json
            .ShouldMatch("""{"layers": [{}, {}, {"id": "@Слой 'один'", "items": [14, 15]}]}""");
    }

    [Theory]
    [InlineData("add --id Machined --items #14 --items 72",
        "Machined faces to mill yes #14, top (#15), front (#72)|Cast yes front (#72), back (#73)")]
    [InlineData("add --id Body --items 3 --description all",
        "Machined faces to mill yes top (#15)|Cast yes front (#72), back (#73)|Body all yes body (#70)")]
    [InlineData("move --items 15,72 --to New", "Cast yes back (#73)|New yes top (#15), front (#72)")]
    [InlineData("remove --id Cast", "Machined faces to mill yes top (#15)")]
    [InlineData("remove --id Cast --items 72", "Machined faces to mill yes top (#15)|Cast yes back (#73)")]
    [InlineData("rename --id Cast --to Raw", "Machined faces to mill yes top (#15)|Raw yes front (#72), back (#73)")]
    [InlineData("merge --id Machined --id Cast --into All", "All faces to mill yes top (#15), front (#72), back (#73)")]
    [InlineData("hide --id Cast", "Machined faces to mill yes top (#15)|Cast no front (#72), back (#73)")]
    public void Each_verb_leaves_the_layers_that_it_promises(string call, string rows)
    {
        _piece.Edit($"layer {call}");

        _piece.Read("layer list").Rows.Skip(2).Should().Equal(rows.Split('|'));
    }

    [Fact]
    public void Showing_undoes_hiding()
    {
        _piece.Edit("layer hide --id Cast");
        _piece.Edit("layer show --id Cast");

        _piece.Read("layer list").Rows.Should().Contain("Cast yes front (#72), back (#73)");
    }

    [Theory]
    [InlineData("add --id A --items 999", "there is no instance #999")]
    [InlineData("add --id A --items 15,20", "#20 (colour_rgb) is not an item")]
    [InlineData("add --id A --items 50", "product #50 has no solid or face")]
    [InlineData("add --id A --items 15,x", "--items: 'x' is not an instance number")]
    [InlineData("remove --id Cast --items ,", "--items: the list is empty")]
    [InlineData("remove --id Cast --items 15", "#15 is not on layer 'Cast'")]
    [InlineData("remove --id cast", "there is no layer 'cast'; it has 'Machined', 'Cast'")]
    [InlineData("rename --id Cast --to Machined", "already has a layer 'Machined'")]
    public void A_refused_edit_writes_nothing(string call, string reason) =>
        _piece.ShouldRefuse($"layer {call}", reason);

    [Fact]
    public void Edits_can_be_chained_through_pipes()
    {
        var edited = Cli.WithBracket().Call("layer", "rename", "-", "--id", "Machined", "--to", "Milled", "-o", "-");

        edited.Succeeded().Output.Should().Be(Cli.BracketWith(("'Machined'", "'Milled'")));
    }
}
