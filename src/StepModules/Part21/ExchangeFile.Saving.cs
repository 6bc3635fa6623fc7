using System.Text;

namespace StepModules.Part21;

internal sealed partial class ExchangeFile
{
    /// <summary>Writes the file, uncompressed, with these edits, and leaves the stream open.</summary>
    public void Save(
        Stream stream, IFileEdits edits, IProgress<StepProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        var output = new Splicer(_source, stream, progress, cancellation);
        var text = new StringBuilder();
        WriteHeader(output, text);
        var (placed, section) = (PlaceAdded(edits, _layout.Sections.Count), 0);
        foreach (var (row, replacement) in WithRecoded(edits.Changed))
        {
            var entry = RowAt(row);
            WriteAddedBefore(entry.Offset);
            if (replacement is { } record)
            {
                var writer = new RecordWriter(text.Clear(), RawStringsAt(entry.Offset, _layout.Types[entry.Type]));
                output.Replace(entry.Offset, writer.Write(entry.Number, record));
            }
            else
            {
                output.Remove(entry.Offset);
            }
        }

        WriteAddedBefore(_layout.DataEnd);
        WriteAdded(placed?[section] ?? edits.Added, output, text);
        output.Finish(dropRest: _layout.IsCut);
        if (_layout.IsSigned && output.HasChanges)
            Warn(WarningCodes.Signature, "the file's signature is kept, but does not cover the edits", -1);

        void WriteAddedBefore(long offset)
        {
            for (; placed is not null && _layout.Sections[section].End < offset; section++)
            {
                foreach (var (number, record) in placed[section])
                    output.InsertLine(_layout.Sections[section].End, WriterFor(record, text).Write(number, record));
            }
        }
    }

    /// <summary>What saving with these edits would write now.</summary>
    public PreparedOutput Prepare(IFileEdits edits, CancellationToken cancellation)
    {
        var output = new PreparedOutput(_source.Text);
        Save(output, edits, null, cancellation);
        return output;
    }

    private void WriteHeader(Splicer output, StringBuilder text)
    {
        var changed = ChangedHeaderEntities();
        for (var i = 0; i <= Header.Entities.Count && changed.Count > 0; i++)
        {
            var offset = i < Header.Entities.Count ? _layout.HeaderEntities[i] : _layout.HeaderEnd;
            foreach (var (_, _, part) in changed.Where(change => change.Index == i && change.IsNew))
                output.InsertLine(offset, new RecordWriter(text.Clear()).Write(part).Append(';'));
            foreach (var (_, _, part) in changed.Where(change => change.Index == i && !change.IsNew))
            {
                var writer = new RecordWriter(text.Clear(), RawStringsAt(offset, null));
                output.Replace(offset, writer.Write(part).Append(';'));
            }
        }
    }

    /// <summary>
    /// The new records, by the data section that they go to; null unless there are several, and that many.
    /// </summary>
    public ILookup<int, (long Number, Record Record)>? PlaceAdded(IFileEdits edits, int count)
    {
        if (count < 2 || count != _layout.Sections.Count)
            return null;
        var sections = _layout.Sections.ConvertAll(section => (section.End, Schema: SchemaOf(section.Opening)));
        var added = edits.Added.ToList();

        // What new records refer to, or else the record that was changed with them, tells where they belong.
        var neighbour = added.SelectMany(one => one.Record.References()).Select(RowOf).Where(row => row >= 0)
            .Concat(edits.Changed.Select(change => change.Row))
            .Select(row => sections.Find(section => section.End > RowAt(row).Offset).Schema).FirstOrDefault();
        var chosen = new Dictionary<string, int>();
        return added.ToLookup(one => SectionFor(one.Record.Parts[0].Name));

        int SectionFor(string entity) => chosen.TryGetValue(entity, out var known) ? known : chosen[entity] = Enumerable
            .Range(0, count).OrderBy(i => edits.Fit(sections[i].Schema, entity))
            .ThenBy(i => sections[i].Schema == neighbour)
            .Last();
    }

    // DATA('name', ('SCHEMA')); a section that names none is of the header's.
    private string SchemaOf(long opening)
    {
        var parser = BorrowParser(out _);
        var parameters = opening < 0 ? [] : parser.Read(opening, null).Parts[0].ParameterArray;
        return parameters is [_, { Kind: ParameterKind.List, ItemArray: [{ Kind: ParameterKind.String } name, ..] }]
            ? name.Text
            : Header.Schemas.FirstOrDefault() ?? "";
    }

    private void WriteAdded(IEnumerable<(long Number, Record Record)> added, Splicer output, StringBuilder text)
    {
        void Insert(string line) => output.InsertLine(_layout.DataEnd, text.Clear().Append(line));
        var hasSection = _layout.HasDataSection;
        foreach (var (number, record) in added)
        {
            if (!hasSection)
                Insert("DATA;");
            hasSection = true;
            output.InsertLine(_layout.DataEnd, WriterFor(record, text).Write(number, record));
        }

        if (_layout.IsCut || hasSection != _layout.HasDataSection)
            Insert("ENDSEC;");
        if (_layout.IsCut)
            Insert(FileScanner.LastWord + ";");
    }

    private RecordWriter WriterFor(Record added, StringBuilder text) => new(
        text.Clear(), added.CopyOf is { } row ? RawStringsAt(RowAt(row).Offset, _layout.Types[RowAt(row).Type]) : null);

    // Escaping a string would make a wrong guess at its code page permanent, so it keeps its bytes.
    private Dictionary<string, string>? RawStringsAt(long offset, RecordType? type)
    {
        if (!_layout.UsesCodePage || RecodedRows is not null)
            return null;
        var parser = BorrowParser(out var place);
        var rawStrings = parser.RawStrings = [];
        parser.Read(offset, type);
        parser.RawStrings = null;
        Volatile.Write(ref _spareParsers[place], parser);
        return rawStrings;
    }
}
