namespace StepModules;

/// <summary>A person, an organization, or a person in an organization. What is not known is empty.</summary>
public sealed class Party : IEquatable<Party>
{
    /// <summary>Names a party.</summary>
    public Party(string? firstName = null, string? lastName = null, string? organization = null) =>
        (FirstName, LastName, Organization) = (firstName ?? "", lastName ?? "", organization ?? "");

    /// <summary>The person's first name.</summary>
    public string FirstName { get; }

    /// <summary>The person's last name.</summary>
    public string LastName { get; }

    /// <summary>The organization's name.</summary>
    public string Organization { get; }

    internal string PersonName => $"{FirstName} {LastName}".Trim();

    /// <summary>A text that no other party has.</summary>
    internal string Key =>
        FormattableString.Invariant($"{FirstName.Length} {LastName.Length} {FirstName}{LastName}{Organization}");

    /// <inheritdoc/>
    public bool Equals(Party? other) => Key == other?.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Party);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>The names that it has: the person's, then the organization's after a comma.</summary>
    public override string ToString() =>
        string.Join(", ", new[] { PersonName, Organization.Trim() }.Where(name => name.Length > 0));
}
