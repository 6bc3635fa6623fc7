using StepModules.Arm;
using StepModules.Shapes;

namespace StepModules;

public sealed partial class StepDocument
{
    /// <summary>The products that are no component of another: top assemblies and single parts.</summary>
    public IReadOnlyList<Product> RootProducts =>
        [.. All<Product>().Where(product => !product.Definitions.Exists(ProductStructure.IsComponent))];

    internal RoleTable Roles { get; } = new();
}
