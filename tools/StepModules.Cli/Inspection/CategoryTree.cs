using StepModules.Arm;

namespace StepModules.Cli.Inspection;

/// <summary>Lays categories out as a tree, though they may have several parents, or even cycles.</summary>
internal static class CategoryTree
{
    // Deeper levels are not indented further, or a long chain would leave no room for the names.
    private const int DeepestIndent = 12;

    /// <summary>Every category, each before its children. One that is met again does not repeat them.</summary>
    public static List<CategoryNode> Of(StepDocument document)
    {
        var nodes = new List<CategoryNode>();
        var seen = new HashSet<ProductCategory>();
        var pending = new Stack<(ProductCategory Category, int Depth)>();
        foreach (var root in document.RootCategories.Concat(document.All<ProductCategory>()))
        {
            if (!seen.Contains(root))
                pending.Push((root, 0));
            while (pending.TryPop(out var next))
            {
                var isRepeat = !seen.Add(next.Category);
                nodes.Add(new(next.Category, Math.Min(next.Depth, DeepestIndent), isRepeat));
                foreach (var child in isRepeat ? [] : next.Category.Children.Reverse())
                    pending.Push((child, next.Depth + 1));
            }
        }

        return nodes;
    }
}

internal sealed record CategoryNode(ProductCategory Category, int Depth, bool IsRepeat);
