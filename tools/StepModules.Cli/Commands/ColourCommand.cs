using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Hosting;
using StepModules.Cli.Inspection;

namespace StepModules.Cli.Commands;

internal static class ColourCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb("colour", "List and change the colours and visibility of solids and faces.")
        {
            List(terminal),
            Set(terminal),
            Clear(terminal),
            Hide(terminal),
            Show(terminal),
        };
        command.Aliases.Add("color");
        return command;
    }

    private static ReadingVerb List(Terminal terminal) => new ReadingVerb(
        "list",
        "List the colours, or how items look with what they inherit.",
        "colour list bracket.step",
        "colour list bracket.step --items 14,15",
        "colour list gearbox.stp --faces")
    {
        Targets.ItemsOption("List how these look"),
        NewOption.Flag("--faces", "List how every solid and face of every product looks."),
    }.Lists(terminal, ChooseList);

    private static (Action<InspectionJson>, Action<InspectionText>) ChooseList(ParseResult call, bool isBatch)
    {
        var (numbers, listsFaces) = (call.Numbers("--items"), call.Has("--faces"));
        if (numbers.Length > 0 && (isBatch || listsFaces))
            throw Mistakes.Of(call, "--items goes with one file, and without --faces");

        return listsFaces || numbers.Length > 0
            ? (json => json.WriteAppearances(Items), text => text.ShowAppearances(Items))
            : (json => json.WriteColours(), text => text.ShowColours());

        IEnumerable<RepresentationItem> Items(StepDocument document) => listsFaces
            ? document.All<Product>().SelectMany(SolidsAndFaces).Distinct()
            : document.Items(numbers);
    }

    private static IEnumerable<RepresentationItem> SolidsAndFaces(Product product) =>
        product.Solids.SelectMany(solid => solid.Faces.Prepend(solid)).Concat(product.Faces);

    private static EditingVerb Set(Terminal terminal) => new EditingVerb(
        "set",
        "Colour items. Colouring a face of a coloured solid overrides that face alone.",
        "colour set bracket.step --items 15 --rgb \"#CC3300\" -o out.step",
        "colour set bracket.step --items 15 --rgb 0.8,0.2,0 --transparency 0.3 -o out.step")
    {
        Targets.ItemsOption("What to colour").Required(),
        NewOption.Text("--rgb", "COLOUR", "\"#CC3300\", 0xCC3300, C30, red, 204,51,0 or 0.8,0.2,0."),
        NewOption.Text("--transparency", "NUMBER", "From 0, opaque, to 1, clear; or 30%. Alone, it keeps the colour."),
    }.Edits(terminal, call =>
    {
        var transparency = call.Text("--transparency") is { } text
            ? ColourValues.FractionIn(text, "--transparency")
            : (double?)null;
        var colour = call.Text("--rgb") is { } name ? ColourValues.RgbIn(name, "--rgb") : (Rgb?)null;
        return ForEach(call, (colour, transparency) switch
        {
            ({ } rgb, { } amount) => item => item.SetColour(rgb, amount),
            ({ } rgb, _) => item => PaintOpaque(item, rgb, terminal),
            (_, { } amount) => item => item.SetTransparency(amount),
            _ => throw Mistakes.Of(call, "give --rgb, --transparency or both"),
        });
    });

    private static void PaintOpaque(RepresentationItem item, Rgb rgb, Terminal terminal)
    {
        var before = item.GetAppearance().Transparency;
        item.SetColour(rgb);
        if (before > 0)
        {
            terminal.Tell(FormattableString.Invariant(
                $"{item.Instance!.Document!.FileName}: warning opaque: {item.Instance} is now opaque; --transparency {before} keeps it as it was"));
        }
    }

    private static EditingVerb Clear(Terminal terminal)
    {
        var command = new EditingVerb(
            "clear",
            "Take the own colour of items away, so that they inherit one.",
            "colour clear bracket.step --items 15 -o out.step")
        {
            Targets.ItemsOption("What to clear").Required(),
        };
        command.Aliases.Add("remove");
        return command.Edits(terminal, call => ForEach(call, item => item.ClearColour()));
    }

    private static EditingVerb Hide(Terminal terminal) =>
        new EditingVerb("hide", "Hide items.", "colour hide bracket.step --items 15 -o out.step")
        {
            Targets.ItemsOption("What to hide").Required(),
        }.Edits(terminal, call => ForEach(call, item => item.SetVisible(false)));

    private static EditingVerb Show(Terminal terminal) =>
        new EditingVerb("show", "Stop hiding items.", "colour show bracket.step --items 15 -o out.step")
        {
            Targets.ItemsOption("What to show").Required(),
        }.Edits(terminal, call =>
        {
            var (show, numbers) = (ForEach(call, item => item.SetVisible(true)), call.Numbers("--items"));
            return document =>
            {
                var summary = show(document);
                foreach (var item in document.Items(numbers))
                {
                    if (item.GetAppearance().HiddenBy is not { } cause)
                        continue;
                    var warning = $"{cause} ({cause.TypeName}) still hides {item.Instance}";
                    terminal.Tell($"{document.FileName}: warning hidden: {warning}");
                }

                return summary;
            };
        });

    private static Edit ForEach(ParseResult call, Action<RepresentationItem> edit)
    {
        var select = Selection.Of(call);
        return document =>
        {
            var selection = select(document);
            selection.Items.ForEach(edit);
            return selection.Summary;
        };
    }
}
