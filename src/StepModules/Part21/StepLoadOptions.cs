using System.Text;

namespace StepModules;

/// <summary>How a file is read. The defaults open whatever a CAD system opens.</summary>
public sealed partial class StepLoadOptions
{
    // Code that walks a value recurses; at this depth it still fits a small thread's stack.
    private const int DeepestNesting = 1000;

    private int _maxNesting = 256;
    private int _maxThreads = 8;
    private int _maxTokenLength = 64 << 20;
    private long _maxDecompressedSize = 4L << 30;

    /// <summary>
    /// The code page of strings whose bytes are not UTF-8. With none, it is guessed, and a warning names the guess.
    /// </summary>
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// Checks every record while loading, and refuses the file for any fault that would be a warning.
    /// </summary>
    public bool Strict { get; set; }

    /// <summary>Loads the whole records of a file that is cut short, with a warning, instead of refusing it.</summary>
    public bool Salvage { get; set; }

    /// <summary>
    /// Refuses to save over the file, with an <see cref="IOException"/>, if something else has changed it since it was
    /// loaded or last saved.
    /// </summary>
    public bool GuardSource { get; set; }

    /// <summary>How deep parentheses may nest in one record: 256 unless set, and at most 1,000.</summary>
    public int MaxNesting
    {
        get => _maxNesting;
        set => _maxNesting = (int)InRange(value, DeepestNesting);
    }

    /// <summary>How many bytes one string, name or number may have: 64 MiB unless set, and at most 512 MiB.</summary>
    public int MaxTokenLength
    {
        get => _maxTokenLength;
        set => _maxTokenLength = (int)InRange(value, 512 << 20);
    }

    /// <summary>How many bytes a gzip or zip file may expand to: 4 GiB unless set.</summary>
    public long MaxDecompressedSize
    {
        get => _maxDecompressedSize;
        set => _maxDecompressedSize = InRange(value, long.MaxValue);
    }

    /// <summary>
    /// How many threads may work on one call, the calling one included: 8 unless set. With 1 it has no helpers. The
    /// document keeps this as its <c>MaxThreads</c>.
    /// </summary>
    public int MaxThreads
    {
        get => _maxThreads;
        set => _maxThreads = (int)InRange(value, int.MaxValue);
    }

    /// <summary>Is told how far loading has come: by <c>Load</c>, on the calling thread.</summary>
    public IProgress<StepProgress>? Progress { get; set; }

    /// <summary>The name that messages give to a stream. A file is named by its path.</summary>
    public string? FileName { get; set; }

    internal static long InRange(long value, long most) => value >= 1 && value <= most
        ? value
        : throw new ArgumentOutOfRangeException(
            nameof(value), value, FormattableString.Invariant($"The limit must be between 1 and {most}."));
}
