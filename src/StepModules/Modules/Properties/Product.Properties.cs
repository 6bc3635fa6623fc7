using StepModules.PartData;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>What it is made of; null if the file does not say. Of several, the first.</summary>
    public PartMaterial? Material => Materials is [var first, ..] ? first : null;

    /// <summary>Its material, and those of single bodies where they differ.</summary>
    public IReadOnlyList<PartMaterial> Materials => MaterialReader.Of(Definitions);

    /// <summary>Its user attributes, in the order of the file.</summary>
    public IReadOnlyList<PartProperty> Properties =>
        [.. UserAttributes.On(Definitions).Select(attribute => attribute.ToProperty())];
}
