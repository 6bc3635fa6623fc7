using System.Text;
using StepModules.Cli.Display;

namespace StepModules.Cli.Hosting;

/// <summary>The standard streams of one run, and what they lead to. All text on them is UTF-8.</summary>
internal sealed class Terminal(Func<Stream> openInput, Stream output, Stream errors) : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private IView? _view;

    /// <summary>Whether a person reads standard output as it is written.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Null for plain text. A function, so that a run that draws nothing never loads Spectre.</summary>
    public Func<IView>? CreateRichView { get; init; }

    /// <summary>How long work may take before it gets a progress bar; null for never.</summary>
    public TimeSpan? ProgressDelay { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Where compiled schemas are kept between runs; null for nowhere.</summary>
    public string? CacheFolder { get; init; }

    public Stream Output => output;

    /// <summary>Standard output, buffered.</summary>
    public TextWriter Text { get; } = new StreamWriter(output, Utf8, 16 << 10, leaveOpen: true);

    public IView View => _view ??= CreateRichView?.Invoke() ?? new PlainView(Text);

    public Stream OpenInput() => openInput();

    public ProgressBar? StartProgress(string activity, string path) =>
        ProgressDelay is { } delay ? new($"{activity} {Path.GetFileName(path)}", delay, WriteError) : null;

    /// <summary>Says why something could not be done.</summary>
    public void Complain(string reason) => Tell($"{Application.Name}: {reason}");

    /// <summary>Shows what the library has recovered from so far.</summary>
    public void Warn(StepDocument document, Predicate<string>? isSilenced = null)
    {
        foreach (var warning in document.Warnings)
        {
            if (isSilenced?.Invoke(warning.Code) == true)
                continue;
            var place = Wording.Place(document.FileName, warning.Line, warning.Column);
            var repeats = warning.Count > 1 ? $" ({Wording.Count(warning.Count, "time")})" : "";
            Tell($"{place}: warning {warning.Code}: {warning.Message}{repeats}");
        }
    }

    /// <summary>Writes one line to standard error.</summary>
    public void Tell(string line) => WriteError(Printable.Of(Wording.WithFlags(line)) + Environment.NewLine);

    public void Dispose()
    {
        try
        {
            Text.Dispose();
        }
        catch (IOException)
        {
            // Text is left over only when the run has failed, and has said why.
        }
    }

    private void WriteError(string text)
    {
        try
        {
            errors.Write(Utf8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // There is nowhere left to say so.
        }
    }
}
