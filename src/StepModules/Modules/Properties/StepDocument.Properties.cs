using StepModules.PartData;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>Every user attribute in the file: of products, and of occurrences, bodies and faces.</summary>
    public IReadOnlyList<PartProperty> Properties =>
        [.. UserAttributes.In(this).Select(attribute => attribute.ToProperty())];
}
