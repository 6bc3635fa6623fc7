using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Reports;

/// <summary>One table for all documents. If there may be several, a first column says which each row is from.</summary>
internal sealed class CsvReport(
    Terminal terminal, bool isBatch, string[] columns, Func<StepDocument, IEnumerable<string?[]>> rowsOf) : IReport
{
    private bool _isStarted;

    public int Add(StepDocument document)
    {
        var rows = rowsOf(document).Select(row => isBatch ? [document.FileName, .. row] : row);
        using (var csv = new SpreadsheetWriter(terminal.Text))
        {
            foreach (var row in _isStarted ? rows : rows.Prepend(isBatch ? ["document", .. columns] : columns))
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                foreach (var cell in row)
                    csv.WriteField(terminal.IsInteractive ? Printable.Of(cell ?? "") : cell);
                csv.NextRecord();
            }
        }

        _isStarted = true;
        terminal.Warn(document);
        return ExitStatus.Done;
    }

    public void AddUnusable(string file, string reason)
    {
    }

    public void Finish()
    {
    }

    /// <summary>Puts an apostrophe before what a spreadsheet would run as a formula, but not before a number.</summary>
    private sealed class SpreadsheetWriter(TextWriter output) : CsvWriter(output, Settings, leaveOpen: true)
    {
        private static readonly CsvConfiguration Settings = new(CultureInfo.InvariantCulture)
        {
            InjectionOptions = InjectionOptions.Escape,

            // In many countries a spreadsheet splits at semicolons, and would find a formula after one.
            ShouldQuote = cell =>
                cell.Field?.AsSpan().IndexOfAny(';', '\t') >= 0 || ConfigurationFunctions.ShouldQuote(cell),
        };

        protected override string? SanitizeForInjection(string? field) =>
            field is ['-', >= '0' and <= '9', ..] &&
                double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                ? field
                : base.SanitizeForInjection(field);
    }
}
