using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Finds the row of an instance number. Dense numbers index a table, built on first need; sparse ones are hashed.
/// </summary>
internal sealed class InstanceTable
{
    private const int SlotsPerRow = 4;

    private readonly FileLayout _layout;

    // No file can be made to collide under a multiplier that its author cannot know.
    private readonly ulong _multiplier = ((ulong)Stopwatch.GetTimestamp() * 0x9E3779B97F4A7C15) | 1;

    // Both hold a row plus one, so that 0 is a free slot. One of the two stays empty.
    private readonly int[] _byHash = [];
    private volatile int[] _byNumber = [];

    public InstanceTable(FileLayout layout)
    {
        _layout = layout;
        if (layout.MaxNumber < Math.Min(((long)SlotsPerRow * layout.Count) + 4096, int.MaxValue - 64))
        {
            FindDenseDuplicates();
            return;
        }

        _byHash = new int[layout.Count + (layout.Count / 2) + 1];
        for (var row = 0; row < layout.Count; row++)
        {
            ref var slot = ref _byHash[Probe(layout.Rows[row].Number)];
            if (slot == 0)
                slot = row + 1;
            else
                Duplicates.Add(row);
        }
    }

    /// <summary>The rows whose number an earlier row has.</summary>
    public List<int> Duplicates { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowOf(long number)
    {
        var byNumber = _byNumber;
        return (ulong)number < (ulong)byNumber.Length ? byNumber[number] - 1 : RowOutsideTable(number);
    }

    public bool IsExternal(long number) => _layout.External?.Contains(number) ?? false;

    private int RowOutsideTable(long number)
    {
        if ((ulong)number > (ulong)_layout.MaxNumber)
            return -1;
        if (_byHash.Length > 0)
            return _byHash[Probe(number)] - 1;
        lock (Duplicates)
        {
            if (_byNumber.Length == 0)
                _byNumber = BuildTable();
            return _byNumber[number] - 1;
        }
    }

    private int[] BuildTable()
    {
        var (rows, table) = (_layout.Rows, Arrays.Zeros((int)_layout.MaxNumber + 1));
        for (var row = _layout.Count - 1; row >= 0; row--)
            table[rows[row].Number] = row + 1;
        return table;
    }

    private void FindDenseDuplicates()
    {
        var (rows, count, seen) = (_layout.Rows, _layout.Count, new uint[(_layout.MaxNumber >> 5) + 1]);
        for (var row = 0; row < count; row++)
        {
            var number = (int)rows[row].Number;
            if ((seen[number >> 5] & (1u << number)) != 0)
                Duplicates.Add(row);
            seen[number >> 5] |= 1u << number;
        }
    }

    /// <summary>The slot that has the number, or the free one where it belongs.</summary>
    private int Probe(long number)
    {
        var hash = (ulong)number * _multiplier;
        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        var slot = (int)(((hash >> 32) * (ulong)_byHash.Length) >> 32);
        while (_byHash[slot] != 0 && _layout.Rows[_byHash[slot] - 1].Number != number)
            slot = slot + 1 == _byHash.Length ? 0 : slot + 1;
        return slot;
    }
}
