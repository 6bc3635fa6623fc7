using StepModules.Mapping;

namespace StepModules.Validation;

/// <summary>
/// What checking a block of rows has left for the report. Without a family, an entry is of the instance.
/// </summary>
internal sealed class BlockResult
{
    public List<(int Row, ArmFamily? Family, Fault Fault)> Faults { get; } = [];

    /// <summary>What has UNIQUE rules, which cannot be checked a block at a time.</summary>
    public List<(int Row, ArmFamily? Family)> Keyed { get; } = [];
}
