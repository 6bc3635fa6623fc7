using StepModules.Editing;
using StepModules.PartData;
using StepModules.People;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>Who has which role for it, its versions or their definitions, without repeats.</summary>
    public IReadOnlyList<PartPerson> People =>
    [
        .. Subjects.SelectMany(PeopleReader.PartiesOn).Select(one => (one.Role, one.Value)).Distinct()
            .Select(one => new PartPerson(one.Role, one.Value)),
    ];

    /// <summary>The dates of it, its versions or their definitions, without repeats.</summary>
    public IReadOnlyList<PartDate> Dates =>
    [
        .. Subjects.SelectMany(PeopleReader.DatesOn).Select(one => (one.Role, one.Value)).Distinct()
            .Select(one => new PartDate(one.Role, one.Value)),
    ];

    /// <summary>The approvals of it, its versions or their definitions, without repeats.</summary>
    public IReadOnlyList<PartApproval> Approvals =>
    [
        .. Subjects.SelectMany(PeopleReader.ApprovalsOn)
            .GroupBy(one => (one.Value.Level, one.Value.ToString()), one => one.Value).Select(alike => alike.First()),
    ];

    private List<StepInstance> Subjects => PeopleReader.SubjectsOf(this.LiveInstance());

    /// <summary>
    /// Gives a role, such as <c>creator</c> or <c>design_owner</c>, to a party, in place of whoever had it.
    /// </summary>
    /// <exception cref="StepEditException">The party has no name, or the file's protocol has no such role.</exception>
    public void SetPerson(string role, Party party)
    {
        Arguments.RequireText(role, nameof(role), "A role");
        Arguments.RequireText(party?.ToString()!, nameof(party), "The name of a person or organization");
        PeopleEditor.Edit(this, editor => editor.SetPerson(role, party!));
    }

    /// <summary>Sets the date with a role, such as <c>creation_date</c>.</summary>
    /// <exception cref="StepEditException">The file's protocol has no such role.</exception>
    public void SetDate(string role, DateTimeOffset date)
    {
        Arguments.RequireText(role, nameof(role), "A role");
        PeopleEditor.Edit(this, editor => editor.SetDate(role, date));
    }

    /// <summary>Gives it one approval, with a status such as <c>approved</c>, in place of those that it had.</summary>
    /// <exception cref="StepEditException">
    /// The approver has no name, or the file's protocol has no such status.
    /// </exception>
    public void SetApproval(string status, Party approver, DateTimeOffset date)
    {
        Arguments.RequireText(status, nameof(status), "A status");
        Arguments.RequireText(approver?.ToString()!, nameof(approver), "The name of an approver");
        PeopleEditor.Edit(this, editor => editor.SetApproval(status, approver!, date));
    }

    /// <summary>Takes a role from whoever has it; false if nobody does.</summary>
    /// <exception cref="StepEditException">The file is of AP203's first edition, which demands it.</exception>
    public bool RemovePerson(string role) =>
        PeopleEditor.Edit(this, editor => editor.RemovePerson(role ?? throw new ArgumentNullException(nameof(role))));

    /// <summary>Removes the date with a role; false if there is none.</summary>
    /// <exception cref="StepEditException">The file is of AP203's first edition, which demands it.</exception>
    public bool RemoveDate(string role) =>
        PeopleEditor.Edit(this, editor => editor.RemoveDate(role ?? throw new ArgumentNullException(nameof(role))));

    /// <summary>Removes its approvals; false if it has none.</summary>
    /// <exception cref="StepEditException">The file is of AP203's first edition, which demands one.</exception>
    public bool RemoveApproval() => PeopleEditor.Edit(this, editor => editor.RemoveApproval());
}
