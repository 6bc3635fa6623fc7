namespace StepModules.Compiler;

/// <summary>Finds what a misspelt name was meant to be.</summary>
public static class Suggestions
{
    /// <summary>
    /// <c> Did you mean 'name'?</c>, to append to a message, or an empty string when no candidate is near.
    /// </summary>
    public static string DidYouMean(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The candidate that needs the fewest edits, ignoring case, if they touch at most a third.</summary>
    private static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var wanted = name.ToUpperInvariant();
        var limit = Math.Min(4, Math.Max(1, name.Length / 3));
        string? best = null;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) > limit)
                continue;
            var distance = Distance(wanted, candidate.ToUpperInvariant(), limit);
            if (distance == 0 || distance > limit)
                continue;
            if (best is null || distance < limit || string.CompareOrdinal(candidate, best) < 0)
                (best, limit) = (candidate, distance);
        }
        return best;
    }

    // Insertions, deletions, replacements and swaps of neighbours. Gives up once past the limit.
    private static int Distance(string a, string b, int limit)
    {
        var (older, previous, current) = (new int[b.Length + 1], new int[b.Length + 1], new int[b.Length + 1]);
        for (var j = 0; j <= b.Length; j++)
            previous[j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            var least = current[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                current[j] = Math.Min(replace, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
                least = Math.Min(least, current[j]);
            }
            if (least > limit)
                return least;
            (older, previous, current) = (previous, current, older);
        }
        return previous[b.Length];
    }
}
