namespace StepModules.Shapes;

/// <summary>Adds up quantities on the graph of components, which stays small however often they are shared.</summary>
internal sealed class Bill
{
    private readonly Expansion _tree;
    private readonly Follower _follower;
    private readonly List<Component> _bottomUp;

    /// <summary>The products directly in each component, once each. A bare shape passes on what is in it.</summary>
    private readonly Dictionary<Component, List<(Component Part, double Quantity)>> _parts = [];

    public Bill(Expansion tree, Follower follower)
    {
        (_tree, _follower, _bottomUp) = (tree, follower, tree.BottomUp());
        foreach (var component in _bottomUp)
        {
            _parts[component] = Sum(
                tree.UsesOf(component).SelectMany(use => IsProduct(use.Child)
                    ? [(use.Child, use.Quantity)]
                    : _parts[use.Child].Select(inner => (inner.Part, inner.Quantity * use.Quantity))),
                follower.ContentOf);
        }
    }

    public List<BillLine> Flat()
    {
        var totals = _tree.Tops.Where(IsProduct).ToDictionary(top => top, _ => 1.0);
        foreach (var component in Enumerable.Reverse(_bottomUp))
        {
            foreach (var use in _tree.UsesOf(component))
                totals[use.Child] =
                    totals.GetValueOrDefault(use.Child) + (totals.GetValueOrDefault(component) * use.Quantity);
        }

        var leaves = _bottomUp.Where(one => IsProduct(one) && _parts[one].Count == 0)
            .Select(leaf => (leaf, totals.GetValueOrDefault(leaf)));

        // Two assemblies' files may each have a product that stands for the same part file.
        return Sum(leaves, leaf => _follower.ContentOf(leaf).Product)
            .ConvertAll(line => LineOf(line.Part, 0, line.Quantity, line.Quantity));
    }

    public List<BillLine> Indented()
    {
        var counts = new Dictionary<Component, long>();
        foreach (var component in _bottomUp)
            counts[component] = _parts[component].Aggregate(1L, (sum, inner) => Expansion.Add(sum, counts[inner.Part]));
        if (_tree.Tops.Aggregate(0L, (sum, top) => Expansion.Add(sum, counts[top])) > Expansion.Limit)
        {
            throw new StepException(FormattableString.Invariant(
                $"{_follower.Documents[0].FileName}: the indented bill has over {Expansion.Limit:N0} lines. The flat one has no limit."));
        }

        return Expansion.Flatten<BillLine>(
            [.. _tree.Tops.Where(IsProduct).Select(top => LineOf(top, 0, 1, 1))],
            line => _parts[line.Component].ConvertAll(inner =>
                LineOf(inner.Part, line.Depth + 1, inner.Quantity, inner.Quantity * line.TotalQuantity)));
    }

    private static bool IsProduct(Component component) => component.Product is not null;

    private static List<(Component Part, double Quantity)> Sum<TKey>(
        IEnumerable<(Component Part, double Quantity)> lines, Func<Component, TKey> keyOf) =>
        [.. lines.GroupBy(line => keyOf(line.Part))
            .Select(same => (same.First().Part, same.Sum(line => line.Quantity)))];

    private BillLine LineOf(Component part, int depth, double quantity, double total) =>
        new(part, _follower.ContentOf(part), depth, quantity, total);
}
