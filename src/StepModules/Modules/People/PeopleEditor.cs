using StepModules.Arm;
using StepModules.Editing;
using StepModules.PartData;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.People;

/// <summary>Sets and removes the people, dates and approval of a product and its main version.</summary>
internal sealed class PeopleEditor
{
    private readonly StepDocument _document;
    private readonly StepInstance _product;
    private readonly StepInstance[] _versions;
    private readonly PeopleWriter _writer;

    private PeopleEditor(StepDocument document, StepInstance product)
    {
        (_document, _product, _writer) = (document, product, PeopleWriter.Of(document));
        _versions = MainVersion.Of(product) is { } version ? [version] : [];
    }

    private IEnumerable<StepInstance> Definitions =>
        _versions.SelectMany(version => version.UsedIn(ProductDefinition_Formation));

    private List<StepInstance> Subjects => [_product, .. _versions, .. Definitions];

    /// <returns>Whether the edit changed anything.</returns>
    public static bool Edit(Product product, Action<PeopleEditor> edit)
    {
        var (document, isChanged) = (product.RequireDocument(), false);
        document.EditGuarded(() =>
        {
            var version = document.Store.Version;
            edit(new(document, product.Instance!));
            isChanged = document.Store.Version != version;
        });
        return isChanged;
    }

    public void SetPerson(string name, Party party)
    {
        var role = Allowed(RoleKind.Person, name);
        if (Vacate(role, InRole(name, PeopleReader.PartiesOn), party.Equals) is [_, ..] subjects)
            _writer.Assign(role.Name, party, subjects);
    }

    public void SetDate(string name, DateTimeOffset date)
    {
        var role = Allowed(RoleKind.Date, name);
        if (Vacate(role, InRole(name, PeopleReader.DatesOn), old => old?.EqualsExact(date) == true) is [_, ..] subjects)
            _writer.Assign(role.Name, date, subjects);
    }

    public void SetApproval(string name, Party approver, DateTimeOffset date)
    {
        var status = Allowed(RoleKind.Status, name);
        var subjects = Vacate(
            status,
            PeopleReader.ApprovalsOn,
            old => old.Status == status.Name && old.Approvers.SequenceEqual([approver]) &&
                old.Date?.EqualsExact(date) == true);
        if (subjects.Count > 0)
            _writer.Approve(status.Name, approver, date, subjects);
    }

    public void RemovePerson(string role) => Remove($"'{role}'", InRole(role, PeopleReader.PartiesOn));

    public void RemoveDate(string role) => Remove($"'{role}'", InRole(role, PeopleReader.DatesOn));

    public void RemoveApproval() => Remove("approval", PeopleReader.ApprovalsOn);

    private static Func<StepInstance, IEnumerable<Assigned<T>>> InRole<T>(
        string role, Func<StepInstance, IEnumerable<Assigned<T>>> read) =>
        subject => read(subject).Where(assigned => Phrases.AreAlike(assigned.Role, role));

    private Role Allowed(RoleKind kind, string name)
    {
        var role = Role.Find(kind, name);
        if (role.IsInAp203 || !_writer.IsAp203)
            return role;

        var allowed = string.Join(", ", Role.All(kind).Where(one => one.IsInAp203).Select(one => one.Name));
        throw new StepEditException(
            $"{_document.FileName} is of AP203, which has no '{name}' for a part, only {allowed}.");
    }

    /// <summary>
    /// Releases the subjects of which something else is said, and gives all that need the new assignment.
    /// </summary>
    private List<StepInstance> Vacate<T>(
        Role role, Func<StepInstance, IEnumerable<Assigned<T>>> read, Func<T, bool> isRight)
    {
        HashSet<StepInstance> usual =
        [
            .. role.IsOfProduct ? new[] { _product } : [], .. role.IsOfVersion ? _versions : [],
            .. role.IsOfDefinition ? Definitions : [],
        ];
        var vacant = new List<StepInstance>();
        foreach (var subject in Subjects)
        {
            var assigned = read(subject).ToList();
            if (assigned.Count == 0 ? !usual.Contains(subject) : assigned.TrueForAll(old => isRight(old.Value)))
                continue;
            assigned.ForEach(old => Assignments.Release(old.Assignment, subject));
            vacant.Add(subject);
        }

        if (usual.Count > 0 || vacant.Count > 0 || Subjects.SelectMany(read).Any())
            return vacant;

        // A product without a version, such as a document, can only take it itself.
        return !_writer.IsAp203 ? [_product] : throw new StepEditException(
            $"{_document.FileName}: {_product.Label} has no product_definition to take '{role.Name}'.");
    }

    private void Remove<T>(string what, Func<StepInstance, IEnumerable<Assigned<T>>> read)
    {
        foreach (var subject in Subjects)
        {
            foreach (var assigned in read(subject).ToList())
            {
                if (_writer.IsAp203)
                {
                    throw new StepEditException(
                        $"{_document.FileName} is of AP203, which demands the {what} of {_product.Label}. " +
                        "Set another instead.");
                }

                Assignments.Release(assigned.Assignment, subject);
            }
        }
    }
}
