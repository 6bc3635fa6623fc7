namespace StepModules.Express;

/// <summary>The instances that rules range over: those of a file, or the ARM objects read from them.</summary>
internal abstract class Population
{
    public abstract SchemaSet Schemas { get; }

    /// <summary>The instances of an entity and its subtypes, foreign ones included.</summary>
    public abstract IEnumerable<Instance> Extent(EntityDefinition entity);

    /// <summary>The distinct instances whose explicit attribute refers to the target, at any depth of aggregate.</summary>
    public abstract IReadOnlyList<Instance> UsedIn(Instance target, AttributeDefinition attribute);

    /// <summary>The distinct instances that refer to the target in any way, foreign ones included.</summary>
    public abstract IReadOnlyList<Instance> Referrers(Instance target);
}
