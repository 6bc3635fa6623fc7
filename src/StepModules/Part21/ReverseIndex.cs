namespace StepModules.Part21;

/// <summary>
/// For each row, the distinct rows that refer to it, ascending: four bytes a row and four a reference.
/// </summary>
internal sealed class ReverseIndex
{
    private const int BytesPerRow = 16;

    // Row r's referrers lie from _starts[r] to _starts[r + 1].
    private readonly int[] _starts;
    private readonly int[] _referrers;

    public ReverseIndex(FileBytes bytes, FileLayout layout, InstanceTable instances, ScanPlan plan)
    {
        var rowsPerChunk = Math.Max(plan.ChunkSize / BytesPerRow, layout.Count / (2 * plan.Threads)) + 1;
        var chunks = new ReferenceScanner[(layout.Count / rowsPerChunk) + 1];
        WorkerThreads.Share(plan.Threads, chunks.Length, i =>
        {
            chunks[i] = new ReferenceScanner(layout, instances);
            chunks[i].Scan(bytes, i * rowsPerChunk, (int)Math.Min((i + 1L) * rowsPerChunk, layout.Count), plan);
        });

        _starts = Arrays.Zeros(layout.Count + 1);
        _referrers = Arrays.Uninitialized<int>(CountReferrers(chunks));
        for (var i = chunks.Length - 1; i >= 0; i--)
        {
            Place(chunks[i]);
            Dangling.AddRange(chunks[i].Dangling);
        }
    }

    /// <summary>The numbers that are referred to but have no row, with repeats.</summary>
    public List<long> Dangling { get; } = [];

    public ArraySegment<int> Of(int row) => new(_referrers, _starts[row], _starts[row + 1] - _starts[row]);

    /// <summary>Leaves in each start the end of its list, and gives the length of all.</summary>
    private int CountReferrers(ReferenceScanner[] chunks)
    {
        var starts = _starts;
        foreach (var chunk in chunks)
        {
            var links = chunk.Links;
            for (var i = 0; i < chunk.Count; i++)
            {
                if (links[i] >= 0)
                    starts[links[i]]++;
            }
        }

        var total = 0;
        for (var row = 0; row < starts.Length; row++)
            starts[row] = total = checked(total + starts[row]);
        return total;
    }

    // Filling each list from its end, with the last row first, turns the ends into starts.
    private void Place(ReferenceScanner chunk)
    {
        var (links, starts, referrers) = (chunk.Links, _starts, _referrers);
        var source = 0;
        for (var i = chunk.Count - 1; i >= 0; i--)
        {
            if (links[i] < 0)
                source = ~links[i];
            else
                referrers[--starts[links[i]]] = source;
        }
    }
}
