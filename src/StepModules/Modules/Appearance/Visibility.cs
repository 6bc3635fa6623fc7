using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Hides and shows styled items, layers and representations.</summary>
internal static class Visibility
{
    public static bool IsHidden(StepInstance instance) =>
        instance.UsedIn(Invisibility_InvisibleItems).Any(AppliesEverywhere);

    public static void Hide(IEnumerable<StepInstance> instances)
    {
        if (instances.Distinct().Where(instance => !IsHidden(instance)).ToList() is not [var first, ..] shown)
            return;
        var invisibility = new Mim.Invisibility();
        invisibility.InvisibleItems.AddRange(shown.Select(instance => new Mim.InvisibleItem(Value.Of(instance))));
        first.Owner!.Add(invisibility.Instance);
    }

    public static void Show(IEnumerable<StepInstance> instances) => Release(instances, AppliesEverywhere);

    /// <summary>Takes instances out of invisibilities, and removes those that they were alone in.</summary>
    public static void Release(IEnumerable<StepInstance> instances, Func<StepInstance, bool> from)
    {
        var leaving = new HashSet<Instance>(instances);
        var lists = leaving.Cast<StepInstance>().SelectMany(instance => instance.UsedIn(Invisibility_InvisibleItems));
        foreach (var invisibility in lists.Distinct().Where(from).ToList())
        {
            if (!invisibility.TryExclude(Invisibility_InvisibleItems, leaving))
                invisibility.Owner!.RemoveUnused(invisibility);
        }
    }

    private static bool AppliesEverywhere(StepInstance invisibility) => !invisibility.Is(Kinds.HiddenInOneView);
}
