using StepModules.Express;

namespace StepModules.Documents;

/// <summary>Finds what values refer to.</summary>
internal static class References
{
    public static IEnumerable<Instance> In(Value value) => value switch
    {
        { Instance: { } instance } => [instance],
        { Aggregate: { } members } => members.SelectMany(In),
        _ => [],
    };

    public static void Collect(Value value, List<StepInstance> targets)
    {
        if (value.Instance is { } instance)
            targets.Add((StepInstance)instance);
        if (value.Aggregate is not { } members)
            return;
        foreach (var member in members)
            Collect(member, targets);
    }

    /// <summary>Whether a value is or holds an instance; constant time where a long aggregate has it.</summary>
    public static bool Include(Value value, Instance target) => value.Aggregate is { } members
        ? members.Contains(Value.Of(target)) || members.Any(member => Include(member, target))
        : value.Instance == target;

    /// <summary>
    /// What a change of value takes away and brings; constant time for an append to a long aggregate.
    /// </summary>
    public static (Value Gone, Value Come) Difference(Value before, Value after)
    {
        if (before.Aggregate is not { } old || after.Aggregate is not { } now || !now.Extends(old))
            return (before, after);

        var appended = new Value[now.Count - old.Count];
        for (var i = 0; i < appended.Length; i++)
            appended[i] = now[old.Count + i];
        return (default, Value.Of(new Aggregate(AggregateKind.List, appended)));
    }
}
