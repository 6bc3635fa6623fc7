using System.Text;
using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public class TreeTests
{
    private static readonly string Stand = Repository.PathOf("tests/samples/assembly.step");

    [Fact]
    public void The_tree_has_labels_parts_and_matrices() =>
        Cli.Run("tree", Stand, "--json").Succeeded().Json.ShouldMatch("""
        {"roots": [{"usage": null, "label": "Stand", "product": 5, "id": "A-100", "name": "Stand", "file": null,
          "matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0], "children": [
            {"usage": 139, "label": "left block", "product": 9, "id": "P-200", "faces": 6, "children": []},
            {"usage": 144, "label": "right block", "matrix": [1, 0, 0, 60, 0, 1, 0, 0, 0, 0, 1, 0], "children": []}]}]}
        """);

    [Fact]
    public void A_depth_cuts_the_tree_and_says_so() =>
        Cli.Run("tree", Stand, "--depth", "0").Succeeded().Rows.Should()
            .Equal("Stand #5 A-100 2 inside", "1 root, 2 occurrences");

    [Theory]
    [InlineData("tree")]
    [InlineData("inspect")]
    [InlineData("bom")]
    [InlineData("inspect --json")]
    public void A_part_in_another_file_is_named(string call) =>
        Cli.Run([.. call.Split(' '), Reported("part-in-other-file")]).Succeeded().Output.Should()
            .Contain("block-shape.stp");

    [Fact]
    public void Files_are_followed_on_request_and_a_missing_one_is_a_warning()
    {
        Cli.Run("tree", Reported("external-bench")).Output.Should().NotContain("1 face");
        Cli.Run("tree", Reported("external-bench"), "--follow").Output.Should().Contain("1 face");
        Cli.Run("tree", Reported("part-in-other-file"), "--follow").Succeeded().ErrorLines.Should().ContainSingle()
            .Which.Should().Contain("'block-shape.stp' is not followed");
    }

    [Fact]
    public void The_bill_is_flat_or_indented()
    {
        Cli.Run("bom", Reported("material-name"), "--json").Succeeded().Json.ShouldMatch(
            """{"parts": [{"product": 9, "id": "P-200", "name": "Block", "quantity": 1, "material": "AlMg3"}]}""");
        Cli.Run("bom", Stand, "--indented").Succeeded().Rows.Should().Equal(
            "# Name Id Quantity Total Revision", "#5 Stand A-100 1 1 A", "#9 . Block P-200 2 2 A");
    }

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("-1+1", "\"'-1+1\"")]
    [InlineData("-5", "-5")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("3\", long", "\"3\"\", long\"")]
    public void A_name_stays_text_in_a_spreadsheet(string name, string cell) =>
        Reading(File.ReadAllText(Stand).Replace("'Block'", $"'{name}'")).Call("bom", "-", "--csv").Succeeded().Output
            .Should().Be($"product,id,name,quantity,material,revision,file\r\n9,P-200,{cell},2,,A,\r\n");

    [Fact]
    public void A_chosen_property_gets_a_column()
    {
        var outcome = Reading(File.ReadAllText(Stand).Replace("#139=", """
            #300=PROPERTY_DEFINITION('Finish',$,#11);#301=GENERAL_PROPERTY('','Finish',$);
            #302=GENERAL_PROPERTY_ASSOCIATION('',$,#301,#300);#303=DESCRIPTIVE_REPRESENTATION_ITEM('','anodised');
            #304=REPRESENTATION('',(#303),#23);#305=PROPERTY_DEFINITION_REPRESENTATION(#300,#304);#139=
            """)).Call("bom", "-", "--json", "--property", "finish", "--property", "Cost").Succeeded();
        outcome.Json.ShouldMatch("""{"parts": [{"properties": {"finish": "anodised", "Cost": null}}]}""");
        outcome.ErrorLines.Should().ContainSingle().Which.Should().Contain("'Cost'");
    }

    [Fact]
    public void Inspect_opens_with_the_tree_and_groups_categories() =>
        Reading(File.ReadAllText(Stand).Replace("#139=", "#300=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#5));#139="))
            .Call("inspect", "-").Succeeded().Rows.Should()
            .StartWith(["stdin", "Tree (1 root, 2 occurrences)", "Stand #5 A-100", "left block #139 Block, P-200"])
            .And.Contain("part #14 and 1 more of this name: P-200 (#9), A-100 (#5)");

    [Fact]
    public void Inspect_gives_programs_the_header_the_bodies_and_every_item()
    {
        Cli.Run("inspect", Stand, "--json").Json.ShouldMatch("""
            {"header": {"timeStamp": "2026-01-01T00:00:00"},
             "bodies": [{"instance": 128, "name": "body", "kind": "solid", "product": 9}]}
            """);
        Cli.Run("inspect", Reported("item-of-unknown-entity"), "--json").Json
            .ShouldMatch("""{"representations": [{"itemCount": 2}]}""");
    }

    [Fact]
    public void A_faces_geometry_is_listed() =>
        Cli.Run("colour", "list", Stand, "--items", "78", "--json").Json.ShouldMatch("""
        {"appearances": [{"surface": "plane", "normal": [0, 0, 1], "radius": null, "min": [0, 0, 10], "max": [40, 30, 10]}]}
        """);

    [SharedFact]
    public void Real_bills_count_the_expected_leaves()
    {
        var files = Cli.Run("bom", Repository.Shared("assemblies/*.step"), "--json").Succeeded()
            .Json["files"].AsArray();
        files.Should().NotBeEmpty();
        foreach (var file in files)
        {
            var expected = ExpectedReport.Read(
                Path.ChangeExtension((string)file["file"], "expected.json"))["occurrences"].AsArray();
            var parents = expected.Select(row => string.Join('/', row["path"].AsArray().SkipLast(1))).ToHashSet();
            var leaves = expected.Where(row => !parents.Contains(string.Join<JsonNode>('/', row["path"].AsArray())))
                .CountBy(row => (long)row["product"]).ToList();
            if (leaves.Count > 0)
            {
                file["parts"].AsArray()
                    .Select(part => KeyValuePair.Create((long)part["product"], (int)part["quantity"]))
                    .Should().BeEquivalentTo(leaves, (string)file["file"]);
            }
        }
    }

    private static string Reported(string name) => Repository.Case($"reported/{name}.step");

    private static Cli Reading(string text) => new() { Input = new MemoryStream(Encoding.UTF8.GetBytes(text)) };
}
