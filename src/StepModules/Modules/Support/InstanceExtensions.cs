using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Editing;

/// <summary>Short ways to follow and change the references of an instance that is in a document.</summary>
internal static class InstanceExtensions
{
    public static bool Is(this StepInstance instance, EntityDefinition entity) => instance.Shape.Is(entity);

    public static StepInstance? Target(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Stored(attribute).Instance as StepInstance;

    public static Aggregate Values(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Stored(attribute).Aggregate ?? Aggregate.Empty(AggregateKind.Set);

    public static IEnumerable<StepInstance> Members(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Values(attribute).Select(member => member.Instance).OfType<StepInstance>();

    public static IReadOnlyList<StepInstance> UsedIn(this StepInstance instance, AttributeDefinition attribute) =>
        instance.Owner!.Index.UsedIn(instance, attribute);

    /// <summary>A parameter of an entity that no schema here declares, and that has no supertype.</summary>
    public static Parameter ParameterOf(this StepInstance instance, string entity, int index)
    {
        var record = instance.Record;
        var catalog = instance.Owner!.Schemas.Catalog;
        var part = record.IsComplex
            ? Array.Find(record.Parts, part => catalog.FindEntity(part.Name) == catalog.FindEntity(entity))
            : record.Parts[0];
        return part?.ParameterArray.ElementAtOrDefault(index) ?? default;
    }

    /// <summary>What <see cref="ParameterOf"/> refers to.</summary>
    public static StepInstance? Target(this StepInstance instance, string entity, int index) =>
        instance.ParameterOf(entity, index) is { Kind: ParameterKind.Reference } parameter
            ? instance.Owner!.Find(parameter.Reference)
            : null;

    /// <summary>Adds a member to a set, in constant time.</summary>
    public static void Include(this StepInstance instance, AttributeDefinition attribute, StepInstance member)
    {
        var before = instance.Values(attribute);
        if (before.Append(Value.Of(member)) is var after && after != before)
            instance.Store(attribute, Value.Of(after));
    }

    /// <summary>
    /// Takes members out of a set, unless that would empty it: then nothing changes and it says false.
    /// </summary>
    public static bool TryExclude(this StepInstance instance, AttributeDefinition attribute, Func<Instance, bool> test)
    {
        var before = instance.Values(attribute);
        var kept = Array.FindAll(before.ToArray(), member => member.Instance is not { } target || !test(target));
        if (kept.Length > 0 && kept.Length < before.Count)
            instance.Store(attribute, Value.Of(before.WithMembers(kept)));
        return kept.Length > 0;
    }

    /// <summary>The ARM objects that stand for the instances.</summary>
    public static IReadOnlyList<T> AsObjects<T>(this IEnumerable<StepInstance> instances)
        where T : ArmObject => [.. instances.Select(instance => instance.As<T>()).OfType<T>()];
}
