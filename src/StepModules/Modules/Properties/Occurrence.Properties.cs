using StepModules.PartData;

namespace StepModules;

public sealed partial class Occurrence
{
    /// <summary>The user attributes of this use of a part. Those of the part itself are its product's.</summary>
    public IReadOnlyList<PartProperty> Properties =>
        [.. UserAttributes.On([Instance]).Select(attribute => attribute.ToProperty())];

    /// <summary>What the exporter measured of this use of a part, such as its centroid in the parent.</summary>
    public IReadOnlyList<PartProperty> ValidationProperties => PartData.ValidationProperties.On([Instance]);
}
