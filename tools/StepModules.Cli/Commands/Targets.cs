using System.CommandLine;
using System.Globalization;
using StepModules.Arm;
using StepModules.Cli.Display;

namespace StepModules.Cli.Commands;

/// <summary>Finds what a call names, and says what is there instead when it cannot.</summary>
internal static class Targets
{
    private const int MostSuggestions = 8;

    public static Option ItemsOption(string description) => NewOption.Texts(
        "--items", "NUMBERS", $"{description}: instance numbers such as 15,17. A product stands for its bodies.");

    /// <summary>The instance numbers of a list option; none only if it is not given.</summary>
    public static long[] Numbers(this ParseResult call, string option) => call.Members(option) switch
    {
        [] when call.Has(option) => throw new UnusableException($"{option}: the list is empty"),
        var words => Array.ConvertAll(
            words,
            word => NumberIn(word) ?? throw new UnusableException($"{option}: '{word}' is not an instance number")),
    };

    public static List<RepresentationItem> Items(this StepDocument document, long[] numbers) =>
        [.. numbers.SelectMany(number => ItemsOf(document, Instance(document, number))).Distinct()];

    public static List<Product> Products(this StepDocument document, long[] numbers) =>
    [
        .. numbers.Select(number => Instance(document, number))
            .Select(instance => instance.As<Product>() ?? throw WrongKind(document, instance, "a product")),
    ];

    /// <summary>The layers that have an id: at least one.</summary>
    public static List<Layer> Layers(this StepDocument document, string id)
    {
        var layers = document.LayersById;
        return layers.Contains(id)
            ? [.. layers[id]]
            : throw Unknown(document, "layer", id, layers.Select(found => found.Key));
    }

    /// <summary>The category with an instance number or, failing that, the only one with a name.</summary>
    public static ProductCategory Category(this StepDocument document, string numberOrName)
    {
        var number = NumberIn(numberOrName);
        if (number is not null && document.Find(number.Value)?.As<ProductCategory>() is { } numbered)
            return numbered;

        var all = document.All<ProductCategory>().ToList();
        return all.FindAll(category => category.Name == numberOrName) switch
        {
            [var only] => only,
            [] when number is not null => throw WrongKind(document, Instance(document, number.Value), "a category"),
            [] => throw Unknown(document, "category", numberOrName, all.Select(category => category.Name)),
            var several => throw document.Refusal(
                $"several categories are named '{numberOrName}'; give one of their numbers: "
                + Wording.List(several.ConvertAll(category => $"{category.Instance!.Number}"), MostSuggestions)),
        };
    }

    public static UnusableException Refusal(this StepDocument document, string reason) =>
        new($"{document.FileName}: {reason}");

    private static long? NumberIn(string word) =>
        long.TryParse(word.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static StepInstance Instance(StepDocument document, long number) =>
        document.Find(number) ?? throw document.Refusal($"there is no instance #{number}");

    private static IReadOnlyList<RepresentationItem> ItemsOf(StepDocument document, StepInstance instance)
    {
        if (instance.As<RepresentationItem>() is { } item)
            return [item];
        var product = instance.As<Product>()
            ?? throw WrongKind(document, instance, "an item such as a solid or a face");
        return product.Bodies is [_, ..] bodies ? bodies
            : product.Faces is [_, ..] faces ? faces
            : throw document.Refusal($"product {instance} has no solid or face of its own");
    }

    private static UnusableException WrongKind(StepDocument document, StepInstance instance, string wanted) =>
        document.Refusal($"{instance} ({instance.TypeName}) is not {wanted}");

    private static UnusableException Unknown(StepDocument document, string kind, string name, IEnumerable<string> known)
    {
        var names = known.Distinct().Select(other => $"'{other}'").ToList();
        var others = names.Count > 0 ? Wording.List(names, MostSuggestions) : "none";
        return document.Refusal($"there is no {kind} '{name}'; it has {others}");
    }
}
