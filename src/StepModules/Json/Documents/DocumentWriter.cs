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

    /// <summary>Applies the pending changes, so that a refusal comes before anything is written.</summary>
    public DocumentWriter(StepDocument document)
    {
        (document ?? throw new ArgumentNullException(nameof(document))).ApplyChanges();
        document.Store.PrepareHeader();
        (_file, _edits) = (document.Store.File, document.Store);
        _outline = _file.ReadOutline();
        _changed = _edits.Changed.ToDictionary(edit => edit.Row, edit => edit.Replacement);
    }

    public void Write(Stream stream, IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        using var json = new JsonLines(stream);
        json.Open(null, '{');
        json.Line("format").WriteStringValue(FileFormat.Document);
        json.Line("version").WriteNumberValue(FileFormat.Version);
        WriteHeader(json);
        WriteTexts(json, "anchors", _outline.Anchors);
        WriteTexts(json, "references", _outline.References);
        json.Open("data", '[');
        for (var section = 0; section < _outline.Sections.Count; section++)
            WriteSection(json, section, progress, cancellation);
        json.Close(']');
        WriteTexts(json, "signatures", _outline.Signatures);
        json.Close('}');
        progress?.Report(new(_file.Count, _file.Count));
    }

    private static void WriteTexts(JsonLines json, string name, List<string> texts)
    {
        if (texts.Count == 0)
            return;

        json.Open(name, '[');
        texts.ForEach(text => json.Line().WriteText(text));
        json.Close(']');
    }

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

    private void WriteHeader(JsonLines json)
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

        json.Open("header", '[');
        entities.ForEach(entity => WriteStatement(json.Line(), null, entity));
        json.Close(']');
    }

    private void WriteSection(
        JsonLines json, int section, IProgress<StepProgress>? progress, CancellationToken cancellation)
    {
        var (first, opening) = _outline.Sections[section];
        var isLast = section == _outline.Sections.Count - 1;
        json.Open(null, '{');
        if (opening is { BrokenText: { } text, Record.Fault: { } fault })
        {
            json.Line("broken").WriteText(fault);
            json.Line("text").WriteText(text);
        }
        else if (opening is { Record.Parts: [var keyword] })
        {
            ParameterJson.Write(json.Line("parameters"), keyword.ParameterArray);
        }

        json.Open("instances", '[');
        for (int row = first, end = isLast ? _file.Count : _outline.Sections[section + 1].FirstRow; row < end; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (row % RowsBetweenReports == 0)
                progress?.Report(new(row, _file.Count));
            if ((_changed.TryGetValue(row, out var edited) ? edited : _file.Read(row)) is { } record)
            {
                var brokenText = record.Fault is null ? null : _outline.TextOf(row);
                WriteStatement(json.Line(), _file.NumberAt(row), new(record, brokenText));
            }
        }

        foreach (var (number, record) in isLast ? _edits.Added : [])
        {
            cancellation.ThrowIfCancellationRequested();
            WriteStatement(json.Line(), number, new(record));
        }

        json.Close(']');
        json.Close('}');
    }
}
