using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Display;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

/// <summary>The colour commands that mean the whole file.</summary>
internal static class PaletteCommands
{
    public static EditingVerb Replace(Terminal terminal) => new EditingVerb(
        "replace",
        "Replace one colour by another, wherever it is.",
        "colour replace gearbox.stp --from \"#999999\" --to red -o out.step")
    {
        NewOption.Text("--from", "COLOUR", "The colour to replace.").Required(),
        NewOption.Text("--to", "COLOUR", "Its replacement.").Required(),
        NewOption.Text("--tolerance", "NUMBER", "How far red, green and blue may each be from it: 0 to 1, or 5%."),
    }.Edits(terminal, call =>
    {
        var (from, to) =
            (ColourValues.RgbIn(call.Text("--from")!, "--from"), ColourValues.RgbIn(call.Text("--to")!, "--to"));
        var tolerance = ColourValues.FractionIn(call.Text("--tolerance") ?? "0", "--tolerance");
        return document =>
            $"{from} replaced by {to} in {Wording.Count(document.ReplaceColour(from, to, tolerance), "style")}";
    });

    public static EditingVerb Strip(Terminal terminal) => new EditingVerb(
        "strip", "Take every colour off. Layers and what is hidden stay.", "colour strip gearbox.stp -o out.step")
        .Edits(terminal, _ => document =>
        {
            var count = document.All<SurfaceColour>().Count();
            document.StripColours();
            return $"colours stripped, of which {Wording.Number(count - document.All<SurfaceColour>().Count())} of surfaces";
        });

    public static EditingVerb By(Terminal terminal) => new EditingVerb(
        "by",
        "Colour parts by their material or category, or faces by their layer.",
        "colour by gearbox.stp --material -o out.step",
        "colour by gearbox.stp --layer --use Machined=red --use Cast=#999999 -o out.step")
    {
        NewOption.Flag("--material", "By each part's material."),
        NewOption.Flag("--category", "By each part's categories."),
        NewOption.Flag("--layer", "By the layers of each face, or else of its body."),
        NewOption.Texts(
            "--use", "NAME=COLOUR", "The colour for a name. Repeat it for more. Without it, each name gets one."),
    }.Edits(terminal, call =>
    {
        if (((string[])["--material", "--category", "--layer"]).Where(call.Has).ToList() is not [var key])
            throw Mistakes.Of(call, "give one of --material, --category and --layer");
        var given = ColoursIn(call);
        return document => ColourBy(document, key[2..], given);
    });

    public static EditingVerb Copy(Terminal terminal) => new EditingVerb(
        "copy",
        "Copy colours and layers from an earlier export of the same model, and say what found no match.",
        "colour copy gearbox-v2.stp --from gearbox-v1.stp -o out.step")
    {
        NewOption.Text("--from", "FILE", "The earlier export.").Required(),
    }.Edits(terminal, call =>
    {
        const int MostListed = 10;
        var earlier = DocumentFiles.Load(call.Path("--from"), LoadingOptions.Of(call), terminal);
        return document =>
        {
            var report = document.CopyAppearanceFrom(earlier);
            if (report.PartCount == 0)
                throw document.Refusal($"it has no part of {earlier.FileName}");
            Unmatched("part", [.. report.UnmatchedParts.Select(part => $"'{part.Name}'")]);
            Unmatched("face", [.. report.UnmatchedFaces.Select(face => $"{face.Instance}")]);
            Unmatched("occurrence",
                [.. report.UnmatchedOccurrences.Select(place => Selection.PathOf(place, step => step.Label))]);
            return $"{Wording.Count(report.PartCount, "part")}, {Wording.Count(report.FaceCount, "face")} matched";
        };

        void Unmatched(string noun, List<string> names)
        {
            if (names.Count > 0)
                terminal.Tell(
                    $"{earlier.FileName}: warning unmatched: {Wording.Count(names.Count, noun)}: " +
                    $"{Wording.List(names, MostListed)}");
        }
    });

    private static string ColourBy(StepDocument document, string key, Dictionary<string, Rgb> given)
    {
        var used = new Dictionary<string, Rgb>(StringComparer.OrdinalIgnoreCase);
        if (key == "layer")
        {
            var bodies = document.All<Product>().SelectMany(part => part.Bodies).Distinct()
                .Select(body => (body, layers: body.Layers)).Where(one => one.layers.Count > 0)
                .SelectMany(one => one.body.Faces, (one, face) => (face, one.layers))
                .ToLookup(one => one.face, one => one.layers);
            document.ColourFaces(
                face => Choose(face.Layers.Concat(bodies[face].SelectMany(all => all)).Select(layer => layer.Id)));
        }
        else
        {
            document.ColourParts(part => part.Bodies.Count + part.Curves.Count == 0 ? null : Choose(
                key == "material"
                    ? part.Materials.Select(one => one.Name)
                    : part.AllCategories.Select(one => one.Name)));
        }

        var unused = given.Keys.Except(used.Keys, used.Comparer).Select(name => $"'{name}'").ToList();
        return used.Count == 0
            ? throw document.Refusal(
                given.Count == 0 ? $"nothing has a {key}" : $"nothing has the {key} {string.Join(" or ", unused)}")
            : string.Join(", ", used.Select(one => $"'{one.Key}' {one.Value}")) +
                (unused.Count > 0 ? $"; nothing has the {key} {string.Join(" or ", unused)}" : "");

        Rgb? Choose(IEnumerable<string?> names)
        {
            if (names.OfType<string>()
                .FirstOrDefault(name => given.Count == 0 || given.ContainsKey(name)) is not { } chosen)
                return null;
            used.TryAdd(chosen, given.TryGetValue(chosen, out var rgb) ? rgb : Distinct(used.Count));
            return used[chosen];
        }
    }

    private static Dictionary<string, Rgb> ColoursIn(ParseResult call)
    {
        var colours = new Dictionary<string, Rgb>(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in call.Texts("--use"))
        {
            var sign = pair.LastIndexOf('=');
            if (sign < 0)
                throw Mistakes.Of(call, $"--use takes NAME=COLOUR, not '{pair}'");
            colours[pair[..sign]] = ColourValues.RgbIn(pair[(sign + 1)..], "--use");
        }

        return colours;
    }

    // Steps of the golden angle round the colour wheel keep any number of hues apart.
    private static Rgb Distinct(int index)
    {
        var hue = index * Math.PI * (3 - Math.Sqrt(5));
        return Rgb.FromBytes(Channel(0), Channel(1), Channel(2));

        byte Channel(int third) => (byte)Math.Round(140 + (100 * Math.Cos(hue - (third * 2 * Math.PI / 3))));
    }
}
