using StepModules.Express;

namespace StepModules.Editing;

/// <summary>Short ways to follow and change the references of an instance that is in a document.</summary>
internal static class InstanceExtensions
{
    public static bool Is(this StepInstance instance, EntityDefinition entity) => instance.Makeup.Is(entity);

    public static StepInstance? Target(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Stored(attribute).Instance as StepInstance;

    public static IEnumerable<StepInstance> Targets(
        this IEnumerable<StepInstance> instances, AttributeDefinition attribute) =>
        instances.Select(instance => instance.Target(attribute)).OfType<StepInstance>();

    public static Aggregate Values(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Stored(attribute).Aggregate ?? Aggregate.Empty(AggregateKind.Set);

    public static IEnumerable<StepInstance> Members(this StepInstance instance, AttributeDefinition attribute)
    {
        foreach (var member in instance.Values(attribute))
        {
            if (member.Instance is StepInstance target)
                yield return target;
        }
    }

    public static IReadOnlyList<StepInstance> UsedIn(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Owner!.Index.UsedIn(instance, attribute);

    /// <summary>Adds a member to a set, in constant time.</summary>
    public static void Include(this StepInstance instance, AttributeDefinition attribute, StepInstance member) =>
        instance.Include(attribute, Value.Of(member));

    public static void Include(this StepInstance instance, AttributeDefinition attribute, Value member)
    {
        var before = instance.Values(attribute);
        if (before.Append(member) is var after && after != before)
            instance.Store(attribute, Value.Of(after));
    }

    /// <summary>
    /// Takes members out of a set, unless that would empty it: then nothing changes and it says false.
    /// </summary>
    public static bool TryExclude(this StepInstance instance, AttributeDefinition attribute, HashSet<Instance> leaving)
    {
        // One at a time costs about as much as copying this many members.
        const int copiedMeanwhile = 16;
        var before = instance.Values(attribute);
        var kept = before.IsLong && leaving.Count < before.Count / copiedMeanwhile
            ? leaving.Aggregate(before, (rest, member) => rest.Without(Value.Of(member)))
            : before.WithMembers([.. before.Where(member => member.Instance is not { } one || !leaving.Contains(one))]);
        if (kept.Count > 0 && kept.Count < before.Count)
            instance.Store(attribute, Value.Of(kept));
        return kept.Count > 0;
    }

    /// <summary>The ARM objects that stand for the instances.</summary>
    public static IReadOnlyList<T> AsObjects<T>(this IEnumerable<StepInstance> instances)
        where T : ArmObject => [.. instances.Select(instance => instance.As<T>()).OfType<T>()];
}
