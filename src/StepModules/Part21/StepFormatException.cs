using System.Globalization;

namespace StepModules;

/// <summary>The input cannot be used: it is empty, cut short, not STEP, or past a limit.</summary>
/// <remarks>The message reads <c>file(line,column): reason</c>, without the parts that are not known.</remarks>
public sealed class StepFormatException : StepException
{
    /// <summary>Creates an exception for a fault at a place; a line of 0 stands for the whole input.</summary>
    public StepFormatException(
        string reason, string? fileName = null, long line = 0, long column = 0, Exception? innerException = null)
        : base(Describe(reason, fileName, line, column), innerException)
    {
        Reason = reason;
        FileName = fileName;
        Line = line;
        Column = column;
    }

    /// <summary>What is wrong, without the file's name and the position.</summary>
    public string Reason { get; }

    /// <summary>The file's name, or null for a stream that was given none.</summary>
    public string? FileName { get; }

    /// <summary>The line of the fault, from 1; 0 when it concerns the whole input.</summary>
    public long Line { get; }

    /// <summary>The column of the fault, from 1; 0 when it concerns the whole input.</summary>
    public long Column { get; }

    private static string Describe(string reason, string? fileName, long line, long column)
    {
        var place = line > 0
            ? string.Format(CultureInfo.InvariantCulture, "{0}({1},{2})", fileName, line, column)
            : fileName;
        return string.IsNullOrEmpty(place) ? reason : place + ": " + reason;
    }
}
