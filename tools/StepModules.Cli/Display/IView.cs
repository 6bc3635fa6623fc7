namespace StepModules.Cli.Display;

/// <summary>Lays out a report for a person.</summary>
internal interface IView
{
    /// <summary>Writes the cells one after another, on a line that is never wrapped.</summary>
    void Line(params Cell[] cells);

    void Table(IReadOnlyList<string> columns, IReadOnlyList<Cell[]> rows);

    /// <summary>Writes a forest, given each node before its children.</summary>
    void Tree(IReadOnlyList<TreeRow> rows);
}

/// <summary>A node of a tree; roots have depth 0.</summary>
internal sealed record TreeRow(int Depth, params Cell[] Cells);
