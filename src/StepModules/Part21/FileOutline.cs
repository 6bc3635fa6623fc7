using System.Text;

namespace StepModules.Part21;

/// <summary>
/// The statements of a file that are not instances, which loading only passes over. Its texts have a character for
/// each byte.
/// </summary>
internal sealed unsafe class FileOutline
{
    private readonly FileBytes _bytes;
    private readonly FileLayout _layout;
    private readonly RecordParser _parser;

    public FileOutline(FileBytes bytes, FileLayout layout, RecordParser parser)
    {
        (_bytes, _layout, _parser) = (bytes, layout, parser);
        Header = [.. layout.HeaderEntities.Select(Read)];
        fixed (byte* start = bytes)
        {
            var end = start + bytes.Length;
            FindSections(start, ReadLinks(start + layout.HeaderEnd, end), end);
            if (layout.IsSigned)
                FindSignatures(start + layout.DataEnd, end);
        }
    }

    public List<Statement> Header { get; }

    /// <summary>The entries of the anchor section, without their semicolons, comments and blanks.</summary>
    public List<string> Anchors { get; } = [];

    /// <summary>The entries of the reference section, likewise.</summary>
    public List<string> References { get; } = [];

    /// <summary>At least one. A section that opens with a bare <c>DATA;</c> has no statement.</summary>
    public List<(int FirstRow, Statement? Opening)> Sections { get; } = [];

    public List<string> Signatures { get; } = [];

    /// <summary>The place after the last token of the instance or other statement that starts at the offset.</summary>
    public static long EndOf(FileBytes bytes, long offset)
    {
        fixed (byte* start = bytes)
        {
            var walker = new StatementWalker(start, start + bytes.Length);
            var at = start + offset;
            var end = *at == '#' || Scopes.SkipClosing(at, start + bytes.Length) != null
                ? walker.WalkInstance(at)
                : ChunkScanner.SkipDataKeyword(at, start + bytes.Length, walker);
            if (end == null)
                end = walker.Walk(at, inHeader: true);
            while (end[-1] <= ' ')
                end--;
            return end - start;
        }
    }

    /// <summary>What stands to the right of a row's <c>=</c>.</summary>
    public string TextOf(int row)
    {
        var offset = _layout.Rows[row].Offset;
        fixed (byte* start = _bytes)
            return Text(Scopes.SkipRowStart(start + offset, start + _bytes.Length) - start, EndOf(_bytes, offset));
    }

    private Statement Read(long offset) => _parser.Read(offset, null) is var record && record.Fault is null
        ? new(record)
        : new(record, Text(offset, EndOf(_bytes, offset)));

    private string Text(long from, long to)
    {
        var text = new StringBuilder();
        for (var at = from; at < to; at++)
            text.Append((char)_bytes[at]);
        return text.ToString();
    }

    private byte* ReadLinks(byte* at, byte* end)
    {
        if (Lexer.MatchStatement(at, end, "ENDSEC") is var afterHeader && afterHeader != null)
            at = afterHeader;
        while (true)
        {
            at = Lexer.SkipTrivia(at, end);
            if (Lexer.MatchStatement(at, end, "ANCHOR") is var anchors && anchors != null)
                at = ReadEntries(anchors, end, Anchors);
            else if (Lexer.MatchStatement(at, end, "REFERENCE") is var references && references != null)
                at = ReadEntries(references, end, References);
            else
                return at;
        }
    }

    private static byte* ReadEntries(byte* at, byte* end, List<string> entries)
    {
        var entry = new StringBuilder();
        while ((at = Lexer.SkipTrivia(at, end)) < end && !Lexer.IsSectionEnd(at, end))
        {
            var first = (char)*at++;
            if (first == ';')
                EndEntry();
            else
                entry.Append(first);

            for (var isOpen = first is '<' or '\''; isOpen && (at = Lexer.Join(at)) < end; at++)
            {
                entry.Append((char)*at);
                isOpen = *at != (first == '<' ? '>' : '\'');
            }
        }

        EndEntry();
        return at < end ? Lexer.MatchStatement(at, end, "ENDSEC") : end;

        void EndEntry()
        {
            if (entry.Length > 0)
                entries.Add(entry.ToString());
            entry.Clear();
        }
    }

    private void FindSections(byte* start, byte* at, byte* end)
    {
        var walker = new StatementWalker(start, end);
        for (var row = 0; (at = Lexer.SkipTrivia(at, end)) < start + _layout.DataEnd;)
        {
            if (row < _layout.Count && at >= start + _layout.Rows[row].Offset)
            {
                at = walker.WalkInstance(start + _layout.Rows[row++].Offset);
            }
            else if (ChunkScanner.SkipDataKeyword(at, end, walker) is var inside && inside != null)
            {
                Sections.Add((row, Lexer.MatchStatement(at, end, "DATA") != null ? null : Read(at - start)));
                at = inside;
            }
            else
            {
                at = walker.Walk(at);
            }
        }

        if (Sections is not [{ FirstRow: 0 }, ..])
            Sections.Insert(0, (0, null));
    }

    private void FindSignatures(byte* at, byte* end)
    {
        while ((at = Lexer.SkipTrivia(at, end)) < end)
        {
            if (Lexer.Match(at, "SIGNATURE") is var inside && inside == null)
            {
                at++;
                continue;
            }

            var content = new StringBuilder();
            for (at = inside; (at = Lexer.SkipTrivia(at, end)) < end && !Lexer.IsSectionEnd(at, end); at++)
                content.Append((char)*at);
            Signatures.Add(content.ToString().TrimStart(';'));
        }
    }
}

/// <summary>A record with, if it is broken, its text.</summary>
internal readonly record struct Statement(Record Record, string? BrokenText = null);
