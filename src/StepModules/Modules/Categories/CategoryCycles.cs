using StepModules.Editing;
using StepModules.Express;
using StepModules.Mapping;
using StepModules.Validation;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules.Categories;

/// <summary>
/// Holds new hierarchies to the schema's rules that look at other instances, which the guard leaves out. It only picks
/// the links to check and those to excuse.
/// </summary>
internal static class CategoryCycles
{
    public static void Refuse(List<ArmInstance> written)
    {
        // A category without children is on no cycle, which keeps the building of a deep tree linear.
        var links = written.Select(arm => arm.Source).OfType<StepInstance>()
            .Where(link =>
                Parent(link) is not null && Child(link)?.UsedIn(ProductCategoryRelationship_Category).Count > 0);
        InstanceChecker? checker = null;
        foreach (var link in links)
        {
            checker ??= new(link.Owner!.Schemas, new(link.Owner), new());
            var fault = ProductCategoryRelationship.Rules
                .Select(rule => checker.Evaluate(ProductCategoryRelationship.Name, rule, Value.Of(link)))
                .FirstOrDefault(found => found?.Severity == Severity.Error);

            // A cycle that the file had already does not stand in the way of other edits.
            if (fault is not null && Walk.From([Parent(link)!], ParentsOf).Contains(Child(link)!))
            {
                throw new StepEditException(
                    $"'{NameOf(Child(link)!)}' cannot be put under '{NameOf(Parent(link)!)}', " +
                    "as it would be its own ancestor.")
                {
                    Entity = Child(link)!.As<Arm.ProductCategory>(),
                    Rule = fault.Rule,
                };
            }
        }
    }

    private static IEnumerable<StepInstance> ParentsOf(StepInstance category) =>
        category.UsedIn(ProductCategoryRelationship_SubCategory).Select(Parent).OfType<StepInstance>();

    private static StepInstance? Parent(StepInstance link) => link.Target(ProductCategoryRelationship_Category);

    private static StepInstance? Child(StepInstance link) => link.Target(ProductCategoryRelationship_SubCategory);

    private static string? NameOf(StepInstance category) => category.Stored(ProductCategory_Name).Text;
}
