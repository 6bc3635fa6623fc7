namespace StepModules.Part21;

/// <summary>The rows of each type, sorted out in two passes when the first is asked for.</summary>
internal sealed class RowsByType(FileLayout layout)
{
    private int[][]? _rows;

    public int[] Of(int type)
    {
        if (Volatile.Read(ref _rows) is { } rows)
            return rows[type];
        lock (layout)
        {
            rows = _rows ?? Sort();
            Volatile.Write(ref _rows, rows);
            return rows[type];
        }
    }

    private int[][] Sort()
    {
        var (rows, count) = (layout.Rows, layout.Count);
        var sizes = new int[layout.Types.Length];
        for (var row = 0; row < count; row++)
            sizes[rows[row].Type]++;
        var lists = new int[sizes.Length][];
        for (var type = 0; type < lists.Length; type++)
            lists[type] = Arrays.Uninitialized<int>(sizes[type]);
        for (var row = count - 1; row >= 0; row--)
            lists[rows[row].Type][--sizes[rows[row].Type]] = row;
        return lists;
    }
}
