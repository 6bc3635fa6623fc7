using StepModules.Express;

namespace StepModules.Documents;

internal sealed partial class InstanceStore
{
    private volatile object? _hasUnknownInstances;

    public override int Size => Count;

    public override bool HasUnknownInstances => (bool)(Origin._hasUnknownInstances ??=
        Enumerable.Range(0, File.Types.Count).Any(type => LayoutOfType(type).Makeup.HasUnknownPart));

    // Only a mirror is sure to be used by one thread, and so to number its objects without a repeat.
    public override int OrdinalOf(Instance instance) =>
        instance is not StepInstance stored || stored.Owner != this ? -1 : IsMirror ? stored.Ordinal : stored.Row;
}
