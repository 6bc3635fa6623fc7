namespace StepModules.Appearance;

/// <summary>Changes the members of a style that are of one entity, and leaves all others where they are.</summary>
internal static class StyleLists
{
    public static IEnumerable<T> Of<T>(this IEnumerable<SelectValue> members)
        where T : MimEntity => members.Select(member => member.As<T>()).OfType<T>();

    /// <summary>
    /// Replaces each <typeparamref name="T"/> by what a function makes of it, and removes it for null.
    /// </summary>
    public static void Change<TSelect, T>(this StepList<TSelect> members, Func<T, TSelect?> change)
        where TSelect : SelectValue
        where T : MimEntity
    {
        foreach (var member in members)
        {
            if (member.As<T>() is not { } old)
                continue;
            if (change(old) is not { } changed)
                members.Remove(member);
            else if (!changed.Equals(member))
                members[members.IndexOf(member)] = changed;
        }
    }

    /// <summary>Whether it has no member at all, not even one that refers to nothing or to another file.</summary>
    public static bool IsEmpty<T>(this StepList<T> members) => members.StoredCount == 0;
}
