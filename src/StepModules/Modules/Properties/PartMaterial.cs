namespace StepModules;

/// <summary>What a part is made of, as it was when it was read.</summary>
public sealed class PartMaterial
{
    internal PartMaterial(string? name, double? density) => (Name, DensityInKgPerM3) = (name, density);

    /// <summary>Its name; null if the file gives a density alone.</summary>
    public string? Name { get; }

    /// <summary>Its density, whatever unit the file has; null if there is none, or its unit is no density's.</summary>
    public double? DensityInKgPerM3 { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name ?? "";
}
