#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>Lists what a stretch of rows refers to, without decoding them.</summary>
internal sealed unsafe class ReferenceScanner(FileLayout layout, InstanceTable instances)
{
    private int[] _links = [];
    private int _count;

    /// <summary>
    /// For each row that refers to any: the distinct rows that it refers to, then its own complement.
    /// </summary>
    public int[] Links => _links;

    public int Count => _count;

    /// <summary>The numbers that are referred to but have no row.</summary>
    public List<long> Dangling { get; } = [];

    [MethodImpl(Kernel.Hot)]
    public void Scan(FileBytes bytes, int firstRow, int endRow, ScanPlan plan)
    {
        _links = Arrays.Uninitialized<int>((int)Math.Min((3L * (endRow - firstRow)) + 16, 1 << 30));
        var rows = layout.Rows;
#if NET
        var usesVectors = plan.UsesVectors;
#endif
        fixed (byte* start = bytes)
        {
            var walker = new StatementWalker(start, start + bytes.Length) { References = [] };
            for (var row = firstRow; row < endRow; row++)
            {
                var hash = start + rows[row].Offset;
                var before = _count;
                if (!rows[row].Is(RowTraits.Plain))
                    ScanCarefully(hash, walker);
#if NET
                else if (usesVectors)
                    ScanWithVectors(hash + 1);
#endif
                else
                    ScanPortably(hash + 1);
                if (_count > before)
                    EndRow(row, before);
            }
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ScanWithVectors(byte* at)
    {
        for (ulong inString = 0, ends = 0; ends == 0; at += ByteBlock.Size)
        {
            var block = new ByteBlock(at);
            inString = ByteBlock.Parity(block.Where('\'')) ^ ByteBlock.Carry(inString);
            ends = block.Where(';') & ~inString;
            for (var hashes = block.Where('#') & ~inString & (ends - 1) & ~ends; hashes != 0; hashes &= hashes - 1)
            {
                Words.ReadDigits(at + BitOperations.TrailingZeroCount(hashes) + 1, out var number);
                Add(number);
            }
        }
    }
#endif

    [MethodImpl(Kernel.Hot)]
    private void ScanPortably(byte* at)
    {
        while (*at != ';')
        {
            var c = *at++;
            if (c == '#')
            {
                at = Words.ReadDigits(at, out var number);
                Add(number);
            }
            else if (c == '\'')
            {
                while (*at++ != '\'')
                {
                }
            }
        }
    }

    private void ScanCarefully(byte* hash, StatementWalker walker)
    {
        walker.References!.Clear();
        walker.WalkInstance(hash);
        foreach (var number in walker.References)
            Add(number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(long number)
    {
        var target = instances.RowOf(number);
        if (target < 0)
        {
            Dangling.Add(number);
            return;
        }

        if (_count + 2 > _links.Length)
            Array.Resize(ref _links, _links.Length + (_links.Length / 2));
        _links[_count++] = target;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndRow(int row, int first)
    {
        const int fewTargets = 12;
        var links = _links;
        var isSorted = _count - first > fewTargets;
        if (isSorted)
            Array.Sort(links, first, _count - first);
        var kept = first + 1;
        for (var i = kept; i < _count; i++)
        {
            var same = isSorted ? kept - 1 : first;
            while (same < kept && links[same] != links[i])
                same++;
            if (same == kept)
                links[kept++] = links[i];
        }

        links[kept] = ~row;
        _count = kept + 1;
    }
}
