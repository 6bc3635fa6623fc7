using StepModules.Editing;
using StepModules.Express;
using StepModules.Mim.Management;
using StepModules.PartData;
using Approvals = StepModules.Internal.ApprovalSchemaDefinitions;
using Dates = StepModules.Internal.DateTimeSchemaDefinitions;
using Persons = StepModules.Internal.PersonOrganizationSchemaDefinitions;

namespace StepModules.People;

/// <summary>
/// Adds assignments in the form of the file's protocol. People and roles that the file has are used again.
/// </summary>
internal sealed class PeopleWriter(StepDocument document)
{
    private readonly InstancePool _members =
        new(document, Persons.PersonAndOrganization, one => PeopleReader.PartyOf(one).Key);
    private readonly InstancePool _organizations = Named(document, Persons.Organization_Name);
    private readonly InstancePool _personIds = Named(document, Persons.Person_Id);
    private readonly Dictionary<AttributeDefinition, InstancePool> _roles = [];

    /// <summary>
    /// Whether the file is of AP203's first edition, with its own assignments and closed lists of roles.
    /// </summary>
    public bool IsAp203 =>
        document.ProtocolHas(Internal.ApprovalMimDefinitions.AppliedApprovalAssignment) == false;

    public static PeopleWriter Of(StepDocument document) => document.Features.Get(owner => new PeopleWriter(owner));

    public void Assign(string role, Party party, List<StepInstance> subjects)
    {
        if (party.PersonName.Length == 0 && !IsAp203)
        {
            var named = RoleOf(Persons.OrganizationRole_Name, role, () => new OrganizationRole { Name = role });
            Add(new AppliedOrganizationAssignment { AssignedOrganization = OrganizationOf(party), Role = named },
                subjects);
            return;
        }

        PersonAndOrganizationAssignment assignment =
            IsAp203 ? new CcDesignPersonAndOrganizationAssignment() : new AppliedPersonAndOrganizationAssignment();
        assignment.AssignedPersonAndOrganization = MemberOf(party);
        assignment.Role =
            RoleOf(Persons.PersonAndOrganizationRole_Name, role, () => new PersonAndOrganizationRole { Name = role });
        Add(assignment, subjects);
    }

    public void Assign(string role, DateTimeOffset date, List<StepInstance> subjects) =>
        Assign(role, Moment(date), subjects);

    public void Approve(string status, Party approver, DateTimeOffset date, List<StepInstance> subjects)
    {
        var approval = new Approval
        {
            Status = RoleOf(Approvals.ApprovalStatus_Name, status, () => new ApprovalStatus { Name = status }),
            Level = "",
        };
        ApprovalAssignment assignment = IsAp203 ? new CcDesignApproval() : new AppliedApprovalAssignment();
        assignment.AssignedApproval = approval;
        Add(assignment, subjects);

        var (moment, role) = (Moment(date), Role.NameOf(RoleKind.Approver));
        var dated = new ApprovalDateTime { DateTime = moment, DatedApproval = approval };
        var signed = new ApprovalPersonOrganization
        {
            PersonOrganization =
                approver.PersonName.Length == 0 && !IsAp203 ? OrganizationOf(approver) : MemberOf(approver),
            AuthorizedApproval = approval,
            Role = RoleOf(Approvals.ApprovalRole_Role, role, () => new ApprovalRole { Role = role }),
        };
        document.Store.Add(dated.Instance);
        document.Store.Add(signed.Instance);
        if (IsAp203)
            return;

        // AP214 demands that the date say whether it is planned, and that each approver have a date of signing.
        var actual = Role.NameOf(RoleKind.ApprovalDate);
        var dateRole = RoleOf(
            Internal.BasicAttributeSchemaDefinitions.ObjectRole_Name, actual, () => new ObjectRole { Name = actual });
        document.Store.Add(new RoleAssociation { Role = dateRole, ItemWithRole = dated }.Instance);
        Assign(Role.NameOf(RoleKind.SignOff), moment, [signed.Instance]);
    }

    private static InstancePool Named(StepDocument document, AttributeDefinition name) =>
        new(document, name.Owner, one => one.Stored(name).Text);

    private static DateAndTime Moment(DateTimeOffset date) => new()
    {
        DateComponent =
            new CalendarDate { YearComponent = date.Year, MonthComponent = date.Month, DayComponent = date.Day },
        TimeComponent = new()
        {
            HourComponent = date.Hour,
            MinuteComponent = date.Minute,
            SecondComponent = date.Ticks % TimeSpan.TicksPerMinute / (double)TimeSpan.TicksPerSecond,
            Zone = new()
            {
                HourOffset = Math.Abs(date.Offset.Hours),
                MinuteOffset = Math.Abs(date.Offset.Minutes),
                Sense = date.Offset < TimeSpan.Zero ? AheadOrBehind.Behind : AheadOrBehind.Ahead,
            },
        },
    };

    private void Assign(string role, DateAndTime moment, List<StepInstance> subjects)
    {
        DateAndTimeAssignment assignment =
            IsAp203 ? new CcDesignDateAndTimeAssignment() : new AppliedDateAndTimeAssignment();
        assignment.AssignedDateAndTime = moment;
        assignment.Role = RoleOf(Dates.DateTimeRole_Name, role, () => new DateTimeRole { Name = role });
        Add(assignment, subjects);
    }

    private void Add(MimEntity assignment, List<StepInstance> subjects)
    {
        subjects.ForEach(subject => assignment.Instance.Include(Assignments.ItemsOf(assignment.Instance), subject));
        document.Store.Add(assignment.Instance);
    }

    private T RoleOf<T>(AttributeDefinition attribute, string name, Func<T> make)
        where T : MimEntity
    {
        if (!_roles.TryGetValue(attribute, out var pool))
            _roles[attribute] = pool = Named(document, attribute);
        return pool.FindOrAdd(name, make).View<T>()!;
    }

    private MimOrganization OrganizationOf(Party party) => _organizations
        .FindOrAdd(party.Organization, () => new MimOrganization { Name = party.Organization, Description = "" })
        .View<MimOrganization>()!;

    private PersonAndOrganization MemberOf(Party party) => _members
        .FindOrAdd(party.Key, () =>
            new PersonAndOrganization { ThePerson = NewPerson(party), TheOrganization = OrganizationOf(party) })
        .View<PersonAndOrganization>()!;

    // AP203 demands that no two people have one id.
    private Person NewPerson(Party party)
    {
        var id = party.ToString();
        for (var count = 2; _personIds.Find(id) is not null; count++)
            id = FormattableString.Invariant($"{party} ({count})");
        var person = new Person { Id = id, FirstName = party.FirstName, LastName = party.LastName };
        _personIds.Note(person.Instance);
        return person;
    }
}
