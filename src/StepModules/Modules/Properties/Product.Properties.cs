using StepModules.PartData;

namespace StepModules.Arm;

public partial class Product
{
    /// <summary>What it is made of; null if the file does not say. Of several, the first.</summary>
    public PartMaterial? Material => Materials is [var first, ..] ? first : null;

    /// <summary>Its material, and those of single bodies where they differ.</summary>
    public IReadOnlyList<PartMaterial> Materials => MaterialReader.Of(Definitions);

    /// <summary>Its user attributes, in the order of the file.</summary>
    public IReadOnlyList<PartProperty> Properties =>
        [.. UserAttributes.On(Definitions).Select(attribute => attribute.ToProperty())];

    /// <summary>
    /// What the exporter measured or counted for a receiver to check, of the whole and then of single bodies. The
    /// usual names are <c>volume</c>, <c>surface area</c> and <c>centroid</c>. Lengths are in millimetres.
    /// </summary>
    public IReadOnlyList<PartProperty> ValidationProperties => PartData.ValidationProperties.On(Definitions);

    /// <summary>Gives it a user attribute, or changes the one of that name. Letter case counts.</summary>
    /// <exception cref="StepEditException">It is in no document, or has no product_definition.</exception>
    public void SetProperty(string name, string value) =>
        SetProperty(name, new ItemValue(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>
    /// Gives it a number as a user attribute, with a unit such as <c>mm</c> or <c>kg/m^3</c>, or none.
    /// </summary>
    /// <exception cref="StepEditException">It has no product_definition, or the number is not finite.</exception>
    public void SetProperty(string name, double value, string? unit = null) =>
        SetProperty(name, new ItemValue(Number: value, Unit: string.IsNullOrWhiteSpace(unit) ? null : unit));

    /// <summary>Gives it a whole number as a user attribute.</summary>
    /// <exception cref="StepEditException">It is in no document, or has no product_definition.</exception>
    public void SetProperty(string name, int value) => SetProperty(name, new ItemValue(Number: value, IsWhole: true));

    /// <summary>
    /// Gives it a truth value as a user attribute; as text, with a warning, where the protocol has none.
    /// </summary>
    /// <exception cref="StepEditException">It is in no document, or has no product_definition.</exception>
    public void SetProperty(string name, bool value) => SetProperty(name, new ItemValue(Truth: value));

    /// <summary>
    /// Removes a user attribute with the instances that served it alone; false if it has none of that name.
    /// </summary>
    /// <exception cref="StepEditException">Something such as an approval refers to the attribute.</exception>
    public bool RemoveProperty(string name)
    {
        _ = name ?? throw new ArgumentNullException(nameof(name));
        var removed = false;
        AttributeEditor.Edit(this, editor => removed = editor.Remove(name));
        return removed;
    }

    /// <summary>
    /// Says what all of it is made of. If no density is given, that of another material is removed, with a warning.
    /// </summary>
    /// <exception cref="StepEditException">The name is blank, or the density is not positive.</exception>
    public void SetMaterial(string name, double? densityInKgPerM3 = null)
    {
        Arguments.RequireText(name, nameof(name), "The name of a material");
        RequireDensity(densityInKgPerM3);
        MaterialEditor.Edit(this, editor => editor.Set(name, densityInKgPerM3));
    }

    /// <summary>Gives it a density, and keeps the name of its material.</summary>
    /// <exception cref="StepEditException">The density is not positive.</exception>
    public void SetDensity(double kgPerM3)
    {
        RequireDensity(kgPerM3);
        MaterialEditor.Edit(this, editor => editor.Set(null, kgPerM3));
    }

    /// <summary>
    /// Removes its material and density; false if it has neither. A product that it was made from stays.
    /// </summary>
    public bool RemoveMaterial()
    {
        var removed = false;
        MaterialEditor.Edit(this, editor => removed = editor.Remove());
        return removed;
    }

    private static void RequireDensity(double? density)
    {
        if (density is { } given && !(UnitReader.Rounded(given) > 0))
            throw new StepEditException($"A density must be a positive number, not {ItemValue.Format(given)}.");
    }

    private void SetProperty(string name, ItemValue value)
    {
        Arguments.RequireText(name, nameof(name), "The name of a property");
        AttributeEditor.Edit(this, editor => editor.Set(name, value));
    }
}
