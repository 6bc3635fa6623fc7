using StepModules.Tests.Documents;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Properties;

public class PeopleAndNameTests
{
    /// <summary>One creator, one date and one approval for both products.</summary>
    private const string Shared = """
        #900=PERSON('1','Drafter','Old',$,$,$);
        #901=ORGANIZATION($,'Works','');
        #902=PERSON_AND_ORGANIZATION(#900,#901);
        #903=PERSON_AND_ORGANIZATION_ROLE('creator');
        #904=CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(#902,#903,(#6,#7,#10,#11));
        #905=CALENDAR_DATE(2001,2,3);
        #906=COORDINATED_UNIVERSAL_TIME_OFFSET(5,30,.BEHIND.);
        #907=LOCAL_TIME(4,$,$,#906);
        #908=DATE_AND_TIME(#905,#907);
        #909=DATE_TIME_ROLE('creation_date');
        #910=CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(#908,#909,(#7,#11));
        #911=APPROVAL_STATUS('not_yet_approved');
        #912=APPROVAL(#911,'');
        #913=CC_DESIGN_APPROVAL(#912,(#6,#7,#10,#11));
        #914=APPROVAL_ROLE('approver');
        #915=APPROVAL_PERSON_ORGANIZATION(#902,#912,#914);
        #916=APPROVAL_DATE_TIME(#908,#912);
        """;

    [Fact]
    public void What_two_parts_share_changes_for_one()
    {
        var document = Stand.And(Shared);

        foreach (var edit in new[] { "creator", "date", "approval" })
            PartEdits.Apply(edit, document.Product("Block"));

        var stand = document.Reloaded().Product("Stand");
        string.Join('|', [.. stand.People, .. stand.Dates, .. stand.Approvals]).Should().Be(
            "creator: Old Drafter, Works|creation_date: 2001-03-02T04:00:00-05:30|" +
            "not_yet_approved: Old Drafter, Works 2001-03-02T04:00:00-05:30");
        foreach (var edit in new[] { "creator", "date", "approval" })
            PartEdits.ShouldShow(edit, document.Reloaded().Product("Block"));
    }

    [Fact]
    public void Whoever_loses_the_last_role_leaves_the_file()
    {
        var document = Stand.And(Shared);

        foreach (var edit in new[] { "creator", "date", "approval" })
            Array.ForEach(["Block", "Stand"], name => PartEdits.Apply(edit, document.Product(name)));

        document.ShouldBeSound().Text().Should().NotContainAny("Works", "'Old'", "2001", "not_yet");
        document.Count("person").Should().Be(1);
    }

    [Fact]
    public void A_placeholder_is_no_date() =>
        Stand.And(Shared.Replace("(2001,2,3)", "(0,0,0)")).Product("Block").Dates.Single().Value.Should().BeNull();

    [Fact]
    public void Ap203_refuses_what_its_rules_forbid()
    {
        var document = EditingTests.StandIn(EditingTests.Ap203);
        var block = document.Product("Block");
        block.SetPerson("Design Owner", PartEdits.Office);

        document.Text().Should().Contain("CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT").And.Contain("'design_owner'");
        document.ShouldRefuse(() => block.SetPerson("checker", PartEdits.Office), "*only design_owner, creator*");
        document.ShouldRefuse(() => block.SetApproval("released", PartEdits.Office, PartEdits.Noon), "*only approved*");
        document.ShouldRefuse(() => block.RemovePerson("design_owner"), "*demands*");
    }

    [Theory]
    [InlineData("'1','left block',$", "'1','foot',$", "")]
    [InlineData("'b:1','b:1','b:1'", "'b:1','foot','foot'", "")]
    [InlineData("'0','Next assembly relationship','BLOCK'", "'0','foot','foot'", "")]
    [InlineData("'NAUO2',' ',' '", "'NAUO2','foot',' '", "")]
    [InlineData("'1','left block','glued'", "'1','foot','glued'", "description-kept")]
    public void An_occurrence_is_renamed_wherever_its_exporter_put_the_name(string before, string after, string warning)
    {
        var document = Samples.FromText(Stand.Text.Replace("'1','left block',$", before));

        document.Product("Stand").Occurrences[0].Rename("foot");

        document.Records().Should().Contain($"#139=NEXT_ASSEMBLY_USAGE_OCCURRENCE({after},#7,#11,$);");
        document.Product("Stand").Occurrences[0].Label.Should().Be("foot");
        string.Concat(document.Warnings.Select(one => one.Code)).Should().Be(warning);
    }

    [Fact]
    public void Renaming_inside_a_repeated_subassembly_warns()
    {
        var document = Stand.And("""
            #900=PRODUCT('T','Table',$,(#3));
            #901=PRODUCT_DEFINITION_FORMATION('A',$,#900);
            #902=PRODUCT_DEFINITION('design',$,#901,#4);
            #903=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','front',$,#902,#7,$);
            #904=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','back',$,#902,#7,$);
            """);

        document.Product("Table").Occurrences[0].Occurrences[0].Rename("foot");

        document.Warnings.Select(one => one.Code).Should().Equal("renamed-in-every-copy");
    }

    [Fact]
    public void Of_several_versions_the_one_with_the_shape_takes_the_revision()
    {
        var document =
            Samples.FromText(Stand.Text.Replace("#10=", "#900=PRODUCT_DEFINITION_FORMATION('0',$,#9);\n#10="));
        var block = document.Product("Block");

        document.ShouldRefuse(() => block.SetRevision("0"), "*another version*");
        block.SetRevision("B");

        document.Records().Should()
            .Contain(["#900=PRODUCT_DEFINITION_FORMATION('0',$,#9);", "#10=PRODUCT_DEFINITION_FORMATION('B',$,#9);"]);
    }
}
