using System.Text.RegularExpressions;
using StepModules.Compiler.Syntax;

namespace StepModules.Compiler.Semantics.Binding;

/// <summary>Reads the remark before a declaration: prose, and tags, which are lines like <c>@part 1008</c>.</summary>
internal static class Remarks
{
    private static readonly Regex Tag = new(@"^[ \t]*@([a-z]+)[ \t]*([^\r\n]*?)[ \t]*\r?$", RegexOptions.Multiline);

    public static string? Documentation(Identifier name)
    {
        if (name.Remark is not { } remark)
            return null;
        var lines = remark.Content.Text.Split('\n')
            .Select(line => line.Trim())
            .Where(line => !line.StartsWith("@", StringComparison.Ordinal));
        var text = Regex.Replace(string.Join("\n", lines), "\n{3,}", "\n\n").Trim('\n');
        return text.Length == 0 ? null : text;
    }

    /// <summary>What follows each occurrence of a tag on its line.</summary>
    public static IEnumerable<SourceSpan> TagValues(Identifier name, string tag) => name.Remark is { Content: var span }
        ? Tag.Matches(span.Text).Cast<Match>()
            .Where(match => match.Groups[1].Value == tag)
            .Select(match => new SourceSpan(span.Source, span.Start + match.Groups[2].Index, match.Groups[2].Length))
        : [];
}
