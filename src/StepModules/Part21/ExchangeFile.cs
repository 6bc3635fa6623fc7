using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace StepModules.Part21;

/// <summary>
/// An ISO 10303-21 file: its bytes, and a row for each instance in the file's order. Only its header can change, and
/// several threads may read it at once.
/// </summary>
internal sealed partial class ExchangeFile
{
    private const int ParserSpacing = 16;

    private readonly Source _source;
    private readonly FileLayout _layout;
    private readonly InstanceTable _instances;
    private readonly LineIndex _lines;
    private readonly Encoding? _namedCodePage;
    private readonly int _maxNesting;
    private readonly Lazy<ReverseIndex> _reverse;
    private readonly RowsByType _rowsByType;
    private readonly NameCache _names = new();

    // Indexed by thread, so that threads that read at once seldom find their place empty, or share a cache line.
    private readonly RecordParser?[] _spareParsers = new RecordParser?[32 * ParserSpacing];

    private ExchangeFile(Source source, Loading loading)
    {
        FileName = loading.FileName;
        _source = source;
        _log = loading.Log;
        _namedCodePage = loading.Options.Encoding;
        _maxNesting = loading.Options.MaxNesting;
        _layout = FileScanner.Scan(source.Text, loading);
        _instances = new InstanceTable(_layout);
        _lines = new LineIndex(source.Text, !_layout.UsesCodePage);
        _rowsByType = new RowsByType(_layout);
        var plan = loading.Plan;
        MaxThreads = loading.Options.MaxThreads;
        _reverse = new(() => new(source.Text, _layout, _instances, plan.Within(MaxThreads)));
        Header = ReadHeader();
        WarnOfDuplicates();
        if (loading.Options.Strict)
            RefuseAnyFault(loading.Cancellation);
        loading.ReportScanned(source.Text.Length, source.Text.Length);
    }

    public string? FileName { get; }

    public int MaxThreads { get; set; }

    public StepHeader Header { get; }

    public bool IsCodePageGuessed => _layout.UsesCodePage && _namedCodePage is null;

    public FileBytes Bytes => _source.Text;

    public int Count => _layout.Count;

    /// <summary>The rows whose number an earlier row has, ascending.</summary>
    public IReadOnlyList<int> DuplicateRows => _instances.Duplicates;

    /// <summary>The highest number of a row; 0 when there is none.</summary>
    public long MaxNumber => _layout.MaxNumber;

    /// <summary>In the order of their first rows.</summary>
    public IReadOnlyList<RecordType> Types => _layout.Types;

    public static ExchangeFile Load(string path, StepLoadOptions options, CancellationToken cancellation = default)
    {
        using var stream = OpenForReading(path);
        return Load(stream, new Loading(path, options, cancellation));
    }

    /// <summary>Reads from the stream's position to its end, and leaves it open.</summary>
    public static ExchangeFile Load(Stream stream, StepLoadOptions options, CancellationToken cancellation = default) =>
        Load(stream, new Loading(options.FileName, options, cancellation));

    public static ExchangeFile Load(Stream stream, Loading loading)
    {
        var origin = FileOrigin.Of(stream, loading.Options);
        return From(Source.Read(stream, loading), origin, loading);
    }

    public static async Task<ExchangeFile> LoadAsync(
        Stream stream, StepLoadOptions options, CancellationToken cancellation)
    {
        var (loading, origin) = (new Loading(options.FileName, options, cancellation), FileOrigin.Of(stream, options));
        return From(await Source.ReadAsync(stream, loading).ConfigureAwait(false), origin, loading);
    }

    /// <summary>A file without instances, whose header names no schema yet.</summary>
    public static ExchangeFile CreateEmpty()
    {
        var now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        var text = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
            + $"FILE_NAME('','{now}',(''),(''),'StepModules','','');\n"
            + "FILE_SCHEMA(());\nENDSEC;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n";
        var source = new Source(FileBytes.Of(Encoding.ASCII.GetBytes(text)), null, null);
        return new ExchangeFile(source, new Loading(null, new StepLoadOptions(), CancellationToken.None));
    }

    public long NumberAt(int row) => RowAt(row).Number;

