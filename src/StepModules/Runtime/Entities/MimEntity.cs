using StepModules.Express;

namespace StepModules;

/// <summary>A typed view of an instance that a file holds. Setting a property edits the instance at once.</summary>
public abstract partial class MimEntity : StepEntity
{
    /// <summary>Makes a new instance of an entity, or views an existing one as that entity.</summary>
    protected MimEntity(EntityDefinition definition, Instance? instance)
        : base(definition, instance ?? new StepInstance(definition.Makeup), instance is null)
    {
    }

    /// <summary>The instance behind this view, with its number and raw parameters.</summary>
    public StepInstance Instance => (StepInstance)State;

    private protected override string Label => Instance.Label;
}
