namespace StepModules.Cli.Display;

/// <summary>Text without colours or boxes, a line for each row, for pipes and <c>NO_COLOR</c>.</summary>
internal sealed class PlainView(TextWriter output) : IView
{
    // One very long name shifts its own row, rather than widening all of them.
    private const int WidestColumn = 60;

    public void Line(params Cell[] cells) => output.WriteLine(string.Concat(cells.Select(cell => cell.Text)));

    public void Table(IReadOnlyList<string> columns, IReadOnlyList<Cell[]> rows)
    {
        List<Cell[]> lines = [[.. columns.Select(column => new Cell(column))], .. rows];
        var widths = columns.Select((_, i) => Math.Min(lines.Max(line => line[i].Text.Length), WidestColumn)).ToArray();
        foreach (var line in lines)
        {
            var cells = line.Select((cell, i) => "  " + cell.Text.PadRight(widths[i]));
            output.WriteLine(string.Concat(cells).TrimEnd(' '));
        }
    }

    public void Tree(IReadOnlyList<TreeRow> rows)
    {
        foreach (var row in rows)
            Line([new string(' ', 2 + (2 * row.Depth)), .. row.Cells]);
    }
}
