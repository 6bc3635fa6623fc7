namespace StepModules.Json;

/// <summary>
/// JSON cannot be read: it is malformed, of another format or a newer version, or says something wrong.
/// </summary>
/// <remarks>The message reads <c>file(line,column): path: reason</c>.</remarks>
public sealed class StepJsonException : StepException
{
    internal StepJsonException(string reason, string path, string? fileName, long line, long column, Exception? cause)
        : base(FormattableString.Invariant($"{fileName}({line},{column}): {path}: {reason}"), cause)
    {
        Reason = reason;
        Path = path;
        FileName = fileName;
        Line = line;
        Column = column;
    }

    /// <summary>What is wrong, without the place.</summary>
    public string Reason { get; }

    /// <summary>The JSON path of the value at fault, such as <c>$.data[0].instances[7].id</c>.</summary>
    public string Path { get; }

    /// <summary>The file's name, or null for a text or a stream that was given none.</summary>
    public string? FileName { get; }

    /// <summary>The line of the fault, from 1.</summary>
    public long Line { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public long Column { get; }
}
