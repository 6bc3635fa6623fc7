namespace StepModules.Cli.Display;

internal static class Nearest
{
    /// <summary>
    /// Names by how much they resemble a text: by the share of pairs of letters that the two have in common.
    /// </summary>
    public static IEnumerable<string> To(string text, IEnumerable<string> names)
    {
        var wanted = PairsOf(text);
        return names.Where(name => name.Trim().Length > 0).Distinct().OrderByDescending(name =>
            PairsOf(name) is var pairs ? pairs.Count(wanted.Contains) / (double)(pairs.Count + wanted.Count) : 0);
    }

    private static HashSet<(char, char)> PairsOf(string text) =>
        $" {text.ToUpperInvariant()} " is var padded ? [.. padded.Zip(padded.Skip(1))] : [];
}
