using StepModules.Editing;
using static StepModules.Internal.RepresentationSchemaDefinitions;

namespace StepModules.Shapes;

/// <summary>
/// The bodies, faces, edges and curves among and within some items, in the order in which they are listed.
/// </summary>
internal sealed class ShapeContents
{
    private const Kinds Matter = Kinds.Body | Kinds.Face | Kinds.Surface;

    private readonly List<StepInstance> _items;

    public ShapeContents(IEnumerable<StepInstance> items)
    {
        var all = Reach(items, Kinds.None, Kinds.Set, _ => true).FindAll(item => !item.Is(Kinds.Set));
        Twins = FindTwins(all);
        _items = Twins.Count == 0 ? all : [.. all.Except(Twins)];
    }

    /// <summary>The meshes that only repeat an exact body or face, and so are left out of the rest.</summary>
    public List<StepInstance> Twins { get; }

    public IEnumerable<StepInstance> Solids => _items.Where(item => item.Is(Kinds.Solid));

    public IEnumerable<StepInstance> Sheets
    {
        get
        {
            // A datum or a property may list a shell or a face that belongs to a body.
            var sheets = _items.FindAll(item => item.Is(Matter) && !item.Is(Kinds.Solid) &&
                (!item.Is(Kinds.Tessellated) || FacesIn([item]).Any()));
            return sheets.TrueForAll(sheet => sheet.Is(Kinds.SurfaceModel | Kinds.Surface))
                ? sheets
                : sheets.Except(WithParts(_items.Where(item => item.Is(Kinds.Body)).SelectMany(PartsOf)));
        }
    }

    public IEnumerable<StepInstance> Bodies => Solids.Concat(Sheets);

    public IEnumerable<StepInstance> Faces => FacesIn(_items);

    public IEnumerable<StepInstance> Edges => EdgesIn(Faces);

    // An edge that a representation lists itself is a face's, named there for a datum or a tolerance.
    public IEnumerable<StepInstance> Curves => Reach(
            _items.Where(item => !item.Is(Kinds.Edge | Kinds.Boundary)),
            Kinds.Curve,
            Kinds.Wireframe | Kinds.Boundary,
            part => part.Is(Kinds.Edge | Kinds.Wireframe | Kinds.Boundary))
        .Where(item => item.Is(Kinds.Curve) && !item.Is(Kinds.Wireframe | Kinds.Boundary));

    /// <summary>What some representations hold, with those that are linked to or copied into them.</summary>
    public static ShapeContents Of(IEnumerable<StepInstance> shapes) =>
        new(ShapeGraph.WithPlaced(shapes).SelectMany(shape => shape.Members(Representation_Items)));

    public static IEnumerable<StepInstance> FacesIn(IEnumerable<StepInstance> items) =>
        WithParts(items).Where(item => item.Is(Kinds.Face | Kinds.Surface));

    public static IEnumerable<StepInstance> EdgesIn(IEnumerable<StepInstance> faces) =>
        Reach(faces, Kinds.Edge, Kinds.Face | Kinds.Boundary, part => part.Is(Kinds.Edge | Kinds.Boundary))
            .Where(item => item.Is(Kinds.Edge));

    /// <summary>The exact face, shell or solid that a mesh names as its original.</summary>
    public static StepInstance? OriginalOf(StepInstance mesh) => mesh.Is(Kinds.Tessellated) && mesh.Is(Matter)
        ? mesh.References.FirstOrDefault(other => other.Is(Matter) && !other.Is(Kinds.Tessellated))
        : null;

    private static List<StepInstance> WithParts(IEnumerable<StepInstance> items) =>
        Graph.DependenciesFirst(items, item => item.Is(Matter), PartsOf);

    private static IEnumerable<StepInstance> PartsOf(StepInstance item) => item.Is(Kinds.Body)
        ? item.References.Where(part => part.Is(Kinds.Face | Kinds.Body) && ShapeGraph.Holds(item, part))
        : [];

    /// <param name="items">Where to start.</param>
    /// <param name="wanted">What to keep besides containers; none for everything.</param>
    /// <param name="containers">What to look into.</param>
    /// <param name="isPart">Which of a container's references to follow.</param>
    private static List<StepInstance> Reach(
        IEnumerable<StepInstance> items, Kinds wanted, Kinds containers, Func<StepInstance, bool> isPart) =>
        Graph.DependenciesFirst(
            items,
            item => wanted == Kinds.None || item.Is(wanted | containers),
            item => item.Is(containers) ? item.References.Where(isPart) : []);

    private static List<StepInstance> FindTwins(List<StepInstance> items)
    {
        var meshes = items.FindAll(item => item.Is(Kinds.Tessellated) && item.Is(Matter));
        if (meshes.Count == 0 || WithParts(items.Except(meshes)) is not [_, ..] originals)
            return [];

        // Some exporters link only the faces, and some link a face's surface.
        var exact = new HashSet<StepInstance?>(originals);
        return meshes.FindAll(mesh => exact.Contains(OriginalOf(mesh)) ||
            FacesIn([mesh]).Select(OriginalOf)
                .Any(original => exact.Contains(original) || original?.Is(Kinds.Surface) == true));
    }
}
