using StepModules.Part21;

namespace StepModules.Json;

/// <summary>
/// Turns a document's JSON into a STEP file, an instance at a time and whatever the order of members.
/// </summary>
internal sealed class DocumentReader(JsonSource source, Loading loading)
{
    private static readonly string[] SimpleMembers = ["id", "type", "parameters"];

    private readonly StepText _data = new();

    public void ReadData(JsonItem sections)
    {
        foreach (var section in source.Members(sections.Expect(sections.IsArray, "an array of data sections")))
        {
            var instances = new StepText();
            foreach (var member in source.Members(section.Expect(section.IsObject, "a data section")))
            {
                section.Add(member);
                if (member.Name != "instances")
                {
                    source.Fill(member);
                    continue;
                }

                foreach (var instance in source.Members(member.Expect(member.IsArray, "an array of instances")))
                    AddInstance(instances, source.Fill(instance));
            }

            AddOpening(section);
            _data.Add(instances);
            _data.Add("\nENDSEC;");
        }
    }

    /// <summary>Loads the file, once the root object has been read.</summary>
    public StepDocument Finish()
    {
        var root = source.Root;
        root.Allow("format", "version", "header", "anchors", "references", "data", "signatures");
        root.Required("data");
        var text = new StepText().Add("ISO-10303-21;\nHEADER;");
        foreach (var entity in root.Required("header").AsArray())
            AddHeaderEntity(text, entity);
        text.Add("\nENDSEC;");
        AddLinks(text, "ANCHOR", root["anchors"], LinkEntries.Anchor);
        AddLinks(text, "REFERENCE", root["references"], LinkEntries.Reference);
        text.Add(_data);
        text.Add($"\n{FileScanner.LastWord};\n");
        var signatures = root["signatures"]?.AsArray() ?? [];
        foreach (var signature in signatures)
            text.Add($"SIGNATURE\n{LinkEntries.Signature(signature)}\nENDSEC;\n");

        var file = Load(text);
        if (signatures.Count > 0)
            file.Warn(WarningCodes.Signature, "the signature is kept, but does not cover a file made from JSON", -1);
        return new(file, loading.Options);
    }

    private static void AddLinks(StepText text, string keyword, JsonItem? entries, Func<JsonItem, string> check)
    {
        if (entries is null)
            return;

        text.Add($"\n{keyword};");
        foreach (var entry in entries.AsArray())
            text.Line().Append(check(entry)).Append(';');
        text.Add("\nENDSEC;");
    }

    private static JsonItem BrokenText(JsonItem statement, params string[] otherMembers)
    {
        statement.Allow([.. otherMembers, "broken", "text"]);
        statement.Required("broken").AsString();
        return statement.Required("text");
    }

    /// <summary>The name that a statement starts with, as the scanner would read it.</summary>
    private static string FirstWord(string text) =>
        new([.. text.Where(c => !Lexer.IsLineBreak(c)).TakeWhile(c => c == '!' || Lexer.IsNamePart(c))
            .Select(char.ToUpperInvariant)]);

    private static void CheckHeaderName(JsonItem text) => text.Expect(
        FirstWord(text.AsString()) is [not (>= '0' and <= '9'), ..] and not ("!" or "DATA" or "ENDSEC" or "END"),
        "a header entity");

    private void AddOpening(JsonItem section)
    {
        section.Required("instances");
        if (section["broken"] is not null)
        {
            var text = BrokenText(section, "instances");
            var isOpening = FirstWord(text.AsString()) == "DATA";
            _data.AddVerbatim("", text.Expect(isOpening, "the statement that opens a data section"));
            return;
        }

        section.Allow("parameters", "instances");
        if (section["parameters"] is { } parameters)
            new RecordWriter(_data.Line()).Write(RecordPart.Of("DATA", ReadList(parameters, 0))).Append(';');
        else
            _data.Add("\nDATA;");
    }

    private void AddHeaderEntity(StepText text, JsonItem entity)
    {
        if (entity["broken"] is not null)
        {
            CheckHeaderName(BrokenText(entity));
            text.AddVerbatim("", entity.Required("text"));
            return;
        }

        new RecordWriter(text.Line()).Write(ReadLonePart(entity, 0)).Append(';');
        CheckHeaderName(entity.Required("type"));
    }

    private void AddInstance(StepText text, JsonItem instance)
    {
        var number = instance.Required("id").AsInstanceNumber();
        if (instance["broken"] is not null)
        {
            text.AddVerbatim(FormattableString.Invariant($"#{number}="), BrokenText(instance, "id"));
        }
        else if (instance["parts"] is { } parts)
        {
            instance.Allow("id", "parts");
            RecordPart[] read = [.. parts.AsArray().Select(part => ReadLonePart(part, 1))];
            new RecordWriter(text.Line()).Write(
                number, new(read.Length > 0 ? read : throw parts.Error("a complex instance needs a part"), true));
        }
        else
        {
            instance.Allow(SimpleMembers);
            new RecordWriter(text.Line()).Write(number, new([ReadPart(instance, 0)], false));
        }
    }

    private RecordPart ReadLonePart(JsonItem part, int depth)
    {
        part.Allow("type", "parameters");
        return ReadPart(part, depth);
    }

    private RecordPart ReadPart(JsonItem part, int depth) =>
        RecordPart.Of(ParameterJson.ReadName(part.Required("type")), ReadList(part.Required("parameters"), depth));

    private Parameter[] ReadList(JsonItem list, int depth) =>
        ParameterJson.ReadList(list, loading.Options.MaxNesting - depth);

    private ExchangeFile Load(StepText text)
    {
        var bytes = text.ToBytes();
        foreach (var (start, end, item) in text.Verbatim)
        {
            if (FileOutline.EndOf(bytes, start) != end)
                throw item.Error("the text of a broken record must be that one record, and end where it ends");
        }

        try
        {
            return ExchangeFile.Of(bytes, loading);
        }
        catch (StepFormatException refusal)
        {
            throw source.Root.Error(refusal.Reason, refusal);
        }
    }
}