    /// <summary>The first row with this number, or -1.</summary>
    public int RowOf(long number) => _instances.RowOf(number);

    /// <summary>The row's place in <see cref="Types"/>.</summary>
    public int TypeAt(int row) => RowAt(row).Type;

    /// <summary>Ascending. The array is shared: do not change it.</summary>
    public int[] RowsOfType(int type) => _rowsByType.Of(type);

    /// <summary>The distinct rows that refer to this one, ascending.</summary>
    public ArraySegment<int> Referrers(int row) => _reverse.Value.Of(row);

    /// <summary>Whether the reference section places this number in another file.</summary>
    public bool IsExternal(long number) => _instances.IsExternal(number);

    /// <summary>Whether the anchor section refers to this number, so that other files may.</summary>
    public bool IsAnchored(long number) => _layout.Anchored?.Contains(number) ?? false;

    public bool OwnsScope(int row) => _source.Text[RowAt(row).Offset] != '#';

    public (long Line, long Column) PositionOf(int row) => _lines.PositionOf(RowAt(row).Offset);

    /// <summary>
    /// The first of billions of numbers that nothing in the file has or refers to: above them all, unless they
    /// reach the top of the range.
    /// </summary>
    public long FirstFreeNumber()
    {
        const long room = 1L << 32;
        var used = new List<long>(_reverse.Value.Dangling) { 0, MaxNumber };
        if (_layout.External is not null)
            used.AddRange(_layout.External);
        if (_layout.Anchored is not null)
            used.AddRange(_layout.Anchored);
        var highest = 0L;
        foreach (var number in used)
            highest = Math.Max(highest, number);
        if (highest < long.MaxValue - room)
            return highest + 1;
        used.AddRange(Enumerable.Range(0, Count).Select(NumberAt));
        used.Sort();
        return used.Where((number, i) => used[i + 1] - number > room).First() + 1;
    }

    /// <summary>
    /// Decodes a row. A broken one gives its fault and what could be read, and a warning the first time.
    /// </summary>
    public Record Read(int row)
    {
        var entry = RowAt(row);
        var parser = BorrowParser(out var place);
        var record = parser.Read(entry.Offset, _layout.Types[entry.Type]);
        if (record.Fault is not null || !parser.Log.IsEmpty)
            WarnOnce(row, record, parser);
        Volatile.Write(ref _spareParsers[place], parser);
        return record;
    }

    /// <summary>
    /// Starts on a row that the scan has found plain. <see cref="Bytes"/> must be pinned at the start.
    /// </summary>
    public unsafe bool TryOpenPlain(int row, byte* start, out PlainCursor cursor)
    {
        var entry = RowAt(row);
        cursor = new(start + entry.Offset + 1, _names);
        return entry.Is(RowTraits.Plain);
    }

    private static ExchangeFile From(Source source, FileOrigin? origin, Loading loading)
    {
        var file = new ExchangeFile(source, loading) { Origin = origin };
        if (origin is not null)
            origin.Form = file.LoadedForm;
        return file;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Row RowAt(int row) =>
        (uint)row < (uint)_layout.Count ? _layout.Rows[row] : throw new ArgumentOutOfRangeException(nameof(row));

    private RecordParser BorrowParser(out int place)
    {
        place = (Environment.CurrentManagedThreadId * ParserSpacing) & (_spareParsers.Length - 1);
        return Interlocked.Exchange(ref _spareParsers[place], null)
            ?? new(_source.Text, _instances, new StringDecoder(_layout.CodePage, _layout.UsesCodePage), _maxNesting);
    }

    private StepHeader ReadHeader()
    {
        var parser = BorrowParser(out var place);
        var entities = new List<RecordPart>();
        foreach (var offset in _layout.HeaderEntities)
        {
            var record = parser.Read(offset, null);
            entities.Add(record.Parts[0]);
            _log.Add(parser.Log);
            if (record.Fault is { } fault)
                _log.Add(WarningCodes.BrokenRecord, "a header entity is broken: " + fault, parser.FaultOffset);
        }

        _spareParsers[place] = parser;
        return new StepHeader(entities);
    }
}
