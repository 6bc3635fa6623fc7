namespace StepModules.Cli.Tests;

public sealed class CategoryTests : IDisposable
{
    private const string Individuals = "physically realized product #52: T_27 (#50), 2001-10-30/B2 (#51)";

    private readonly Workpiece _piece = new();

    public void Dispose() => _piece.Dispose();

    [Fact]
    public void A_category_is_added_under_its_parent_with_its_products_once()
    {
        _piece.Edit("category add --name fasteners --parent 4 --products 3");
        _piece.Edit("category add --name fasteners --parent hardware --products 50 --description bolts");

        var report = _piece.Report;
        report["categories"]
            .ShouldMatch("""[{}, {}, {}, {"name": "fasteners", "description": "bolts", "products": [3, 50]}]""");
        report["categoryHierarchies"]
            .ShouldMatch($$"""[{}, {"superCategory": 4, "subCategory": {{report["categories"][3]["instance"]}}}]""");
    }

    [Theory]
    [InlineData("add --name new", $"hardware #4|  part #5: P-100 (#3)|{Individuals}|new #56")]
    [InlineData("assign --name hardware --products 3", $"hardware #4: P-100 (#3)|  part #5: P-100 (#3)|{Individuals}")]
    [InlineData("unassign --name 5 --products 3", $"hardware #4|  part #5|{Individuals}")]
    [InlineData("rename --name #4 --to fittings", $"fittings #4|  part #5: P-100 (#3)|{Individuals}")]
    [InlineData("move --name part --top", $"hardware #4|part #5: P-100 (#3)|{Individuals}")]
    [InlineData("move --name 52 --parent part", $"hardware #4|  part #5: P-100 (#3)|    {Individuals}")]
    [InlineData("remove --name hardware", $"part #5: P-100 (#3)|{Individuals}")]
    public void Each_verb_leaves_the_tree_that_it_promises(string call, string tree)
    {
        _piece.Edit($"category {call}");

        _piece.Read("category list").Lines.Skip(1).Select(line => line[2..]).Should().Equal(tree.Split('|'));
    }

    [Theory]
    [InlineData("move --name hardware --parent part", "its own ancestor")]
    [InlineData("move --name part", "either --parent or --top")]
    [InlineData("add --name a --parent 3", "#3 (product) is not a category")]
    [InlineData("add --name a --parent 56", "there is no instance #56")]
    [InlineData("add --name a --products 15", "#15 (plane) is not a product")]
    [InlineData("remove --name tools", "there is no category 'tools'; it has 'hardware', 'part'")]
    [InlineData("unassign --name part --products 50", "#50 is not in category 'part'")]
    public void A_refused_edit_writes_nothing(string call, string reason) =>
        _piece.ShouldRefuse($"category {call}", reason);

    [Fact]
    public void A_name_that_several_share_is_not_guessed_at()
    {
        using var piece = new Workpiece(("'hardware'", "'part'"));

        piece.ShouldRefuse("category remove --name part", "give one of their numbers: 4, 5");
    }

    [Fact]
    public void A_cycle_is_listed_once() =>
        Cli.WithBracket(Cli.Records("#60=PRODUCT_CATEGORY_RELATIONSHIP('',$,#5,#4);"))
            .Call("category", "list", "-").Rows.Should().Equal(
                "Categories (3)", Individuals, "hardware #4", "part #5: P-100 (#3)", "hardware #4 (see above)");
}
