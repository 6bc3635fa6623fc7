using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>
/// What checking a block of rows has left for the report. Without a family, an entry is of the instance.
/// </summary>
internal sealed class BlockResult
{
    public List<Found> Faults { get; } = [];

    /// <summary>What has UNIQUE rules, which cannot be checked a block at a time.</summary>
    public List<Place> Keyed { get; } = [];

    internal sealed record Found(int Row, ArmFamily? Family, Fault Fault);

    internal sealed record Place(int Row, ArmFamily? Family);
}
