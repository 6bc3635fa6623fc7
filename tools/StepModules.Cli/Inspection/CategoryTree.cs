using StepModules.Arm;

namespace StepModules.Cli.Inspection;

/// <summary>Lays categories out as a tree, though they may have several parents, or even cycles.</summary>
internal static class CategoryTree
{
    // Deeper levels are not indented further, or a long chain would leave no room for the names.
    private const int DeepestIndent = 12;

    /// <summary>Every category, each before its children. One that is met again does not repeat them.</summary>
    public static List<CategoryNode> Of(StepDocument document, bool groupsNames)
    {
        var all = document.Scan<ProductCategory>().Select(Summarise).ToList();
        all = groupsNames ? Grouped(all) : all;
        var byNumber = all.ToDictionary(category => category.Number);
        var children = all.SelectMany(category => category.Children).ToHashSet();

        var nodes = new List<CategoryNode>();
        var seen = new HashSet<long>();
        var pending = new Stack<(CategorySummary Category, int Depth)>();
        foreach (var root in all.OrderBy(category => children.Contains(category.Number)))
        {
            if (!seen.Contains(root.Number))
                pending.Push((root, 0));
            while (pending.TryPop(out var next))
            {
                var isRepeat = !seen.Add(next.Category.Number);
                nodes.Add(new(next.Category, Math.Min(next.Depth, DeepestIndent), isRepeat));
                var below = isRepeat ? [] : Enumerable.Reverse(next.Category.Children);
                foreach (var child in below.Where(byNumber.ContainsKey))
                    pending.Push((byNumber[child], next.Depth + 1));
            }
        }

        return nodes;
    }

    // Most exporters write a category "part" of its own for every part.
    private static List<CategorySummary> Grouped(List<CategorySummary> all)
    {
        var firstOfName = all.GroupBy(category => category.Name)
            .SelectMany(same => same, (same, category) => (category.Number, First: same.First().Number))
            .ToDictionary(pair => pair.Number, pair => pair.First);
        return
        [
            .. all.GroupBy(category => category.Name).Select(same => same.First() with
            {
                Count = same.Count(),
                Products = [.. same.SelectMany(category => category.Products).Distinct()],
                Children =
                [
                    .. same.SelectMany(category => category.Children)
                        .Select(child => firstOfName.GetValueOrDefault(child, child))
                        .Distinct().Where(child => same.Count() == 1 || child != same.First().Number),
                ],
            }),
        ];
    }

    private static CategorySummary Summarise(ProductCategory category) => new(
        category.Instance!.Number,
        category.Name,
        [.. category.Products.Select(
            product => $"{(string.IsNullOrWhiteSpace(product.Id) ? product.Name : product.Id)} ({product.Instance})")],
        [.. category.Children.Select(child => child.Instance!.Number)]);
}

internal sealed record CategorySummary(long Number, string Name, List<string> Products, long[] Children)
{
    /// <summary>How many categories of this name it stands for.</summary>
    public int Count { get; init; } = 1;
}

internal sealed record CategoryNode(CategorySummary Category, int Depth, bool IsRepeat);
