using StepModules.Arm;

namespace StepModules.Testing;

/// <summary>One edit of each kind of a part's data, with what must be read back after it.</summary>
public static class PartEdits
{
    public static readonly Party Drafter = new("Sample", "O'Drafter", "Design office");
    public static readonly Party Office = new(organization: "Qualité");
    public static readonly DateTimeOffset Noon = new(2026, 5, 31, 12, 0, 30, 500, TimeSpan.FromHours(-3.5));

    private static readonly Dictionary<string, (Action<Product> Do, Func<Product, object> Read, object Is)> All = new()
    {
        ["text"] = (part => part.SetProperty("Finish", "l'éloxé \\"), Attribute("Finish"), "Finish = l'éloxé \\"),
        ["integer"] = (part => part.SetProperty("Holes", 4), Attribute("Holes"), "Holes = 4"),
        ["real"] = (part => part.SetProperty("Ratio", 0.1), Attribute("Ratio"), "Ratio = 0.1"),
        ["truth"] = (part => part.SetProperty("Bought", true), Attribute("Bought"), "Bought = true"),
        ["length"] = (part => part.SetProperty("Width", 30, "mm"), Attribute("Width"), "Width = 30 mm"),
        ["inches"] = (part => part.SetProperty("Pitch", 0.5, "inch"), Attribute("Pitch"), "Pitch = 0.5 in"),
        ["mass"] = (part => part.SetProperty("Mass", 32.4, "g"), Attribute("Mass"), "Mass = 32.4 g"),
        ["area"] = (part => part.SetProperty("Area", 2, "cm²"), Attribute("Area"), "Area = 2 cm^2"),
        ["torque"] = (part => part.SetProperty("Torque", 8, "N*m"), Attribute("Torque"), "Torque = 8 N*m"),
        ["heat"] = (part => part.SetProperty("Heat", -40, "°C"), Attribute("Heat"), "Heat = -40 degC"),
        ["own unit"] = (part => part.SetProperty("Hard", 58, "HRC"), Attribute("Hard"), "Hard = 58 HRC"),
        ["material"] = (
            part => part.SetMaterial("AlMg3", 2660),
            part => (part.Material?.Name, part.Material?.DensityInKgPerM3),
            ("AlMg3", (double?)2660)),
        ["creator"] = (part => part.SetPerson("creator", Drafter), Person("creator"), Drafter),
        ["owner"] = (part => part.SetPerson("design_owner", Office), Person("design_owner"), Office),
        ["date"] = (
            part => part.SetDate("creation_date", Noon),
            part => part.Dates.Single(date => date.Role == "creation_date").Value,
            Noon),
        ["approval"] = (
            part => part.SetApproval("approved", Drafter, Noon),
            part => part.Approvals.Select(one => (one.Status, one.Approvers.Single(), one.Date.Value)).Single(),
            ("approved", Drafter, Noon)),
        ["name"] = (part => part.Rename("Fuß"), part => part.Name, "Fuß"),
        ["number"] = (part => part.SetPartNumber("P-201"), part => part.Id, "P-201"),
        ["revision"] = (part => part.SetRevision("B"), part => part.Revision, "B"),
        ["body"] = (part => part.Solids[0].Rename("core"), part => part.Solids[0].Name, "core"),
    };

    public static IEnumerable<string> Names => All.Keys;

    public static void Apply(string name, Product part) => All[name].Do(part);

    public static void ShouldShow(string name, Product part) =>
        All[name].Read(part).Should().Be(All[name].Is, name);

    private static Func<Product, object> Attribute(string name) =>
        part => part.Properties.Single(property => property.Name == name).ToString();

    private static Func<Product, object> Person(string role) => part =>
        part.People.Single(person => person.Role == role).Party;
}
