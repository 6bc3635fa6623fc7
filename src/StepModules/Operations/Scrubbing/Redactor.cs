using System.Text;
using System.Text.RegularExpressions;

namespace StepModules.Operations;

/// <summary>Takes local paths, and names that it has been told of, out of free text.</summary>
internal sealed class Redactor
{
    private const int ShortestName = 3;
    private const int MostWords = 8;

    private static readonly Regex Word = new(@"[\p{L}\p{N}]+");

    // A drive, a share, a file address, a home, a usual Unix root, or any folders that lead to a file.
    private static readonly Regex PathStart = new(
        @"(?<![\p{L}\p{N}])(?:[a-z]:[\\/]|file:[\\/])|(?<![^\s""'=(\[<,;])(?:\\\\?[^\s\\]+\\|//[^\s/]+/|~[\w.-]*/|\.\.[\\/]|" +
        @"/(?:home|users?|usr|tmp|var|mnt|media|opt|srv|net|nfs|root|data|volumes|private|work)/|(?:/[^\s/]+){2,}\.[a-z]\w*(?!\S))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    // What lies directly in a folder of homes is a login, even with a dot in it.
    private static readonly Regex FileName = new(
        @"(?<=[\\/])(?<![\\/](?:home|users|documents and settings)[\\/]+)[^\\/]*\.\w{1,10}\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft);

    private readonly Dictionary<string, string> _substitutes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The text up to its first path. As a folder's name may hold blanks, nothing tells where a path ends.
    /// </summary>
    public static string WithoutPath(string text, bool keepsFileName) =>
        text.IndexOfAny(['\\', '/']) >= 0 && PathStart.Match(text) is { Success: true } path
            ? text.Substring(0, path.Index) + (keepsFileName ? FileNameOf(text) : "")
            : text;

    public static string FileNameOf(string path) =>
        path.IndexOfAny(['\\', '/']) < 0 ? path : FileName.Match(path).Value;

    public void Learn(string name, string substitute)
    {
        if (name.Count(char.IsLetter) >= ShortestName || name.Any(c => c > '\u2E80' && char.IsLetter(c)))
            _substitutes.TryAdd(KeyOf(WordsOf(name).Take(MostWords)), substitute);
    }

    /// <summary>Replaces the known names where they stand as whole words, whatever is between those.</summary>
    public string WithoutNames(string text)
    {
        var (words, result, copied) = (_substitutes.Count == 0 ? [] : WordsOf(text), new StringBuilder(), 0);
        for (var first = 0; first < words.Count; first++)
        {
            for (var count = Math.Min(MostWords, words.Count - first); count > 0; count--)
            {
                if (!_substitutes.TryGetValue(KeyOf(words.GetRange(first, count)), out var substitute))
                    continue;

                result.Append(text, copied, words[first].Index - copied).Append(substitute);
                first += count - 1;
                copied = words[first].Index + words[first].Length;
                break;
            }
        }

        return copied == 0 ? text : result.Append(text, copied, text.Length - copied).ToString();
    }

    private static List<Match> WordsOf(string text) => [.. Word.Matches(text).Cast<Match>()];

    private static string KeyOf(IEnumerable<Match> words) => string.Join(" ", words.Select(word => word.Value));
}
