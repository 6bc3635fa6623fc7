using StepModules.Editing;
using StepModules.Express;
using StepModules.PartData;
using static StepModules.Internal.ApprovalSchemaDefinitions;
using static StepModules.Internal.DateTimeSchemaDefinitions;
using static StepModules.Internal.ManagementResourcesSchemaDefinitions;
using static StepModules.Internal.PersonOrganizationSchemaDefinitions;

namespace StepModules.People;

/// <summary>Takes one subject out of an assignment, and leaves what it says of the others.</summary>
internal static class Assignments
{
    private static readonly EntityDefinition[] Parts =
    [
        Person, Organization, PersonAndOrganizationRole, OrganizationRole, Date, DateAndTime, LocalTime,
        CoordinatedUniversalTimeOffset, DateRole, DateTimeRole, ApprovalRole, ApprovalStatus,
        Internal.BasicAttributeSchemaDefinitions.ObjectRole,
    ];

    /// <summary>Each subtype declares the attribute for its subjects anew.</summary>
    public static AttributeDefinition ItemsOf(StepInstance assignment) =>
        assignment.Makeup.SlotNamed("items")?.Attribute ?? throw new StepEditException(
            $"{assignment.Document?.FileName}({assignment.Line}): {assignment.Label} cannot be edited, " +
            "as its attributes are unknown.");

    /// <summary>An assignment that loses its last subject is removed, with what served it alone.</summary>
    public static void Release(StepInstance assignment, StepInstance subject)
    {
        var items = ItemsOf(assignment);
        if (assignment.TryExclude(items, [subject]))
            return;

        var approval = assignment.Target(ApprovalAssignment_AssignedApproval);
        Leftovers.Remove(assignment, IsDisposable);
        if (approval?.UsedIn(ApprovalAssignment_AssignedApproval).Count == 0)
            RemoveApproval(approval);
    }

    private static void RemoveApproval(StepInstance approval)
    {
        foreach (var approver in approval.UsedIn(ApprovalPersonOrganization_AuthorizedApproval))
        {
            foreach (var signed in PeopleReader.DatesOn(approver).ToList())
                Release(signed.Assignment, approver);
            Leftovers.Remove(approver, IsDisposable);
        }

        foreach (var date in approval.UsedIn(ApprovalDateTime_DatedApproval))
            Leftovers.Remove(date, IsDisposable);
        Leftovers.Remove(approval, IsDisposable);
    }

    // An address keeps its person in the file, and AP214 lets no person be without an organization.
    private static bool IsDisposable(StepInstance instance) => instance.Is(PersonAndOrganization)
        ? instance.Target(PersonAndOrganization_ThePerson)?.UsedIn(PersonalAddress_People).Count is not > 0
        : Parts.Any(instance.Is);
}
