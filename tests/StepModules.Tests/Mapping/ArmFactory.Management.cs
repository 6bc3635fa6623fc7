using StepModules.Arm;
using StepModules.Arm.Approvals;
using StepModules.Arm.DateAssignments;
using StepModules.Arm.Dates;
using StepModules.Arm.Files;
using StepModules.Arm.People;
using StepModules.Arm.PersonAssignments;
using StepModules.Arm.Properties;
using StepModules.Arm.ViewRelationships;
using StepModules.Arm.Views;

namespace StepModules.Tests.Mapping;

internal sealed partial class ArmFactory
{
    private ArmObject? MakeDate(string entity) => entity switch
    {
        "Calendar_date" => new CalendarDate
        {
            YearComponent = random.Next(1900, 2100),
            MonthComponent = random.Next(1, 13),
            DayComponent = random.Next(1, 29),
        },
        "Date_time" => new ArmDateTime { DateComponent = Any<CalendarDate>(), TimeComponent = Any<LocalTime>() },
        "Local_time" => Time(parts: random.Next(1, 4)),
        "Time_offset" => Flip() ? new TimeOffset { HourOffset = 0, Sense = OffsetOrientation.Exact } : new TimeOffset
        {
            HourOffset = random.Next(24),
            MinuteOffset = Flip() ? random.Next(60) : null,
            Sense = Pick(OffsetOrientation.Ahead, OffsetOrientation.Behind),
        },
        "Date_or_date_time_assignment" => Fill(
            new DateOrDateTimeAssignment { AssignedDate = When(), Role = Text() },
            assignment => assignment.Items,
            () => (DateOrDateTimeItem)Item()),
        _ => null,
    };

    private ArmObject? MakePerson(string entity) => entity switch
    {
        "Address" => new Address
        {
            Name = Maybe(),
            StreetNumber = Maybe(),
            Street = Maybe(),
            PostalBox = Maybe(),
            Town = Text(),
            Region = Maybe(),
            PostalCode = Maybe(),
            Country = Maybe(),
            InternalLocation = Maybe(),
            FacsimileNumber = Maybe(),
            TelephoneNumber = Maybe(),
            ElectronicMailAddress = Maybe(),
            TelexNumber = Maybe(),
            Url = Maybe(),
        },
        "Address_assignment" => Fill<AddressAssignment, AddresseeSelect>(
            new() { AddressType = Maybe(), AssignedAddress = Any<Address>() },
            assignment => assignment.LocatedPersonOrganizations,
            Flip() ? () => Any<Person>() : () => Any<ArmOrganization>()),
        "Organization" => new ArmOrganization { Id = Maybe(), Name = Text() },
        "Organization_relationship" => new OrganizationRelationship
        {
            RelationType = Text(),
            Description = Maybe(),
            RelatingOrganization = Any<ArmOrganization>(),
            RelatedOrganization = Any<ArmOrganization>(),
        },
        "Person" => Flip() ? new Person { LastName = Maybe(), FirstName = Text() } : new Person
        {
            LastName = Text(),
            MiddleNames = { Text(), Text() },
            PrefixTitles = { Text() },
            SuffixTitles = { Text() },
        },
        "Person_in_organization" => new PersonInOrganization
        {
            ConcernedPerson = Any<Person>(),
            ContainingOrganization = Any<ArmOrganization>(),
            Role = Text(),
        },
        "Organization_or_person_in_organization_assignment" => Fill(
            new OrganizationOrPersonInOrganizationAssignment { AssignedEntity = Who(), Role = Text() },
            assignment => assignment.Items,
            () => (OrganizationOrPersonInOrganizationItem)Item()),
        _ => null,
    };

    private ArmObject? MakeApproval(string entity) => entity switch
    {
        "Approval" => new Approval
        {
            Status = Any<ApprovalStatus>(),
            Purpose = Text(),
            PlannedDate = Flip() ? When() : null,
            ActualDate = Flip() ? When() : null,
        },
        "Approval_assignment" => Fill(
            new ApprovalAssignment { AssignedApproval = Any<Approval>(), Role = Maybe() },
            assignment => assignment.Items,
            () => (ApprovalItem)Item()),
        "Approval_relationship" => new ApprovalRelationship
        {
            RelationType = Text(),
            Description = Maybe(),
            RelatingApproval = Any<Approval>(),
            RelatedApproval = Any<Approval>(),
        },
        "Approval_status" => new ApprovalStatus { StatusName = Text() },
        "Approving_person_organization" => new ApprovingPersonOrganization
        {
            PersonOrganization = Who(),
            ApprovalDate = Flip() ? When() : null,
            AuthorizedApproval = Any<Approval>(),
            Role = Text(),
        },
        _ => null,
    };

    private LocalTime Time(int parts) => new()
    {
        HourComponent = random.Next(24),
        MinuteComponent = parts > 1 ? random.Next(60) : null,
        SecondComponent = parts > 2 ? random.NextDouble() * 60 : null,
        Zone = Any<TimeOffset>(),
    };

    private DateOrDateTimeSelect When() => Flip() ? Any<CalendarDate>() : Any<ArmDateTime>();

    private OrganizationOrPersonInOrganizationSelect Who() =>
        Flip() ? Any<ArmOrganization>() : Any<PersonInOrganization>();

    /// <summary>What any assignment can be to. The caller's cast picks the conversion to its own select.</summary>
    private dynamic Item() => random.Next(7) switch
    {
        0 => Any<Product>(),
        1 => Any<ProductVersion>(),
        2 => Any<ProductViewDefinition>(),
        3 => Any<ViewDefinitionRelationship>(),
        4 => Any<AssignedProperty>(),
        5 => Any<Representation>(),
        _ => (ArmObject)Any<ArmFile>(),
    };
}
