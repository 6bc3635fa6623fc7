using System.CommandLine;
using StepModules.Arm;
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

    private static EditingVerb Add(Terminal terminal) => Selection.AddTo(
        new EditingVerb(
            "add",
            "Put parts, occurrences or items on a layer, which is created if there is none.",
            "layer add gearbox.stp --id Fasteners --part \"bolt*\" -o out.step",
            "layer add bracket.step --id Machined --items 14,15 -o out.step")
        {
            Id(),
            NewOption.Text("--description", "TEXT", "What the layer is for."),
        },
        "What to put on it").Edits(terminal, call =>
        {
            var (select, id) = (Selection.Of(call), call.Text("--id")!);
            return document =>
            {
                var summary = Put(document, select(document), id, call);
                if (call.Text("--description") is { } description)
                    document.Layers(id)[0].Description = description;
                return $"{summary} put on layer '{id}'";
            };
        });

    private static EditingVerb Move(Terminal terminal) => Selection.AddTo(
        new EditingVerb(
            "move",
            "Put parts, occurrences or items on a layer, and take them off all others.",
            "layer move bracket.step --items 15 --to Painted -o out.step")
        {
            NewOption.Text("--to", "ID", "The layer, which is created if there is none.", "--id").Required(),
        },
        "What to move").Edits(terminal, call =>
        {
            var (select, id) = (Selection.Of(call), call.Text("--to")!);
            return document =>
            {
                var selection = select(document);
                var summary = Put(document, selection, id, call);
                foreach (var other in document.LayersById.Select(layers => layers.Key)
                    .Where(other => other != id).ToList())
                    TakeOff(document, selection, other, call);
                return $"{summary} moved to layer '{id}'";
            };
        });

    private static EditingVerb Remove(Terminal terminal) => Selection.AddTo(
        new EditingVerb(
            "remove",
            "Remove a layer, or take parts, occurrences or items off it. They stay in the file.",
            "layer remove bracket.step --id Machined -o out.step",
            "layer remove bracket.step --id Machined --items 15 -o out.step")
        {
            Id(),
        },
        "What to take off it").Edits(terminal, call =>
        {
            var (select, id) = (Selection.Of(call, isRequired: false), call.Text("--id")!);
            return document =>
            {
                var (layers, selection) = (document.Layers(id), select(document));
                if (selection.IsEmpty)
                {
                    document.RemoveLayer(id);
                    return $"layer '{id}' removed";
                }

                if (selection.Items.Find(item => !item.Layers.Any(layers.Contains)) is { } stranger)
                    throw document.Refusal($"{stranger.Instance} is not on layer '{id}'");
                var (summary, before) = (selection.Summary, MembersOf(document, id));
                TakeOff(document, selection, id, call);
                return before.SetEquals(MembersOf(document, id))
                    ? throw document.Refusal($"none of that is on layer '{id}'")
                    : $"{summary} taken off layer '{id}'";
            };
        });

    private static HashSet<RepresentationItem> MembersOf(StepDocument document, string id) =>
        [.. document.LayersById[id].SelectMany(layer => layer.LayeredElements)];

    private static string Put(StepDocument document, Selection selection, string id, ParseResult call)
    {
        var summary = selection.Summary;
        if (selection.Items.Count > 0)
            document.AddToLayer(id, selection.Items);
        selection.Parts.ForEach(part => part.AddToLayer(id));
        selection.Occurrences.ForEach(place => place.AddToLayer(id, Selection.PaintOptionsOf(call)));
        return summary;
    }

    // A layer goes with its last member, which may be before all of the selection has had its turn.
    private static void TakeOff(StepDocument document, Selection selection, string id, ParseResult call)
    {
        Action[] steps =
        [
            () => document.RemoveFromLayer(id, selection.Items),
            .. selection.Parts.Select(part => (Action)(() => part.RemoveFromLayer(id))),
            .. selection.Occurrences.Select(
                place => (Action)(() => place.RemoveFromLayer(id, Selection.PaintOptionsOf(call)))),
        ];
        foreach (var step in steps.Where((_, index) => index == 0 || document.LayersById.Contains(id)))
            step();
    }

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
