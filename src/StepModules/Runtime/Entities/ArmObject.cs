using StepModules.Express;
using StepModules.Mapping;

namespace StepModules;

/// <summary>
/// An object of a module's ARM, the user's view of product data. It is made with <c>new</c> or read from a document,
/// which then tracks its changes and maps them back to instances.
/// </summary>
public abstract partial class ArmObject : StepEntity
{
    /// <summary>Makes a new object of an entity, or views an existing one as that entity.</summary>
    protected ArmObject(EntityDefinition definition, Instance? instance)
        : base(definition, instance ?? new ArmInstance(definition.Makeup), instance is null)
    {
    }

    /// <summary>The instance that this object maps to; null until it is added to a document.</summary>
    public StepInstance? Instance => Arm.Source;

    /// <summary><see cref="Instance"/> and the further instances that this object's attributes are read from.</summary>
    public IReadOnlyList<StepInstance> Instances => Arm.Sources();

    internal ArmInstance Arm => (ArmInstance)State;

    private protected override string Label => Arm.ToString();
}
