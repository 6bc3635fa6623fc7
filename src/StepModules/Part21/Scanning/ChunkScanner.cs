using System.Runtime.CompilerServices;

namespace StepModules.Part21;

/// <summary>
/// Indexes the statements that start in one stretch of the data sections. What it finds depends on nothing but where
/// it starts, so stretches can be scanned at once. The bytes must stay pinned while a scanner is in use.
/// </summary>
internal sealed unsafe class ChunkScanner
{
    private readonly byte* _start;
    private readonly byte* _end;
    private readonly StepLoadOptions _options;
    private readonly ScanPlan _plan;
    private readonly StatementWalker _walker;
    private readonly SpellingCache _spellings;
    private readonly OutlineCache _outlines = new();
    private readonly ByteBuffer _key = new();
    private Row[] _rows;

    public ChunkScanner(byte* start, byte* end, Loading loading)
    {
        _start = start;
        _end = end;
        _options = loading.Options;
        _plan = loading.Plan;
        _rows = Arrays.Uninitialized<Row>((int)Math.Min(end - start, _plan.ChunkSize) / Row.FewBytesPerRecord);
        Strings = new StringChecker(_options.Encoding, Log);
        _walker = new StatementWalker(start, end).Checking(_options, Strings);
        _spellings = new SpellingCache(Types, end);
    }

    public TypeTable Types { get; } = new();

    /// <summary>The file's number for each of <see cref="Types"/>, plus one; 0 until a row of it is merged.</summary>
    public int[] FileTypes { get; set; } = [];

    public FaultLog Log { get; } = new();

    public StringChecker Strings { get; }

    /// <summary>Where one data section ends and where the next one's <c>DATA</c> starts.</summary>
    public List<(long End, long Opening)> Breaks { get; } = [];

    /// <summary>Each <c>&amp;SCOPE</c>: how many rows come before it, its owner's number, and its place.</summary>
    public List<(int Rows, long Number, long Offset)> Openings { get; } = [];

    /// <summary>How many rows start at an ENDSCOPE.</summary>
    public int Closings { get; private set; }

    public Row[] Rows => _rows;

    public int Count { get; private set; }

    public long From { get; private set; }

    /// <summary>Where the statement starts that was not scanned.</summary>
    public long Next { get; private set; }

    public ChunkEnd Outcome { get; private set; }

    /// <summary>The walker that met the cut or the limit.</summary>
    public StatementWalker Walker => _walker;

    /// <summary>The byte after <c>DATA;</c> or <c>DATA(…);</c>, or null if neither stands here.</summary>
    public static byte* SkipDataKeyword(byte* at, byte* end, StatementWalker walker)
    {
        at = Lexer.Match(at, "DATA");
        if (at == null)
            return null;
        var next = Lexer.SkipTrivia(at, end);
        return *next is (byte)';' or (byte)'(' ? walker.Walk(at) : null;
    }

    public void Scan(long from, long limit)
    {
        (From, Count, Closings, Outcome) = (from, 0, 0, ChunkEnd.More);
        Log.Clear();
        Breaks.Clear();
        Openings.Clear();
        Strings.Clear();
        var semicolons = stackalloc byte*[PlainRecords.MostEnds];
        var stop = _start + limit;
        var at = Lexer.SkipTrivia(_start + from, _end);
        while (at < stop && Outcome == ChunkEnd.More)
        {
            var count = FindPlain(at, semicolons);
            if (Count + count >= _rows.Length)
                Array.Resize(ref _rows, 2 * (Count + count + 1));
            at = count > 0 ? AddPlain(at, stop, semicolons, count) : AddCarefully(at);
            if (Outcome == ChunkEnd.More)
                at = Lexer.SkipTrivia(at, _end);
        }

        Next = at - _start;
    }

    // Bytes beyond ASCII need care only until a string proves not to be UTF-8.
    private int FindPlain(byte* at, byte** semicolons)
    {
        var usesCodePage = Strings.FirstNotUtf8 != StringChecker.None;
        if (Strings.HasMetUtf8 && !usesCodePage)
        {
            var count = FindPlain(at, semicolons, anyBytes: true);
            if (count == 0 || StringDecoder.IsUtf8(at, semicolons[count - 1]))
                return count;
        }

        return FindPlain(at, semicolons, usesCodePage);
    }

    private int FindPlain(byte* at, byte** semicolons, bool anyBytes)
    {
#if NET
        if (_plan.UsesVectors)
            return PlainRecords.FindWithVectors(at, _end, anyBytes, semicolons);
#endif
        return _plan.Kernel == ScanKernel.Careful ? 0 : PlainRecords.FindPortably(at, _end, anyBytes, semicolons);
    }

