using StepModules.Arm;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>
    /// The categories without a parent, from which <see cref="ProductCategory.Children"/> leads down.
    /// </summary>
    public IReadOnlyList<ProductCategory> RootCategories =>
        [.. All<ProductCategory>().Where(category => category.Parents.Count == 0)];
}
