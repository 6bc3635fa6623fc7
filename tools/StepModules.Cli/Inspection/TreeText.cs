using StepModules.Cli.Display;

namespace StepModules.Cli.Inspection;

/// <summary>An assembly's tree for a person.</summary>
internal static class TreeText
{
    // Deeper levels are numbered and not indented further, or a long chain would leave no room for the names.
    public const int DeepestIndent = 16;

    public static void ShowWhole(IView view, AssemblyTree tree, int depth)
    {
        if (tree.Roots.Count == 0)
        {
            view.Line(new Cell("There is no part.", Tone.Faint));
            return;
        }

        view.Tree([.. tree.GetNodes(depth).Select(node => RowOf(node, depth, isDetailed: true))]);
        view.Line(new Cell(Summary(tree), Tone.Faint));
    }

    public static string Summary(AssemblyTree tree) =>
        $"{Wording.Count(tree.Roots.Count, "root")}, {(tree.OccurrenceCount == long.MaxValue ? "over " : "")}" +
        Wording.Count(tree.OccurrenceCount, "occurrence");

    /// <summary>As many whole levels as fit in some rows, but at least the first below the roots.</summary>
    public static List<TreeRow> Overview(AssemblyTree tree, int mostRows)
    {
        var (level, rows, depth) = (tree.Roots.ToList(), (long)tree.Roots.Count, 0);
        while (level.Sum(node => node.Children.Count) is > 0 and var next && ((rows += next) <= mostRows || depth == 0))
            (level, depth) = ([.. level.SelectMany(node => node.Children)], depth + 1);
        return [.. tree.GetNodes(depth).Select(node => RowOf(node, depth, isDetailed: false))];
    }

    private static TreeRow RowOf(AssemblyNode node, int depth, bool isDetailed)
    {
        var (product, label) = (node.Product, node.Label);
        var names = new[] { product?.Name, product?.Id }.Select(name => name?.Trim())
            .Where(name => !string.IsNullOrEmpty(name) && name != label).Distinct();
        var faces = isDetailed ? node.Faces.Count : 0;
        string?[] details =
        [
            node.Quantity == 1 ? null : $"× {Wording.Real(node.Quantity)}",
            faces > 0 ? Wording.Count(faces, "face") : null,
            node.Depth == depth && node.Children.Count > 0 ? $"{Wording.Number(node.Children.Count)} inside" : null,
            !isDetailed || node.Parent is null ? null : node.Placement is { } place ? $"at {place.Origin}"
                : "not placed",
            node.Depth > DeepestIndent ? $"level {Wording.Number(node.Depth)}" : null,
        ];
        var isMissing = node.ExternalFile is not null && node.ExternalProduct is null;
        return new(
            Math.Min(node.Depth, DeepestIndent),
            new(label, Tone.Strong),
            new($" {node.Usage ?? product?.Instance}", Tone.Faint),
            Prefixed("  ", string.Join(", ", names)),
            new(Prefixed("  in ", node.ExternalFile), isMissing ? Tone.Warning : Tone.Plain),
            new(Prefixed("  ", string.Join(", ", details.OfType<string>())), Tone.Faint));
    }

    private static string Prefixed(string prefix, string? text) => string.IsNullOrEmpty(text) ? "" : prefix + text;
}
