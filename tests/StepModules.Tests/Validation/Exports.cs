using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace StepModules.Tests.Validation;

/// <summary>Variations on the sample assembly, a stand of two blocks.</summary>
internal static class Exports
{
    public static string Assembly { get; } = File.ReadAllText(Repository.PathOf("tests/samples/assembly.step"));

    public static StepDocument Load(string text) => StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    /// <summary>The text with the first match of a pattern replaced.</summary>
    public static string With(this string text, string pattern, string replacement)
    {
        text.Should().MatchRegex(pattern);
        return new Regex(pattern).Replace(text, replacement, 1);
    }

    public static string And(this string text, string records) =>
        text.Insert(text.LastIndexOf("ENDSEC;", StringComparison.Ordinal), records + "\n");

    /// <summary>The same content with other instance numbers, and its records in the opposite order.</summary>
    public static string Reexported(this string text)
    {
        var renumbered = Regex.Replace(
            text, @"#(\d+)",
            number => $"#{9000000 - long.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture)}");
        var start = Regex.Match(renumbered, @"\bDATA\s*;") is var data ? data.Index + data.Length : 0;
        var end = renumbered.LastIndexOf("ENDSEC", StringComparison.Ordinal);
        var records = Regex.Split(renumbered[start..end], @"(?<=\n)(?=#\d+ *=)");
        return renumbered[..start] + "\n" + string.Concat(Enumerable.Reverse(records)) + renumbered[end..];
    }

    public static IReadOnlyList<Finding> Findings(this string text) => Load(text).Validate().Findings;
}
