using StepModules.Arm;
using StepModules.Cli.Commands;
using StepModules.Cli.Display;
using StepModules.Part21;

namespace StepModules.Cli.Inspection;

// The sections of property list and header list.
internal sealed partial class InspectionText
{
    public void ShowPartData(Func<StepDocument, List<Product>>? select)
    {
        var data = new PartData(document, select);
        Section("Attributes", data.Attributes, ["Part", "Name", "Value", "Unit"], one =>
            [one.Product is { } part ? PartCell(part) : OwnerOf(one), one.Name, one.Value, one.Unit]);
        Section("Materials", data.Each(part => part.Materials), ["Part", "Material", "kg/m^3"], row =>
            [PartCell(row.Part), row.Fact.Name, row.Fact.DensityInKgPerM3 is { } density ? Wording.Real(density) : ""]);
        Section("People", data.Each(part => part.People), ["Part", "Role", "Who"], row =>
            [PartCell(row.Part), row.Fact.Role, $"{row.Fact.Party}"]);
        Section("Dates", data.Each(part => part.Dates), ["Part", "Role", "Date"], row =>
            [PartCell(row.Part), row.Fact.Role, DateValues.Format(row.Fact.Value)]);
        Section("Approvals", data.Each(part => part.Approvals), ["Part", "Status", "By", "Date"], row =>
        [
            PartCell(row.Part), row.Fact.Status, string.Join("; ", row.Fact.Approvers),
            DateValues.Format(row.Fact.Date),
        ]);
        var measured = data.Each(part => part.ValidationProperties);
        Section("Validation properties", measured, ["Part", "Name", "Value", "Unit", "Of"], row =>
        [
            PartCell(row.Part), row.Fact.Name, Shortened(row.Fact), row.Fact.Unit,
            row.Fact.Product is null ? OwnerOf(row.Fact) : "",
        ]);

        static string PartCell(Product part) =>
            $"{(string.IsNullOrWhiteSpace(part.Name) ? part.Id : part.Name)} {part.Instance}";

        static string OwnerOf(PartProperty property) => $"{property.Owner?.TypeName} {property.Owner}";

        static string? Shortened(PartProperty property) =>
            property.Coordinates is { } point ? string.Join(", ", point.Select(Wording.Real))
            : property.Number is { } number ? Wording.Real(number)
            : property.Value;
    }

    public void ShowHeaderFields(IEnumerable<(string Name, Func<StepHeader, IList<string>> Get)> fields) => Section(
        "Header",
        fields.SelectMany(field => field.Get(document.Header).DefaultIfEmpty(""), (field, text) => (field.Name, text)),
        ["Field", "Value"],
        row => [row.Name, row.text]);
}
