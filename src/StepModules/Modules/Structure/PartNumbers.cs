using StepModules.Documents;

namespace StepModules.Shapes;

/// <summary>A document's products by their ids.</summary>
internal sealed class PartNumbers(InstanceStore store)
    : TextIndex(store, Internal.ProductDefinitionSchemaDefinitions.Product_Id)
{
    public static PartNumbers Of(StepDocument document) => document.Features.Get(one => new PartNumbers(one.Store));
}
