namespace StepModules.Tests.Editing;

/// <summary>What edits of the sample assembly should come to, in plain collections and without the library.</summary>
internal sealed class EditModel
{
    public const string Solid = "body";

    public static readonly string[] Items = [Solid, "top", "bottom", "front", "back"];

    public Dictionary<string, (Rgb Rgb, double Transparency)> Colours { get; } =
        new() { [Solid] = (Stand.Steel, 0), ["top"] = (Stand.Amber, 0) };

    public Dictionary<string, string> Wireframes { get; } = [];

    public HashSet<string> HiddenItems { get; } = [];

    public Dictionary<string, HashSet<string>> Layers { get; } = new() { ["Machined"] = ["top", "bottom"] };

    public HashSet<string> HiddenLayers { get; } = [];

    public Dictionary<string, string> Parents { get; } =
        new() { ["hardware"] = null, ["part"] = "hardware", ["assembly"] = "hardware" };

    public HashSet<(string Category, string Product)> Assignments { get; } = [("part", "Block"), ("assembly", "Stand")];

    public (Rgb Rgb, double Transparency)? ColourOf(string item) =>
        Colours.TryGetValue(item, out var colour) || Colours.TryGetValue(Solid, out colour) ? colour : null;

    public string WireframeOf(string item) => Wireframes.GetValueOrDefault(item) ?? Wireframes.GetValueOrDefault(Solid);

    public bool IsVisible(string item) => new[] { item, Solid }.All(
        one => !HiddenItems.Contains(one) && !HiddenLayers.Any(layer => Layers[layer].Contains(one)));

    public bool IsOrIsAbove(string category, string other) =>
        other is not null && (other == category || IsOrIsAbove(category, Parents[other]));

    public void RemoveLayer(string id)
    {
        Layers.Remove(id);
        HiddenLayers.Remove(id);
    }

    public void MoveLayer(string id, string into)
    {
        if (id == into)
            return;
        if (Layers.TryAdd(into, []) && HiddenLayers.Contains(id))
            HiddenLayers.Add(into);
        Layers[into].UnionWith(Layers[id]);
        RemoveLayer(id);
    }

    public void RemoveCategory(string name)
    {
        foreach (var child in Parents.Keys.Where(child => Parents[child] == name).ToList())
            Parents[child] = Parents[name];
        Parents.Remove(name);
        Assignments.RemoveWhere(pair => pair.Category == name);
    }
}
