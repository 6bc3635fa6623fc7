using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Hosting;
using StepModules.Cli.Inspection;

namespace StepModules.Cli.Commands;

internal static class ColourCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb("colour", "List and change the colours and visibility of parts, occurrences and faces.")
        {
            List(terminal),
            Set(terminal),
            Clear(terminal),
            SetVisible(terminal, "hide", "Hide parts, occurrences or items.", isVisible: false),
            SetVisible(terminal, "show", "Stop hiding parts, occurrences or items.", isVisible: true),
            PaletteCommands.Replace(terminal),
            PaletteCommands.Strip(terminal),
            PaletteCommands.By(terminal),
            PaletteCommands.Copy(terminal),
        };
        command.Aliases.Add("color");
        return command;
    }

    private static ReadingVerb List(Terminal terminal) => new ReadingVerb(
        "list",
        "List the colours that are seen, by part, or how items look with what they inherit.",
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
            : (WriteAll, ShowAll);

        static void WriteAll(InspectionJson json)
        {
            json.WriteColours();
            json.WriteSeenColours();
        }

        static void ShowAll(InspectionText text)
        {
            text.ShowSeenColours();
            text.ShowColours();
        }

        IEnumerable<RepresentationItem> Items(StepDocument document) => listsFaces
            ? document.All<Product>().SelectMany(SolidsAndFaces).Distinct()
            : document.Items(numbers);
    }

    private static IEnumerable<RepresentationItem> SolidsAndFaces(Product product) =>
        product.Solids.SelectMany(solid => solid.Faces.Prepend(solid)).Concat(product.Faces);

    private static EditingVerb Set(Terminal terminal) => WithSelectors(new EditingVerb(
        "set",
        "Colour all of a part, one occurrence, or items. " +
        "Colouring a face of a coloured solid overrides that face alone.",
        "colour set gearbox.stp --part \"bolt*\" --rgb red -o out.step",
        "colour set gearbox.stp --occurrence \"left wheel/hub\" --rgb \"#CC3300\" --make-unique -o out.step",
        "colour set bracket.step --items 15 --rgb 0.8,0.2,0 --transparency 0.3 -o out.step")
    {
        NewOption.Text("--rgb", "COLOUR", "\"#CC3300\", 0xCC3300, C30, red, 204,51,0 or 0.8,0.2,0."),
        NewOption.Text("--transparency", "NUMBER", "From 0, opaque, to 1, clear; or 30%. Alone, it keeps the colour."),
    }).Edits(terminal, call =>
    {
        var transparency = call.Text("--transparency") is { } text
            ? ColourValues.FractionIn(text, "--transparency")
            : (double?)null;
        var colour = call.Text("--rgb") is { } name ? ColourValues.RgbIn(name, "--rgb") : (Rgb?)null;
        return (colour, transparency) switch
        {
            ({ } rgb, _) => ForEach(
                call,
                (part, options) => part.SetColour(rgb, transparency ?? 0, options),
                (place, options) => place.SetColour(rgb, transparency ?? 0, options),
                item => Colour(item, rgb, transparency, terminal)),
            (_, { } amount) => ForEach(
                call,
                (part, options) => part.SetTransparency(amount, options),
                (place, options) => place.SetTransparency(amount, options),
                item => item.SetTransparency(amount)),
            _ => throw Mistakes.Of(call, "give --rgb, --transparency or both"),
        };
    });

    private static void Colour(RepresentationItem item, Rgb rgb, double? transparency, Terminal terminal)
    {
        var before = item.GetAppearance().Transparency;
        item.SetColour(rgb, transparency ?? 0);
        if (transparency is null && before > 0)
        {
            var hint = FormattableString.Invariant($"--transparency {before} keeps it as it was");
            terminal.Tell(
                $"{item.Instance!.Document!.FileName}: warning opaque: {item.Instance} is now opaque; {hint}");
        }
    }

    private static EditingVerb Clear(Terminal terminal)
    {
        var command = WithSelectors(new EditingVerb(
            "clear",
            "Take the colours of parts or occurrences away, or the own colour of items, so that they inherit one.",
            "colour clear bracket.step --items 15 -o out.step"));
        command.Aliases.Add("remove");
        return command.Edits(terminal, call => ForEach(
            call, (part, options) => part.ClearColour(options), (place, options) => place.ClearColour(options),
            item => item.ClearColour()));
    }

    private static EditingVerb SetVisible(Terminal terminal, string name, string description, bool isVisible) =>
        WithSelectors(new(name, description, $"colour {name} bracket.step --items 15 -o out.step"))
            .Edits(terminal, call =>
        {
            var change = ForEach(
                call,
                (part, options) => part.SetVisible(isVisible, options),
                (place, options) => place.SetVisible(isVisible, options),
                item => item.SetVisible(isVisible));
            var numbers = call.Numbers("--items");
            return document =>
            {
                var summary = change(document);
                foreach (var item in isVisible ? document.Items(numbers) : [])
                {
                    if (item.GetAppearance().HiddenBy is not { } cause)
                        continue;
                    var warning = $"{cause} ({cause.TypeName}) still hides {item.Instance}";
                    terminal.Tell($"{document.FileName}: warning hidden: {warning}");
                }

                return summary;
            };
        });

    private static EditingVerb WithSelectors(EditingVerb verb)
    {
        Selection.AddTo(verb, "Single solids, faces, curves or points");
        verb.Add(NewOption.Flag("--keep-inner", "Let faces and occurrences keep the styles of their own."));
        return verb;
    }

    private static Edit ForEach(
        ParseResult call,
        Action<Product, PaintOptions> ofPart,
        Action<Occurrence, PaintOptions> ofPlace,
        Action<RepresentationItem> ofItem)
    {
        var (select, options) = (Selection.Of(call), Selection.PaintOptionsOf(call));
        return document =>
        {
            var selection = select(document);
            var summary = selection.Summary;
            selection.Parts.ForEach(part => ofPart(part, options));
            selection.Occurrences.ForEach(place => ofPlace(place, options));
            selection.Items.ForEach(ofItem);
            return summary;
        };
    }
}
