namespace StepModules.Part21;

/// <summary>Follows a file's sections, and refuses a file that cannot be used.</summary>
internal sealed unsafe class FileScanner
{
    public const string LastWord = "END-ISO-10303-21";

    private const string FirstWord = "ISO-10303-21";
    private const int LongestPreamble = 4096;

    private readonly FileBytes _bytes;
    private readonly Loading _loading;
    private readonly FileLayout _layout = new();
    private readonly StringChecker _strings;
    private readonly StatementWalker _walker;
    private readonly byte* _start;
    private readonly byte* _end;

    private FileScanner(FileBytes bytes, byte* start, Loading loading)
    {
        _bytes = bytes;
        _loading = loading;
        _start = start;
        _end = start + bytes.Length;
        _strings = new StringChecker(loading.Options.Encoding, loading.Log);
        _walker = new StatementWalker(_start, _end).Checking(loading.Options, _strings);
    }

    public static FileLayout Scan(FileBytes bytes, Loading loading)
    {
        fixed (byte* start = bytes)
            return new FileScanner(bytes, start, loading).Scan();
    }

    private FileLayout Scan()
    {
        var at = ReadLinkSections(ReadHeader(FindStart()));
        if (Lexer.Match(at, LastWord) != null)
        {
            _layout.DataEnd = at - _start;
            ReadEnd(at);
        }
        else
        {
            ReadData(at);
        }

        _layout.CodePage = _strings.SettleCodePage(_start, _end);
        _layout.UsesCodePage = _strings.FirstNotUtf8 != StringChecker.None;
        return _layout;
    }

    /// <summary>Gives the place after <c>ISO-10303-21;</c>.</summary>
    private byte* FindStart()
    {
        var first = Lexer.SkipSpace(_start + LineIndex.MarkLength(_bytes), _end);
        if (first == _end)
            throw _loading.Refusal(_bytes.Length == 0 ? "the file is empty" : "the file is empty but for blanks");
        var at = Lexer.SkipTrivia(first, _end);
        if (Lexer.MatchStatement(at, _end, FirstWord) is var after && after != null)
            return after;
        if (at == _end || IsCutIn(at, FirstWord + ";") || IsCutIn(at, "/*"))
            throw Truncated("before its header", _end);
        if (OtherFormats.Identify(_bytes, first - _start) is { } other)
            throw _loading.Refusal("this is not a STEP file: it is " + other);
        for (var later = at; later < _end && later < at + LongestPreamble; later++)
        {
            if (*later != 'I' || (after = Lexer.MatchStatement(later, _end, FirstWord)) == null)
                continue;
            if (Lexer.MatchStatement(Lexer.SkipTrivia(after, _end), _end, "HEADER") == null)
                break;
            Warn(WarningCodes.StrayText, "text stands before ISO-10303-21; it is skipped", at);
            return after;
        }

        throw Refusal("this is not a STEP file: it does not start with ISO-10303-21;", at - _start);
    }

    private byte* ReadHeader(byte* at)
    {
        at = Lexer.SkipTrivia(at, _end);
        if (Lexer.MatchStatement(at, _end, "HEADER") is var inside && inside != null)
            at = inside;
        else
            Warn(WarningCodes.Structure, "HEADER is missing", at);
        while (true)
        {
            at = Lexer.SkipTrivia(at, _end);
            _layout.HeaderEnd = at - _start;
            if (Lexer.MatchStatement(at, _end, "ENDSEC") is var after && after != null)
                return Lexer.SkipTrivia(after, _end);
            if (Lexer.IsInstanceStart(at, _end) || Lexer.MatchStatement(at, _end, "DATA") != null
                || Lexer.Match(at, LastWord) != null)
            {
                Warn(WarningCodes.Structure, "ENDSEC is missing after the header", at);
                return at;
            }

            var entity = at;
            at = _walker.Walk(at, inHeader: true);
            RefuseIfStopped("in its header");
            if (Lexer.IsNameStart(entity))
                _layout.HeaderEntities.Add(entity - _start);
            else
                Warn(WarningCodes.StrayText, "this text is not a header entity; it is skipped", entity);
            if (_walker.Ending == Ending.NextStatement && _walker.Fault is null && at[-1] == ')')
                Warn(WarningCodes.MissingSemicolon, "a header entity has no semicolon at its end", entity);
        }
    }

    /// <summary>Passes edition 3's anchor and reference sections, noting their instance numbers.</summary>
    private byte* ReadLinkSections(byte* at)
    {
        while (true)
        {
            if (Lexer.MatchStatement(at, _end, "ANCHOR") is var anchors && anchors != null)
                at = ReadLinks(anchors, _layout.Anchored ??= []);
            else if (Lexer.MatchStatement(at, _end, "REFERENCE") is var references && references != null)
                at = ReadLinks(references, _layout.External ??= []);
            else
                return at;
        }
    }

