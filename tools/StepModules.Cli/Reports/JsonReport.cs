using System.Text.Json;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Reports;

/// <summary>One file's object or, for several, <c>{"files": [...]}</c> with a <c>file</c> key in each object.</summary>
/// <param name="terminal">Where it goes.</param>
/// <param name="isBatch">Whether the call may stand for several files.</param>
/// <param name="write">Writes a document's keys, and returns its status.</param>
/// <param name="isSilenced">Which codes of the reader's warnings are kept off standard error.</param>
internal sealed class JsonReport(
    Terminal terminal,
    bool isBatch,
    Func<Utf8JsonWriter, StepDocument, int> write,
    Predicate<string>? isSilenced = null) : IReport
{
    private const int DepthOfFile = 3;

    private readonly Utf8JsonWriter _json = Start(terminal, isBatch);

    public int Add(StepDocument document)
    {
        if (isBatch)
            StartFile(document.FileName);
        var status = write(_json, document);
        _json.WriteEndObject();
        if (isBatch)
            _json.Flush();
        else
            _json.Close(terminal);

        // Records are decoded on demand, so only now are their warnings known.
        terminal.Warn(document, isSilenced);
        return status;
    }

    public void AddUnusable(string file, string reason)
    {
        // A file that ran out of memory halfway through its report has its object already.
        if (_json.CurrentDepth < DepthOfFile)
            StartFile(file);
        _json.CloseDownTo(DepthOfFile);
        _json.WriteText("error", reason);
        _json.WriteEndObject();
    }

    public void Finish()
    {
        if (!isBatch)
            return;
        _json.WriteEndArray();
        _json.WriteEndObject();
        _json.Close(terminal);
    }

    private static Utf8JsonWriter Start(Terminal terminal, bool isBatch)
    {
        var json = JsonOutput.Open(terminal);
        json.WriteStartObject();
        if (isBatch)
            json.WriteStartArray("files");
        return json;
    }

    private void StartFile(string file)
    {
        _json.WriteStartObject();
        _json.WriteText("file", file);
    }
}
