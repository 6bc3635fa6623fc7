namespace StepModules.Part21;

/// <summary>
/// Indexes the data sections in chunks, on several threads. Each chunk is scanned from a guess at its first record.
/// The calling thread merges them in order, and scans again any whose guess proves to lie in a string or comment.
/// </summary>
internal sealed unsafe class DataScanner(
    FileBytes bytes, byte* start, long first, Loading loading, StringChecker strings)
{
    // Below this, starting a thread costs more than it saves.
    private const int ChunksPerThread = 8;

    // Chunks that wait to be merged take memory.
    private const int MostAhead = 32;

    private readonly object _gate = new();
    private readonly Stack<ChunkScanner> _idle = new();
    private readonly Stack<(long Number, long Offset)> _scopes = new();
    private readonly TypeTable _types = new();
    private readonly ChunkScanner?[] _scanned =
        new ChunkScanner?[((bytes.Length - first) / loading.Plan.ChunkSize) + 1];
    private Exception? _failure;
    private int _taken;
    private int _merged;
    private int _room = bytes.RowRoom;

    public long First => first;

    public Row[] Rows { get; private set; } = bytes.Store;

    public int Count { get; private set; }

    public List<(long End, long Opening)> Breaks { get; } = [];

    public long MaxNumber { get; private set; }

    public RecordType[] Types => _types.Keys.ConvertAll(TypeTable.ToType).ToArray();

    /// <summary>Scans to the end of the data, and gives the last chunk, which says why and where it stopped.</summary>
    public ChunkScanner Run()
    {
        var helpers = WorkerThreads.Start(Math.Min(loading.Plan.Threads, _scanned.Length / ChunksPerThread) - 1, Help);
        try
        {
            var next = first;
            for (var i = 0; ; i++)
            {
                loading.ReportScanned(next, bytes.Length);
                var chunk = Await(i);
                if (chunk.From != next)
                    chunk.Scan(next, LimitOf(i));
                Merge(chunk);
                Breaks.AddRange(chunk.Breaks);
                next = chunk.Next;
                if (chunk.Outcome != ChunkEnd.More || i == _scanned.Length - 1)
                {
                    foreach (var (number, offset) in _scopes)
                        loading.Log.Add(WarningCodes.BrokenRecord,
                            ExchangeFile.DescribeBroken(number, "its scope is never closed"), offset);
                    return chunk;
                }

                lock (_gate)
                {
                    _idle.Push(chunk);
                    _merged++;
                    Monitor.PulseAll(_gate);
                }
            }
        }
        finally
        {
            lock (_gate)
            {
                _taken = _merged = _scanned.Length;
                Monitor.PulseAll(_gate);
            }

            helpers.Join();
        }
    }

    private long LimitOf(int chunk) => Math.Min(first + ((chunk + 1L) * loading.Plan.ChunkSize), bytes.Length);

    private void Help()
    {
        try
        {
            while (ScanAnother(mayWait: true))
            {
            }
        }
        catch (Exception error)
        {
            lock (_gate)
            {
                _failure = error;
                Monitor.PulseAll(_gate);
            }
        }
    }

    private ChunkScanner Await(int index)
    {
        while (Volatile.Read(ref _scanned[index]) is null && ScanAnother(mayWait: false))
        {
        }

        lock (_gate)
        {
            while (_scanned[index] is null)
            {
                if (_failure is not null)
                    System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(_failure).Throw();
                Monitor.Wait(_gate);
            }

            return _scanned[index]!;
        }
    }

    private bool ScanAnother(bool mayWait)
    {
        int index;
        ChunkScanner? chunk;
        lock (_gate)
        {
            while (mayWait && _taken - _merged >= MostAhead)
                Monitor.Wait(_gate);
            if (_taken == _scanned.Length || _taken - _merged >= MostAhead)
                return false;
            index = _taken++;
            chunk = _idle.Count > 0 ? _idle.Pop() : null;
        }

        chunk ??= new ChunkScanner(start, start + bytes.Length, loading);
        chunk.Scan(index == 0 ? first : Guess(LimitOf(index - 1), LimitOf(index)), LimitOf(index));
        lock (_gate)
        {
            _scanned[index] = chunk;
            Monitor.PulseAll(_gate);
        }

        return true;
    }

    private long Guess(long from, long limit)
    {
        while (from < limit && !Lexer.IsInstanceStart(start + from, start + bytes.Length))
            from++;
        return from;
    }

    private void Merge(ChunkScanner chunk)
    {
        loading.Log.Add(chunk.Log);
        strings.Add(chunk.Strings);
        MakeRoom(chunk);
        var rowCount = chunk.Openings.Count + chunk.Closings > 0 ? NumberOwners(chunk) : chunk.Count;
        var (source, target, fileTypes) = (chunk.Rows, Rows, chunk.FileTypes);
        var (count, maxNumber) = (Count, MaxNumber);
        for (var i = 0; i < rowCount; i++)
        {
            var row = source[i];
            if (fileTypes[row.Type] == 0)
                fileTypes[row.Type] = _types.NumberOf(chunk.Types.Keys[row.Type]) + 1;
            target[count++] = row.WithType(fileTypes[row.Type] - 1);
            maxNumber = Math.Max(maxNumber, row.Number);
        }

        (Count, MaxNumber) = (count, maxNumber);
    }

    /// <summary>
    /// Gives the rows that close a scope their numbers, drops those that close none, and counts the rest.
    /// </summary>
    private int NumberOwners(ChunkScanner chunk)
    {
        var (kept, opened) = (0, 0);
        for (var i = 0; i <= chunk.Count; i++)
        {
            for (; opened < chunk.Openings.Count && chunk.Openings[opened] is var next && next.Rows == i; opened++)
                _scopes.Push((next.Number, next.Offset));
            if (i == chunk.Count)
                break;

            var row = chunk.Rows[i];
            if (row.Number != Scopes.Unnumbered)
                chunk.Rows[kept++] = row;
            else if (_scopes.Count > 0)
                chunk.Rows[kept++] = row.WithNumber(_scopes.Pop().Number);
            else
                loading.Log.Add(WarningCodes.StrayText, "this ENDSCOPE closes no scope; it is skipped", row.Offset);
        }

        return kept;
    }

    private void MakeRoom(ChunkScanner chunk)
    {
        const int mostRows = 1 << 30;
        var needed = (long)Count + chunk.Count;
        if (needed > mostRows || _types.Keys.Count + chunk.Types.Keys.Count >= Row.MostTypes)
            throw loading.Refusal("the file passes the limit of a billion instances or of two million entity names");
        if (chunk.FileTypes.Length < chunk.Types.Keys.Count)
        {
            var fileTypes = chunk.FileTypes;
            Array.Resize(ref fileTypes, 2 * chunk.Types.Keys.Count);
            chunk.FileTypes = fileTypes;
        }

        if (needed <= _room)
            return;

        // The rest of the file is taken to be a little denser than what was seen.
        var rest = chunk.Outcome == ChunkEnd.More ? (double)(bytes.Length - chunk.Next) / chunk.Next : 0;
        var rows = Arrays.Uninitialized<Row>((int)Math.Min(needed * (1 + (1.25 * rest)), mostRows));
        Array.Copy(Rows, rows, Count);
        (Rows, _room) = (rows, rows.Length);
    }
}
