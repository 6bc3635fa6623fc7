namespace StepModules.Shapes;

/// <summary>
/// The tree below some components: their uses, without those that close a cycle. Which use that is depends on the tops
/// alone
/// and not on the path, so the tree can be counted without being expanded.
/// </summary>
internal sealed class Expansion
{
    /// <summary>The most occurrences that are listed at once.</summary>
    public const int Limit = 1_000_000;

    private readonly HashSet<(Component In, Use Use)> _cut = [];
    private readonly Func<Component, IEnumerable<Use>> _usesOf;

    /// <param name="tops">Where the tree starts.</param>
    /// <param name="usesOf">What is in a component, if that may be more than its own document says.</param>
    public Expansion(IReadOnlyList<Component> tops, Func<Component, IEnumerable<Use>>? usesOf = null)
    {
        (Tops, _usesOf) = (tops, usesOf ?? (component => component.Uses));
        var isInOneFile = usesOf is null;
        var finished = new HashSet<Component>();
        foreach (var component in Graph.DependenciesFirst(tops, one => !IsSettled(one), Children))
        {
            _cut.UnionWith(_usesOf(component).Where(use => !IsSettled(use.Child) && !finished.Contains(use.Child))
                .Select(use => (component, use)));
            finished.Add(component);
            if (isInOneFile && Array.TrueForAll(component.Uses, use => use.Child.IsKnownFinite))
                component.IsKnownFinite = true;
        }

        bool IsSettled(Component component) => isInOneFile && component.IsKnownFinite;
    }

    public IReadOnlyList<Component> Tops { get; }

    /// <summary>The uses that were left out.</summary>
    public IEnumerable<Use> Cycles => _cut.Select(cut => cut.Use).Distinct();

    /// <summary>
    /// The number of occurrences below the tops, or the largest <see cref="long"/> if there are more.
    /// </summary>
    public long Count()
    {
        var counts = new Dictionary<Component, long>();
        foreach (var component in BottomUp())
            counts[component] = UsesOf(component).Aggregate(0L, (sum, use) => Add(Add(sum, 1), counts[use.Child]));
        return Tops.Aggregate(0L, (sum, top) => Add(sum, counts[top]));
    }

    /// <summary>Whether the first levels below the tops have more occurrences than are listed at once.</summary>
    public bool ExceedsLimitWithin(int depth)
    {
        var (level, total) = (Tops.ToDictionary(top => top, _ => 1L), 0L);
        for (var i = 0; i < depth && level.Count > 0 && total <= Limit; i++)
        {
            level = level.SelectMany(above => Children(above.Key), (above, child) => (child, above.Value))
                .GroupBy(path => path.child).ToDictionary(paths => paths.Key, paths => paths.Sum(path => path.Value));
            total += level.Values.Sum();
        }

        return total > Limit;
    }

    public static long Add(long left, long right) => left > long.MaxValue - right ? long.MaxValue : left + right;

    /// <summary>Lists a tree, each node before those below it.</summary>
    /// <param name="tops">The first level.</param>
    /// <param name="next">The level below a node.</param>
    public static List<T> Flatten<T>(IReadOnlyList<T> tops, Func<T, IReadOnlyList<T>> next)
    {
        var (all, pending) = (new List<T>(), new Stack<T>(tops.Reverse()));
        while (pending.Count > 0)
        {
            all.Add(pending.Pop());
            var below = next(all[all.Count - 1]);
            for (var i = below.Count - 1; i >= 0; i--)
                pending.Push(below[i]);
        }

        return all;
    }

    public static void RefuseIfTooMany(long count, string what)
    {
        if (count > Limit)
        {
            var many = FormattableString.Invariant($"{(count == long.MaxValue ? "over " : "")}{count:N0}");
            throw new StepException(FormattableString.Invariant(
                $"{what} has {many} occurrences, and at most {Limit:N0} are listed at once. A bill of materials counts them."));
        }
    }

    public IEnumerable<Use> UsesOf(Component component) =>
        _cut.Count == 0 ? _usesOf(component) : _usesOf(component).Where(use => !_cut.Contains((component, use)));

    /// <summary>Each component once, after all that it uses.</summary>
    public List<Component> BottomUp() => Graph.DependenciesFirst(Tops, _ => true, Children);

    private IEnumerable<Component> Children(Component component) => UsesOf(component).Select(use => use.Child);
}
