using StepModules.Express;

namespace StepModules.Documents;

/// <summary>Finds what values refer to.</summary>
internal static class References
{
    public static IEnumerable<Instance> In(Value value)
    {
        if (value.Instance is { } instance)
            yield return instance;
        if (value.Aggregate is not { } members)
            yield break;
        foreach (var member in members)
        {
            if (member.Instance is { } listed)
                yield return listed;
            if (member.Aggregate is null)
                continue;
            foreach (var nested in In(member))
                yield return nested;
        }
    }

    public static void Collect(Value value, List<StepInstance> targets)
    {
        if (value.Instance is { } instance)
            targets.Add((StepInstance)instance);
        if (value.Aggregate is not { } members)
            return;
        foreach (var member in members)
            Collect(member, targets);
    }

    /// <summary>Whether a value is or holds an instance; constant time for a long list of instances.</summary>
    public static bool Include(Value value, Instance target) => value.Aggregate is { } members
        ? members.Contains(Value.Of(target)) || (members.HasAggregates && members.Any(one => Include(one, target)))
        : value.Instance == target;

    /// <summary>
    /// What a change of value takes away and brings; quick for versions of a long aggregate.
    /// </summary>
    public static (Value Gone, Value Come) Difference(Value before, Value after) =>
        before.Aggregate is { } old && after.Aggregate?.ChangeSince(old) is var (gone, come, _)
            ? (ListOf(gone), ListOf(come))
            : (before, after);

    /// <summary>
    /// Whether a long list only gains or loses instances of entities that it has more of, before and afterwards.
    /// </summary>
    public static bool IsMoreOfTheSame(Value before, Value after) =>
        before.Aggregate is { IsLong: true } old && after.Aggregate is { IsLong: true } now
        && now.ChangeSince(old) is var (gone, come, _)
        && Array.TrueForAll(gone, member => HasAlike(now, member))
        && Array.TrueForAll(come, member => HasAlike(old, member));

    private static Value ListOf(Value[] members) =>
        members.Length == 0 ? default : Value.Of(new Aggregate(AggregateKind.List, members));

    // Only the two ends are searched. To miss one costs time, and no more.
    private static bool HasAlike(Aggregate members, Value member)
    {
        var makeup = member.Instance?.Makeup;
        for (var i = 0; i < Aggregate.LongestShort / 2 && makeup is not null; i++)
        {
            if (members[members.Count - 1 - i].Instance?.Makeup == makeup || members[i].Instance?.Makeup == makeup)
                return true;
        }

        return false;
    }
}