    private byte* ReadLinks(byte* at, HashSet<long> numbers)
    {
        while ((at = Lexer.SkipTrivia(at, _end)) < _end)
        {
            if (Lexer.IsSectionEnd(at, _end))
                return Lexer.SkipTrivia(Lexer.MatchStatement(at, _end, "ENDSEC"), _end);
            var first = *at++;
            if (first == '#')
            {
                at = Lexer.ReadDigits(at, out var number);
                if (number >= 0)
                    numbers.Add(number);
            }
            else if (first is (byte)'<' or (byte)'\'')
            {
                while (at < _end && *at++ != (first == '<' ? '>' : '\''))
                {
                }
            }
        }

        throw Truncated("before its data", _end);
    }

    private void ReadData(byte* at)
    {
        if (at == _end || IsCutIn(at, "DATA;") || IsCutIn(at, LastWord))
            throw Truncated("before its data", _end);
        var opening = -1L;
        if (ChunkScanner.SkipDataKeyword(at, _end, _walker) is var inside && inside != null)
        {
            RefuseIfStopped("before its data");
            opening = at - _start;
            at = inside;
        }
        else
        {
            Warn(WarningCodes.Structure, "DATA is missing", at);
        }

        var data = new DataScanner(_bytes, _start, at - _start, _loading, _strings);
        var last = data.Run();
        if (last.Outcome == ChunkEnd.Limit)
            throw Refusal(last.Walker.Fault!, last.Walker.FaultOffset);
        (_layout.Rows, _layout.Count, _layout.MaxNumber) = (data.Rows, data.Count, data.MaxNumber);
        (_layout.Types, _layout.DataEnd, _layout.HasDataSection) = (data.Types, last.Next, true);
        at = _start + last.Next;
        if (last.Outcome == ChunkEnd.DataEnd)
            ReadAfterData(at);
        else if (last.Outcome == ChunkEnd.Cut && last.Walker.Fault is not null)
            Salvage("inside a string that starts here", _start + last.Walker.FaultOffset);
        else
            Salvage(last.Outcome == ChunkEnd.Cut ? "inside the record that starts here" : "before ENDSEC", at);
        if (_layout.IsCut && last.Outcome == ChunkEnd.More)
            _layout.DataEnd = data.Count > 0 ? EndOf(data.Rows[data.Count - 1]) : data.First;
        for (var i = 0; i < data.Breaks.Count && data.Breaks[i].Opening < _layout.DataEnd; i++)
        {
            var (end, next) = data.Breaks[i];
            _layout.Sections.Add((opening, end));
            opening = next;
        }

        _layout.Sections.Add((opening, _layout.DataEnd));
    }

    // What follows may be a comment that is never closed.
    private long EndOf(Row row) => new StatementWalker(_start, _end).WalkInstance(_start + row.Offset) - _start;

    private void ReadAfterData(byte* at)
    {
        if (Lexer.MatchStatement(at, _end, "ENDSEC") is var after && after != null)
            at = Lexer.SkipTrivia(after, _end);
        else
            Warn(WarningCodes.Structure, "ENDSEC is missing after the data", at);
        var last = at;
        while (last < _end && (Lexer.IsLineBreak(*last) || Lexer.Match(last, LastWord) == null))
            last++;
        if (last == _end)
        {
            Salvage("before " + LastWord, _end);
            return;
        }

        _layout.IsSigned = Lexer.Match(at, "SIGNATURE") != null;
        if (last > at && !_layout.IsSigned)
            Warn(WarningCodes.StrayText, "text stands after the last data section; it is skipped", at);
        ReadEnd(last);
    }

    private void ReadEnd(byte* at)
    {
        var after = Lexer.MatchStatement(at, _end, LastWord);
        if (after == null)
            Warn(WarningCodes.MissingSemicolon, LastWord + " has no semicolon", at);
        at = Lexer.SkipTrivia(after == null ? Lexer.Match(at, LastWord) : after, _end);
        if (Lexer.Match(at, "SIGNATURE") != null)
            _layout.IsSigned = true;
        else if (at < _end)
            Warn(WarningCodes.StrayText, $"text stands after {LastWord}; it is skipped", at);
    }

    private bool IsCutIn(byte* at, string word)
    {
        foreach (var c in word)
        {
            if ((at = Lexer.SkipSpace(at, _end)) == _end)
                return true;
            if (Lexer.ToUpper(*at++) != c)
                return false;
        }

        return false;
    }

    private void Salvage(string where, byte* at)
    {
        if (!_loading.Options.Salvage)
            throw Truncated(where + "; StepLoadOptions.Salvage loads its whole records", at);
        _layout.IsCut = true;
        Warn(WarningCodes.Truncated, $"the file is truncated: it ends {where}; its whole records are loaded", at);
    }

    private void RefuseIfStopped(string where)
    {
        if (_walker.Ending == Ending.Cut)
            throw Truncated(where, _end);
        if (_walker.Ending == Ending.Limit)
            throw Refusal(_walker.Fault!, _walker.FaultOffset);
    }

    private void Warn(string code, string message, byte* at) => _loading.Log.Add(code, message, at - _start);

    private StepFormatException Truncated(string where, byte* at) =>
        Refusal("the file is truncated: it ends " + where, at - _start);

    private StepFormatException Refusal(string reason, long offset)
    {
        var (line, column) = new LineIndex(_bytes, _strings.FirstNotUtf8 == StringChecker.None).PositionOf(offset);
        return new StepFormatException(reason, _loading.FileName, line, column);
    }
}
