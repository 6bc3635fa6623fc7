using StepModules.Part21;

namespace StepModules.Operations;

/// <summary>
/// The instances that some parts need, and those that describe them, with nothing of any other part. Finding them
/// takes time in proportion to the slice, not to the document.
/// </summary>
/// <param name="anatomy">The document.</param>
/// <param name="parts">The products that are wanted.</param>
/// <param name="unwanted">What must stay out besides the other products, with all that cannot be without it.</param>
internal sealed class Slice(Anatomy anatomy, HashSet<StepInstance> parts, HashSet<StepInstance> unwanted)
{
    private readonly Dictionary<StepInstance, bool> _isBarred = [];
    private readonly Dictionary<StepInstance, List<StepInstance>> _members = [];
    private readonly Stack<StepInstance> _pending = new();

    /// <summary>
    /// Whether annotations stay although their model also shows other parts, so they may be of those.
    /// </summary>
    public bool KeepsWhatIsInDoubt { get; init; }

    public HashSet<StepInstance> Kept { get; } = [];

    /// <summary>The records that must change, so as to refer to nothing outside.</summary>
    public Dictionary<StepInstance, IReadOnlyList<RecordPart>> Rewritten { get; } = [];

    /// <summary>Whether it is unwanted or of another part, or cannot be without something that is.</summary>
    public bool IsBarred(StepInstance instance)
    {
        if (_isBarred.TryGetValue(instance, out var known))
            return known;

        foreach (var one in Graph.DependenciesFirst(
            [instance], IsUndecided, one => anatomy.TiesOf(one).Needs.Concat(anatomy.TiesOf(one).Contents)))
        {
            var ties = anatomy.TiesOf(one);
            _isBarred[one] = ties.Needs.Any(IsKnownBarred) ||
                (ties.Contents.Count > 0 && ties.Members.Count == 0 && ties.Contents.All(IsKnownBarred));
        }

        return _isBarred[instance];
    }

    /// <summary>Finds the slice, with some instances that belong to no part.</summary>
    public Slice Cut(IReadOnlyCollection<StepInstance> others)
    {
        while (true)
        {
            foreach (var seed in parts.Concat(others))
                Keep(seed);
            Spread();
            KeepBorrowedContexts();
            var empty = Kept.Where(one => !TryFit(one)).ToList();
            if (empty.Count == 0)
                return this;

            // A list may not be empty, so its holder goes, and with it whatever brought that along.
            unwanted.UnionWith(empty);
            Kept.Clear();
            Rewritten.Clear();
            _isBarred.Clear();
            _members.Clear();
        }
    }

    private static IReadOnlyList<RecordPart> AsSupertype(
        IReadOnlyList<RecordPart> record, string entity, int attributes) =>
        [new(entity, record[0].Parameters.Take(attributes))];

    private bool IsKnownBarred(StepInstance instance) => _isBarred.GetValueOrDefault(instance);

    private bool IsUndecided(StepInstance instance)
    {
        if (!_isBarred.ContainsKey(instance)
            && (unwanted.Contains(instance) || anatomy.OwnersOf(instance)?.Exists(IsWanted) == false))
            _isBarred[instance] = true;
        return !_isBarred.ContainsKey(instance);
    }

    private bool IsWanted(StepInstance owner) => anatomy.Links.TryGetValue(owner, out var link)
        ? !unwanted.Contains(owner) && parts.Contains(link.Parent) && (link.Child is null || parts.Contains(link.Child))
        : parts.Contains(owner);

    private void Keep(StepInstance instance)
    {
        if (!IsBarred(instance) && Kept.Add(instance))
            _pending.Push(instance);
    }

    private void Spread()
    {
        while (_pending.Count > 0)
        {
            var instance = _pending.Pop();
            var (ties, holders) = (anatomy.TiesOf(instance), anatomy.HoldersOf(instance));
            foreach (var holder in holders)
                _members.GetOrCreate(holder).Add(instance);
            foreach (var next in ties.Needs.Concat(BroughtBy(ties)).Concat(anatomy.FollowersOf(instance))
                .Concat(holders))
                Keep(next);
        }
    }

    private IEnumerable<StepInstance> BroughtBy(Ties ties) =>
        !ties.IsPresentation ? ties.Contents
        : !KeepsWhatIsInDoubt && ties.Contents.Concat(ties.Members).Any(IsBarred) ? []
        : ties.IsDraughting ? ties.Contents.Concat(ties.Members)
        : ties.Contents;

    // A list of styles often borrows the context of some part's shape, which may bear that part's name.
    private void KeepBorrowedContexts()
    {
        var own = Kept.Where(one => one.Is("shape_representation") && anatomy.OwnersOf(one) is not null)
            .OrderBy(one => one.Number).FirstOrDefault()?.At("context_of_items");
        foreach (var holder in Kept.Where(one => anatomy.TiesOf(one) is { IsPresentation: true, Loose: not null })
            .ToList())
        {
            var context = anatomy.TiesOf(holder).Loose!;
            if (own is not null && !Kept.Contains(context)
                && context.ReferencedBy.Any(user => user.Is("shape_representation") && IsBarred(user)))
                Rewritten[holder] = anatomy.TiesOf(holder).Trimmed(_members.GetOrCreate(holder)).Repoint(context, own);
            else
                Keep(context);
        }

        Spread();
    }

    /// <summary>Rewrites a record that refers outside; false if nothing would be left in its list.</summary>
    private bool TryFit(StepInstance instance)
    {
        var ties = anatomy.TiesOf(instance);
        if (ties.Contents.Count + ties.Members.Count == 0 && ties.Loose is null)
            return true;

        var listed = ties.Contents.Where(Kept.Contains).Concat(_members.GetValueOrDefault(instance) ?? []).ToList();
        if (listed.Count < ties.Contents.Count + ties.Members.Count)
        {
            var record = Rewritten.GetValueOrDefault(instance) ?? ties.Trimmed(listed);
            if (listed.Count == 0 && instance.Is("product_related_product_category") && record.Count == 1)
                record = AsSupertype(record, "product_category", 2);
            else if (listed.Count == 0)
                return false;
            else if (instance.Is("shape_representation") && record is [{ Parameters.Count: 3 }]
                && HasOnlyAxesLeft(ties, listed))
                record = AsSupertype(record, "shape_representation", 3);
            Rewritten[instance] = record;
        }

        if (!ties.IsPresentation && ties.Loose is { } overridden && !Kept.Contains(overridden))
            Rewritten[instance] = AsSupertype(
                Rewritten.GetValueOrDefault(instance) ?? instance.Parts, "styled_item", 3);
        return true;

        // The subtypes each demand a body of their kind.
        static bool HasOnlyAxesLeft(Ties ties, List<StepInstance> listed) =>
            listed.TrueForAll(IsAxes) && !ties.Contents.All(IsAxes);

        static bool IsAxes(StepInstance item) => item.Is("placement");
    }
}
