using System.CommandLine;
using System.Globalization;
using StepModules.Arm;

namespace StepModules.Cli.Commands;

/// <summary>The options of <c>property set</c>, and the changes that they stand for.</summary>
internal static class PropertyValues
{
    private static readonly string[] PartyOptions = ["--first-name", "--last-name", "--organization"];

    public static Option[] Options() =>
    [
        NewOption.Text("--name", "NAME", "The attribute to set, with --value."),
        NewOption.Text("--value", "VALUE", "Its value: text, unless it has a unit or was of another type."),
        NewOption.Text("--type", "TYPE", "The value's type: text, number, integer or boolean."),
        NewOption.Text("--unit", "UNIT", "The value's unit, such as mm, kg/m^3 or N*m."),
        NewOption.Text("--material", "NAME", "What the part is made of."),
        NewOption.Text("--density", "KG_PER_M3", "Its density in kg/m^3."),
        NewOption.Text("--role", "ROLE", "The role of a party, such as creator, or of --date, such as creation_date."),
        NewOption.Text("--approval", "STATUS", "Such as approved. It needs a party and --date."),
        NewOption.Text(PartyOptions[0], "NAME", "The party's first name."),
        NewOption.Text(PartyOptions[1], "NAME", "The party's last name."),
        NewOption.Text(PartyOptions[2], "NAME", "The party's organization."),
        NewOption.Text("--date", "DATE", "Such as 2026-05-31 or 2026-05-31T14:00:00+02:00, or now."),
    ];

    public static List<Action<Product>> ChangesIn(ParseResult call)
    {
        var changes = new[] { Attribute(call), Material(call), Assignment(call) }.OfType<Action<Product>>().ToList();
        return changes.Count > 0
            ? changes
            : throw Mistakes.Of(call, "give --name and --value, --material, --density, --role or --approval");
    }

    private static Action<Product>? Attribute(ParseResult call)
    {
        var (name, value, type, unit) =
            (call.Text("--name"), call.Text("--value"), call.Text("--type"), call.Text("--unit"));
        if ((name ?? value ?? type ?? unit) is null)
            return null;
        if (name is null || value is null)
            throw Mistakes.Of(call, "an attribute needs both --name and --value");
        if (unit is not null && type is not (null or "number" or "integer"))
            throw Mistakes.Of(call, "only a number has a --unit");

        return (unit is null ? type : "number") switch
        {
            null => part => SetAsBefore(part, name, value),
            "text" => part => part.SetProperty(name, value),
            "number" when Number(call, "--value") is var number => part => part.SetProperty(name, number, unit),
            "integer" when Whole(value) is { } whole => part => part.SetProperty(name, whole),
            "boolean" when bool.TryParse(value, out var truth) => part => part.SetProperty(name, truth),
            "integer" or "boolean" => throw new UnusableException($"--value: '{value}' is no {type}"),
            _ => throw new UnusableException($"--type: '{type}' is none of text, number, integer and boolean"),
        };
    }

    /// <summary>An attribute keeps its type and unit if the new value can have them.</summary>
    private static void SetAsBefore(Product part, string name, string value)
    {
        var old = part.Properties.FirstOrDefault(property => property.Name == name);
        if (old is { IsWhole: true } && Whole(value) is { } whole)
            part.SetProperty(name, whole);
        else if (old?.Number is not null && Real(value) is { } number)
            part.SetProperty(name, number, old.Unit);
        else if (old?.Truth is not null && bool.TryParse(value, out var truth))
            part.SetProperty(name, truth);
        else
            part.SetProperty(name, value);
    }

    private static Action<Product>? Material(ParseResult call)
    {
        double? density = call.Has("--density") ? Number(call, "--density") : null;
        return call.Text("--material") is { } name ? part => part.SetMaterial(name, density)
            : density is { } alone ? part => part.SetDensity(alone)
            : null;
    }

    private static Action<Product>? Assignment(ParseResult call)
    {
        var party = PartyOptions.Any(call.Has)
            ? new Party(call.Text(PartyOptions[0]), call.Text(PartyOptions[1]), call.Text(PartyOptions[2]))
            : null;
        DateTimeOffset? date = call.Has("--date") ? DateValues.Date(call, "--date") : null;
        return (call.Text("--role"), call.Text("--approval"), party, date) switch
        {
            (null, null, null, null) => null,
            ({ } role, null, { } who, null) => part => part.SetPerson(role, who),
            ({ } role, null, null, { } moment) => part => part.SetDate(role, moment),
            (null, { } status, { } who, { } moment) => part => part.SetApproval(status, who, moment),
            _ => throw Mistakes.Of(
                call,
                "--role needs either a party (--first-name, --last-name, --organization) or --date; --approval, both"),
        };
    }

    private static double Number(ParseResult call, string option) =>
        Real(call.Text(option)) ?? throw new UnusableException($"{option}: '{call.Text(option)}' is not a number");

    private static double? Real(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) &&
            double.IsFinite(number)
            ? number
            : null;

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;
}
