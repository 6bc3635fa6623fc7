using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductStructureSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>Finds a name that tells people something, as each exporter keeps it in another attribute.</summary>
internal static class Labels
{
    public static string Of(Use use)
    {
        var usage = use.Instance;
        var id = usage.Stored(ProductDefinitionRelationship_Id).Text;
        var counter = id?.Trim().All(char.IsDigit) == true ? id : null;
        string?[] names =
        [
            usage.Stored(RepresentationItem_Name).Text,
            usage.Stored(ProductDefinitionRelationship_Name).Text,
            usage.Stored(ProductDefinitionRelationship_Description).Text,
            usage.Stored(AssemblyComponentUsage_ReferenceDesignator).Text,
            id,
        ];
        return FirstTelling(names.Where(name => name != counter)) ?? Of(use.Child) ?? usage.ToString();
    }

    public static string? Of(Component component) => component.Product is { } product
        ? OfProduct(product)
        : FirstTelling(component.Shapes.Select(shape => shape.Stored(Representation_Name).Text));

    public static string OfProduct(StepInstance product) =>
        FirstTelling([product.Stored(Product_Name).Text, product.Stored(Product_Id).Text]) ?? product.ToString();

    private static string? FirstTelling(IEnumerable<string?> names) =>
        names.FirstOrDefault(name => !string.IsNullOrWhiteSpace(name) && !StockPhrases.Is("no-name", name))?.Trim();
}
