using System.Text;
using StepModules.Compiler.CSharp;

namespace StepModules.Compiler.Diagrams;

internal enum LineStyle
{
    Normal,
    Dashed,
    Thick,
}

/// <summary>The symbols of EXPRESS-G (ISO 10303-11, annex D).</summary>
internal enum Shape
{
    Entity,
    SimpleType,
    DefinedType,
    Select,
    Enumeration,
    Used,
    Referenced,
    Constraint,
}

/// <summary>
/// Writes EXPRESS-G's boxes and lines in Graphviz's DOT. Ids are made of EXPRESS names; texts are free.
/// </summary>
internal sealed class DotWriter
{
    // Beyond this, Graphviz's search for a fine layout takes many minutes.
    private const int ManyLines = 500;

    // More lines than this from one box make a row too wide to read, so the diagram then runs from left to right.
    private const int WideFan = 12;

    private const string Font = "fontname=\"Arial,Helvetica,sans-serif\"";
    private const string Table = """<table border="0" cellborder="0" cellspacing="0" cellpadding="4">""";
    private const string Spacer = """<td width="5" cellpadding="0"></td>""";

    private readonly StringBuilder body = new();
    private readonly List<string> starts = [];

    public int Lines => starts.Count;

    /// <summary>Draws a symbol around some lines of text, below the name of the schema that it is from.</summary>
    public void Box(string id, Shape shape, IEnumerable<string> text, string? origin = null, bool isGrey = false)
    {
        var label = (origin is null ? "" : $"""<font point-size="8">{Label([origin + "."])}</font><br/>""")
            + Label(text);
        var style = shape is Shape.DefinedType or Shape.Select or Shape.Enumeration or Shape.Referenced
            ? ", style=dashed"
            : "";
        var look = shape switch
        {
            Shape.SimpleType or Shape.Enumeration =>
                $"""label=<{Table}<tr><td border="1" sides="R">{label}</td>{Spacer}</tr></table>>, margin=0""",
            Shape.Select =>
                $"""label=<{Table}<tr>{Spacer}<td border="1" sides="L">{label}</td></tr></table>>, margin=0""",
            Shape.Used or Shape.Referenced =>
                $"""margin="0,0.06", label=<<table style="rounded" cellborder="0"><tr><td>{label}</td></tr></table>>""",
            Shape.Constraint => $"label=<{label}>, shape=ellipse",
            Shape.Entity => $"label=<{label}>, height=0.45",
            _ => $"label=<{label}>",
        };
        Write($"\"{id}\" [{look}{style}{(isGrey ? ", color=gray45, fontcolor=gray35" : "")}]");
    }

    /// <summary>Draws the point at which a line branches.</summary>
    public void Junction(string id) => Write($"\"{id}\" [shape=point, width=0.04, height=0.04]");

    /// <summary>Draws a line, with the circle at its end unless it goes on from there.</summary>
    public void Line(
        string from, string to, LineStyle style, IReadOnlyList<string> text, bool hasCircle = true, bool isLong = false)
    {
        string?[] attributes =
        [
            text.Count > 0 ? $"label=<{Table}<tr><td>{Label(text)}</td></tr></table>>" : null,
            style switch
            {
                LineStyle.Dashed => "style=dashed",
                LineStyle.Thick => "penwidth=2.5, arrowsize=1.1",
                _ => null,
            },
            hasCircle ? null : "arrowhead=none",
            isLong ? "minlen=2" : null,
        ];
        var list = string.Join(", ", attributes.OfType<string>());
        Write($"\"{from}\" -> \"{to}\"{(list.Length > 0 ? $" [{list}]" : "")}");
        starts.Add(from);
    }

    public string Finish(string title) => $$"""
        // Written by stepmodules-gen. Change the schema, not this file.
        digraph "{{title}}" {
          graph [label=<<b>{{Label([title])}}</b>>, labelloc=t, labeljust=l, {{Font}}, fontsize=14]
          graph [rankdir={{Direction}}, nodesep=0.2, ranksep=0.35, pad=0.15, bgcolor=white{{Effort}}]
          node [shape=box, {{Font}}, fontsize=11, width=0, height=0, margin="0.08,0.055"]
          edge [arrowhead=odot, arrowsize=0.8, {{Font}}, fontsize=10]
        {{body}}}

        """.Replace("\r\n", "\n");

    private string Direction => starts.GroupBy(id => id).Any(fan => fan.Count() > WideFan) ? "LR" : "TB";

    private string Effort => Lines > ManyLines ? ", splines=line, nslimit=0.2, nslimit1=1, mclimit=0.1" : "";

    // Graphviz expands \N and its like even in an HTML label.
    private static string Label(IEnumerable<string> lines) => string.Join(
        "<br/>", lines.Select(line => Escape.Xml(string.Join(" ", Escape.Words(line))).Replace("\\", "\\\\")));

    private void Write(string statement) => body.Append("  ").Append(statement).Append('\n');
}
