using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.ProductPropertyDefinitionSchemaDefinitions;
using static StepModules.Internal.ProductPropertyRepresentationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>A usage cannot be the context of a style, so a representation of its shape stands in for it.</summary>
internal static class UsageContexts
{
    public static bool IsRelationship(StepInstance placement) => placement.Is(RepresentationRelationship);

    public static bool StandsFor(StepInstance context, Use step) =>
        context == step.Instance || step.Placements.Contains(context) || (context.Is(Kinds.Representation) &&
            ProductStructure.DescribedBy(context).SelectMany(ProductStructure.StepsOf).Contains(step.Instance));

    /// <summary>
    /// The representation that stands for a usage, made if there is none; null if it has no placement.
    /// </summary>
    public static Mim.Representation? For(Occurrence step)
    {
        if (ProductStructure.ShapesOf(step.Instance).FirstOrDefault() is { } known)
            return known.View<Mim.Representation>();

        var shape = step.Instance.UsedIn(PropertyDefinition_Definition)
            .Select(one => one.View<Mim.Properties.ProductDefinitionShape>())
            .FirstOrDefault(one => one is not null);
        var axes = step.Placements.Targets(RepresentationRelationshipWithTransformation_TransformationOperator)
            .SelectMany(move => move.References).Where(item => item.Is(RepresentationItem)).Reverse().ToList();
        var assembly = step.AssemblyShapes.FirstOrDefault(one => axes.Exists(item => Lists(one, item)))
            ?? step.AssemblyShapes.FirstOrDefault();
        if (shape is null || assembly is null || axes.Count == 0)
            return null;

        var context = new Mim.ShapeRepresentation
        {
            Name = "",
            Items = { (axes.Find(item => Lists(assembly, item)) ?? axes[0]).View<Mim.RepresentationItem>()! },
            ContextOfItems = assembly.View<Mim.Representation>()!.ContextOfItems,
        };
        step.Instance.Owner!.Add(new Mim.Properties.ShapeDefinitionRepresentation
        {
            Definition = shape,
            UsedRepresentation = context
        }.Instance);
        return context;
    }

    /// <summary>
    /// Removes such a representation once no style has it as its context, unless it says more than that.
    /// </summary>
    public static void RemoveIfIdle(StepInstance context)
    {
        var (store, links) = (context.Owner!, context.ReferencedBy);
        if (context.IsRemoved || store.WhyPinned(context) is not null || links is not [var link] ||
            store.Index.IsReferenced(link) || !ProductStructure.DescribedBy(context).Any(ProductStructure.IsUsage) ||
            !context.References.All(
                part => !part.Is(Kinds.MappedItem | Kinds.Body) && store.Index.IsReferenced(part, context)) ||
            link.Target(PropertyDefinitionRepresentation_Definition) is not { } shape ||
            !store.Index.IsReferenced(shape, link))
        {
            return;
        }

        store.Remove(link);
        store.Remove(context);
    }

    private static bool Lists(StepInstance representation, StepInstance item) =>
        representation.Values(Representation_Items).Contains(Express.Value.Of(item));
}
