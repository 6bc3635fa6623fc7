using Spectre.Console;
using Spectre.Console.Rendering;

namespace StepModules.Cli.Display;

/// <summary>Tables, trees and colours on a terminal. No text is ever passed as markup.</summary>
internal sealed class RichView(IAnsiConsole console) : IView
{
    private const int NarrowestColumn = 10;
    private const int BorderWidth = 3;

    private static readonly Style Rules = new(Color.Grey);

    public static RichView OfConsole() => new(AnsiConsole.Console);

    public void Line(params Cell[] cells) => console.Write(new Unwrapped([.. cells.SelectMany(Segments)]));

    public void Table(IReadOnlyList<string> columns, IReadOnlyList<Cell[]> rows)
    {
        var widths = columns.Select((name, i) => rows.Select(row => WidthOf(row[i])).Append(name.Length).Max());
        if (widths.Sum(width => Math.Min(width, NarrowestColumn) + BorderWidth) >= console.Profile.Width)
        {
            List(columns, rows);
            return;
        }

        var table = new Table { Border = TableBorder.Rounded, BorderStyle = Rules };
        for (var i = 0; i < columns.Count; i++)
        {
            // Numbers and swatches stay whole, and the long columns give way.
            var isNarrow = rows.All(row => row[i].Text.Length <= 10);
            table.AddColumn(new TableColumn(Wrapped(new Cell(columns[i], Tone.Strong))) { NoWrap = isNarrow });
        }

        foreach (var row in rows)
            table.AddRow(row.Select(cell => Wrapped(cell)));
        console.Write(table);
    }

    public void Tree(IReadOnlyList<TreeRow> rows)
    {
        var roots = new List<Tree>();
        var path = new List<IHasTreeNodes>();
        foreach (var row in rows)
        {
            path.RemoveRange(row.Depth, path.Count - row.Depth);
            if (row.Depth == 0)
                roots.Add(new(Wrapped(row.Cells)) { Style = Rules });
            path.Add(row.Depth == 0 ? roots[^1] : path[^1].AddNode(Wrapped(row.Cells)));
        }

        foreach (var root in roots)
            console.Write(root);
    }

    // For a terminal on which the columns would be too narrow to read.
    private void List(IReadOnlyList<string> columns, IReadOnlyList<Cell[]> rows)
    {
        foreach (var row in rows)
        {
            var filled = Enumerable.Range(0, columns.Count).Where(i => row[i].Text.Length > 0);
            Line(
                [.. filled.SelectMany(
                    i => new[] { new Cell(i == 0 ? "  " : $"  {columns[i]}: ", Tone.Faint), row[i] })]);
        }
    }

    private static int WidthOf(Cell cell) => Segment.CellCount(Segments(cell));

    private static WrappedText Wrapped(params Cell[] cells) => new([.. cells.SelectMany(Segments)]);

    private static IEnumerable<Segment> Segments(Cell cell)
    {
        if (cell.Swatch is { } swatch)
            yield return new("██ ", new Style(new Color(swatch.R, swatch.G, swatch.B)));

        yield return new(cell.Text, cell.Tone switch
        {
            Tone.Strong => new Style(decoration: Decoration.Bold),
            Tone.Faint => new Style(decoration: Decoration.Dim),
            Tone.Good => new Style(Color.Green),
            Tone.Warning => new Style(Color.Olive, decoration: Decoration.Bold),
            Tone.Error => new Style(Color.Red, decoration: Decoration.Bold),
            _ => Style.Plain,
        });
    }

    private sealed class Unwrapped(Segment[] segments) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            [.. segments, Segment.LineBreak];
    }
}
