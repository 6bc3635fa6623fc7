using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>Finds the row of an instance number: by position while numbers are dense, else by hashing.</summary>
internal sealed class InstanceTable
{
    private const int SlotsPerRow = 4;

    private readonly Row[] _rows;
    private readonly HashSet<long>? _external;

    // A row plus one, so that 0 is a free slot. One of the two arrays is empty.
    private readonly int[] _byNumber = [];
    private readonly int[] _byHash = [];

    // No file can be made to collide under a multiplier that its author cannot know.
    private readonly ulong _multiplier = ((ulong)Stopwatch.GetTimestamp() * 0x9E3779B97F4A7C15) | 1;

    [MethodImpl(Kernel.Hot)]
    public InstanceTable(FileLayout layout)
    {
        _rows = layout.Rows;
        _external = layout.External;
        var (rows, count) = (layout.Rows, layout.Count);
        var isDense = layout.MaxNumber < Math.Min(((long)SlotsPerRow * count) + 4096, int.MaxValue - 64);
        var slots = isDense ? _byNumber = new int[layout.MaxNumber + 1] : _byHash = new int[count + (count / 2) + 1];
        for (var row = 0; row < count; row++)
        {
            ref var slot = ref slots[isDense ? (int)rows[row].Number : Probe(rows[row].Number)];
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
        if ((ulong)number < (ulong)byNumber.Length)
            return byNumber[number] - 1;
        return _byHash.Length == 0 ? -1 : _byHash[Probe(number)] - 1;
    }

    public bool IsExternal(long number) => _external is not null && _external.Contains(number);

    /// <summary>The slot that has the number, or the free one where it belongs.</summary>
    private int Probe(long number)
    {
        var hash = (ulong)number * _multiplier;
        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        var slot = (int)(((hash >> 32) * (ulong)_byHash.Length) >> 32);
        while (_byHash[slot] != 0 && _rows[_byHash[slot] - 1].Number != number)
            slot = slot + 1 == _byHash.Length ? 0 : slot + 1;
        return slot;
    }
}
