namespace StepModules.Json;

/// <summary>Reads a placement that <see cref="StructureWriter"/> wrote, under any usual naming policy.</summary>
internal static class PlacementReader
{
    public static PlacementMatrix Read(JsonItem item) =>
        new(ReadXyz(item, "Origin"), ReadXyz(item, "XAxis"), ReadXyz(item, "YAxis"), ReadXyz(item, "ZAxis"));

    private static Xyz ReadXyz(JsonItem placement, string name)
    {
        var item = Member(placement, name);
        return new(Member(item, "X").AsReal(), Member(item, "Y").AsReal(), Member(item, "Z").AsReal());
    }

    private static JsonItem Member(JsonItem item, string name) => item.Children.FirstOrDefault(child =>
        string.Equals(child.Name?.Replace("_", "").Replace("-", ""), name, StringComparison.OrdinalIgnoreCase))
        ?? item.Required(name);
}
