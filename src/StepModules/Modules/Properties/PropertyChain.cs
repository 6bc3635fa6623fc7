using StepModules.Editing;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.PartData;

/// <summary>
/// The way from a property_definition, by a link and a representation, to one item that gives its value.
/// </summary>
internal sealed record PropertyChain(StepInstance Definition, StepInstance Link, StepInstance Holder, StepInstance Item)
{
    public StepInstance? Owner => Definition.Target(PropertyDefinition_Definition);

    public string HolderName => Holder.Stored(Representation_Name).Text ?? "";

    public string ItemName => Item.Stored(RepresentationItem_Name).Text ?? "";

    public static string NameOf(StepInstance definition) => definition.Stored(PropertyDefinition_Name).Text ?? "";

    public static IEnumerable<PropertyChain> From(StepInstance definition) =>
        from link in definition.UsedIn(PropertyDefinitionRepresentation_Definition)
        let holder = link.Target(PropertyDefinitionRepresentation_UsedRepresentation)
        where holder is not null
        from item in holder.Members(Representation_Items)
        select new PropertyChain(definition, link, holder, item);

    /// <summary>The property definitions of something, other than its shape.</summary>
    public static IEnumerable<StepInstance> DefinitionsOn(StepInstance owner) =>
        owner.UsedIn(PropertyDefinition_Definition).Where(definition => !definition.Is(ProductDefinitionShape));

    /// <summary>A product definition or usage, and its shape: a property of either is one of the whole.</summary>
    public static IEnumerable<StepInstance> Whole(StepInstance owner) =>
        owner.UsedIn(PropertyDefinition_Definition).Where(shape => shape.Is(ProductDefinitionShape)).Prepend(owner);

    /// <summary>
    /// As <see cref="Whole"/>, then the aspects of the shape, which stand for single bodies or faces.
    /// </summary>
    public static IEnumerable<StepInstance> WholeAndPieces(StepInstance owner) =>
        Whole(owner).Concat(Whole(owner).SelectMany(shape => shape.UsedIn(ShapeAspect_OfShape)));
}
