using StepModules.Editing;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>The categories that it is directly in.</summary>
    public IReadOnlyList<ProductCategory> Categories =>
    [
        .. this.LiveInstance().PossibleUsers<ProductCategoryAssignment>(ProductRelatedProductCategory_Products)
            .Where(assignment => !assignment.Arm.IsChanged || assignment.Products.Contains(this))
            .Select(assignment => assignment.Category).OfType<ProductCategory>().Distinct(),
    ];

    /// <summary>Its <see cref="Categories"/>, then all their ancestors, nearest first.</summary>
    public IReadOnlyList<ProductCategory> AllCategories => Walk.From(Categories, category => category.Parents);

    /// <summary>Its versions. Those of an individual are what contains and is contained.</summary>
    public IReadOnlyList<ProductVersion> Versions =>
    [
        .. this.LiveInstance().PossibleUsers<ProductVersion>(ProductDefinitionFormation_OfProduct)
            .Where(version => version.OfProduct == this),
    ];
}
