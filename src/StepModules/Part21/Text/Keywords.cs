namespace StepModules.Part21;

/// <summary>Checks the names that callers give, so that none can be written as anything but a name.</summary>
internal static class Keywords
{
    public static string Name(string name)
    {
        var first = NotNull(name).StartsWith("!", StringComparison.Ordinal) ? 1 : 0;
        return Checked(name, IsWord(name, first) && !Lexer.IsDigit(name[first]), "an entity or type");
    }

    public static string Enumeration(string name) => Checked(name, IsWord(NotNull(name), 0), "an enumeration's item");

    public static string External(string name) => Checked(
        name,
        IsWord(NotNull(name), 1) && (name[0] == '@' || (name[0] == '#' && !Lexer.IsDigit(name[1]))),
        "an external value");

    private static string NotNull(string name) => name ?? throw new ArgumentNullException(nameof(name));

    private static bool IsWord(string name, int first)
    {
        for (var i = first; i < name.Length; i++)
        {
            if (!Lexer.IsNamePart(name[i]))
                return false;
        }

        return name.Length > first;
    }

    private static string Checked(string name, bool isValid, string what) => isValid
        ? name.ToUpperInvariant()
        : throw new ArgumentException(
            $"{Parameter.FromString(name)} cannot name {what}: use ASCII letters, digits and underscores.",
            nameof(name));
}
