using StepModules.Documents;
using StepModules.Editing;
using StepModules.Mapping;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Products;

/// <summary>
/// Keeps the hierarchies that are written from closing a cycle, which no check of one instance can see.
/// </summary>
internal static class CategoryCycles
{
    public static void Refuse(List<ArmInstance> written)
    {
        // A category without children is on no cycle, which keeps the building of a deep tree linear.
        var links = written.Select(arm => arm.Source).OfType<StepInstance>()
            .Where(link => link.Is(ProductCategoryRelationship) && Parent(link) is not null &&
                Child(link)?.UsedIn(ProductCategoryRelationship_Category).Count > 0)
            .ToList();
        if (links.Count == 0 || !HasCycleAbove(links.Select(link => Parent(link)!)))
            return;

        // A cycle that the file had already does not stand in the way of other edits.
        if (links.Find(link => Walk.From([Parent(link)!], ParentsOf).Contains(Child(link)!)) is { } closing)
        {
            throw new StepEditException(
                $"'{NameOf(Child(closing)!)}' cannot be put under '{NameOf(Parent(closing)!)}', "
                + "as it would be its own ancestor.")
            {
                Entity = Child(closing)!.As<Arm.ProductCategory>(),
                Rule = "product_category_relationship.wr1",
            };
        }
    }

    private static bool HasCycleAbove(IEnumerable<StepInstance> categories)
    {
        var passed = new HashSet<StepInstance>();
        return !Graph.DependenciesFirst(categories, _ => true, ParentsOf)
            .TrueForAll(category => ParentsOf(category).All(passed.Contains) && passed.Add(category));
    }

    private static IEnumerable<StepInstance> ParentsOf(StepInstance category) =>
        category.UsedIn(ProductCategoryRelationship_SubCategory).Select(Parent).OfType<StepInstance>();

    private static StepInstance? Parent(StepInstance link) => link.Target(ProductCategoryRelationship_Category);

    private static StepInstance? Child(StepInstance link) => link.Target(ProductCategoryRelationship_SubCategory);

    private static string? NameOf(StepInstance category) => category.Stored(ProductCategory_Name).Text;
}
