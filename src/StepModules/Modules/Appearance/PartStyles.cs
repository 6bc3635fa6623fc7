using StepModules.Editing;
using StepModules.Shapes;
using static StepModules.Internal.PresentationAppearanceSchemaDefinitions;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Appearance;

/// <summary>What can be styled in one part's own shapes, and every styled item that bears on it.</summary>
internal sealed class PartStyles
{
    private readonly List<StepInstance> _within;

    public PartStyles(Component part)
    {
        Shapes = ShapeGraph.WithLinked(part.Shapes);
        var items = Shapes.SelectMany(shape => shape.Members(Representation_Items)).Distinct().ToList();
        Tops = [.. items.SelectMany(item => item.Is(Kinds.Set) ? item.References : [item]).Where(HasArea).Distinct()];
        _within = Walk.From(Tops.SelectMany(PartsOf), PartsOf);

        // A face that a representation lists beside its solid is no body.
        var inner = new HashSet<StepInstance>(_within);
        Tops.RemoveAll(inner.Contains);
        _within.AddRange(items.Where(item => item.Is(Kinds.Set) && item.References.Any(HasArea)));
        var loose = items.FindAll(item => item.Is(Kinds.Curve | Kinds.Set) && !item.References.Any(HasArea));
        HasLooseGeometry = loose.Count > 0;
        if (Tops.Count == 0)
            Tops = loose;
    }

    public List<StepInstance> Shapes { get; }

    public bool HasLooseGeometry { get; }

    /// <summary>Its solids and sheets, which carry its colour; for a part without any, its curves.</summary>
    public List<StepInstance> Tops { get; }

    /// <summary>The styled items of the shells, faces and surfaces within those.</summary>
    public List<StepInstance> Inner => StyledItemsOf(_within);

    /// <summary>Those of the inner ones that colour a face through its surface, and so cannot hide it.</summary>
    public List<StepInstance> OfSurfaces => StyledItemsOf(_within.Concat(Tops).SelectMany(Styles.StyledSurfacesOf));

    /// <summary>The styled items of its representations, and of the mapped items that place them.</summary>
    public List<StepInstance> Outer => StyledItemsOf(Shapes.Concat(Shapes
        .SelectMany(shape => shape.UsedIn(RepresentationMap_MappedRepresentation))
        .SelectMany(map => map.UsedIn(MappedItem_MappingSource))
        .Where(item => item.UsedIn(Representation_Items).Any(holder => !Presentations.HoldsStyles(holder)))));

    public List<StepInstance> All => [.. StyledItemsOf(Tops), .. Inner, .. Outer];

    public static List<StepInstance> StyledItemsOf(IEnumerable<StepInstance> items) =>
        [.. items.SelectMany(item => item.UsedIn(StyledItem_Item)).Where(Styles.IsPlainStyledItem)];

    private static bool HasArea(StepInstance item) => item.Is(Kinds.Body | Kinds.Face | Kinds.Surface);

    private static IEnumerable<StepInstance> PartsOf(StepInstance item) => item.Is(Kinds.Surface | Kinds.Face)
        ? Styles.StyledSurfacesOf(item)
        : item.References.Where(part => HasArea(part) && part.Is(Kinds.Tessellated) == item.Is(Kinds.Tessellated));
}
