using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

public sealed class PropertyTests : IDisposable
{
    private readonly Workpiece _piece = new(Workpiece.Solid);

    private JsonNode Listed => _piece.Read("property list --json").Json;

    public void Dispose() => _piece.Dispose();

    [Fact]
    public void Attributes_and_a_material_are_set_listed_and_removed()
    {
        _piece.Edit("property set --part P-100 --name Code --value 007").Errors.Should().Contain("1 part");
        _piece.Edit("property set --part P-100 --name Mass --value 1 --unit kg --material AlMg3 --density 2660");
        _piece.Edit("property set --part P-100 --name Mass --value 1.5");
        _piece.Edit("property set --part P-100 --name Holes --value 4 --type integer");

        Listed["attributes"].ShouldMatch(
            """
            [{"product": 3, "name": "Code", "value": "007", "unit": null},
             {"product": 3, "name": "Mass", "value": 1.5, "unit": "kg"}, {"name": "Holes", "value": 4}]
            """);
        Listed["materials"].ShouldMatch("""[{"product": 3, "name": "AlMg3", "densityInKgPerM3": 2660}]""");
        _piece.Read("property list --part P-100").Rows.Should().Contain(row => row.EndsWith("#3 Mass 1.5 kg"));

        _piece.Edit("property remove --part P-100 --name Mass --name Code --material");
        Listed.ShouldMatch("""{"attributes": [{"name": "Holes"}], "materials": []}""");
        _piece.ShouldRefuse("property remove --part P-100 --name Hole", "no attribute 'Hole'; the nearest are 'Holes'");
    }

    [Fact]
    public void People_dates_and_approvals_are_set_listed_and_removed()
    {
        _piece.Edit("property set --part P-100 --role creator --last-name Drafter --organization Works");
        _piece.Edit("property set --part P-100 --role creation_date --date 2026-05-31T14:00:00+02:00");
        _piece.Edit("property set --part P-100 --approval approved --organization Quality --date 2026-06-01");

        Listed.ShouldMatch(
            """
            {"people": [{"product": 3, "role": "creator", "lastName": "Drafter", "organization": "Works"}],
             "dates": [{"role": "creation_date", "date": "2026-05-31T14:00:00+02:00"}],
             "approvals": [{"status": "approved", "date": "2026-06-01T00:00:00+00:00",
                            "approvers": [{"organization": "Quality"}]}]}
            """);
        _piece.Edit("property remove --part P-100 --role creator --role creation_date --approval");
        Listed.ShouldMatch("""{"people": [], "dates": [], "approvals": []}""");
    }

    [Theory]
    [InlineData("--part Stand", "[5]")]
    [InlineData("--part Stand --with-components", "[5,9]")]
    [InlineData("--everything", "[5,9]")]
    public void An_assembly_takes_a_property_alone_unless_its_components_are_asked_for(
        string selection, string products)
    {
        File.Copy(Repository.PathOf("tests/samples/assembly.step"), _piece.Path, overwrite: true);

        _piece.Edit($"property set {selection} --name Project --value X");

        $"[{string.Join(',', Listed["attributes"].AsArray().Select(one => one["product"]))}]".Should().Be(products);
    }

    [Fact]
    public void A_part_an_occurrence_and_a_body_are_renamed_and_nothing_else()
    {
        var sample = Repository.PathOf("tests/samples/assembly.step");
        File.Copy(sample, _piece.Path, overwrite: true);

        _piece.Edit("rename --part Block --to Foot --part-number P-201 --revision B");
        _piece.Edit("rename --part Stand --to Table");
        _piece.Edit("rename --occurrence left* --to front");
        _piece.Edit("rename --items 128 --to core");

        File.ReadLines(_piece.Path).Except(File.ReadLines(sample)).Should().Equal(
            "#5=PRODUCT('A-100','Table',$,(#3));",
            "#9=PRODUCT('P-201','Foot',$,(#3));",
            "#10=PRODUCT_DEFINITION_FORMATION('B',$,#9);",
            "#128=MANIFOLD_SOLID_BREP('core',#127);",
            "#139=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','front',$,#7,#11,$);");
    }

    [Fact]
    public void Header_fields_are_set_and_the_rest_of_the_file_stays()
    {
        var before = File.ReadAllLines(_piece.Path);

        _piece.Edit("header set --name l'été.step --author One --author Two --time-stamp 2026-05-31T14:00:00");

        _piece.Read("header list --json").Json["header"].ShouldMatch(
            """{"name": "l'été.step", "authors": ["One", "Two"], "timeStamp": "2026-05-31T14:00:00"}""");
        _piece.Read("header list").Rows.Should().Contain("author Two");
        before.Except(File.ReadLines(_piece.Path)).Should().ContainSingle().Which.Should().StartWith("FILE_NAME");
    }

    [Fact]
    public void Containments_are_added_listed_and_removed()
    {
        _piece.Edit("containment add --container ship --contained tank --create");
        _piece.Edit("containment add --container ship --contained T_27").Errors.Should().Contain("0 containments");
        _piece.ShouldRefuse("containment add --container #54 --contained ship", "inside itself");
        _piece.Edit("containment remove --container #50 --contained 54");

        _piece.Read("containment list --json").Json["containments"].ShouldMatch("""[{"contained": 53}]""");
        _piece.Read("containment list").Output.Should().Contain("ship").And.NotContain("liquid");
    }

    [Theory]
    [InlineData("property set --part P-100", "give --name and --value")]
    [InlineData("property set --part P-100 --name Finish", "both --name and --value")]
    [InlineData("property set --part P-100 --name Mass --value 1,5 --unit kg", "'1,5' is not a number")]
    [InlineData("property set --part P-100 --name Holes --value 1.5 --type integer", "is no integer")]
    [InlineData("property set --part P-100 --density 0", "positive")]
    [InlineData("property set --part P-100 --role creator", "needs either a party")]
    [InlineData("property set --part T_27 --name A --value b", "no product_definition")]
    [InlineData("property remove --part P-100 --material", "has no material")]
    [InlineData("rename --part P-100", "give --to")]
    [InlineData("rename --part P-100 --part-number T_27", "already has the part number")]
    [InlineData("rename --items 70 --revision B", "for --part alone")]
    [InlineData("header set", "give a field")]
    [InlineData("header set --time-stamp 31.5.2026", "is no date")]
    [InlineData("containment add --container T_28 --contained 54", "no individual 'T_28'; the nearest are 'T_27'")]
    [InlineData("containment remove --container 54 --contained T_27", "does not hold")]
    public void A_call_that_cannot_be_done_says_why(string call, string reason) => _piece.ShouldRefuse(call, reason);
}
