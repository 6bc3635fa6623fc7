namespace StepModules.Part21;

/// <summary>Counts faults by their code, and keeps the place and message of the earliest. Not thread-safe.</summary>
internal sealed class FaultLog
{
    public const long Nowhere = -1;

    private readonly List<Entry> _entries = [];

    public IReadOnlyList<Entry> Entries => _entries;

    public bool IsEmpty => _entries.Count == 0;

    public void Add(string code, string message, long offset, long count = 1)
    {
        foreach (var entry in _entries)
        {
            // Without a place, the message is all that tells two faults apart.
            var isSame = offset == Nowhere ? entry.Message == message : entry.Offset != Nowhere;
            if (entry.Code != code || !isSame)
                continue;
            entry.Count += count;
            if (offset < entry.Offset)
                (entry.Offset, entry.Message) = (offset, message);
            return;
        }

        _entries.Add(new Entry { Code = code, Message = message, Offset = offset, Count = count });
    }

    public void Add(FaultLog other)
    {
        foreach (var entry in other._entries)
            Add(entry.Code, entry.Message, entry.Offset, entry.Count);
    }

    public void Clear() => _entries.Clear();

    internal sealed class Entry
    {
        public required string Code { get; init; }

        public required string Message { get; set; }

        public long Offset { get; set; }

        public long Count { get; set; }
    }
}
