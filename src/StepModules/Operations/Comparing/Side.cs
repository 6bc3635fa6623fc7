using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>One of two documents that are compared.</summary>
internal sealed class Side(StepDocument document)
{
    private readonly Dictionary<RepresentationItem, Look> _looks = [];
    private readonly Dictionary<Product, List<RepresentationItem>> _bodies = [];

    public StepDocument Document => document;

    public Anatomy Anatomy { get; } = new(document);

    public Fingerprints Geometry { get; } = new(one => Fingerprints.View.Whole(one, ignoresText: true));

    /// <summary>The text within bodies, other than the names of bodies and faces.</summary>
    public Fingerprints InnerText { get; } = new(one => Fingerprints.View.Whole(one, ignoresText: one.Is("face")));

    /// <summary>For what has a counterpart in the other document, a number that the two share.</summary>
    public Dictionary<StepInstance, ulong> Keys { get; } = [];

    /// <summary>The parts, links and bodies that the other document lacks.</summary>
    public List<StepInstance> Unmatched { get; } = [];

    public static string NameOf(Product part) => string.IsNullOrWhiteSpace(part.Name) ? part.Id : part.Name!;

    public Look LookOf(RepresentationItem item) =>
        _looks.TryGetValue(item, out var look) ? look : _looks[item] = Look.Of(item);

    /// <summary>A part's bodies and curves, with those of the shapes in it that are no parts.</summary>
    public List<RepresentationItem> BodiesOf(Product part) =>
        _bodies.TryGetValue(part, out var known) ? known : _bodies[part] =
    [
        .. part.Bodies.Concat(part.Curves)
            .Concat(Anatomy.LinksIn[part.Instance!].Where(link => link is { Child: null, Occurrence: not null })
            .SelectMany(link => link.Occurrence!.Bodies.Concat(link.Occurrence.Curves))).Distinct(),
    ];
}
