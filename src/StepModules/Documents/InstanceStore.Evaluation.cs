using StepModules.Express;

namespace StepModules.Documents;

internal sealed partial class InstanceStore
{
    private volatile object? _hasUnknownInstances;

    public override int Size => Count;

    public override bool HasUnknownInstances => (bool)(_hasUnknownInstances ??=
        Enumerable.Range(0, File.Types.Count).Any(type => LayoutOfType(type).Shape.HasUnknownPart));

    public override int OrdinalOf(Instance instance) =>
        instance is StepInstance stored && stored.Owner == this ? stored.Row : -1;
}
