using StepModules.Documents;
using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.AppearanceAssignmentMimDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>
/// Lists styled items in the representations where CAD systems look for them. AP214 allows no null style in a
/// presentation representation, so the items that have only that, to hide something or to stay on a layer, go to a
/// draughting model, where readers look too.
/// </summary>
internal sealed class Presentations(InstanceStore store)
{
    private const string NameForBlanks = "unstyled items";

    // By context or by overridden style, which may have a user for each face. An entry is checked before it is used.
    private readonly Dictionary<(StepInstance Key, bool IsBlank), StepInstance> _chosen = [];

    public static bool IsRegistered(StepInstance styled) =>
        styled.ReferencedBy.Any(user => user.Is(Kinds.Representation | Kinds.Element));

    public static bool HoldsStyles(StepInstance representation) =>
        representation.Is(MechanicalDesignGeometricPresentationRepresentation) || representation.Is(DraughtingModel);

    /// <summary>
    /// Lists a styled item after the one that it overrides, or else with those of its geometry's context.
    /// </summary>
    public void Register(StepInstance styled, StepInstance? overridden, Cascade cascade)
    {
        var context = cascade.Containers.Prepend(cascade.Item).Targets(Representation_ContextOfItems).FirstOrDefault();
        if (!TryRegister(styled, overridden, context))
            throw new StepEditException($"{cascade.Item.Label} cannot be styled, as it belongs to no representation.");
    }

    /// <summary>Lists a styled item behind another, for readers that apply styles in the order of the lists.</summary>
    public static void ListAfter(StepInstance styled, StepInstance earlier)
    {
        var leaving = new Sweeper.Departures();
        if (earlier.UsedIn(Representation_Items) is not [var holder] ||
            styled.UsedIn(Representation_Items) is not [var own] ||
            own.Row > holder.Row || !CanHold(holder, isBlank: false) || !leaving.MayLoseOne(own) ||
            own.Target(Representation_ContextOfItems) != holder.Target(Representation_ContextOfItems) ||
            (own == holder && PositionOf(earlier) <= PositionOf(styled)))
        {
            return;
        }

        leaving.Add(own, styled);
        leaving.Finish();
        holder.Include(Representation_Items, styled);

        int PositionOf(StepInstance item) => holder.Values(Representation_Items).IndexOf(Value.Of(item));
    }

    /// <summary>Moves those styled items that have lost their last style, or gained their first.</summary>
    public void Sort(IEnumerable<StepInstance> changed)
    {
        var leaving = new Sweeper.Departures();
        foreach (var styled in changed.Distinct().Where(one => !one.IsRemoved))
        {
            var isBlank = Styles.IsBlank(styled);
            foreach (var holder in styled.UsedIn(Representation_Items))
            {
                if ((isBlank
                    ? CanHold(holder, isBlank: false) && !holder.Is(DraughtingModel)
                    : CanHold(holder, isBlank: true)) &&
                    leaving.MayLoseOne(holder) &&
                    TryRegister(styled, null, holder.Target(Representation_ContextOfItems)))
                {
                    leaving.Add(holder, styled);
                }
            }
        }

        leaving.Finish();
    }

    // Readers pass over the subtypes, which are saved views and drawings.
    private static bool CanHold(StepInstance user, bool isBlank) =>
        user.Makeup.Leaves is [var entity] &&
        (!user.IsFromFile || user.IsKnownFlawless || user.OriginalRecord.Fault is null) &&
        (Twins.Match(entity, DraughtingModel)
            ? isBlank == (user.Stored(Representation_Name)
                .Text?.StartsWith(NameForBlanks, StringComparison.Ordinal) == true)
            : !isBlank && Twins.Match(entity, MechanicalDesignGeometricPresentationRepresentation));

    private bool TryRegister(StepInstance styled, StepInstance? overridden, StepInstance? context)
    {
        var isBlank = Styles.IsBlank(styled);
        overridden = isBlank && context is not null ? null : overridden;
        if ((overridden ?? context) is not { } key)
            return false;
        if (!_chosen.TryGetValue((key, isBlank), out var chosen) || chosen.Document is null || !Suits(chosen))
        {
            chosen = overridden?.UsedIn(Representation_Items).Where(user => CanHold(user, isBlank: false))
                    .OrderBy(holder => holder.Is(DraughtingModel)).FirstOrDefault()
                ?? context?.UsedIn(Representation_ContextOfItems)
                    .FirstOrDefault(user => user.Is(DraughtingModel) == isBlank && CanHold(user, isBlank));
        }

        if (chosen is not null)
        {
            chosen.Include(Representation_Items, styled);
        }
        else if (context?.View<Mim.RepresentationContext>() is { } space)
        {
            // AP214 wants each draughting model to have a name of its own.
            Mim.Representation holder = isBlank
                ? new Mim.DraughtingModel { Name = $"{NameForBlanks} of {context}" }
                : new Mim.MechanicalDesignGeometricPresentationRepresentation { Name = "" };
            holder.Items.Add(styled.View<Mim.RepresentationItem>()!);
            holder.ContextOfItems = space;
            store.Add(chosen = holder.Instance);
        }
        else
        {
            return false;
        }

        _chosen[(key, isBlank)] = chosen;
        return true;

        bool Suits(StepInstance holder) => holder.Target(Representation_ContextOfItems) == context ||
            (overridden is not null && holder.Values(Representation_Items).Contains(Value.Of(overridden)));
    }
}
