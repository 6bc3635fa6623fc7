using StepModules.Arm;
using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.ProductDefinitionSchemaDefinitions;

namespace StepModules;

/// <summary>One line of a bill of materials.</summary>
public sealed class BillLine
{
    private readonly Component _content;

    internal BillLine(Component component, Component content, int depth, double quantity, double total) =>
        (Component, _content, Depth, Quantity, TotalQuantity) = (component, content, depth, quantity, total);

    /// <summary>The product, as the first assembly to use it names it.</summary>
    public Product Product => Component.Product!.As<Product>()!;

    /// <summary>In an indented bill, how many levels lie above it; else 0.</summary>
    public int Depth { get; }

    /// <summary>In an indented bill, how many are in one of the assembly above; else the total.</summary>
    public double Quantity { get; }

    /// <summary><see cref="Quantity"/> times the quantities of the lines that it is below.</summary>
    public double TotalQuantity { get; }

    /// <summary>The id of the version that is used; null if that is blank.</summary>
    public string? Revision => Component.Definitions.Concat(_content.Definitions).Targets(ProductDefinition_Formation)
        .Select(version => version.Stored(ProductDefinitionFormation_Id).Text)
        .FirstOrDefault(id => !string.IsNullOrWhiteSpace(id));

    /// <summary>The product's material, from its own file first if that was followed.</summary>
    public PartMaterial? Material =>
        Products.Select(product => product.Material).FirstOrDefault(one => one is not null);

    /// <summary>The file that holds its shape, as the reference spells it; null if that is its own.</summary>
    public string? ExternalFile => Component.ExternalFile;

    internal Component Component { get; }

    private IEnumerable<Product> Products =>
        new[] { _content.Product, Component.Product }.OfType<StepInstance>().Distinct().AsObjects<Product>();

    /// <summary>
    /// The product's user attribute of a name, in any letter case, from its own file first; null if it has none.
    /// </summary>
    public PartProperty? FindProperty(string name) => Products.SelectMany(product => product.Properties)
        .FirstOrDefault(property => string.Equals(property.Name, name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Such as <c>2 × Block</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Quantity} × {Labels.Of(Component)}");
}
