using StepModules.Arm;
using StepModules.Arm.Approvals;
using StepModules.Arm.Dates;
using StepModules.Arm.Measures;
using StepModules.Arm.Parts;
using StepModules.Arm.People;
using StepModules.Arm.PersonAssignments;
using StepModules.Arm.Properties;
using StepModules.Arm.Views;
using StepModules.Json;
using StepModules.Tests.Documents;
using StepModules.Tests.Json;

namespace StepModules.Tests.Mapping;

public class ProductDataEditTests
{
    private const string Bolt = """
        #1=APPLICATION_CONTEXT('design');
        #2=MECHANICAL_CONTEXT('',#1,'mechanical');
        #3=PRODUCT('bolt','Bolt','',(#2));
        #4=PRODUCT_RELATED_PRODUCT_CATEGORY('detail',$,(#3));
        #5=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('A','',#3,.MADE.);
        #6=DESIGN_CONTEXT('',#1,'design');
        #7=PRODUCT_DEFINITION('design','',#5,#6);

        """;

    private const string Managed = Bolt + """
        #10=PERSON('1','Doe',$,$,$,$);
        #11=ORGANIZATION($,'Works','');
        #12=PERSON_AND_ORGANIZATION(#10,#11);
        #13=PERSON_AND_ORGANIZATION_ROLE('creator');
        #14=CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(#12,#13,(#5,#16));
        #15=SECURITY_CLASSIFICATION_LEVEL('unclassified');
        #16=SECURITY_CLASSIFICATION('','',#15);
        #20=APPROVAL_STATUS('approved');
        #21=APPROVAL(#20,'');
        #22=CALENDAR_DATE(2024,2,1);
        #23=COORDINATED_UNIVERSAL_TIME_OFFSET(0,$,.AHEAD.);
        #24=LOCAL_TIME(9,$,$,#23);
        #25=DATE_AND_TIME(#22,#24);
        #26=APPROVAL_DATE_TIME(#25,#21);
        #27=APPROVAL_ROLE('approver');
        #28=APPROVAL_PERSON_ORGANIZATION(#12,#21,#27);
        #29=DATE_TIME_ROLE('sign_off_date');
        #30=CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(#25,#29,(#28));
        """;

    [Fact]
    public void An_assignment_of_AP203_keeps_its_form_and_the_items_that_have_no_object()
    {
        var document = Samples.FromRecords(Managed, "CONFIG_CONTROL_DESIGN");
        var assignment = document.Get<OrganizationOrPersonInOrganizationAssignment>(14);
        assignment.AssignedEntity!.As<PersonInOrganization>()!.ConcernedPerson!.LastName.Should().Be("Doe");

        assignment.Items.Clear();
        assignment.Items.Add(document.Get<ProductViewDefinition>(7));
        assignment.Role = "design_owner";

        Changes(document).Should().BeEquivalentTo(
            "#13=PERSON_AND_ORGANIZATION_ROLE('design_owner');",
            "#14=CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(#12,#13,(#16,#7));");
        document.Header.Schemas.Should().Equal("CONFIG_CONTROL_DESIGN");
    }

    [Fact]
    public void The_dates_of_an_approval_in_AP203_are_read_and_changed_in_place()
    {
        var document = Samples.FromRecords(Managed, "CONFIG_CONTROL_DESIGN");
        var (approval, approver) = (document.Get<Approval>(21), document.Get<ApprovingPersonOrganization>(28));
        approval.PlannedDate.Should().BeNull();
        approval.ActualDate!.As<ArmDateTime>()!.DateComponent!.DayComponent.Should().Be(2);
        approver.ApprovalDate.Should().Be(approval.ActualDate);

        approver.ApprovalDate = approval.ActualDate = new ArmDateTime
        {
            DateComponent = document.Get<CalendarDate>(22),
            TimeComponent = document.Get<LocalTime>(24),
        };

        Changes(document).Should().BeEquivalentTo(
            "#31=DATE_AND_TIME(#22,#24);",
            "#26=APPROVAL_DATE_TIME(#31,#21);",
            "#30=CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(#31,#29,(#28));");
    }

