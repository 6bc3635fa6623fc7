using System.Text;
using System.Text.RegularExpressions;
using StepModules.Compiler.CSharp;

namespace StepModules.Compiler.ReferencePages;

/// <summary>Builds a page of GitHub's Markdown, and keeps a schema's text from being read as markup.</summary>
internal sealed class Markdown
{
    // Signs that always mean something; an underscore outside a word; what starts a list; what makes a link.
    private static readonly Regex Markup = new(
        @"[\\`*\[\]<>&|#~$@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[-+=]|(?<=^[0-9]+)[.)]|:(?=//)|(?<=www)\.",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);

    private readonly StringBuilder page = new();

    /// <summary>Plain text, on one line.</summary>
    public static string Text(string? text) => Markup.Replace(OneLine(text ?? ""), @"\$0");

    /// <summary>A code span that may stand in a table.</summary>
    public static string Code(string text)
    {
        var (ticks, pad) = (Fence(text, 1), text.Contains("`") ? " " : "");
        return ticks + pad + OneLine(text).Replace("|", "\\|") + pad + ticks;
    }

    public static string Codes<T>(IEnumerable<T> items) => string.Join(", ", items.Select(item => Code($"{item}")));

    /// <summary>Adds Markdown as it is.</summary>
    public void Block(string markdown) => page.Append(page.Length > 0 ? "\n" : "").Append(markdown).Append('\n');

    public void Heading(int level, string text) => Block($"{new string('#', level)} {Text(text)}");

    /// <summary>Adds the paragraphs of a remark.</summary>
    public void Prose(string? text)
    {
        foreach (var paragraph in (text ?? "").Split(["\n\n"], StringSplitOptions.RemoveEmptyEntries))
            Block(Text(paragraph));
    }

    public void Listing(string language, string text)
    {
        var fence = Fence(text, 3);
        var lines = Regex.Split(text.Replace("\t", "    "), "\r\n|\r|\n").Select(Diagnostic.Printable);
        Block($"{fence}{language}\n{string.Join("\n", lines)}\n{fence}");
    }

    /// <summary>Adds a table whose cells are Markdown, unless it has no rows.</summary>
    public void Table(string[] heads, IEnumerable<string[]> rows)
    {
        if (rows.Select(Row).ToList() is { Count: > 0 } lines)
            Block(string.Join("\n", [Row(heads), "|" + string.Concat(heads.Select(_ => "---|")), .. lines]));

        static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |";
    }

    public override string ToString() => page.ToString();

    private static string OneLine(string text) => string.Join(" ", Escape.Words(text));

    private static string Fence(string text, int least) => new(
        '`', Regex.Matches(text, "`+").Cast<Match>().Select(run => run.Length + 1).Append(least).Max());
}
