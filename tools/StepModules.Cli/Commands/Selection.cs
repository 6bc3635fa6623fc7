using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Display;

namespace StepModules.Cli.Commands;

/// <summary>
/// What a call means by <c>--items</c>, <c>--products</c>, <c>--part</c>, <c>--occurrence</c> and <c>--everything</c>.
/// </summary>
internal sealed class Selection
{
    private const int MostSuggestions = 5;

    private static readonly string[] Options = ["--items", "--products", "--part", "--occurrence", "--everything"];

    private Selection()
    {
    }

    public List<RepresentationItem> Items { get; private init; } = [];

    /// <summary>The products that were named, without those below them; for everything, the roots.</summary>
    public List<Product> Parts { get; private init; } = [];

    public List<Occurrence> Occurrences { get; private init; } = [];

    public bool IsEmpty => Items.Count + Parts.Count + Occurrences.Count == 0;

    /// <summary>The parts with all below them, once each.</summary>
    public List<Product> PartsAndComponents => WithComponents(Parts);

    /// <summary>Such as "3 parts, 214 faces".</summary>
    public string Summary
    {
        get
        {
            var parts = PartsAndComponents;
            var placed = Occurrences.SelectMany(one => WithComponents([.. new[] { one.Product }.OfType<Product>()]));
            var faces = Items.SelectMany(item => item.Faces).Concat(parts.Concat(placed).SelectMany(part => part.Faces))
                .Concat(Occurrences.SelectMany(one => one.Faces)).Distinct().Count();
            (int Count, string Noun)[] counts =
                [(Items.Count, "item"), (parts.Count, "part"), (Occurrences.Count, "occurrence"), (faces, "face")];
            return string.Join(
                ", ", counts.Where(one => one.Count > 0).Select(one => Wording.Count(one.Count, one.Noun)));
        }
    }

    public static Option PartOption() => NewOption.Texts(
        "--part", "NAME", "A part or assembly by name or id, with * and ?, or as #9. Repeat the option for more.");

    public static Option OccurrenceOption() => NewOption.Texts(
        "--occurrence", "PATH",
        "One place: labels or #139s from the top down, joined by /. Repeat the option for more.");

    public static Option EverythingOption() => NewOption.Flag("--everything", "Every part of the file.");

    /// <summary>Gives a command that changes looks or layers every way to say what is meant.</summary>
    public static EditingVerb AddTo(EditingVerb verb, string whatItemsAre)
    {
        verb.Add(PartOption());
        verb.Add(OccurrenceOption());
        verb.Add(EverythingOption());
        verb.Add(Targets.ItemsOption(whatItemsAre));
        verb.Add(NewOption.Flag("--make-unique", "Copy the part of an occurrence, where other systems need that."));
        return verb;
    }

    public static PaintOptions PaintOptionsOf(ParseResult call) =>
        (call.Has("--make-unique")
            ? PaintOptions.MakeUnique
            : 0) | (call.Has("--keep-inner") ? PaintOptions.KeepInnerStyles : 0);

    /// <summary>Checks the call, and gives what finds its selection in a document.</summary>
    public static Func<StepDocument, Selection> Of(ParseResult call, bool isRequired = true)
    {
        var (items, products) = (call.Numbers("--items"), call.Numbers("--products"));
        if (isRequired && !Options.Any(call.Has))
        {
            var offered = Options.Where(name => call.CommandResult.Command.Options.Any(option => option.Name == name))
                .ToList();
            throw Mistakes.Of(
                call, $"give {string.Join(", ", offered[..^1])}{(offered.Count > 1 ? " or " : "")}{offered[^1]}");
        }

        return document => new()
        {
            Items = document.Items(items),
            Parts =
            [
                .. document.Products(products)
                    .Concat(call.Texts("--part").SelectMany(name => PartsNamed(document, name)))
                    .Concat(call.Has("--everything") ? Everything(document) : []).Distinct(),
            ],
            Occurrences = [.. call.Texts("--occurrence").SelectMany(path => PlacesAt(document, path)).Distinct()],
        };
    }

    private static List<Product> WithComponents(List<Product> parts)
    {
        var (all, seen) = (parts.ToList(), parts.ToHashSet());
        for (var i = 0; i < all.Count; i++)
            all.AddRange(all[i].Occurrences.Select(one => one.Product).OfType<Product>().Where(seen.Add));
        return all;
    }

    private static IReadOnlyList<Product> Everything(StepDocument document) =>
        document.RootProducts is [_, ..] roots ? roots : throw document.Refusal("it has no part");

    private static IReadOnlyList<Product> PartsNamed(StepDocument document, string name) =>
        document.FindProducts(name) is [_, ..] found
            ? found
            : throw NoMatch(
                document, "part", name, document.All<Product>().SelectMany(one => new[] { one.Name ?? "", one.Id }));

    private static IReadOnlyList<Occurrence> PlacesAt(StepDocument document, string path) =>
        document.FindOccurrences(path) switch
        {
            [] => throw NoMatch(document, "occurrence", path, Paths(document)),
            [_, _, ..] several when path.AsSpan().IndexOfAny('*', '?') < 0 => throw document.Refusal(
                $"several occurrences are at '{path}'; give one of " +
                $"{Wording.List([.. several.Select(one => PathOf(one, step => $"{step.Instance}"))], MostSuggestions)}"),
            var found => found,
        };

    public static string PathOf(Occurrence occurrence, Func<Occurrence, string> nameOf) =>
        occurrence.Parent is { } parent ? $"{PathOf(parent, nameOf)}/{nameOf(occurrence)}" : nameOf(occurrence);

    // The upper levels are enough to suggest from, however large the assembly.
    private static IEnumerable<string> Paths(StepDocument document)
    {
        const int Enough = 500;
        var all = document.RootProducts.SelectMany(root => root.Occurrences).Take(Enough).ToList();
        for (var i = 0; i < all.Count && all.Count < Enough; i++)
            all.AddRange(all[i].Occurrences);
        return all.Select(one => PathOf(one, step => step.Label));
    }

    private static UnusableException NoMatch(
        StepDocument document, string kind, string wanted, IEnumerable<string> known)
    {
        var nearest = Nearest.To(wanted, known).Take(MostSuggestions).Select(name => $"'{name}'").ToList();
        return document.Refusal(
            $"there is no {kind} '{wanted}'; "
                + (nearest.Count > 0 ? $"the nearest are {string.Join(", ", nearest)}" : "it has none"));
    }
}
