namespace StepModules.Express;

/// <summary>The instances that rules range over: those of a file, or the ARM objects read from them.</summary>
internal abstract class Population
{
    public abstract SchemaSet Schemas { get; }

    /// <summary>How many instances there are, where that is known.</summary>
    public virtual int Size => 0;

    /// <summary>Whether some instance has a part of which nothing is known.</summary>
    public virtual bool HasUnknownInstances => false;

    /// <summary>A small number that no other instance here has; -1 if there is none.</summary>
    public virtual int OrdinalOf(Instance instance) => -1;

    /// <summary>The instances of an entity and its subtypes, foreign ones included.</summary>
    public abstract IEnumerable<Instance> Extent(EntityDefinition entity);

    /// <summary>
    /// The distinct instances whose explicit attribute refers to the target, at any depth of aggregate.
    /// </summary>
    public abstract Instance[] UsedIn(Instance target, AttributeDefinition attribute);

    /// <summary>The distinct instances that refer to the target in any way, foreign ones included.</summary>
    public abstract Instance[] Referrers(Instance target);

    /// <summary>The same as values.</summary>
    public virtual Value[] ReferrersAsValues(Instance target) => Array.ConvertAll(Referrers(target), Value.Of);
}
