using Spectre.Console;

namespace StepModules.Benchmarks.Processes;

/// <summary>A table of results, printed as Markdown.</summary>
internal sealed class Sheet(params string[] columns)
{
    private readonly Table _table = new Table().Border(TableBorder.Markdown).AddColumns(columns);

    public static string Time(double? seconds) => seconds switch
    {
        null => "",
        < 1 => FormattableString.Invariant($"{seconds * 1000:0} ms"),
        _ => FormattableString.Invariant($"{seconds:0.00} s"),
    };

    public static string Ratio(double? ratio) => FormattableString.Invariant($"{ratio:0.00}");

    public static string Megabytes(long bytes) => FormattableString.Invariant($"{bytes / 1e6:0.#} MB");

    public void Add(params string[] cells) => _table.AddRow([.. cells.Select(Markup.Escape)]);

    public int Print()
    {
        AnsiConsole.Profile.Width = Math.Max(AnsiConsole.Profile.Width, 160);
        AnsiConsole.Write(_table);
        return 0;
    }
}
