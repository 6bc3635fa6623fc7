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
        foreach (var (row, replacement) in edits.Changed)
        {
            var entry = RowAt(row);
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

        WriteAdded(edits.Added, output, text);
        output.Finish(dropRest: _layout.IsCut);
        if (_layout.IsSigned && output.HasChanges)
            Warn(WarningCodes.Signature, "the file's signature is kept, but does not cover the edits", -1);
    }

    /// <summary>Replaces the file at the path in one step, compressed if its extension says so.</summary>
    public void Save(
        string path, IFileEdits edits, IProgress<StepProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        void Write(Stream stream) => Save(stream, edits, progress, cancellation);
        var extension = Path.GetExtension(path ?? throw new ArgumentNullException(nameof(path))).ToUpperInvariant();
        AtomicFile.Write(path, file =>
        {
            if (extension == ".GZ" || (extension == ".STPZ" && _source.Archive is { IsGzip: true }))
                Archive.WriteGzip(file, Write);
            else if (extension is ".STPZ" or ".ZIP")
                Archive.WriteZip(file, _source.Archive, Path.GetFileNameWithoutExtension(path) + ".stp", Write);
            else
                Write(file);
        });
    }

    private void WriteHeader(Splicer output, StringBuilder text)
    {
        var changed = Header.Changed.ToList();
        for (var i = 0; i < Header.Entities.Count && changed.Count > 0; i++)
        {
            var name = Header.Entities[i].Name;
            if (changed.Find(entity => entity.Name == name) is not { } part)
                continue;
            var offset = _layout.HeaderEntities[i];
            output.Replace(offset, new RecordWriter(text.Clear(), RawStringsAt(offset, null)).Write(part).Append(';'));
            changed.Remove(part);
        }

        foreach (var missing in changed)
            output.InsertLine(_layout.HeaderEnd, new RecordWriter(text.Clear()).Write(missing).Append(';'));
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
            output.InsertLine(_layout.DataEnd, new RecordWriter(text.Clear()).Write(number, record));
        }

        if (_layout.IsCut || hasSection != _layout.HasDataSection)
            Insert("ENDSEC;");
        if (_layout.IsCut)
            Insert(FileScanner.LastWord + ";");
    }

    // Escaping a string would make a wrong guess at its code page permanent, so it keeps its bytes.
    private Dictionary<string, string>? RawStringsAt(long offset, RecordType? type)
    {
        if (!_layout.UsesCodePage)
            return null;
        var parser = BorrowParser(out var place);
        var rawStrings = parser.RawStrings = [];
        parser.Read(offset, type);
        parser.RawStrings = null;
        Volatile.Write(ref _spareParsers[place], parser);
        return rawStrings;
    }
}
