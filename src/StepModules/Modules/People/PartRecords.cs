namespace StepModules;

/// <summary>Who has a role for a part.</summary>
public sealed class PartPerson
{
    internal PartPerson(string role, Party party) => (Role, Party) = (role, party);

    /// <summary>Such as <c>creator</c> or <c>design_owner</c>.</summary>
    public string Role { get; }

    /// <summary>The person, the organization, or both.</summary>
    public Party Party { get; }

    /// <summary>The role and the party.</summary>
    public override string ToString() => $"{Role}: {Party}";
}

/// <summary>A date in the life of a part.</summary>
public sealed class PartDate
{
    internal PartDate(string role, DateTimeOffset? value) => (Role, Value) = (role, value);

    /// <summary>Such as <c>creation_date</c>.</summary>
    public string Role { get; }

    /// <summary>
    /// Null for a placeholder that is no day of the calendar. A date without a time is at midnight UTC.
    /// </summary>
    public DateTimeOffset? Value { get; }

    /// <summary>The role and the date.</summary>
    public override string ToString() => FormattableString.Invariant($"{Role}: {Value:yyyy-MM-ddTHH:mm:sszzz}");
}

/// <summary>How far a part has been approved, by whom and when.</summary>
public sealed class PartApproval
{
    internal PartApproval(string status, string level, List<Party> approvers, DateTimeOffset? date) =>
        (Status, Level, Approvers, Date) = (status, level, approvers, date);

    /// <summary>Such as <c>approved</c> or <c>not_yet_approved</c>.</summary>
    public string Status { get; }

    /// <summary>What the approval is for; often empty.</summary>
    public string Level { get; }

    /// <summary>Who gave it.</summary>
    public IReadOnlyList<Party> Approvers { get; }

    /// <summary>When it was given or, failing that, is planned; null if the file has no valid date.</summary>
    public DateTimeOffset? Date { get; }

    /// <summary>The status, the approvers and the date.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Status}: {string.Join("; ", Approvers)} {Date:yyyy-MM-ddTHH:mm:sszzz}");
}
