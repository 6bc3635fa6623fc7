using System.Diagnostics;

namespace StepModules.Cli.Display;

/// <summary>One line that appears once work has taken a while, and is wiped when the work ends.</summary>
internal sealed class ProgressBar(string label, TimeSpan delay, Action<string> write)
    : IProgress<StepProgress>, IDisposable
{
    private const int Cells = 20;

    // Even in wide characters the line then fits 80 columns; one that wrapped could not be redrawn.
    private const int LongestLabel = 28;

    private readonly long _start = Stopwatch.GetTimestamp();
    private int _percent = -1;
    private int _columns;

    public void Report(StepProgress value)
    {
        var percent = (int)(100 * Math.Clamp(value.Fraction, 0, 1));
        if (percent == _percent || Stopwatch.GetElapsedTime(_start) < delay)
            return;

        _percent = percent;
        var text = Printable.Of(label);
        var bar = new string('█', percent * Cells / 100).PadRight(Cells, '░');
        text = text.Length > LongestLabel ? text[..(LongestLabel - 1)] + "…" : text;
        var line = $"{text} {bar} {percent,3}%";
        _columns = line.Length + text.Count(character => !char.IsAscii(character));
        write("\r" + line);
    }

    public void Dispose()
    {
        if (_columns > 0)
            write($"\r{new string(' ', _columns)}\r");
    }
}
