using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.AppearanceAssignmentMimDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Lists styled items in the representations where CAD systems look for them.</summary>
internal sealed class Presentations(InstanceStore store)
{
    // By context or by overridden style, which may have a user for each face. An entry is checked before it is used.
    private readonly Dictionary<StepInstance, StepInstance> _chosen = [];

    /// <summary>
    /// Lists a styled item after the one that it overrides, or else with those of its geometry's context.
    /// </summary>
    public void Register(StepInstance styled, StepInstance? overridden, Cascade cascade)
    {
        var context = cascade.Containers.Prepend(cascade.Item)
            .Select(level => level.Target(Representation_ContextOfItems))
            .FirstOrDefault(found => found is not null);
        var key = overridden ?? context ?? throw Homeless(cascade.Item);
        if (!_chosen.TryGetValue(key, out var chosen) || chosen.Document is null || !Suits(chosen))
        {
            chosen = overridden?.ReferencedBy.Where(CanHoldStyles)
                    .OrderBy(holder => holder.Is(DraughtingModel)).FirstOrDefault()
                ?? context?.ReferencedBy.FirstOrDefault(user => !user.Is(DraughtingModel) && CanHoldStyles(user));
        }

        if (chosen is not null)
        {
            chosen.Include(Representation_Items, styled);
        }
        else
        {
            chosen = new Mim.MechanicalDesignGeometricPresentationRepresentation
            {
                Name = "",
                Items = { styled.View<Mim.RepresentationItem>()! },
                ContextOfItems = context?.View<Mim.RepresentationContext>() ?? throw Homeless(cascade.Item),
            }.Instance;
            store.Add(chosen);
        }

        _chosen[key] = chosen;

        bool Suits(StepInstance holder) => holder.Target(Representation_ContextOfItems) == context ||
            (overridden is not null && holder.Values(Representation_Items).Contains(Value.Of(overridden)));
    }

    public static bool IsRegistered(StepInstance styled) =>
        styled.ReferencedBy.Any(user => user.Is(Kinds.Representation | Kinds.Element));

    // Readers pass over the subtypes, which are saved views and drawings.
    private static bool CanHoldStyles(StepInstance user) =>
        user.Shape.Leaves is [var entity] &&
        (Twins.Match(entity, MechanicalDesignGeometricPresentationRepresentation) || Twins.Match(entity, DraughtingModel)) &&
        (!user.IsFromFile || user.OriginalRecord.Fault is null);

    private static StepEditException Homeless(StepInstance item) =>
        new($"{item.Label} cannot be styled, as it belongs to no representation.");
}
