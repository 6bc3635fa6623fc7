using StepModules.Arm;
using StepModules.Tests.Documents;
using static StepModules.Tests.Editing.Stand;

namespace StepModules.Tests.Editing;

public class LayerTests
{
    // As SolidWorks has them: one id, and a styled item on each, of a face and of the whole representation.
    private readonly StepDocument _document = And("""
        #200=PRESENTATION_LAYER_ASSIGNMENT('','',(#164));
        #201=PRESENTATION_LAYER_ASSIGNMENT('','',(#202));
        #202=STYLED_ITEM('',(#155),#131);
        #203=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#202),#23);
        #204=INVISIBILITY((#200,#176));
        """);

    [Fact]
    public void MembersAreFollowedThroughStyledItems()
    {
        Summary(_document).Should().Equal("Machined: 78 88", ": 78", ": 130 128");
        _document.Item("top").Layers.Select(layer => layer.Instance.Number).Should().Equal(176, 200);
        _document.Item("body").Layers.Select(layer => layer.Instance.Number).Should().Equal(201);
        _document.Item("front").Layers.Should().BeEmpty();
        _document.LayersById.Select(group => (group.Key, group.Count())).Should().Equal(("Machined", 1), ("", 2));
    }

    [Fact]
    public void AddingCreatesALayerOnceAndListsAnItemOnce()
    {
        var (top, front) = (_document.Item("top"), _document.Item("front"));
        _document.AddToLayer("Фаски 'A'", top, top).Should().BeSameAs(_document.AddToLayer("Фаски 'A'", front, top));
        _document.AddToLayer("", top, _document.Item("body"), front);
        Summary(_document.ShouldBeSound())
            .Should().Equal("Machined: 78 88", ": 78 98", ": 130 128", "Фаски 'A': 78 98");
    }

    [Fact]
    public void ALayerThatLosesItsLastItemIsRemoved()
    {
        var emptied = _document.Get<Layer>(200);
        _document.RemoveFromLayer("", _document.Item("top"), _document.Item("body"), _document.Item("front"));
        var saved = _document.ShouldBeSound();
        Summary(saved).Should().Equal("Machined: 78 88", ": 130");
        saved.Records().Should().Contain("#204=INVISIBILITY((#176));");
        saved.Item("top").GetAppearance().Rgb.Should().Be(Amber);
        emptied.Instance.Should().BeNull();
    }

    [Fact]
    public void RenamingMergingAndRemovingConcernAllLayersOfAnId()
    {
        _document.RenameLayer("", "Styled");
        Summary(_document).Should().Equal("Machined: 78 88", "Styled: 78", "Styled: 130 128");

        _document.MergeLayers("All", "Styled", "Machined").IsVisible.Should().BeFalse();
        Summary(_document.ShouldBeSound()).Should().Equal("All: 78 130 128 88");

        _document.RemoveLayer("All");
        var saved = _document.ShouldBeSound();
        (saved.Count("presentation_layer_assignment"), saved.Count("invisibility")).Should().Be((0, 0));
    }

    [Fact]
    public void ALayerIsHiddenAndShown()
    {
        _document.Get<Layer>(176).SetVisible(true);
        _document.Get<Layer>(201).SetVisible(false);
        _document.ShouldBeSound().All<Layer>().Select(layer => layer.IsVisible).Should().Equal(true, false, false);
    }

    [Fact]
    public void ChangesOfTheObjectsAreSeenBeforeAndAfterTheyAreApplied()
    {
        var (layer, front) = (_document.AddToLayer("Machined"), _document.Item("front"));
        layer.LayeredElements.Clear();
        layer.LayeredElements.Add(front);
        layer.Id = "Milled";
        front.Layers.Should().Equal(layer);
        _document.Item("bottom").Layers.Should().BeEmpty();

        _document.AddToLayer("Milled", _document.Item("back")).Should().BeSameAs(layer);
        layer.Geometry.Select(item => item.Name).Should().Equal("front", "back");
    }

    [Fact]
    public void ARefusedEditChangesNothing()
    {
        _document.ShouldRefuse(() => _document.AddToLayer("New"), "*has 0 members, but must have at least 1*");
        _document.ShouldRefuse(
            () => _document.AddToLayer("New", _document.Item("top"), Load().Item("top")), "*another document*");
        _document.ShouldRefuse(
            () => _document.RemoveFromLayer("machined", _document.Item("top")), "*no layer 'machined'*");
        _document.ShouldRefuse(() => _document.RenameLayer("", "Machined"), "*already has a layer 'Machined'*");
        _document.ShouldRefuse(() => _document.MergeLayers("Machined", "", "None"), "*no layer 'None'*");
        _document.ShouldRefuse(() => _document.RemoveLayer("None"), "*no layer 'None'*");
    }

    [Fact]
    public void ALayerThatAStyleDependsOnStays()
    {
        var document = And("""
            #200=PRESENTATION_STYLE_BY_CONTEXT((#162),#176);#201=STYLED_ITEM('',(#200),#88);#202=STYLED_ITEM('',(#200),#98);
            #203=INVISIBILITY((#176));
            """);
        (document.Item(88).GetAppearance().Rgb, document.Item(98).GetAppearance().Rgb).Should().Be((Amber, Steel));
        document.ShouldRefuse(() => document.RemoveLayer("Machined"), "*used by #200*");
        document.AddToLayer("Machined", document.Item(98)).Instance.Number.Should().Be(176);
    }

    private static IEnumerable<string> Summary(StepDocument document) => document.All<Layer>()
        .Select(layer => $"{layer.Id}: {string.Join(' ', layer.Geometry.Select(item => item.Instance.Number))}");
}
