using System.Globalization;

namespace StepModules;

/// <summary>A kind of fault that was recovered from: where it is first met, and how often.</summary>
public sealed partial class StepWarning
{
    internal StepWarning(string code, string message, long line, long column, long count)
    {
        Code = code;
        Message = message;
        Line = line;
        Column = column;
        Count = count;
    }

    /// <summary>A stable name for the kind of fault, such as <c>lone-backslash</c>.</summary>
    public string Code { get; }

    /// <summary>What is wrong at the first place, and what was made of it.</summary>
    public string Message { get; }

    /// <summary>The line of the first place, from 1; 0 when the warning has no place.</summary>
    public long Line { get; }

    /// <summary>The column of the first place, from 1; 0 when the warning has no place.</summary>
    public long Column { get; }

    /// <summary>How often the fault was met.</summary>
    public long Count { get; }

    /// <summary>The warning on one line, with its position and count.</summary>
    public override string ToString()
    {
        var culture = CultureInfo.InvariantCulture;
        var place = Line > 0 ? string.Format(culture, "line {0}, column {1}: ", Line, Column) : "";
        var repeats = Count > 1 ? string.Format(culture, ", {0} times", Count) : "";
        return $"{place}{Message} [{Code}{repeats}]";
    }
}