    [MethodImpl(Kernel.Hot)]
    private byte* AddPlain(byte* at, byte* stop, byte** semicolons, int count)
    {
        // A record shorter than both limits cannot pass either.
        var surelyWithin = Math.Min(_options.MaxNesting, _options.MaxTokenLength);
#if NET
        var usesVectors = _plan.UsesVectors;
#endif
        for (var i = 0; i < count; i++)
        {
            at = Lexer.SkipSpace(at, _end);
            if (at >= stop)
                break;
            var semicolon = semicolons[i];
            var spelling = Words.ReadDigits(at + 1, out var number);
            var last = semicolon[-1] == ' ' ? semicolon[-2] : semicolon[-1];
            var type = SpellingCache.Unknown;
            var isWhole = *at == '#' && number >= 0 && last == ')';
            if (isWhole && (semicolon - at <= surelyWithin || IsWithinLimits(at, semicolon)))
#if NET
                type = usesVectors ? _spellings.FindWithVectors(spelling) : _spellings.FindPortably(spelling);
#else
                type = _spellings.FindPortably(spelling);
#endif
            var isComplex = type == SpellingCache.Complex;
            if (type >= 0 || (isComplex && (type = _outlines.Find(spelling, semicolon)) >= 0))
            {
                _rows[Count++] = new Row(number, at - _start, type, RowTraits.Plain);
                at = semicolon + 1;
                continue;
            }

            at = AddCarefully(at);
            if (isComplex && at == semicolon + 1)
                _outlines.Learn(_rows[Count - 1].Type);
            if (at != semicolon + 1 || Outcome != ChunkEnd.More)
                break;
        }

        return at;
    }

    private bool IsWithinLimits(byte* at, byte* semicolon) =>
        semicolon - at <= _options.MaxTokenLength && !PlainRecords.OpensMoreThan(at, semicolon, _options.MaxNesting);

    /// <summary>Takes one statement of any form, and gives the place after it; at a stop, its own place.</summary>
    private byte* AddCarefully(byte* at)
    {
        if (*at == '#')
        {
            var equals = Lexer.SkipTrivia(Lexer.ReadDigits(at + 1, out var number), _end);
            if (number >= 0 && *equals == '=')
                return AddInstance(at, number, equals + 1);
        }

        if (Scopes.SkipClosing(at, _end) is var owner && owner != null)
        {
            Closings++;
            return AddInstance(at, Scopes.Unnumbered, owner);
        }

        var afterSection = Lexer.MatchStatement(at, _end, "ENDSEC");
        var next = afterSection == null ? at : Lexer.SkipTrivia(afterSection, _end);
        var after = SkipDataKeyword(next, _end, _walker);
        if (after != null && afterSection == null)
            Log.Add(WarningCodes.Structure, "ENDSEC is missing before DATA", at - _start);
        if (after != null && HasStopped())
            return at;
        if (after != null)
        {
            Breaks.Add((at - _start, next - _start));
            return after;
        }

        if (afterSection != null && *next == '#')
        {
            Log.Add(WarningCodes.Structure, "instances follow ENDSEC without DATA", next - _start);
            return next;
        }

        if (afterSection != null || Lexer.Match(at, FileScanner.LastWord) != null)
        {
            Outcome = ChunkEnd.DataEnd;
            return at;
        }

        after = _walker.Walk(at);
        if (HasStopped())
            return at;
        Log.Add(WarningCodes.StrayText, "this text is not an instance; it is skipped", at - _start);
        return after;
    }

    private byte* AddInstance(byte* hash, long number, byte* afterEquals)
    {
        var first = Lexer.SkipTrivia(afterEquals, _end);
        if (number >= 0 && Scopes.SkipOpening(first) is var inside && inside != null)
        {
            Openings.Add((Count, number, hash - _start));
            return inside;
        }

        var isComplex = *first == '(';
        _key.Count = 0;
        if (isComplex)
            _key.Add((byte)'(');
        var after = _walker.Walk(afterEquals, isComplex ? _key : null);
        if (HasStopped())
            return hash;
        if (first < after && Lexer.IsNameStart(first))
            Lexer.ReadName(first, _key);
        if (_walker.Fault is { } fault)
            Log.Add(WarningCodes.BrokenRecord, ExchangeFile.DescribeBroken(number, fault), _walker.FaultOffset);
        else if (_walker.Ending == Ending.NextStatement)
            Log.Add(WarningCodes.MissingSemicolon, "a record has no semicolon at its end", hash - _start);
        var traits = _walker.Fault is null ? RowTraits.None : RowTraits.Broken;
        _rows[Count++] = new Row(number, hash - _start, Math.Min(Types.NumberOf(_key), Row.MostTypes - 1), traits);
        return after;
    }

    private bool HasStopped()
    {
        Outcome = _walker.Ending switch { Ending.Cut => ChunkEnd.Cut, Ending.Limit => ChunkEnd.Limit, _ => Outcome };
        return Outcome != ChunkEnd.More;
    }
}

internal enum ChunkEnd
{
    More,

    /// <summary>The last data section ends.</summary>
    DataEnd,

    /// <summary>The file ends inside a statement.</summary>
    Cut,

    Limit,
}
