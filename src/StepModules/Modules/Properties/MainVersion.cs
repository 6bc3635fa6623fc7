using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// Where an edit of a product goes if it has several versions: to the first with a shape, else the first.
/// </summary>
internal static class MainVersion
{
    public static StepInstance? DefinitionAmong(List<StepInstance> definitions) => definitions.Count < 2
        ? definitions.FirstOrDefault()
        : definitions.Find(definition => ProductStructure.ShapesOf(definition).Any()) ?? definitions[0];

    public static StepInstance? Of(StepInstance? product) =>
        DefinitionAmong(ProductStructure.DefinitionsOf(product))?.Target(ProductDefinition_Formation) ??
        (product?.UsedIn(ProductDefinitionFormation_OfProduct) is [var first, ..] ? first : null);
}
