using StepModules.Arm;

namespace StepModules.Search;

/// <summary>Finds parts and places by what people call them.</summary>
internal static class NameSearch
{
    public static List<Product> Products(StepDocument document, string pattern)
    {
        var all = document.All<Product>().ToList();
        return Best(all, pattern, product => [product.Name, product.Id, $"{product.Instance}"]);
    }

    public static List<Occurrence> Occurrences(StepDocument document, string path)
    {
        var roots = document.RootProducts;
        var found = Below([.. roots.SelectMany(root => root.Occurrences)], path);
        return found.Count > 0
            ? found
            : [.. Splits(path).Where(split => split.Tail is not null).SelectMany(split => Below(
            [.. Best([.. roots], split.Head, root => [root.Name, root.Id]).SelectMany(root => root.Occurrences)],
            split.Tail!))];
    }

    // A label may hold a slash itself, so a step is tried with one word of the path, then with two, and so on.
    private static List<Occurrence> Below(List<Occurrence> top, string path)
    {
        var words = path.Split('/');
        var pending = new Stack<(List<Occurrence> Level, int First, int Count)>([(top, 0, 1)]);
        while (pending.Count > 0)
        {
            var (level, first, count) = pending.Pop();
            var steps = Best(level, string.Join("/", words, first, count), NamesOf);
            if (first + count == words.Length)
            {
                if (steps.Count > 0)
                    return steps;
                continue;
            }

            if (level.SelectMany(NamesOf).Any(name => name?.Count(c => c == '/') >= count))
                pending.Push((level, first, count + 1));
            if (steps.Count > 0)
                pending.Push(([.. steps.SelectMany(step => step.Occurrences)], first + count, 1));
        }

        return [];

        static string?[] NamesOf(Occurrence one) => [one.Label, one.Name, $"{one.Instance}"];
    }

    private static IEnumerable<(string Head, string? Tail)> Splits(string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
            yield return (path.Substring(0, slash), path.Substring(slash + 1));
        yield return (path, null);
    }

    /// <summary>Those that have the text as a name, in any case, or else those that it matches as a pattern.</summary>
    private static List<T> Best<T>(List<T> candidates, string pattern, Func<T, string?[]> namesOf)
    {
        var exact = candidates.FindAll(one => namesOf(one).Contains(pattern, StringComparer.OrdinalIgnoreCase));
        return exact.Count > 0
            ? exact
            : candidates.FindAll(
                one => namesOf(one).Any(name => name is not (null or ['#', ..]) && Matches(pattern, name.Trim())));
    }

    private static bool Matches(string pattern, string text)
    {
        var (p, t, star, resume) = (0, 0, -1, 0);
        while (t < text.Length)
        {
            if (p < pattern.Length && pattern[p] == '*')
                (star, resume) = (p++, t);
            else if (p < pattern.Length
                && (pattern[p] == '?' || char.ToUpperInvariant(pattern[p]) == char.ToUpperInvariant(text[t])))
                (p, t) = (p + 1, t + 1);
            else if (star >= 0)
                (p, t) = (star + 1, ++resume);
            else
                return false;
        }

        return pattern.Substring(p).Trim('*').Length == 0;
    }
}
