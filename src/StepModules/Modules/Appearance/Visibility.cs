using StepModules.Editing;
using StepModules.Express;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>Hides and shows styled items, layers and representations.</summary>
internal static class Visibility
{
    public static bool IsHidden(StepInstance instance) =>
        instance.UsedIn(Invisibility_InvisibleItems).Any(AppliesEverywhere);

    public static void Hide(StepInstance instance)
    {
        if (!IsHidden(instance))
            instance.Owner!.Add(new Mim.Invisibility { InvisibleItems = { new(Value.Of(instance)) } }.Instance);
    }

    public static void Show(StepInstance instance) => Release(instance, AppliesEverywhere);

    /// <summary>Takes an instance out of invisibilities, and removes those that it was alone in.</summary>
    public static void Release(StepInstance instance, Func<StepInstance, bool> from)
    {
        foreach (var invisibility in instance.UsedIn(Invisibility_InvisibleItems).Where(from))
        {
            if (!invisibility.TryExclude(Invisibility_InvisibleItems, member => member == instance))
                instance.Owner!.RemoveUnused(invisibility);
        }
    }

    private static bool AppliesEverywhere(StepInstance invisibility) => !invisibility.Is(Kinds.HiddenInOneView);
}
