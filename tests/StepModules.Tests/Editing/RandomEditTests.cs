using CsCheck;
using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Editing;

public class RandomEditTests
{
    private static readonly Rgb[] Palette = [Stand.Steel, Stand.Amber, Stand.Blue, Stand.Rust, new(2e-11, 1.0 / 3, 1)];
    private static readonly string[] LayerIds = ["Machined", "", "Слой"];
    private static readonly string[] CategoryNames = ["hardware", "part", "assembly", "spare"];

    private enum Verb
    {
        Colour, Transparency, ClearColour, Wireframe, ClearWireframe, Visible,
        AddToLayer, RemoveFromLayer, RenameLayer, MergeLayers, RemoveLayer, LayerVisible,
        MoveCategory, RemoveCategory, Assign, Unassign, Reload,
    }

    [Fact]
    public void RandomEditsAgreeWithAPlainModel()
    {
        var edits = Gen.Select(Gen.Enum<Verb>(), Gen.Int[0, 59], Gen.Int[0, 59]).Many(1, 60);
        Seeded.Check(edits, 120, sequence =>
        {
            var (document, model) = (Stand.Load(), new EditModel());
            foreach (var (verb, a, b) in sequence)
            {
                if (verb == Verb.Reload)
                    document = document.Reloaded();
                else if (verb < Verb.AddToLayer)
                    EditStyle(document, model, verb, EditModel.Items[a % 5], b);
                else if (verb < Verb.MoveCategory)
                    EditLayer(document, model, verb, LayerIds[a % 3], b);
                else
                    EditCategory(document, model, verb, CategoryNames[a % 4], b);
            }

            var because = string.Join(", ", sequence);
            Compare(document, model, because);
            Compare(document.ShouldBeSound(), model, because);
        });
    }

    private static void EditStyle(StepDocument document, EditModel model, Verb verb, string name, int choice)
    {
        var item = document.Product("Block").Faces.Concat(document.Product("Block").Solids)
            .Single(one => one.Name == name);
        var (rgb, transparency, line) = (Palette[choice % 5], choice % 3 * 0.25, choice % 2 == 0 ? "red" : "blue");
        switch (verb)
        {
            case Verb.Colour:
                item.SetColour(rgb, transparency);
                model.Colours[name] = (rgb, transparency);
                break;
            case Verb.Transparency when transparency == (model.ColourOf(name)?.Transparency ?? 0):
                item.SetTransparency(transparency);
                break;
            case Verb.Transparency:
                Expect(model.ColourOf(name) is not null, () => item.SetTransparency(transparency), () =>
                    model.Colours[name] = (model.ColourOf(name).Value.Rgb, transparency));
                break;
            case Verb.ClearColour:
                item.ClearColour();
                model.Colours.Remove(name);
                break;
            case Verb.Wireframe:
                item.SetWireframe(new BoundaryCurveAppearance { Style = Stand.Line(line) });
                model.Wireframes[name] = line;
                break;
            case Verb.ClearWireframe:
                item.ClearWireframe();
                model.Wireframes.Remove(name);
                break;
            default:
                item.SetVisible(choice % 2 == 0);
                _ = choice % 2 == 0 ? model.HiddenItems.Remove(name) : model.HiddenItems.Add(name);
                break;
        }
    }

    private static void EditLayer(StepDocument document, EditModel model, Verb verb, string id, int choice)
    {
        var (name, other, exists) = (EditModel.Items[choice % 5], LayerIds[choice % 3], model.Layers.ContainsKey(id));
        switch (verb)
        {
            case Verb.AddToLayer:
                document.AddToLayer(id, document.Item(name));
                model.Layers.TryAdd(id, []);
                model.Layers[id].Add(name);
                break;
            case Verb.RemoveFromLayer:
                Expect(exists, () => document.RemoveFromLayer(id, document.Item(name)), () =>
                {
                    if (model.Layers[id].Remove(name) && model.Layers[id].Count == 0)
                        model.RemoveLayer(id);
                });
                break;
            case Verb.RenameLayer:
                var isFree = id == other || !model.Layers.ContainsKey(other);
                Expect(exists && isFree, () => document.RenameLayer(id, other), () => model.MoveLayer(id, other));
                break;
            case Verb.MergeLayers:
                Expect(exists, () => document.MergeLayers(other, id), () => model.MoveLayer(id, other));
                break;
            case Verb.RemoveLayer:
                Expect(exists, () => document.RemoveLayer(id), () => model.RemoveLayer(id));
                break;
            case Verb.LayerVisible when exists:
                document.LayersById[id].Single().SetVisible(choice % 2 == 0);
                _ = choice % 2 == 0 ? model.HiddenLayers.Remove(id) : model.HiddenLayers.Add(id);
                break;
        }
    }

    private static void EditCategory(StepDocument document, EditModel model, Verb verb, string name, int choice)
    {
        if (model.Parents.TryAdd(name, null))
            document.Add(new ProductCategory { Name = name });

        var (category, product) = (document.Category(name), choice % 2 == 0 ? "Block" : "Stand");
        var parent = model.Parents.ContainsKey(CategoryNames[choice % 4]) ? CategoryNames[choice % 4] : null;
        switch (verb)
        {
            case Verb.MoveCategory:
                Expect(
                    !model.IsOrIsAbove(name, parent),
                    () => category.MoveTo(parent is null ? null : document.Category(parent)),
                    () => model.Parents[name] = parent);
                break;
            case Verb.RemoveCategory:
                category.Remove();
                model.RemoveCategory(name);
                break;
            case Verb.Assign:
                category.Assign(document.Product(product));
                model.Assignments.Add((name, product));
                break;
            default:
                category.Unassign(document.Product(product));
                model.Assignments.Remove((name, product));
                break;
        }
    }

    private static void Expect(bool isAllowed, Action edit, Action editModel)
    {
        if (!isAllowed)
        {
            edit.Should().Throw<StepEditException>();
            return;
        }

        edit();
        editModel();
    }

    private static void Compare(StepDocument document, EditModel model, string because)
    {
        foreach (var name in EditModel.Items)
        {
            var (actual, colour) = (document.Item(name).GetAppearance(), model.ColourOf(name));
            var lineColour = actual.Wireframe?.Styles.Single().Style.Colour.Name;
            (name, actual.Rgb, actual.Transparency, lineColour, actual.IsVisible).Should().Be(
                (name, colour?.Rgb, colour?.Transparency ?? 0, model.WireframeOf(name), model.IsVisible(name)),
                because);
        }

        var members = model.Layers.SelectMany(
            layer => layer.Value, (layer, item) => $"{layer.Key} {item} {!model.HiddenLayers.Contains(layer.Key)}");
        document.All<Layer>()
            .SelectMany(layer => layer.Geometry, (layer, item) => $"{layer.Id} {item.Name} {layer.IsVisible}").Order()
            .Should().Equal(members.Order(), because);
        document.All<ProductCategory>().Select(one => (one.Name, one.Parents.SingleOrDefault()?.Name)).Order()
            .Should().Equal(model.Parents.Select(pair => (pair.Key, pair.Value)).Order(), because);
        document.All<Product>()
            .SelectMany(product => product.Categories, (product, one) => (one.Name, product.Name)).Order()
            .Should().Equal(model.Assignments.Order(), because);
    }
}
