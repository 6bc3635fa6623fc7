using System.Globalization;
using System.Text.Json;
using StepModules.Cli.Display;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Inspection;

/// <summary>A bill of materials as a table, as JSON and as CSV.</summary>
/// <param name="isIndented">Whether its lines have levels.</param>
/// <param name="properties">The user attributes that get a column.</param>
internal sealed class BillOutput(bool isIndented, string[] properties)
{
    public string[] CsvColumns =>
        ["product", "id", "name", "quantity", "material", "revision", "file", .. IfIndented("level", "total"),
            .. properties];

    public string?[] CsvRowOf(BillLine line) =>
    [
        $"{line.Product.Instance!.Number}", line.Product.Id, line.Product.Name, Amount(line.Quantity),
            line.Material?.Name,
        line.Revision, line.ExternalFile, .. IfIndented($"{line.Depth}", Amount(line.TotalQuantity)), .. ValuesOf(line),
    ];

    public void Write(Utf8JsonWriter json, IReadOnlyList<BillLine> lines, CancellationToken cancellation)
    {
        json.WriteRows("parts", lines, WriteLine, cancellation);

        void WriteLine(BillLine line)
        {
            json.WriteNumber("product", line.Product.Instance!.Number);
            json.WriteText("id", line.Product.Id);
            json.WriteText("name", line.Product.Name);
            json.WriteReal("quantity", line.Quantity);
            json.WriteText("material", line.Material?.Name);
            json.WriteText("revision", line.Revision);
            json.WriteText("file", line.ExternalFile);
            if (isIndented)
            {
                json.WriteNumber("level", line.Depth);
                json.WriteReal("total", line.TotalQuantity);
            }

            json.WriteStartObject("properties");
            foreach (var (name, value) in properties.Zip(ValuesOf(line)))
                json.WriteText(name, value);
            json.WriteEndObject();
        }
    }

    public void Show(IView view, IReadOnlyList<BillLine> lines)
    {
        if (lines.Count == 0)
        {
            view.Line(new Cell("There is no part.", Tone.Faint));
            return;
        }

        string[] columns =
            ["#", "Name", "Id", "Quantity", .. IfIndented("Total"), "Revision", "Material", "File", .. properties];
        var rows = lines.Select(CellsOf).ToList();
        var used = Enumerable.Range(0, columns.Length)
            .Where(i => i >= columns.Length - properties.Length || rows.Exists(row => row[i].Text.Length > 0)).ToList();
        view.Table([.. used.Select(i => columns[i])], [.. rows.Select(row => used.Select(i => row[i]).ToArray())]);
        if (!isIndented)
            view.Line(new Cell(
                $"{Wording.Count(lines.Count, "part")}, {Amount(lines.Sum(line => line.Quantity))} in all",
                    Tone.Faint));
    }

    private static string Amount(double quantity) => quantity.ToString("G15", CultureInfo.InvariantCulture);

    // Dots keep the levels visible where a table trims spaces.
    private Cell[] CellsOf(BillLine line) =>
    [
        new($"{line.Product.Instance}", Tone.Faint),
        new(string.Concat(Enumerable.Repeat(". ", Math.Min(line.Depth, TreeText.DeepestIndent))) + line.Product.Name,
            Tone.Strong),
        line.Product.Id == line.Product.Name ? "" : line.Product.Id, Amount(line.Quantity),
        .. IfIndented(Amount(line.TotalQuantity)), line.Revision, line.Material?.Name, line.ExternalFile,
            .. ValuesOf(line),
    ];

    private IEnumerable<string?> ValuesOf(BillLine line) => properties.Select(line.FindProperty)
        .Select(property => property?.Unit is { } unit ? $"{property.Value} {unit}" : property?.Value);

    private string[] IfIndented(params string[] cells) => isIndented ? cells : [];
}
