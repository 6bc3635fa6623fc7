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
    private const int MostSubjectsRewritten = 64;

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
        assignment = Divided(assignment, items, subject);
        if (assignment.TryExclude(items, item => item == subject))
            return;

        var approval = assignment.Target(ApprovalAssignment_AssignedApproval);
        Leftovers.Remove(assignment, IsDisposable);
        if (approval?.UsedIn(ApprovalAssignment_AssignedApproval).Count == 0)
            RemoveApproval(approval);
    }

    // Rewriting a long list for each subject that leaves it would be quadratic, so it is halved until it is short.
    private static StepInstance Divided(StepInstance assignment, AttributeDefinition items, StepInstance subject)
    {
        while (assignment.Values(items) is { Count: > MostSubjectsRewritten, HasUnreadable: false } all &&
            !assignment.Owner!.Index.IsReferenced(assignment))
        {
            var members = all.Distinct().ToList();
            var (first, second) =
                (members.Take(members.Count / 2).ToArray(), members.Skip(members.Count / 2).ToArray());
            if (first.Length == 0)
                break;

            assignment.Store(items, Value.Of(all.WithMembers(first)));
            var copy = assignment.Copy();
            copy.Store(items, Value.Of(all.WithMembers(second)));
            assignment = first.Contains(Value.Of(subject)) ? assignment : copy;
        }

        return assignment;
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
