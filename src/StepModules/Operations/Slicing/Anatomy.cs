using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>
/// Which part has what, in a document as it is now. It is worked out once, however many slices are cut.
/// </summary>
internal sealed class Anatomy
{
    private readonly Dictionary<string, Ties.Kind> _kinds = [];
    private readonly Dictionary<StepInstance, Ties> _ties = [];
    private readonly Dictionary<StepInstance, List<StepInstance>> _followers = [];
    private readonly Dictionary<StepInstance, List<StepInstance>> _holders = [];
    private readonly Dictionary<StepInstance, List<StepInstance>> _owners = [];

    public Anatomy(StepDocument document)
    {
        document.ApplyChanges();
        Document = document;
        foreach (var instance in document.Instances.Where(one => KindOf(one).MayFollow))
        {
            foreach (var subject in TiesOf(instance).Subjects)
                _followers.GetOrCreate(subject).Add(instance);
            foreach (var member in TiesOf(instance).Members)
                _holders.GetOrCreate(member).Add(instance);
        }

        FindLinks();
        LinksIn = Links.Values.ToLookup(link => link.Parent);
        LinksTo = Links.Values.Where(link => link.Child is not null).ToLookup(link => link.Child!);
        Parts = [.. document.RootProducts.Select(root => root.Instance!)
            .Concat(LinksIn.Select(links => links.Key)).Concat(LinksTo.Select(links => links.Key)).Distinct()];
        FindOwners();
    }

    public StepDocument Document { get; }

    /// <summary>The products that are assemblies or parts, rather than documents or raw materials.</summary>
    public List<StepInstance> Parts { get; }

    /// <summary>Each use of something in an assembly, by its usage or mapped item.</summary>
    public Dictionary<StepInstance, Link> Links { get; } = [];

    public ILookup<StepInstance, Link> LinksIn { get; }

    public ILookup<StepInstance, Link> LinksTo { get; }

    /// <summary>The product or usage that a version, a definition or the shape of either is of.</summary>
    public static StepInstance? WholeOf(StepInstance? instance)
    {
        instance = instance?.Is("property_definition") == true ? instance.At("definition") : instance;
        return instance?.Is("product_definition") == true ? instance.At("formation")?.At("of_product") : instance;
    }

    public Ties TiesOf(StepInstance instance) =>
        _ties.TryGetValue(instance, out var ties) ? ties : _ties[instance] = new(instance, KindOf(instance), KindOf);

    public IReadOnlyList<StepInstance> FollowersOf(StepInstance instance) =>
        _followers.GetValueOrDefault(instance) ?? [];

    public IReadOnlyList<StepInstance> HoldersOf(StepInstance member) => _holders.GetValueOrDefault(member) ?? [];

    /// <summary>The parts or links that have a shape, a body, a face or a placement; null for anything else.</summary>
    public List<StepInstance>? OwnersOf(StepInstance instance) => _owners.GetValueOrDefault(instance);

    /// <summary>Some parts with all that is in them.</summary>
    public List<StepInstance> WithComponents(IEnumerable<StepInstance> parts) =>
        Walk.From(parts, part => LinksIn[part].Select(link => link.Child).OfType<StepInstance>());

    private Ties.Kind KindOf(StepInstance instance) =>
        instance.TypeName is var type && _kinds.TryGetValue(type, out var kind) ? kind : _kinds[type] = new(instance);

    private void FindLinks()
    {
        foreach (var product in Document.All<Product>())
        {
            // A shape that is no product has no links of its own, so what it places counts for the product above.
            var seen = new HashSet<StepInstance>();
            var all = Walk.From(product.Occurrences,
                one => one.Product is null ? one.Occurrences.Where(inner => seen.Add(inner.Instance)) : []);
            foreach (var one in all)
                Links.TryAdd(one.Instance, new(one.Instance, product.Instance!, one.Product?.Instance, one));
        }

        // Those of older versions, and those that close a cycle, are no occurrences.
        foreach (var usage in Document.InstancesOf("assembly_component_usage"))
        {
            if (!Links.ContainsKey(usage) && !usage.Is("specified_higher_usage_occurrence") &&
                WholeOf(usage.At("relating_product_definition")) is { } parent && parent.Is("product"))
            {
                Links.Add(usage, new(usage, parent, WholeOf(usage.At("related_product_definition")), null));
            }
        }
    }

    private void FindOwners()
    {
        foreach (var part in Parts)
        {
            _owners.GetOrCreate(part).Add(part);
            foreach (var item in part.As<Product>() is { } product
                ? product.Bodies.Concat(product.Faces).Concat(product.Curves)
                : [])
                _owners.GetOrCreate(item.Instance!).Add(part);
        }

        foreach (var link in Links.Values)
        {
            foreach (var instance in (link.Occurrence?.PlacedBy ?? []).Append(link.Instance))
                _owners.GetOrCreate(instance).Add(link.Instance);
        }

        foreach (var definition in Document.InstancesOf("shape_definition_representation"))
        {
            if (WholeOf(definition.At("definition")) is { } owner && _owners.ContainsKey(owner) &&
                definition.At("used_representation") is { } shape)
            {
                _owners.GetOrCreate(shape).Add(owner);
            }
        }
    }

    /// <param name="Instance">The usage or mapped item.</param>
    /// <param name="Parent">The assembly's product.</param>
    /// <param name="Child">The product that is placed; null for a bare shape.</param>
    /// <param name="Occurrence">One of its places, if it has any.</param>
    internal sealed record Link(
        StepInstance Instance, StepInstance Parent, StepInstance? Child, Occurrence? Occurrence);
}
