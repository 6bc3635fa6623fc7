using StepModules.Arm;
using StepModules.Cli.Display;

namespace StepModules.Cli.Inspection;

/// <summary>A document's contents for a person. The <c>list</c> commands show one section each.</summary>
/// <param name="view">Where it is laid out.</param>
/// <param name="document">What is shown.</param>
/// <param name="isShortened">Whether long tables and lists are cut, with a count of the rest.</param>
/// <param name="cancellation">Is checked at every row.</param>
internal sealed partial class InspectionText(
    IView view, StepDocument document, bool isShortened, CancellationToken cancellation)
{
    // In a pipe too, or a heavily shared assembly would bury the other sections.
    private const int MostTreeRows = 10_000;

    private static readonly string[] AppearanceColumns =
        ["#", "Type", "Name", "Colour", "Transp.", "From", "Hidden by", "Surface", "Vertices"];

    private bool _isStarted;

    private int MostRows => isShortened ? 20 : int.MaxValue;

    // Sections keep numbers and text, never objects, so that a large file takes little more than its own size.
    public void ShowAll()
    {
        var representations = document.Scan<Representation>()
            .Select(shape => new RepresentationRow(
                shape.Instance!.Number, shape.Name, UnitOf(shape), Contents.ItemCountOf(shape)))
            .ToList();
        ShowTree();
        ShowHeader(representations.Select(shape => shape.Unit));
        Section("Products", document.Scan<Product>(), ["#", "Id", "Name", "Bodies"], product =>
        [
            NumberOf(product), product.Id, product.Name,
            product.ExternalFile is { } file
                ? $"in {file}"
                : Named(product.Bodies.Select(body => NamedOf(body.Instance!))),
        ]);
        ShowCategories(groupsNames: true);
        ShowContainments();
        ShowLayers();
        ShowColours();
        ShowRepresentations(representations);
    }

    public void ShowLayers()
    {
        var groups = document.Scan<Layer>().GroupBy(layer => layer.Id, layer => new LayerRow(
            layer.Description, layer.IsVisible, [.. Contents.ItemsOf(layer).Select(NamedOf)]));
        Section("Layers", groups, ["Id", "Description", "Shown", "Items"], layers =>
        [
            layers.Key.Length > 0 ? new(layers.Key, Tone.Strong) : new("\"\"", Tone.Faint),
            layers.Select(layer => layer.Description).FirstOrDefault(description => description.Length > 0),
            layers.All(layer => layer.IsVisible) ? "yes" : layers.Any(layer => layer.IsVisible) ? "partly" : "no",
            Named(layers.SelectMany(layer => layer.Items)),
        ]);
    }

    public void ShowColours()
    {
        var colours = document.Scan<SurfaceColour>()
            .ToLookup(use => Paint.Of(use.AssignedColour), use => use.Instance!.Number);
        var items = Contents.ColouredItems(document, [.. colours.SelectMany(uses => uses)])
            .Where(coloured => coloured.Item is not null)
            .SelectMany(coloured => coloured.Colours, (coloured, colour) => (colour, coloured.Item))
            .ToLookup(use => use.colour.Number, use => NamedOf(use.Item!));
        Section("Colours", colours, ["Colour", "Name", "Items"], uses =>
            [uses.Key.Swatch, uses.Key.Name, Named(uses.SelectMany(use => items[use]))]);
        Section(
            "Wireframes",
            Contents.Wireframes(document),
            ["#", "Side", "Curves", "U", "V"],
            wireframe =>
            {
                var (u, v) = Contents.CurveCountsOf(wireframe);
                var curves = string.Join(", ", Contents.StylesOf(wireframe));
                return [NumberOf(wireframe), wireframe.Side, curves, $"{u}", $"{v}"];
            });
    }

    public void ShowSeenColours() => Section(
        "Seen",
        document.GetSeenColours(),
        ["Part", "Occurrence", "Colour", "Transp.", "On", "Hidden by"],
        seen =>
        [
            seen.Product is { } part ? $"{part.Name} ({part.Instance})" : "",
            seen.Occurrence is { } place
                ? $"{Commands.Selection.PathOf(place, step => step.Label)} ({place.Instance})"
                : "",
            Paint.Of(seen.Appearance.Colour).Swatch,
            seen.Appearance.Transparency > 0 ? Wording.Real(seen.Appearance.Transparency) : "",
            Wording.Count(seen.Items.Count, seen.Kind),
            $"{seen.Appearance.HiddenBy}",
        ]);

    public void ShowAppearances(Func<StepDocument, IEnumerable<RepresentationItem>> itemsOf) =>
        Section("Items", itemsOf(document), AppearanceColumns, item =>
        {
            var look = item.GetAppearance();
            return
            [
                NumberOf(item), item.Instance!.TypeName, item.Name, Paint.Of(look.Colour).Swatch,
                look.Transparency > 0 ? Wording.Real(look.Transparency) : "", $"{look.Source}", $"{look.HiddenBy}",
                .. FaceFacts.CellsOf(item),
            ];
        });

    public void ShowCategories() => ShowCategories(groupsNames: false);

    private void ShowCategories(bool groupsNames)
    {
        var nodes = CategoryTree.Of(document, groupsNames);
        if (!Heading("Categories", nodes.Sum(node => node.IsRepeat ? 0 : node.Category.Count)))
            return;
        view.Tree([.. nodes.Take(MostRows).Select(RowOf)]);
        ShowRest(nodes.Count);
    }

    public void ShowContainments() => Section(
        "Containments",
        document.Scan<ContainmentOfIndividualProduct>(),
        ["#", "Container", "Contained"],
        link => [NumberOf(link), Describe(link.RelatingVersion), Describe(link.RelatedVersion)]);

    /// <summary>Says so if no section has had anything to show.</summary>
    public void SayIfEmpty()
    {
        if (!_isStarted)
            view.Line(new Cell("There is nothing to list.", Tone.Faint));
    }

    private static Cell NumberOf(ArmObject arm) => new($"{arm.Instance}", Tone.Faint);

    private static string Describe(ProductVersion? version) =>
        version is null ? "" : $"{version.OfProduct?.Id} {version.OfProduct?.Name} ({version.Instance})";

    private static string? UnitOf(Representation shape) => shape.ContextOfItems?.LengthUnitInMetres switch
    {
        null => null,
        var metres => Wording.Real(metres.Value) switch
        {
            "0.001" => "mm",
            "0.01" => "cm",
            "1" => "m",
            "0.0254" => "inch",
            "0.3048" => "foot",
            var other => $"{other} m",
        },
    };

    // Some exporters write an unnamed representation for every styled face.
    private void ShowRepresentations(List<RepresentationRow> representations) => Section(
        "Representation names",
        representations.GroupBy(shape => (shape.Name, shape.Unit)),
        ["Name", "Items", "Unit", "Instances"],
        alike =>
        [
            alike.Key.Name, Wording.Number(alike.Sum(shape => shape.ItemCount)), alike.Key.Unit,
            Numbers(alike.Select(shape => shape.Number)),
        ]);

    private void ShowTree()
    {
        var tree = document.GetTree();
        if (tree.Roots.Count == 0)
            return;

        var rows = TreeText.Overview(tree, Math.Min(MostRows, MostTreeRows));
        view.Line(new("Tree", Tone.Strong), new($" ({TreeText.Summary(tree)})", Tone.Faint));
        view.Tree([.. rows.Take(MostRows)]);
        ShowRest(rows.Count);
        view.Line();
    }

    private void ShowHeader(IEnumerable<string?> units)
    {
        var header = document.Header;
        string?[] exporters = [header.OriginatingSystem, header.PreprocessorVersion];
        Fact("Schema", header.Schemas);
        Fact("Exporter", exporters);
        Fact("Written", [header.TimeStamp]);
        Fact("Instances", [Wording.Number(document.Instances.Count)]);
        Fact("Length unit", units);
        _isStarted = true;
    }

    private void Fact(string name, IEnumerable<string?> values)
    {
        var text = string.Join(", ", values.Where(value => !string.IsNullOrWhiteSpace(value)).Distinct());
        if (text.Length > 0)
            view.Line(new($"  {name,-13}", Tone.Faint), text);
    }

    private TreeRow RowOf(CategoryNode node)
    {
        var category = node.Category;
        var products = category.Products;
        var details = node.IsRepeat ? " (see above)" : products.Count > 0 ? $": {List(products)}" : "";
        var others = category.Count > 1 ? $" and {Wording.Number(category.Count - 1)} more of this name" : "";
        return new(
            node.Depth, new(category.Name, Tone.Strong), " ", new($"#{category.Number}{others}", Tone.Faint), details);
    }

    // SolidWorks calls nearly everything NONE.
    private static NamedItem NamedOf(StepInstance item) => new(
        item.Number,
        item.As<Mim.RepresentationItem>()?.Name is { } name && name.Trim() is not ("" or "NONE") ? name : null);

    private string Named(IEnumerable<NamedItem> items) => List(
    [
        .. items.DistinctBy(item => item.Number).OrderBy(item => item.Number)
            .Select(item => item.Name is null ? $"#{item.Number}" : $"{item.Name} (#{item.Number})"),
    ]);

    private string Numbers(IEnumerable<long> numbers) => List([.. numbers.Distinct().Order().Select(n => $"#{n}")]);

    private string List(List<string> phrases) => Wording.List(phrases, isShortened ? 5 : int.MaxValue);

    private void Section<T>(string title, IEnumerable<T> source, string[] columns, Func<T, Cell[]> cellsOf)
    {
        var (shown, count) = (new List<Cell[]>(), 0);
        foreach (var row in source)
        {
            cancellation.ThrowIfCancellationRequested();
            if (count++ < MostRows)
                shown.Add(cellsOf(row));
        }

        if (!Heading(title, count))
            return;
        view.Table(columns, shown);
        ShowRest(count);
    }

    private bool Heading(string title, int count)
    {
        if (count == 0)
            return false;
        if (_isStarted)
            view.Line();
        view.Line(new(title, Tone.Strong), new($" ({Wording.Number(count)})", Tone.Faint));
        _isStarted = true;
        return true;
    }

    private void ShowRest(int count)
    {
        if (count > MostRows)
            view.Line(new Cell($"  and {Wording.Number(count - MostRows)} more (--all shows them)", Tone.Faint));
    }

    private readonly record struct NamedItem(long Number, string? Name);

    private sealed record LayerRow(string Description, bool IsVisible, NamedItem[] Items);

    private sealed record RepresentationRow(long Number, string? Name, string? Unit, int ItemCount);
}
