using StepModules.Arm;
using StepModules.Mapping;

namespace StepModules.Editing;

/// <summary>Refuses a new or changed containment that puts something inside itself, however it was made.</summary>
internal static class ContainmentCycles
{
    public static void Refuse(List<ArmInstance> written)
    {
        foreach (var arm in written)
        {
            // Asking for contents first keeps the building of a deep nest linear.
            var link = arm.View<ContainmentOfIndividualProduct>();
            if (link is { RelatingVersion: { } holder, RelatedVersion: { HasContents: true } content } &&
                holder.AllContainers.Contains(content))
            {
                throw Refusal(holder, content);
            }
        }
    }

    public static StepEditException Refusal(ProductAsIndividualVersion holder, ProductAsIndividualVersion content) =>
        new($"'{content.OfProduct?.Id}' cannot be put in '{holder.OfProduct?.Id}', as it would be inside itself.")
        {
            Entity = content,
        };
}
