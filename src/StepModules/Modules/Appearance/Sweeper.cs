using StepModules.Editing;
using StepModules.Express;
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
            if (instance.Target(PresentationStyleByContext_StyleContext) is { } context)
                UsageContexts.RemoveIfIdle(context);
        }
    }

    /// <summary>
    /// Removes the styled items that have only a null style, then likewise those that they overrode. One stays as long
    /// as a layer, an invisibility or another style needs it.
    /// </summary>
    public static void RemoveBlank(IEnumerable<StepInstance> candidates)
    {
        var (pending, leaving) = (new Queue<StepInstance>(candidates), new Departures());
        while (pending.Count > 0)
        {
            var styled = pending.Dequeue();
            if (styled.IsRemoved || !Styles.IsBlank(styled) || IsSoleUserOfItem(styled) || IsNeeded(styled, leaving))
                continue;

            var store = styled.Owner!;
            foreach (var holder in styled.UsedIn(Representation_Items))
                leaving.Add(holder, styled);
            store.Remove(styled);
            RemoveUnused(styled.Members(StyledItem_Styles));
            if (styled.Target(OverRidingStyledItem_OverRiddenStyle) is { } overridden)
                pending.Enqueue(overridden);
        }

        leaving.Finish();
    }

    // Some exporters' mapped items belong to a representation only through their styled item.
    private static bool IsSoleUserOfItem(StepInstance styled) => styled.Target(StyledItem_Item) is { } item &&
        !item.Is(Kinds.Representation) && !styled.Owner!.Index.IsReferenced(item, besides: styled);

    private static bool IsNeeded(StepInstance styled, Departures leaving)
    {
        var holders = styled.UsedIn(Representation_Items);
        var isUsed = holders.Count > 1
            ? styled.ReferencedBy.Count > holders.Count || styled.Owner!.WhyPinned(styled) is not null
            : IsUsed(styled, besides: holders.Count == 1 ? holders[0] : null);
        return isUsed || !holders.All(leaving.MayLoseOne);
    }

    private static bool IsUsed(StepInstance instance, StepInstance? besides = null) =>
        instance.Owner!.Index.IsReferenced(instance, besides);

    // These are what a style can name as its context, and they mean something without it.
    private static bool StandsAlone(StepInstance instance) =>
        instance.Is(RepresentationItem) || instance.Is(Representation) || instance.Is(RepresentationRelationship) ||
        instance.Is(Internal.ProductPropertyRepresentationSchemaDefinitions.ContextDependentShapeRepresentation) ||
        instance.Is(PresentationLayerAssignment) || instance.Is(Kinds.Group) || instance.Makeup.HasUnknownPart;

    /// <summary>
    /// The styled items that leave each representation, so that its list is changed once for all of them.
    /// </summary>
    internal sealed class Departures
    {
        private readonly Dictionary<StepInstance, HashSet<Instance>> _byHolder = [];

        /// <summary>One that is emptied is removed, which it cannot be while something refers to it.</summary>
        public bool MayLoseOne(StepInstance holder) =>
            holder.Values(Representation_Items).Count - (_byHolder.GetValueOrDefault(holder)?.Count ?? 0) > 1
                || !IsUsed(holder);

        public void Add(StepInstance holder, StepInstance styled) => _byHolder.GetOrCreate(holder).Add(styled);

        public void Finish()
        {
            foreach (var holder in _byHolder.Keys.Where(one => !one.TryExclude(Representation_Items, _byHolder[one])))
            {
                holder.Owner!.RemoveUnused(holder);
                RemoveUnused(holder.References);
            }
        }
    }
}
