using StepModules.Appearance;
using StepModules.Editing;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Layers;

/// <summary>Relates the members of layers, which may be styled items, to the geometry that they stand for.</summary>
internal static class LayerMembers
{
    /// <summary>The member itself, or what it styles. A styled representation stands for its items.</summary>
    public static IEnumerable<StepInstance> GeometryOf(StepInstance member) => Styles.Subject(member) switch
    {
        var subject when subject.Is(Kinds.Representation) => subject.Members(Representation_Items),
        var subject when subject.Is(Kinds.StyledItem) => [],
        var subject => [subject],
    };

    /// <summary>The item, and the styled items that stand for it.</summary>
    public static List<StepInstance> StandInsFor(StepInstance item)
    {
        var styled = Styles.StyledItemsOf(item)
            .Concat(item.UsersThatAre(Kinds.Representation).SelectMany(Styles.StyledItemsOfContainer));
        return Walk.From(
            [item, .. styled],
            member => member == item
                ? []
                : member.UsedIn(Internal.PresentationAppearanceSchemaDefinitions.StyledItem_Item));
    }
}
