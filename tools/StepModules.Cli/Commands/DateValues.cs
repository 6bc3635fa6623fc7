using System.CommandLine;
using System.Globalization;

namespace StepModules.Cli.Commands;

/// <summary>Reads and writes dates as ISO 8601 has them. One without a zone is in UTC.</summary>
internal static class DateValues
{
    private const string Now = "now";

    private static readonly string[] Formats = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    public static DateTimeOffset Date(ParseResult call, string option) => call.Text(option) switch
    {
        Now => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()),
        var text when DateTimeOffset.TryParseExact(
            text, Formats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date) => date,
        var text => throw new UnusableException(
            $"{option}: '{text}' is no date such as 2026-05-31, 2026-05-31T14:00:00+02:00 or {Now}"),
    };

    /// <summary>A date with a time, spelt as it was given if that has one.</summary>
    public static string TimeStamp(ParseResult call, string option) =>
        Date(call, option) is var date && call.Text(option) is { } text && text.Contains('T') ? text : Format(date)!;

    public static string? Format(DateTimeOffset? date) => date?.ToString(Formats[^1], CultureInfo.InvariantCulture);
}
