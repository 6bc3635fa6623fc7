using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Editing;

/// <summary>Tells whether a change may bear on what a product holds, or where that stands.</summary>
internal static class ShapeChanges
{
    private const Kinds Holders = Kinds.Element | Kinds.Representation;

    /// <summary>Nothing refers to an instance as it comes or goes, so only what it refers to can notice.</summary>
    public static bool ByListing(StepInstance instance) => instance.Is(Kinds.Structure)
        || (instance.Is(Holders) && (instance.IsForeign || instance.Targets().Exists(IsPartOfShape)));

    public static bool ByAssigning(StepInstance instance, Value before, Value after)
    {
        if ((IsText(before) && IsText(after)) || instance.Is(Kinds.StyledItem | Kinds.Listing))
            return false;
        if (instance.Is(Kinds.Representation) && before.Aggregate is not null && after.Aggregate is not null)
        {
            var (gone, come) = References.Difference(before, after);
            return References.In(gone).Concat(References.In(come)).Cast<StepInstance>().Any(IsPartOfShape);
        }

        return instance.Is(Kinds.Structure) || (instance.Is(Holders) && !instance.Is(Kinds.Value))
            || instance.Owner!.Index.IsReferenced(instance);
    }

    private static bool IsText(Value value) => value.Kind == ValueKind.String || value == default;

    // While a rollback is under way, what an instance refers to may have left the document already.
    private static bool IsPartOfShape(StepInstance item) =>
        item.Owner is null || (item.Is(Kinds.Element | Kinds.MappedItem) && !item.Is(Kinds.Value));
}
