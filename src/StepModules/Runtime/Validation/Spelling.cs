namespace StepModules.Validation;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int MostEdits = 4;

    /// <summary>The candidate, in lower case, that needs the fewest edits, if they touch at most a third.</summary>
    public static (string Name, int Edits)? Nearest(string name, IEnumerable<string> candidates)
    {
        var wanted = name.ToLowerInvariant();
        var limit = Math.Min(MostEdits, name.Length / 3);
        (string Name, int Edits)? best = null;
        foreach (var candidate in candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) <= MostEdits))
        {
            var lower = candidate.ToLowerInvariant();
            if (Edits(wanted, lower, limit) is var edits && edits <= limit)
                (best, limit) = ((lower, edits), edits - 1);
        }

        return best;
    }

    // Insertions, deletions and replacements. It gives up once past the limit.
    private static int Edits(string from, string to, int limit)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            var least = row[0];
            for (var i = 1; i <= to.Length; i++)
            {
                var edits = Math.Min(diagonal + (letter == to[i - 1] ? 0 : 1), Math.Min(row[i], row[i - 1]) + 1);
                (diagonal, row[i], least) = (row[i], edits, Math.Min(least, edits));
            }

            if (least > limit)
                return least;
        }

        return row[to.Length];
    }
}
