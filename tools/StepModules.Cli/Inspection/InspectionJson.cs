using System.Text.Json;
using StepModules.Arm;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Inspection;

/// <summary>The keys of <c>inspect --json</c>. The <c>list</c> commands print some of them.</summary>
/// <param name="json">Where they are written.</param>
/// <param name="output">The stream behind it.</param>
/// <param name="document">What is reported on.</param>
/// <param name="cancellation">Is checked at every row.</param>
internal sealed partial class InspectionJson(
    Utf8JsonWriter json, Stream output, StepDocument document, CancellationToken cancellation)
{
    private const int FewestInstancesShared = 50_000;

    private static readonly Action<InspectionJson>[] Sections =
    [
        keys => keys.WriteLayers(),
        keys => keys.WriteColours(),
        keys => keys.WriteCategories(),
        keys => keys.WriteProducts(),
        keys => keys.WriteBodies(),
        keys => keys.WriteRepresentations(),
    ];

    public void WriteAll()
    {
        json.WriteNumber("instances", document.Instances.Count);
        WriteHeaderFields([.. Commands.HeaderCommand.JsonFields, ("schemas", header => header.Schemas, true)]);
        if (json.Options.Indented || document.Instances.Count < FewestInstancesShared)
        {
            Array.ForEach(Sections, write => write(this));
        }
        else
        {
            json.WriteAtOnce(
                output, Sections.Length, (i, part) => Sections[i](new(part, output, document, cancellation)));
        }
    }

    public void WriteLayers() => Rows<Layer>("layers", layer =>
    {
        json.WriteText("id", Given(layer, "id", layer.Id));
        json.WriteText("description", Given(layer, "description", layer.Description));
        json.WriteNumbers("items", Contents.ItemsOf(layer));
    });

    public void WriteColours()
    {
        var numbers = new HashSet<long>();
        Rows<SurfaceColour>("surfaceColours", colour =>
        {
            numbers.Add(colour.Instance!.Number);
            json.WriteText("side", Given(colour, "side", colour.Side));
            WriteRgb(colour.AssignedColour);
        });
        Rows("wireframes", WriteWireframe, Contents.Wireframes(document));
        json.WriteRows("colouredItems", Contents.ColouredItems(document, numbers), WriteColouredItem, cancellation);
    }

    public void WriteSeenColours()
    {
        json.WriteRows("seen", document.GetSeenColours(), Write, cancellation);

        void Write(SeenColour seen)
        {
            Reference("product", seen.Product);
            json.WriteText("name", seen.Product?.Name);
            json.WriteText(
                "occurrence",
                seen.Occurrence is { } place ? Commands.Selection.PathOf(place, step => $"{step.Instance}") : null);
            json.WriteText("kind", seen.Kind);
            WriteRgb(seen.Appearance.Colour);
            json.WriteReal("transparency", seen.Appearance.Transparency);
            json.WriteBoolean("visible", seen.Appearance.HiddenBy is null);
            json.WriteNumbers("items", seen.Items.Select(item => item.Instance));
        }
    }

    public void WriteCategories()
    {
        Rows<ProductCategory>("categories", category =>
        {
            json.WriteText("name", Given(category, "name", category.Name));
            json.WriteText("description", category.Description);
            json.WriteNumbers("products", category.Products.Select(product => product.Instance));
        });
        Rows<ProductCategoryHierarchy>("categoryHierarchies", hierarchy =>
        {
            Reference("superCategory", hierarchy.SuperCategory);
            Reference("subCategory", hierarchy.SubCategory);
        });
    }

    /// <summary>Writes how each item looks, with inherited styles weighed in.</summary>
    public void WriteAppearances(Func<StepDocument, IEnumerable<RepresentationItem>> itemsOf)
    {
        json.WriteRows("appearances", itemsOf(document), Write, cancellation);

        void Write(RepresentationItem item)
        {
            var appearance = item.GetAppearance();
            Reference("instance", item);
            json.WriteText("type", item.Instance!.TypeName);
            json.WriteText("name", item.Name);
            WriteRgb(appearance.Colour);
            json.WriteReal("transparency", appearance.Transparency);
            json.WriteInteger("source", appearance.Source?.Number);
            json.WriteInteger("hiddenBy", appearance.HiddenBy?.Number);
            FaceFacts.Write(json, item);
        }
    }

    // A required string that the file leaves out reads as empty.
    private static string? Given(ArmObject owner, string attribute, string value) =>
        value.Length > 0 || owner.HasValue(attribute) ? value : null;

    private void WriteBodies()
    {
        json.WriteRows("bodies", Contents.Bodies(document), Write, cancellation);

        void Write(Body body)
        {
            json.WriteNumber("instance", body.Number);
            json.WriteText("name", body.Name);
            json.WriteText("kind", body.IsSolid ? "solid" : "sheet");
            json.WriteNumber("product", body.Product);
        }
    }

    private void WriteProducts()
    {
        Rows<Product>("products", product =>
        {
            json.WriteText("id", Given(product, "id", product.Id));
            json.WriteText("name", product.Name);
            json.WriteText("file", product.ExternalFile);
        });
        WriteContainments();
    }

    public void WriteContainments() => Rows<ContainmentOfIndividualProduct>("containments", containment =>
    {
        Reference("container", containment.RelatingVersion);
        Reference("contained", containment.RelatedVersion);
    });

    private void WriteRgb(Colour? colour)
    {
        if (Contents.RgbOf(colour) is not { } rgb)
        {
            json.WriteNull("rgb");
            return;
        }

        json.WriteStartArray("rgb");
        json.WriteNumberValue(rgb.Red);
        json.WriteNumberValue(rgb.Green);
        json.WriteNumberValue(rgb.Blue);
        json.WriteEndArray();
    }

    private void WriteWireframe(SurfaceAppearanceWireframe wireframe)
    {
        json.WriteText("side", Given(wireframe, "side", wireframe.Side));
        json.WriteStartArray("styles");
        foreach (var style in Contents.StylesOf(wireframe))
            json.WriteStringValue(style);
        json.WriteEndArray();
        var (u, v) = Contents.CurveCountsOf(wireframe);
        json.WriteInteger("uCurves", u);
        json.WriteInteger("vCurves", v);
    }

    private void WriteColouredItem(ColouredItem coloured)
    {
        json.WriteNumber("instance", coloured.StyledItem.Number);
        json.WriteInteger("item", coloured.Item?.Number);
        json.WriteNumbers("surfaceColours", coloured.Colours);
    }

    private void WriteRepresentations() => Rows<Representation>("representations", representation =>
    {
        json.WriteText("name", representation.Name);
        json.WriteNumber("itemCount", Contents.ItemCountOf(representation));
        var context = representation.ContextOfItems;
        Reference("context", context);
        json.WriteReal("lengthUnitInMetres", context?.LengthUnitInMetres);
    });

    private void Reference(string name, ArmObject? target) => json.WriteInteger(name, target?.Instance?.Number);

    private void Rows<T>(string name, Action<T> writeFields, IEnumerable<T>? rows = null)
        where T : ArmObject
    {
        json.WriteRows(name, rows ?? document.Scan<T>(), Write, cancellation);

        void Write(T row)
        {
            Reference("instance", row);
            writeFields(row);
        }
    }
}
