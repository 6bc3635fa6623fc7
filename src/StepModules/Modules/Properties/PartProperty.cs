using StepModules.Arm;
using StepModules.Editing;
using StepModules.PartData;
using StepModules.Shapes;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;

namespace StepModules;

/// <summary>A user attribute or a validation property, as it was when it was read.</summary>
public sealed class PartProperty
{
    private readonly ItemValue _value;

    internal PartProperty(StepInstance definition, string name, ItemValue value, double[]? coordinates = null)
    {
        (Instance, Name, _value, Coordinates) = (definition, name, value, coordinates);
        Owner = definition.Target(PropertyDefinition_Definition);
    }

    /// <summary>Its name, such as <c>Finish</c> or <c>volume</c>.</summary>
    public string Name { get; }

    /// <summary>Its value as text, in any culture the same and without the unit; null if the file gives none.</summary>
    public string? Value =>
        Coordinates is null ? _value.AsText() : $"({string.Join(", ", Coordinates.Select(ItemValue.Format))})";

    /// <summary>Its value, if that is a number.</summary>
    public double? Number => _value.Number;

    /// <summary>Whether the file declares its number to be a whole one.</summary>
    public bool IsWhole => _value.IsWhole;

    /// <summary>Its value, if that is true or false.</summary>
    public bool? Truth => _value.Truth;

    /// <summary>Its value, if that is a point, such as a centroid.</summary>
    public IReadOnlyList<double>? Coordinates { get; }

    /// <summary>Its unit, such as <c>mm</c> or <c>kg/m^3</c>; null if it has none.</summary>
    public string? Unit => _value.Unit;

    /// <summary>The product that has it as a whole; null if it is of one occurrence, body or face.</summary>
    public Product? Product => ProductStructure
        .ProductOf(Owner?.Is(ProductDefinitionShape) == true ? Owner.Target(PropertyDefinition_Definition) : Owner)
        ?.As<Product>();

    /// <summary>
    /// What has it in the file: a product_definition, a usage, the shape of either, or a shape_aspect.
    /// </summary>
    public StepInstance? Owner { get; }

    /// <summary>The property_definition.</summary>
    public StepInstance Instance { get; }

    /// <summary>Such as <c>Mass = 1.5 kg</c>.</summary>
    public override string ToString() => Unit is null ? $"{Name} = {Value}" : $"{Name} = {Value} {Unit}";
}
