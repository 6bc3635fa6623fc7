using StepModules.Editing;
using StepModules.Express;
using StepModules.Mim.Management;
using StepModules.PartData;
using StepModules.Shapes;
using static StepModules.Internal.ApprovalSchemaDefinitions;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.People;

/// <summary>An instance that gives a role, a date or an approval to some subjects, and what it says.</summary>
internal sealed record Assigned<T>(StepInstance Assignment, string Role, T Value);

/// <summary>
/// Reads assignments through their supertypes, which AP203's first edition shares with later protocols.
/// </summary>
internal static class PeopleReader
{
    /// <summary>A product, its versions and their definitions.</summary>
    public static List<StepInstance> SubjectsOf(StepInstance? product) => product is null ? [] :
    [
        product, .. product.UsedIn(ProductDefinitionFormation_OfProduct), .. ProductStructure.DefinitionsOf(product),
    ];

    public static IEnumerable<Assigned<Party>> PartiesOn(StepInstance subject) =>
    [
        .. On(subject, (PersonAndOrganizationAssignment one) =>
            (one.Role?.Name, PartyOf(one.AssignedPersonAndOrganization?.Instance))),
        .. On(subject, (OrganizationAssignment one) => (one.Role?.Name, PartyOf(one.AssignedOrganization?.Instance))),
    ];

    public static IEnumerable<Assigned<DateTimeOffset?>> DatesOn(StepInstance subject) =>
    [
        .. On(subject, (DateAndTimeAssignment one) => (one.Role?.Name, MomentOf(one.AssignedDateAndTime?.Instance))),
        .. On(subject, (DateAssignment one) => (one.Role?.Name, MomentOf(one.AssignedDate?.Instance))),
    ];

    public static IEnumerable<Assigned<PartApproval>> ApprovalsOn(StepInstance subject) =>
        On<ApprovalAssignment, PartApproval>(subject, one => ("", ApprovalOf(one.AssignedApproval)));

    /// <param name="who">A person, an organization or a person_and_organization.</param>
    public static Party PartyOf(StepInstance? who)
    {
        var both = who?.View<PersonAndOrganization>();
        var person = both?.ThePerson ?? who?.View<Person>();
        return new(person?.FirstName, person?.LastName, (both?.TheOrganization ?? who?.View<MimOrganization>())?.Name);
    }

    private static IEnumerable<Assigned<TValue>> On<TAssignment, TValue>(
        StepInstance subject, Func<TAssignment, (string? Role, TValue Value)> read)
        where TAssignment : MimEntity =>
        from user in subject.ReferencedBy
        let assignment = user.View<TAssignment>()
        where assignment is not null
        let said = read(assignment)
        select new Assigned<TValue>(user, said.Role ?? "", said.Value);

    private static PartApproval ApprovalOf(Approval? approval)
    {
        var approvers = UsersOf(approval, ApprovalPersonOrganization_AuthorizedApproval);
        var dates = UsersOf(approval, ApprovalDateTime_DatedApproval).Select(one => one.View<ApprovalDateTime>()!)
            .OrderBy(one => one.Role is { } role && !Phrases.AreAlike(role.Name, Role.NameOf(RoleKind.ApprovalDate)))
            .Select(one => MomentOf(one.DateTime?.Instance))
            .Concat(approvers.SelectMany(DatesOn).Select(signed => signed.Value));
        return new(
            approval?.Status?.Name ?? "",
            approval?.Level ?? "",
            [.. approvers.Select(one => PartyOf(one.Target(ApprovalPersonOrganization_PersonOrganization)))],
            dates.FirstOrDefault(date => date is not null));
    }

    private static IReadOnlyList<StepInstance> UsersOf(Approval? approval, AttributeDefinition attribute) =>
        approval?.Instance.UsedIn(attribute) ?? [];

    private static DateTimeOffset? MomentOf(StepInstance? when)
    {
        var both = when?.View<DateAndTime>();
        if ((both?.DateComponent?.Instance ?? when)?.View<CalendarDate>() is not { } date)
            return null;

        var (time, zone) = (both?.TimeComponent, both?.TimeComponent?.Zone);
        var minutesAhead = ((zone?.HourOffset * 60.0) ?? 0) + (zone?.MinuteOffset ?? 0);
        try
        {
            var offset = TimeSpan.FromMinutes(zone?.Sense == AheadOrBehind.Behind ? -minutesAhead : minutesAhead);
            return checked(new DateTimeOffset(
                    (int)date.YearComponent, (int)date.MonthComponent, (int)date.DayComponent,
                    (int)(time?.HourComponent ?? 0), (int)(time?.MinuteComponent ?? 0), 0, offset)
                .AddTicks((long)Math.Round((time?.SecondComponent ?? 0) * TimeSpan.TicksPerSecond)));
        }
        catch (Exception error) when (error is ArgumentException or OverflowException)
        {
            return null;
        }
    }
}
