using StepModules.PartData;

namespace StepModules.People;

/// <summary>The kinds of row in <c>schemas/tables/roles.tsv</c>.</summary>
internal enum RoleKind
{
    Person,
    Date,
    Status,
    Approver,
    ApprovalDate,
    SignOff,
}

/// <summary>A role or a status, with what it is assigned to.</summary>
internal sealed record Role(string Name, bool IsOfProduct, bool IsOfVersion, bool IsOfDefinition, bool IsInAp203)
{
    private const string AnyOther = "*";

    private static readonly ILookup<string, Role> Known = FactTable.RowsOf("roles").ToLookup(
        row => row[0],
        row => new Role(
            row[1], row[2].Contains("product"), row[2].Contains("version"), row[2].Contains("definition"),
            row[3] == "yes"));

    public static IEnumerable<Role> All(RoleKind kind) => Known[kind.ToString()];

    public static string NameOf(RoleKind kind) => All(kind).First().Name;

    /// <summary>A known role is spelt as the standard has it, and any other as it is given.</summary>
    public static Role Find(RoleKind kind, string name) =>
        All(kind).FirstOrDefault(role => Phrases.AreAlike(role.Name, name)) ??
        All(kind).First(role => role.Name == AnyOther) with { Name = name };
}
