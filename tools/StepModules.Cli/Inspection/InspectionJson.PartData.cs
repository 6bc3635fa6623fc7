using StepModules.Arm;
using StepModules.Cli.Commands;
using StepModules.Cli.Reports;
using StepModules.Part21;

namespace StepModules.Cli.Inspection;

// The keys of property list and header list.
internal sealed partial class InspectionJson
{
    public void WritePartData(Func<StepDocument, List<Product>>? select)
    {
        var data = new PartData(document, select);
        json.WriteRows("attributes", data.Attributes, one => WriteProperty(one.Product, one), cancellation);
        Facts("materials", part => part.Materials, material =>
        {
            json.WriteText("name", material.Name);
            json.WriteReal("densityInKgPerM3", material.DensityInKgPerM3);
        });
        var measured = data.Each(part => part.ValidationProperties);
        json.WriteRows("validation", measured, row => WriteProperty(row.Part, row.Fact), cancellation);
        Facts("people", part => part.People, person =>
        {
            json.WriteText("role", person.Role);
            WriteParty(person.Party);
        });
        Facts("dates", part => part.Dates, date =>
        {
            json.WriteText("role", date.Role);
            json.WriteText("date", DateValues.Format(date.Value));
        });
        Facts("approvals", part => part.Approvals, approval =>
        {
            json.WriteText("status", approval.Status);
            json.WriteText("level", approval.Level);
            json.WriteText("date", DateValues.Format(approval.Date));
            json.WriteRows("approvers", approval.Approvers, WriteParty, cancellation);
        });

        void Facts<T>(string key, Func<Product, IEnumerable<T>> factsOf, Action<T> write) => json.WriteRows(
            key,
            data.Each(factsOf),
            row =>
            {
                json.WriteInteger("product", row.Part.Instance!.Number);
                write(row.Fact);
            },
            cancellation);
    }

    public void WriteHeaderFields(IEnumerable<(string Key, Func<StepHeader, IList<string>> Get, bool IsList)> fields)
    {
        json.WriteStartObject("header");
        foreach (var (key, get, isList) in fields)
        {
            if (isList)
                json.WriteTexts(key, get(document.Header));
            else
                json.WriteText(key, get(document.Header)[0]);
        }

        json.WriteEndObject();
    }

    private void WriteProperty(Product? part, PartProperty property)
    {
        json.WriteInteger("instance", property.Instance.Number);
        json.WriteInteger("product", part?.Instance!.Number);
        json.WriteText("name", property.Name);
        if (property.Number is { } number)
            json.WriteReal("value", number);
        else if (property.Truth is { } truth)
            json.WriteBoolean("value", truth);
        else if (property.Coordinates is { } point && point.All(double.IsFinite))
            WritePoint(point);
        else
            json.WriteText("value", property.Value);
        json.WriteText("unit", property.Unit);
        json.WriteInteger("owner", property.Owner?.Number);

        void WritePoint(IReadOnlyList<double> coordinates)
        {
            json.WriteStartArray("value");
            foreach (var coordinate in coordinates)
                json.WriteNumberValue(coordinate);
            json.WriteEndArray();
        }
    }

    private void WriteParty(Party party)
    {
        json.WriteText("firstName", party.FirstName);
        json.WriteText("lastName", party.LastName);
        json.WriteText("organization", party.Organization);
    }
}
