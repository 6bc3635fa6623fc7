using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class LayerCommand
{
    public static Command Create(Terminal terminal) => new Verb("layer", "List and change layers.")
    {
        List(terminal),
        Add(terminal),
        Move(terminal),
        Remove(terminal),
        Rename(terminal),
        Merge(terminal),
        SetVisible(terminal, "hide", "Hide a layer and all that is on it.", isVisible: false),
        SetVisible(terminal, "show", "Stop hiding a layer.", isVisible: true),
    };

    private static Option Id() =>
        NewOption.Text("--id", "ID", "The layer's id, which CAD systems show as its name.").Required();

    private static ReadingVerb List(Terminal terminal) =>
        new ReadingVerb("list", "List the layers and their items.", "layer list bracket.step")
            .Lists(terminal, json => json.WriteLayers(), text => text.ShowLayers());

    private static EditingVerb Add(Terminal terminal) => new EditingVerb(
        "add",
        "Put items on a layer, which is created if there is none.",
        "layer add bracket.step --id Machined --items 14,15 -o out.step")
    {
        Id(),
        Targets.ItemsOption("What to put on it").Required(),
        NewOption.Text("--description", "TEXT", "What the layer is for."),
    }.Edits(terminal, call =>
    {
        var items = call.Numbers("--items");
        return document =>
        {
            var layer = document.AddToLayer(call.Text("--id")!, document.Items(items));
            if (call.Text("--description") is { } description)
                layer.Description = description;
            return $"{Wording.Count(document.Items(items).Count, "item")} put on layer '{layer.Id}'";
        };
    });

    private static EditingVerb Move(Terminal terminal) => new EditingVerb(
        "move",
        "Put items on a layer, and take them off all others.",
        "layer move bracket.step --items 15 --to Painted -o out.step")
    {
        Targets.ItemsOption("What to move").Required(),
        NewOption.Text("--to", "ID", "The layer, which is created if there is none.", "--id").Required(),
    }.Edits(terminal, call =>
    {
        var (numbers, id) = (call.Numbers("--items"), call.Text("--to")!);
        return document =>
        {
            var items = document.Items(numbers);
            document.AddToLayer(id, items);
            var others = items.SelectMany(item => item.Layers, (item, layer) => (item, layer.Id))
                .Where(member => member.Id != id).ToLookup(member => member.Id, member => member.item);
            foreach (var other in others)
                document.RemoveFromLayer(other.Key, other);
            return $"{Wording.Count(items.Count, "item")} moved to layer '{id}'";
        };
    });

    private static EditingVerb Remove(Terminal terminal) => new EditingVerb(
        "remove",
        "Remove a layer, or with --items take those off it. The items stay in the file.",
        "layer remove bracket.step --id Machined -o out.step",
        "layer remove bracket.step --id Machined --items 15 -o out.step")
    {
        Id(),
        Targets.ItemsOption("What to take off it"),
    }.Edits(terminal, call =>
    {
        var (numbers, id) = (call.Numbers("--items"), call.Text("--id")!);
        return document =>
        {
            var layers = document.Layers(id);
            if (numbers.Length == 0)
            {
                document.RemoveLayer(id);
                return $"layer '{id}' removed";
            }

            var items = document.Items(numbers);
            if (items.Find(item => !item.Layers.Any(layers.Contains)) is { } stranger)
                throw document.Refusal($"{stranger.Instance} is not on layer '{id}'");
            document.RemoveFromLayer(id, items);
            return $"{Wording.Count(items.Count, "item")} taken off layer '{id}'";
        };
    });

    private static EditingVerb Rename(Terminal terminal) => new EditingVerb(
        "rename", "Give a layer another id.", "layer rename bracket.step --id Machined --to Milled -o out.step")
    {
        Id(),
        NewOption.Text("--to", "ID", "The new id.").Required(),
    }.Edits(terminal, call => document =>
    {
        document.RenameLayer(Known(document, call.Text("--id")!), call.Text("--to")!);
        return $"layer '{call.Text("--id")}' renamed";
    });

    private static EditingVerb Merge(Terminal terminal) => new EditingVerb(
        "merge",
        "Make one layer of several.",
        "layer merge bracket.step --id Machined --into Finished -o out.step")
    {
        NewOption.Texts("--id", "ID", "A layer to merge. Repeat the option for each.").Required(),
        NewOption.Text("--into", "ID", "The id of the result, which may be that of a further layer.").Required(),
    }.Edits(terminal, call => document =>
    {
        var layer = document.MergeLayers(call.Text("--into")!, call.Texts("--id").Select(id => Known(document, id)));
        return $"{Wording.Count(call.Texts("--id").Length, "layer")} merged into '{layer.Id}'";
    });

    private static EditingVerb SetVisible(Terminal terminal, string name, string description, bool isVisible) =>
        new EditingVerb(name, description, $"layer {name} bracket.step --id Machined -o out.step") { Id() }
            .Edits(terminal, call => document =>
            {
                document.Layers(call.Text("--id")!).ForEach(layer => layer.SetVisible(isVisible));
                return $"layer '{call.Text("--id")}' {(isVisible ? "shown" : "hidden")}";
            });

    // The library would refuse an unknown id too, but without naming those that there are.
    private static string Known(StepDocument document, string id) => document.Layers(id)[0].Id;
}
