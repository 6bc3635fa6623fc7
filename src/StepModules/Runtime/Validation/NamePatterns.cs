using System.Collections.Concurrent;

namespace StepModules.Validation;

/// <summary>Names of rules in any letter case, with <c>*</c> and <c>?</c>. Several threads may ask at once.</summary>
internal sealed class NamePatterns(string[] patterns)
{
    private readonly ConcurrentDictionary<(string Owner, string Label), bool> _known = new();

    public bool Match(string name) => Array.Exists(patterns, pattern => Matches(pattern, name));

    public bool Match(string owner, string label) => _known.TryGetValue((owner, label), out var matches)
        ? matches
        : _known[(owner, label)] = Match(FaultNames.Of(owner, label));

    /// <summary>The first pattern that matches none of some names; null if each matches one.</summary>
    public string? FirstUnmatched(IEnumerable<string> names) =>
        Array.Find(patterns, pattern => !names.Any(name => Matches(pattern, name)));

    // On a mismatch, the last * takes one more character.
    private static bool Matches(string pattern, string name)
    {
        var (at, star, resume) = (0, -1, 0);
        for (var i = 0; i < name.Length;)
        {
            if (at < pattern.Length && pattern[at] == '*')
                (star, resume) = (at++, i);
            else if (at < pattern.Length && (pattern[at] == '?' || char.ToLowerInvariant(pattern[at]) == name[i]))
                (at, i) = (at + 1, i + 1);
            else if (star >= 0)
                (at, i) = (star + 1, ++resume);
            else
                return false;
        }

        return pattern.Skip(at).All(rest => rest == '*');
    }
}
