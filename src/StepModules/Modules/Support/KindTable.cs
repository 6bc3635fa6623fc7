using StepModules.Express;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Editing;

/// <summary>Tells the <see cref="Kinds"/> of instances, working them out once for each type in a document.</summary>
internal static class KindTable
{
    private static readonly ILookup<string, string> ByEntity = FactTable.RowsOf("kinds")
        .ToLookup(row => row[0], row => row[1], StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it is of any of the kinds.</summary>
    public static bool Is(this StepInstance instance, Kinds kinds) =>
        (instance.Owner!.Origin.Document.Features.Get(
            _ => new MakeupTable<Kinds>(Classify))[instance.Makeup] & kinds) != 0;

    public static IEnumerable<StepInstance> UsersThatAre(this StepInstance instance, Kinds kinds) =>
        instance.ReferencedBy.Where(user => user.Is(kinds));

    private static Kinds Parse(string name) =>
        Enum.TryParse<Kinds>(name, out var kind) ? kind : throw new InvalidDataException($"'{name}' is no kind.");

    private static Kinds Classify(Makeup makeup)
    {
        var kinds = (makeup.Is(Representation) ? Kinds.Representation : 0)
            | (makeup.Is(MappedItem) ? Kinds.MappedItem : 0)
            | (makeup.Is(StyledItem) ? Kinds.StyledItem : 0);
        foreach (var name in makeup.Entities.SelectMany(entity => ByEntity[entity.Name]))
            kinds |= Parse(name);
        if ((kinds & Kinds.Shell) != 0)
            kinds &= ~Kinds.Face;
        if ((kinds & Kinds.Boundary) != 0)
            kinds &= ~Kinds.Edge;

        var isElement = makeup.Is(RepresentationItem) || makeup.Is(FoundedItem)
            || (makeup.HasUnknownPart && kinds == Kinds.None);
        return isElement && (kinds & (Kinds.StyledItem | Kinds.MappedItem)) == 0 ? kinds | Kinds.Element : kinds;
    }
}
