using System.CommandLine;
using StepModules.Arm;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class CategoryCommand
{
    public static Command Create(Terminal terminal) => new Verb("category", "List and change product categories.")
    {
        List(terminal),
        Add(terminal),
        Assign(terminal),
        Unassign(terminal),
        Rename(terminal),
        Move(terminal),
        Remove(terminal),
    };

    private static Option Name() =>
        NewOption.Text("--name", "CATEGORY", "The category, by name or instance number.", "--category").Required();

    private static Option<string> Parent() =>
        NewOption.Text("--parent", "CATEGORY", "The category to put it under, by name or instance number.");

    private static Option[] Products() =>
    [
        NewOption.Texts("--products", "NUMBERS", "The instance numbers of products, such as 3,50."),
        Selection.PartOption(),
        Selection.EverythingOption(),
    ];

    private static ReadingVerb List(Terminal terminal) =>
        new ReadingVerb("list", "Show the tree of categories and their products.", "category list bracket.step")
            .Lists(terminal, json => json.WriteCategories(), text => text.ShowCategories());

    private static EditingVerb Add(Terminal terminal) => new EditingVerb(
        "add",
        "Create a category, unless that place has one of the name, and put products in it.",
        "category add bracket.step --name fasteners --parent 4 --products 3 -o out.step")
    {
        NewOption.Text("--name", "NAME", "The category's name.").Required(),
        NewOption.Text("--description", "TEXT", "What the category is for."),
        Parent(),
        Products(),
    }.Edits(terminal, call =>
    {
        var (name, products) = (call.Text("--name")!, Members(call, isRequired: false));
        return document =>
        {
            // Looked up first, so that a wrong number cannot mean an instance that this call adds.
            var (parent, members) = (ParentIn(document, call), products(document));
            var siblings = parent?.Children ?? document.RootCategories;
            var category = siblings.FirstOrDefault(sibling => sibling.Name == name);
            if (category is null)
            {
                category = document.Add(new ProductCategory { Name = name });
                category.MoveTo(parent);
            }

            category.Assign(members);
            if (call.Text("--description") is { } description)
                category.Description = description;
            return $"category '{name}', {Wording.Count(members.Count, "part")}";
        };
    });

    private static EditingVerb Assign(Terminal terminal) => new EditingVerb(
        "assign",
        "Put products in a category.",
        "category assign bracket.step --name hardware --products 3 -o out.step")
    {
        Name(),
        Products(),
    }.Edits(terminal, call =>
    {
        var members = Members(call);
        return document =>
        {
            var (category, products) = (CategoryIn(document, call), members(document));
            category.Assign(products);
            return $"{Wording.Count(products.Count, "part")} put in '{category.Name}'";
        };
    });

    private static EditingVerb Unassign(Terminal terminal) => new EditingVerb(
        "unassign",
        "Take products out of a category.",
        "category unassign bracket.step --name part --products 3 -o out.step")
    {
        Name(),
        Products(),
    }.Edits(terminal, call =>
    {
        var (select, members) = (Selection.Of(call), Members(call));
        return document =>
        {
            var (category, products) = (CategoryIn(document, call), members(document));
            var named = call.Has("--products") ? document.Products(call.Numbers("--products")) : [];
            var leaving = products.Intersect(category.Products).ToList();
            if ((leaving.Count == 0 ? select(document).Parts : named.Except(leaving)).FirstOrDefault() is { } stranger)
                throw document.Refusal($"{stranger.Instance} is not in category '{category.Name}'");
            category.Unassign(leaving);
            return $"{Wording.Count(leaving.Count, "part")} taken out of '{category.Name}'";
        };
    });

    private static EditingVerb Rename(Terminal terminal) => new EditingVerb(
        "rename",
        "Give a category another name.",
        "category rename bracket.step --name hardware --to fittings -o out.step")
    {
        Name(),
        NewOption.Text("--to", "NAME", "The new name.").Required(),
    }.Edits(terminal, call => Change(call, "renamed", (category, _) => category.Name = call.Text("--to")!));

    private static EditingVerb Move(Terminal terminal) => new EditingVerb(
        "move",
        "Put a category under another, or at the top.",
        "category move bracket.step --name 52 --parent hardware -o out.step",
        "category move bracket.step --name part --top -o out.step")
    {
        Name(),
        Parent(),
        NewOption.Flag("--top", "Leave it without a parent."),
    }.Edits(terminal, call => call.Has("--parent") == call.Has("--top")
        ? throw Mistakes.Of(call, "give either --parent or --top")
        : Change(call, "moved", (category, document) => category.MoveTo(ParentIn(document, call))));

    private static EditingVerb Remove(Terminal terminal) => new EditingVerb(
        "remove",
        "Remove a category. Its children move up, and its products stay in the file.",
        "category remove bracket.step --name hardware -o out.step")
    {
        Name(),
    }.Edits(terminal, call => Change(call, "removed", (category, _) => category.Remove()));

    /// <summary>An assembly that --part names includes all below it, but --products names just what it lists.</summary>
    private static Func<StepDocument, List<Product>> Members(ParseResult call, bool isRequired = true)
    {
        var select = Selection.Of(call, isRequired);
        return document => call.Has("--products") && !call.Has("--part") && !call.Has("--everything")
            ? select(document).Parts
            : select(document).PartsAndComponents;
    }

    private static Edit Change(ParseResult call, string done, Action<ProductCategory, StepDocument> change) =>
        document =>
    {
        var category = CategoryIn(document, call);
        var name = category.Name;
        change(category, document);
        return $"category '{name}' {done}";
    };

    private static ProductCategory CategoryIn(StepDocument document, ParseResult call) =>
        document.Category(call.Text("--name")!);

    private static ProductCategory? ParentIn(StepDocument document, ParseResult call) =>
        call.Text("--parent") is { } parent ? document.Category(parent) : null;
}
