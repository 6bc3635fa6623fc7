using StepModules.Arm;

namespace StepModules.Operations;

/// <summary>What is left of a document without some parts, usages and bodies, and all that served them alone.</summary>
internal sealed class RemovalPlan
{
    private readonly Anatomy _anatomy;
    private readonly HashSet<StepInstance> _unwanted;

    /// <param name="anatomy">The document.</param>
    /// <param name="named">Products, the instances of links, and bodies.</param>
    /// <param name="takesUnusedParts">Whether a part goes when its last use does.</param>
    public RemovalPlan(Anatomy anatomy, IEnumerable<StepInstance> named, bool takesUnusedParts = true)
    {
        (_anatomy, _unwanted) = (anatomy, [.. named]);
        Parts = [.. anatomy.Parts.Where(part => !_unwanted.Contains(part))];
        if (takesUnusedParts)
            TakeUnusedParts();

        LostLinks = [.. anatomy.Links.Values.Where(IsLost)];
        Bodies = [.. _unwanted.Where(one => !one.Is("mapped_item") && one.Is("representation_item"))];
        BarFaces();
        BarAxes();
    }

    /// <summary>The parts that stay.</summary>
    public HashSet<StepInstance> Parts { get; }

    public List<Anatomy.Link> LostLinks { get; }

    /// <summary>The bodies that were named.</summary>
    public List<StepInstance> Bodies { get; }

    /// <summary>The parts that stay, but have lost one of their own bodies.</summary>
    public IEnumerable<StepInstance> Diminished =>
        Bodies.SelectMany(body => _anatomy.OwnersOf(body) ?? []).Where(Parts.Contains).Distinct();

    public void Bar(IEnumerable<StepInstance> instances) => _unwanted.UnionWith(instances);

    /// <summary>A slice that has not been cut, to ask what is barred so far.</summary>
    public Slice Probe() => new(_anatomy, Parts, _unwanted) { KeepsWhatIsInDoubt = true };

    /// <summary>
    /// What stays. That includes what never belonged to a part, unless it cannot be without what goes.
    /// </summary>
    public Slice Rest()
    {
        var owned = new Slice(_anatomy, [.. _anatomy.Parts], []) { KeepsWhatIsInDoubt = true }.Cut([]).Kept;
        var strays = _anatomy.Document.Instances.Where(one => !owned.Contains(one)).ToList();
        var rest = Probe();
        var lost = Walk.From(
            strays.Where(rest.IsBarred), one => one.References.Where(target => !owned.Contains(target)));
        return rest.Cut([.. strays.Except(lost)]);
    }

    private bool IsLost(Anatomy.Link link) =>
        _unwanted.Contains(link.Instance) || !Parts.Contains(link.Parent)
            || (link.Child is { } child && !Parts.Contains(child));

    private void TakeUnusedParts()
    {
        var touched = _anatomy.WithComponents(
            _anatomy.Links.Values.Where(IsLost).Select(link => link.Child).OfType<StepInstance>());
        var used = Walk.From(
            Parts.Except(touched),
            part =>
                _anatomy.LinksIn[part].Where(link => !IsLost(link)).Select(link => link.Child).OfType<StepInstance>());
        Parts.IntersectWith(used);
    }

    private void BarFaces()
    {
        var left = Diminished.SelectMany(part => part.As<Product>()!.Bodies)
            .Where(body => !_unwanted.Contains(body.Instance!));
        Bar([.. Bodies.SelectMany(body => body.As<RepresentationItem>()!.Faces)
            .Except(left.SelectMany(body => body.Faces))
            .Select(face => face.Instance!)]);
    }

    // An assembly lists the axes at which it places its components, but its list may not become empty.
    private void BarAxes()
    {
        var placers = LostLinks.Where(link => Parts.Contains(link.Parent))
            .SelectMany(link => link.Occurrence?.PlacedBy ?? []).ToList();
        var lost = new HashSet<StepInstance>(placers);
        lost.UnionWith(placers.SelectMany(one => one.References).Distinct()
            .Where(one => one.Is("item_defined_transformation") && one.ReferencedBy.All(lost.Contains)).ToList());
        var axes = lost.SelectMany(one => one.References)
            .Distinct().Where(one => one.Is("placement") && one.ReferencedBy.All(user =>
            lost.Contains(user) || user.Is("representation") || user.Is("styled_item")
                || user.Is("presentation_layer_assignment"))).ToList();
        var gone = new HashSet<StepInstance>(axes);
        foreach (var shape in axes.SelectMany(one => one.Users("representation")).Distinct())
        {
            var items = _anatomy.TiesOf(shape).Contents;
            if (_anatomy.OwnersOf(shape)?.Exists(Parts.Contains) == true &&
                items.FirstOrDefault(gone.Contains) is { } first &&
                !items.Any(item => item.Is("placement") && !gone.Contains(item)))
            {
                gone.Remove(first);
            }
        }

        Bar(gone);
    }
}
