using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class PropertyCommand
{
    private const int MostSuggestions = 5;

    public static Command Create(Terminal terminal) =>
        new Verb("property", "List and change attributes, materials, people, dates and approvals.")
        {
            List(terminal),
            Set(terminal),
            Remove(terminal),
        };

    private static Option[] Parts() =>
    [
        Selection.PartOption(),
        Selection.EverythingOption(),
        NewOption.Flag("--with-components", "Also every part below an assembly that is named."),
    ];

    // An assembly has properties of its own, so naming one does not reach its components unless that is asked for.
    private static Func<StepDocument, List<Product>> PartsOf(ParseResult call)
    {
        var select = Selection.Of(call);
        return call.Has("--everything") || call.Has("--with-components")
            ? document => select(document).PartsAndComponents
            : document => select(document).Parts;
    }

    private static ReadingVerb List(Terminal terminal) => new ReadingVerb(
        "list", "Show what the file says of its parts.", "property list assembly.step",
        "property list assembly.step --part Block --json")
    {
        Selection.PartOption(),
    }.Lists(terminal, (call, _) =>
    {
        var parts = call.Has("--part") ? PartsOf(call) : null;
        return (json => json.WritePartData(parts), text => text.ShowPartData(parts));
    });

    private static EditingVerb Set(Terminal terminal) => new EditingVerb(
        "set",
        "Set an attribute, the material, a person, a date or the approval.",
        "property set assembly.step --part Block --name Finish --value anodised -o out.step",
        "property set assembly.step --part Block --name Mass --value 32.4 --unit g -o out.step",
        "property set assembly.step --part Block --material AlMg3 --density 2660 -o out.step",
        "property set assembly.step --everything --role design_owner --organization \"Design office\" -o out.step",
        "property set assembly.step --part Block --approval approved --organization Quality --date now -o out.step")
    {
        Parts(),
        PropertyValues.Options(),
    }.Edits(terminal, call =>
    {
        var (partsOf, changes) = (PartsOf(call), PropertyValues.ChangesIn(call));
        return document =>
        {
            var parts = partsOf(document);
            parts.ForEach(part => changes.ForEach(change => change(part)));
            return Wording.Count(parts.Count, "part");
        };
    });

    private static EditingVerb Remove(Terminal terminal) => new EditingVerb(
        "remove",
        "Remove attributes, the material, a person, a date or the approval.",
        "property remove assembly.step --part Block --name Finish -o out.step")
    {
        Parts(),
        NewOption.Texts("--name", "NAME", "An attribute. Repeat the option for more."),
        NewOption.Flag("--material", "The material and its density."),
        NewOption.Texts("--role", "ROLE", "The person or date with a role. Repeat the option for more."),
        NewOption.Flag("--approval", "The approvals."),
    }.Edits(terminal, call =>
    {
        var (partsOf, removals) = (PartsOf(call), RemovalsIn(call));
        return document =>
        {
            var (parts, changed) = (partsOf(document), new HashSet<Product>());
            foreach (var removal in removals)
            {
                var had = parts.FindAll(removal.Remove);
                changed.UnionWith(had.Count > 0 ? had : throw Missing(document, parts, removal));
            }

            return Wording.Count(changed.Count, "part");
        };
    });

    private static List<Removal> RemovalsIn(ParseResult call)
    {
        List<Removal> removals =
        [
            .. call.Texts("--name").Distinct().Select(name => new Removal(
                $"attribute '{name}'",
                part => part.RemoveProperty(name),
                name,
                part => part.Properties.Select(one => one.Name))),
            .. call.Texts("--role").Distinct().Select(role => new Removal(
                $"role '{role}'",
                part => part.RemovePerson(role) | part.RemoveDate(role),
                role,
                part => part.People.Select(one => one.Role).Concat(part.Dates.Select(one => one.Role)))),
        ];
        if (call.Has("--material"))
            removals.Add(new("material", part => part.RemoveMaterial(), "", _ => []));
        if (call.Has("--approval"))
            removals.Add(new("approval", part => part.RemoveApproval(), "", _ => []));
        return removals.Count > 0 ? removals : throw Mistakes.Of(call, "give --name, --material, --role or --approval");
    }

    private static UnusableException Missing(StepDocument document, List<Product> parts, Removal removal)
    {
        var nearest = Nearest.To(removal.Name, parts.SelectMany(removal.OthersOf)).Take(MostSuggestions).ToList();
        var who = parts is [var only] ? $"'{only.Name}' has" : $"the {Wording.Count(parts.Count, "part")} have";
        return document.Refusal(
            $"{who} no {removal.What}" +
            (nearest.Count > 0 ? $"; the nearest are '{string.Join("', '", nearest)}'" : ""));
    }

    private sealed record Removal(
        string What, Predicate<Product> Remove, string Name, Func<Product, IEnumerable<string>> OthersOf);
}
