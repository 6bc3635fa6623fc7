using System.CommandLine;
using System.Globalization;
using StepModules.Arm;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class ContainmentCommand
{
    private const int MostSuggestions = 5;

    public static Command Create(Terminal terminal) =>
        new Verb("containment", "List and change which physical thing holds which.")
        {
            new ReadingVerb("list", "Show each container with what it holds.", "containment list bracket.step")
                .Lists(terminal, json => json.WriteContainments(), text => text.ShowContainments()),
            Add(terminal),
            Remove(terminal),
        };

    private static Option[] Things() =>
    [
        NewOption.Text("--container", "THING", "What holds: an individual's id or name, or a number such as #53.")
            .Required(),
        NewOption.Text("--contained", "THING", "What is held, likewise.").Required(),
    ];

    private static EditingVerb Add(Terminal terminal) => new EditingVerb(
        "add",
        "Say that one physical thing holds another.",
        "containment add bracket.step --container ship --contained T_27 --create -o out.step")
    {
        Things(),
        NewOption.Flag("--create", "Add an individual for each id that the file lacks."),
    }.Edits(terminal, call => document =>
    {
        var (container, content) = ThingsIn(document, call);
        var isNew = !content.Containers.Contains(container);
        container.AddContent(content);
        return Wording.Count(isNew ? 1 : 0, "containment");
    });

    private static EditingVerb Remove(Terminal terminal) => new EditingVerb(
        "remove",
        "Say that one no longer holds another. Both stay in the file.",
        "containment remove bracket.step --container T_27 --contained \"#54\" -o out.step")
    {
        Things(),
    }.Edits(terminal, call => document =>
    {
        var (container, content) = ThingsIn(document, call);
        if (!content.Containers.Contains(container))
            throw document.Refusal($"'{container.OfProduct?.Id}' does not hold '{content.OfProduct?.Id}' directly");
        container.RemoveContent(content);
        return Wording.Count(1, "containment");
    });

    private static (ProductAsIndividualVersion, ProductAsIndividualVersion) ThingsIn(
        StepDocument document, ParseResult call)
    {
        // Both are looked up first, so that a wrong number cannot mean an instance that this call adds.
        var (outer, inner) = (call.Text("--container")!, call.Text("--contained")!);
        var (container, content) =
            (Find(document, outer, call.Has("--create")), Find(document, inner, call.Has("--create")));
        container ??= Create(outer);
        return (container, content ?? (inner == outer ? container : Create(inner)));

        ProductAsIndividualVersion Create(string id) =>
            document.Add(
                new ProductAsRealized { Id = "1", OfProduct = new ProductAsIndividual { Id = id, Name = id } });
    }

    /// <summary>The version that a word names; null if there is none and one may be created.</summary>
    private static ProductAsIndividualVersion? Find(StepDocument document, string word, bool mayCreate)
    {
        var all = document.All<ProductAsIndividualVersion>().ToList();
        var found = all.FindAll(version => version.OfProduct?.Id == word);
        if (found.Count == 0)
            found = all.FindAll(version => version.OfProduct?.Name == word);
        if (found.Count == 0 && (word.StartsWith('#') || !mayCreate) &&
            long.TryParse(word.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            found = all.FindAll(version =>
                version.Instance!.Number == number || version.OfProduct?.Instance!.Number == number);
        }

        return found switch
        {
            [var only] => only,
            [] when mayCreate && !word.StartsWith('#') && !string.IsNullOrWhiteSpace(word) => null,
            [] => throw document.Refusal($"there is no individual '{word}'; {Suggestions(word, all)}"),
            _ => throw document.Refusal($"several versions are of '{word}'; give one of " +
                Wording.List(found.ConvertAll(version => $"{version.Instance}"), MostSuggestions)),
        };
    }

    private static string Suggestions(string word, List<ProductAsIndividualVersion> all) => all.Count == 0
        ? "it has none, and 'containment add --create' makes them"
        : "the nearest are " + string.Join(
            ", ", Nearest.To(word, all.Select(one => one.OfProduct?.Id ?? "")).Take(MostSuggestions)
                .Select(id => $"'{id}'"));
}