    [Fact]
    public void The_version_of_a_part_can_be_given_to_any_product()
    {
        var document = Samples.FromRecords(Bolt.Replace("DESIGN_CONTEXT(''", "PRODUCT_DEFINITION_CONTEXT('any'"));
        var version = document.Get<ProductVersion>(5);
        version.Should().BeOfType<PartVersion>();

        version.OfProduct = new Product { Id = "manual" };

        var saved = document.Reloaded().Get<ProductVersion>(5);
        saved.Should().BeOfType<ProductVersion>().Which.OfProduct!.Id.Should().Be("manual");
    }

    [Fact]
    public void A_part_that_becomes_an_individual_gets_only_the_category_of_individuals()
    {
        var document = Samples.FromRecords(Bolt);

        document.Get<ArmPart>(3).Also<ProductAsIndividual>();

        document.Reloaded().All<ProductCategory>().Select(category => category.Name)
            .Should().Equal("detail", "physically realized product");
    }

    [Fact]
    public void A_volume_stays_a_volume()
    {
        var document = Samples.BracketAnd(
            "#60=MEASURE_REPRESENTATION_ITEM('',VOLUME_MEASURE(1.),#61);#61=DERIVED_UNIT((#62));" +
            "#62=DERIVED_UNIT_ELEMENT(#10,3.);");

        document.Get<NumericalItemWithUnit>(60).ValueComponent = MeasureValue.FromAnyNumberValue(2);

        document.Text().Should().Contain("#60=MEASURE_REPRESENTATION_ITEM('',VOLUME_MEASURE(2.),#61);");
    }

    [Fact]
    public void JSON_calls_a_part_from_a_file_a_product_and_loads_it_as_a_part_again()
    {
        var document = Samples.FromRecords(Managed + "#40=PROPERTY_DEFINITION('Finish',$,#7);");

        var json = document.ArmForm();
        var loaded = Jsons.Load(json).Reloaded();

        json.Should().Contain("\"Product\"").And.Contain("\"ProductVersion\"").And.NotContain("\"Part");
        SchemaTests.Fits(json).Should().BeTrue();
        loaded.All<ProductCategory>().Should().ContainSingle().Which.Name.Should().Be("detail");
        loaded.All<AssignedProperty>().Single().DescribedElement!.As<ProductViewDefinition>()!.DefinedVersion
            .Should().BeOfType<PartVersion>();
        loaded.All<Approval>().Single().ActualDate
            .Should().Be(loaded.All<ApprovingPersonOrganization>().Single().ApprovalDate);
        loaded.Errors().Should().BeEmpty();
    }

    [Fact]
    public void JSON_of_a_product_is_read_as_a_part_on_request()
    {
        var document = Samples.FromRecords(Bolt);
        var json = ArmJson.Serialize(document.Get<PartVersion>(5));

        ArmJson.Deserialize<PartVersion>(json, document).Should().Be(document.Get<PartVersion>(5));
        ArmJson.Deserialize<PartVersion>(json).OfProduct!.Name.Should().Be("Bolt");
        ArmJson.Serialize(new ArmPart { Id = "nut" }).Should().Contain("\"$type\": \"Part\"");
    }

    [Fact]
    public void A_new_document_declares_the_modules_that_its_objects_belong_to()
    {
        var document = new StepDocument();
        var version = new PartVersion { Id = "A", OfProduct = new ArmPart { Id = "nut" } };
        var context = new ViewDefinitionContext { ApplicationDomain = "design", LifeCycleStage = "design" };
        var view = new ProductViewDefinition { Id = "", DefinedVersion = version, InitialContext = context };

        document.Add(new AssignedProperty { Name = "Finish", DescribedElement = view });
        document.Add(new Approval { Purpose = "", Status = new() { StatusName = "approved" } });

        document.Reloaded().Header.Schemas.Should()
            .BeEquivalentTo("PRODUCT_VIEW_DEFINITION_MIM", "PROPERTY_ASSIGNMENT_MIM", "APPROVAL_MIM");
    }

    private static IEnumerable<string> Changes(StepDocument document) =>
        document.Records().Except(Samples.FromRecords(Managed).Records());
}
