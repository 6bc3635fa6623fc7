using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Reports;

/// <summary>Shows a person one document after another.</summary>
internal sealed class TextReport(Terminal terminal, bool namesFiles, Action<StepDocument> show) : IReport
{
    private bool _isStarted;

    public int Add(StepDocument document)
    {
        if (_isStarted)
            terminal.View.Line();
        _isStarted = true;
        if (namesFiles)
            terminal.View.Line(new Cell(document.FileName, Tone.Strong));
        show(document);
        terminal.Text.Flush();
        terminal.Warn(document);
        return ExitStatus.Done;
    }

    public void AddUnusable(string file, string reason)
    {
    }

    public void Finish()
    {
    }
}
