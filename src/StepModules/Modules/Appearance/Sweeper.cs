using StepModules.Editing;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.PresentationOrganizationSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Removes what an edit of styles left without a purpose, and nothing that is still referred to.</summary>
internal static class Sweeper
{
    /// <summary>Removes the unused ones among some styles or contexts, then likewise what they were made of.</summary>
    public static void RemoveUnused(IEnumerable<StepInstance> candidates)
    {
        var pending = new Stack<StepInstance>(candidates);
        while (pending.Count > 0)
        {
            var instance = pending.Pop();
            if (instance.IsRemoved || StandsAlone(instance) || IsUsed(instance))
                continue;

            foreach (var part in instance.References)
                pending.Push(part);
            instance.Owner!.Remove(instance);
        }
    }

    /// <summary>
    /// Removes a styled item that has only a null style, then likewise the one that it overrode. It stays as long as
    /// a layer, an invisibility or another style needs it.
    /// </summary>
    public static void RemoveIfBlank(StepInstance? styled)
    {
        while (styled is { IsRemoved: false } && IsBlank(styled) && TryUnregister(styled))
        {
            var store = styled.Owner!;
            store.Remove(styled);
            if (styled.Target(StyledItem_Item) is { } item)
                Lookups.Of(store).StyledItems.TryRemove(item, out _);
            RemoveUnused(styled.Members(StyledItem_Styles));
            styled = styled.Target(OverRidingStyledItem_OverRiddenStyle);
        }
    }

    // A subtype, such as an annotation, is more than its style.
    private static bool IsBlank(StepInstance styled) =>
        styled.Shape.Leaves is [var leaf] && leaf.Shape.Is(StyledItem) &&
        ContextDependentOverRidingStyledItem.Shape.Is(leaf) &&
        !styled.HasUnreadableValue && styled.Members(StyledItem_Styles)
            .All(assignment => !assignment.HasUnreadableValue && !assignment.Members(PresentationStyleAssignment_Styles).Any()) &&
        !IsSoleUserOfItem(styled);

    // Some exporters' mapped items belong to a representation only through their styled item.
    private static bool IsSoleUserOfItem(StepInstance styled) => styled.Target(StyledItem_Item) is { } item &&
        !item.Is(Kinds.Representation) && !styled.Owner!.Index.IsReferenced(item, besides: styled);

    private static bool TryUnregister(StepInstance styled)
    {
        var holders = styled.UsedIn(Representation_Items);
        var isNeeded = holders.Count > 1
            ? styled.ReferencedBy.Count > holders.Count || styled.Owner!.WhyPinned(styled) is not null
            : IsUsed(styled, besides: holders.Count == 1 ? holders[0] : null);
        if (isNeeded || holders.Any(holder => holder.Values(Representation_Items).Count == 1 && IsUsed(holder)))
            return false;

        var emptied = holders.Where(holder => !holder.TryExclude(Representation_Items, item => item == styled));
        foreach (var holder in emptied)
        {
            holder.Owner!.RemoveUnused(holder);
            RemoveUnused(holder.References);
        }

        return true;
    }

    private static bool IsUsed(StepInstance instance, StepInstance? besides = null) =>
        instance.Owner!.Index.IsReferenced(instance, besides);

    // These are what a style can name as its context, and they mean something without it.
    private static bool StandsAlone(StepInstance instance) =>
        instance.Is(RepresentationItem) || instance.Is(Representation) || instance.Is(RepresentationRelationship) ||
        instance.Is(Internal.ProductPropertyRepresentationSchemaDefinitions.ContextDependentShapeRepresentation) ||
        instance.Is(PresentationLayerAssignment) || instance.Is(Kinds.Group) || instance.Shape.HasUnknownPart;
}
