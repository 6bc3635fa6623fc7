using System.Text.Json;
using StepModules.Part21;

namespace StepModules.Json;

/// <summary>Writes what saving a document would write, as JSON with an instance a line.</summary>
internal sealed class DocumentWriter
{
    private const int RowsBetweenReports = 4096;

    private readonly ExchangeFile _file;
    private readonly IFileEdits _edits;
    private readonly FileOutline _outline;
    private readonly Dictionary<int, Record?> _changed;
    private readonly ILookup<int, (long Number, Record Record)>? _placed;

    /// <summary>Applies the pending changes, so that a refusal comes before anything is written.</summary>
    public DocumentWriter(StepDocument document)
    {
        (document ?? throw new ArgumentNullException(nameof(document))).ApplyChanges();
        document.Store.PrepareHeader();
        (_file, _edits) = (document.Store.File, document.Store);
        _outline = _file.ReadOutline();
        _changed = _edits.Changed.ToDictionary(edit => edit.Row, edit => edit.Replacement);
        _placed = _file.PlaceAdded(_edits, _outline.Sections.Count);
    }

    public void Write(Stream stream, IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        JsonLayout.WriteByLines(stream ?? throw new ArgumentNullException(nameof(stream)), (layout, json) =>
        {
            json.WriteStartObject();
            json.WriteString("format", FileFormat.Document);
            json.WriteNumber("version", FileFormat.Version);
            WriteHeader(layout, json);
            WriteTexts(json, "anchors", _outline.Anchors);
            WriteTexts(json, "references", _outline.References);
            json.WriteStartArray("data");
            for (var section = 0; section < _outline.Sections.Count; section++)
                WriteSection(layout, json, section, progress, cancellation);
            json.WriteEndArray();
            WriteTexts(json, "signatures", _outline.Signatures);
            json.WriteEndObject();
        });
        stream.WriteByte((byte)'\n');
        stream.Flush();
        progress?.Report(new(_file.Count, _file.Count));
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, List<string> texts)
    {
        if (texts.Count == 0)
            return;

        json.WriteStartArray(name);
        texts.ForEach(text => json.WriteText(text));
        json.WriteEndArray();
    }

    private static void WriteLine(JsonLayout layout, Utf8JsonWriter json, long? number, Statement statement) =>
        layout.WriteLine(json, () => WriteStatement(json, number, statement));

    private static void WriteStatement(Utf8JsonWriter writer, long? number, Statement statement)
    {
        writer.WriteStartObject();
        if (number is { } id)
            writer.WriteInteger("id", id);

        if (statement.BrokenText is { } text)
        {
            writer.WriteText("broken", statement.Record.Fault!);
            writer.WriteText("text", text);
        }
        else if (statement.Record is { IsComplex: false, Parts: [var only] })
        {
            writer.WriteString("type", only.Name);
            writer.WritePropertyName("parameters");
            ParameterJson.Write(writer, only.ParameterArray);
        }
        else
        {
            writer.WriteStartArray("parts");
            foreach (var part in statement.Record.Parts)
                WriteStatement(writer, null, new(new([part], false)));
            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }

    private void WriteHeader(JsonLayout layout, Utf8JsonWriter json)
    {
        var entities = _outline.Header.ToList();
        foreach (var (index, isNew, changed) in _file.Header.Changed.OrderBy(one => (one.Index, !one.IsNew)).Reverse())
        {
            var statement = new Statement(new([changed], false));
            if (isNew)
                entities.Insert(index, statement);
            else
                entities[index] = statement;
        }

        json.WriteStartArray("header");
        entities.ForEach(entity => WriteLine(layout, json, null, entity));
        json.WriteEndArray();
    }

    private void WriteSection(
        JsonLayout layout, Utf8JsonWriter json, int section, IProgress<StepProgress>? progress,
        CancellationToken cancellation)
    {
        var (first, opening) = _outline.Sections[section];
        var isLast = section == _outline.Sections.Count - 1;
        json.WriteStartObject();
        if (opening is { BrokenText: { } text, Record.Fault: { } fault })
        {
            json.WriteText("broken", fault);
            json.WriteText("text", text);
        }
        else if (opening is { Record.Parts: [var keyword] })
        {
            json.WritePropertyName("parameters");
            layout.WriteLine(json, () => ParameterJson.Write(json, keyword.ParameterArray));
        }

        json.WriteStartArray("instances");
        for (int row = first, end = isLast ? _file.Count : _outline.Sections[section + 1].FirstRow; row < end; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (row % RowsBetweenReports == 0)
                progress?.Report(new(row, _file.Count));
            if ((_changed.TryGetValue(row, out var edited) ? edited : _file.Read(row)) is { } record)
            {
                var brokenText = record.Fault is null ? null : _outline.TextOf(row);
                WriteLine(layout, json, _file.NumberAt(row), new(record, brokenText));
            }
        }

        foreach (var (number, record) in _placed?[section] ?? (isLast ? _edits.Added : []))
        {
            cancellation.ThrowIfCancellationRequested();
            WriteLine(layout, json, number, new(record));
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
