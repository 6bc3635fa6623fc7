using System.Text;
using System.Text.RegularExpressions;

namespace StepModules.Tests.Rules;

/// <summary>Variations on bracket.step, which is valid and has a record a line.</summary>
internal static partial class Bracket
{
    /// <summary>The file with more records, each of which replaces the one with its number, if there is one.</summary>
    public static StepDocument With(string records)
    {
        var numbers = RecordStart().Matches(records).Select(match => match.Value).ToHashSet();
        var lines = File.ReadLines(Repository.Case("bracket.step"))
            .Where(line => !numbers.Contains(RecordStart().Match(line).Value))
            .ToList();
        lines.Insert(lines.LastIndexOf("ENDSEC;"), records);
        return StepDocument.Load(new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    public static List<Finding> Errors(this StepDocument document) =>
        [.. document.Validate().Findings.Where(finding => finding.Severity == Severity.Error)];

    [GeneratedRegex(@"#\d+=")]
    private static partial Regex RecordStart();
}
