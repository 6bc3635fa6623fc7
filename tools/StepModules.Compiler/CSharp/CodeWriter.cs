using System.Text;

namespace StepModules.Compiler.CSharp;

/// <summary>Writes indented C#, with <c>\n</c> line ends on every system.</summary>
internal sealed class CodeWriter
{
    public const int Width = 120;
    private const int IndentWidth = 4;

    private readonly StringBuilder text = new();
    private int depth;
    private bool isAtBlockStart = true;
    private bool wantsGap;

    public int Room => Width - (depth * IndentWidth);

    /// <summary>Writes a line. Code with line breaks is indented as a whole.</summary>
    public void Line(string code)
    {
        if (wantsGap)
            text.Append('\n');
        (wantsGap, isAtBlockStart) = (false, false);
        for (int start = 0, end; start <= code.Length; start = end + 1)
        {
            end = code.IndexOf('\n', start) is >= 0 and var found ? found : code.Length;
            text.Append(' ', end > start ? depth * IndentWidth : 0).Append(code, start, end - start).Append('\n');
        }
    }

    /// <summary>Asks for one empty line before the next, unless that opens or closes a block.</summary>
    public void Gap() => wantsGap = !isAtBlockStart;

    /// <summary>
    /// Writes <paramref name="head"/> and <paramref name="tail"/> on one line if they fit, else on two.
    /// </summary>
    public void Line(string head, string tail) =>
        Line(head.Length + 1 + tail.Length <= Room ? $"{head} {tail}" : $"{head}\n    {tail.Replace("\n", "\n    ")}");

    /// <summary>Writes items parted by commas between two texts, on as many lines as they need.</summary>
    public void List(string open, IEnumerable<string> items, string close)
    {
        var all = items.ToList();
        var joined = string.Join(", ", all);
        if (all.Count == 0 || (open.Length + joined.Length + close.Length <= Room && !joined.Contains("\n")))
        {
            Line(open + joined + close);
            return;
        }
        Line(open.TrimEnd());
        using (Indent())
            Fill("", all.Select((item, i) => item + (i < all.Count - 1 ? "," : close)));
    }

    /// <summary>Writes a header and <c>{</c>; disposing the result writes <paramref name="close"/>.</summary>
    public Closer Block(string header, string close = "}")
    {
        if (header.Length > 0)
            Line(header);
        Line("{");
        isAtBlockStart = true;
        depth++;
        return new(this, close);
    }

    /// <summary>Indents until the result is disposed.</summary>
    public Closer Indent()
    {
        depth++;
        return new(this, null);
    }

    /// <summary>Writes any text as a <c>//</c> comment.</summary>
    public void Comment(string comment) => Fill("// ", Escape.Words(comment));

    /// <summary>Writes any text as an XML documentation element. An empty line parts paragraphs.</summary>
    public void Documentation(string prose, string element = "summary")
    {
        var paragraphs = prose.Split(["\n\n"], StringSplitOptions.RemoveEmptyEntries)
            .Select(paragraph => Escape.Words(Escape.Xml(paragraph)))
            .ToList();
        if (paragraphs.Count == 1 && $"/// <{element}>{string.Join(" ", paragraphs[0])}</{element}>" is var line
            && line.Length <= Room)
        {
            Line(line);
            return;
        }
        Line($"/// <{element}>");
        for (var i = 0; i < paragraphs.Count; i++)
            Fill("/// ", i == 0 ? paragraphs[i] : ["<para>", .. paragraphs[i], "</para>"]);
        Line($"/// </{element}>");
    }

    public override string ToString() => text.ToString();

    private void Fill(string prefix, IEnumerable<string> words)
    {
        var line = new StringBuilder(prefix);
        foreach (var word in words)
        {
            if (line.Length > prefix.Length && (line.Length + 1 + word.Length > Room || word.Contains("\n")))
            {
                Line(line.ToString());
                line.Length = prefix.Length;
            }
            line.Append(line.Length > prefix.Length ? " " : "").Append(word);
        }
        Line(line.ToString().TrimEnd());
    }

    /// <summary>Ends a block or an indentation.</summary>
    public readonly struct Closer(CodeWriter writer, string? close) : IDisposable
    {
        public void Dispose()
        {
            writer.depth--;
            writer.wantsGap = false;
            if (close is not null)
                writer.Line(close);
        }
    }
}
