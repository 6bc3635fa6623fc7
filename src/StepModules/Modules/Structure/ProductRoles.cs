using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>Tells parts from the documents and materials that STEP also stores as products.</summary>
internal static class ProductRoles
{
    /// <param name="product">A product that has no components and is none.</param>
    /// <param name="hasShape">Whether it has geometry, which shows that its category is a slip.</param>
    public static bool IsNoPart(StepInstance product, bool hasShape) =>
        ProductStructure.DefinitionsOf(product).Exists(IsStock) ||
        (!hasShape && (IsInOtherCategory(product) || IsDocument(product)));

    private static bool IsStock(StepInstance definition) =>
        definition.UsedIn(ProductDefinitionRelationship_RelatedProductDefinition).Any(link =>
            link.Is(MakeFromUsageOption) &&
            link.Target(ProductDefinitionRelationship_RelatingProductDefinition) != definition);

    private static bool IsInOtherCategory(StepInstance product) =>
        product.UsedIn(ProductRelatedProductCategory_Products)
        .Any(category => StockPhrases.Is("no-part-category", category.Stored(ProductCategory_Name).Text));

    private static bool IsDocument(StepInstance product) => product.UsedIn(ProductDefinitionFormation_OfProduct)
        .Concat(ProductStructure.DefinitionsOf(product)).Append(product)
        .SelectMany(one => one.UsedIn(Internal.DocumentSchemaDefinitions.DocumentProductAssociation_RelatedProduct))
        .Any(link => link.Is(Internal.DocumentAssignmentMimDefinitions.DocumentProductEquivalence));
}
