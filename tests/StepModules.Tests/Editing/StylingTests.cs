using StepModules.Arm;
using StepModules.Tests.Documents;
using static StepModules.Tests.Editing.Stand;

namespace StepModules.Tests.Editing;

public class StylingTests
{
    private readonly StepDocument _document = Load();

    private RepresentationItem Front => _document.Item("front");

    [Fact]
    public void ColouringAFaceOverridesItsSolidWithAFillAndTransparencyBesideIt()
    {
        Front.SetColour(Rust, transparency: 0.3);
        _document.Records().Except(Load().Records()).Should().Equal(
            "#175=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#156,#164,#174,#186),#23);",
            "#177=COLOUR_RGB('',0.8,0.2,0.);",
            "#178=FILL_AREA_STYLE_COLOUR('',#177);",
            "#179=FILL_AREA_STYLE('',(#178));",
            "#180=SURFACE_STYLE_FILL_AREA(#179);",
            "#181=SURFACE_STYLE_TRANSPARENT(0.3);",
            "#182=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#177,(#181));",
            "#183=SURFACE_SIDE_STYLE('',(#180,#182));",
            "#184=SURFACE_STYLE_USAGE(.BOTH.,#183);",
            "#185=PRESENTATION_STYLE_ASSIGNMENT((#184));",
            "#186=OVER_RIDING_STYLED_ITEM('',(#185),#98,#156);");
        _document.ShouldBeSound().Item("back").GetAppearance().Rgb.Should().Be(Steel);
    }

    [Fact]
    public void AStyleThatTheFileHasIsUsedAgain()
    {
        Front.SetColour(Amber);
        _document.Records()[^1].Should().Be("#177=OVER_RIDING_STYLED_ITEM('',(#163),#98,#156);");
    }

    [Fact]
    public void RecolouringOneOfTwoFacesThatShareAStyleLeavesTheOther()
    {
        Front.SetColour(Amber);
        var document = _document.Reloaded();
        document.Item("top").SetColour(Rust);
        var saved = document.ShouldBeSound();
        (saved.Item("top").GetAppearance().Rgb, saved.Item("front").GetAppearance().Rgb).Should().Be((Rust, Amber));
    }

    [Fact]
    public void SettingAColourAThousandTimesWritesWhatOnceDoes()
    {
        var front = Front;
        front.SetColour(Rust, 0.5);
        var once = _document.Text();
        for (var i = 0; i < 1000; i++)
            front.SetColour(Rust, 0.5);
        _document.Text().Should().Be(once);

        for (var i = 0; i < 1000; i++)
            front.SetColour(i % 2 == 0 ? Moss : Rust, 0.5);
        _document.Text().Should().Be(once);

        var again = _document.Reloaded();
        again.Item("front").SetColour(Rust, 0.5);
        again.Text().Should().Be(once);
    }

    [Fact]
    public void UndoingEachEditGivesTheFileBack()
    {
        Front.SetColour(Rust, 0.5);
        Front.SetWireframe(new BoundaryCurveAppearance { Style = Line("red") });
        Front.SetVisible(false);

        Front.ClearColour();
        Front.ClearWireframe();
        Front.SetVisible(true);
        _document.Text().Should().Be(Text);
    }

    [Fact]
    public void AFileWithoutStylesGetsAPresentationAndLosesItAgain()
    {
        var plain = string.Join('\n', Text.Split('\n').Where(line => !IsStyle(line)));
        var document = Samples.FromText(
            plain.Replace("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "CONFIG_CONTROL_DESIGN"));
        var records = document.Records();

        document.Item("top").SetColour(Rust);
        document.Item("front").SetColour(Moss);
        document.ShouldBeSound().All<Mim.MechanicalDesignGeometricPresentationRepresentation>().Should().ContainSingle()
            .Which.ContextOfItems.Instance.Number.Should().Be(23);
        document.Header.Schemas.Should().HaveCount(2);
        document.Warnings.Should().ContainSingle().Which.Code.Should().Be("schema-extended");

        document.Item("top").ClearColour();
        document.Item("front").ClearColour();
        document.Records().Should().Equal(records);

        static bool IsStyle(string line) =>
            line.Contains("STYLE") || line.Contains("COLOUR") || line.Contains("PRESENTATION_LAYER") ||
            line.Contains("MECHANICAL_DESIGN");
    }

    [Fact]
    public void AColourAndAWireframeLeaveEachOtherAlone()
    {
        var document = Samples.Bracket();
        var top = document.Item("top");
        top.SetColour(Rust);
        top.GetAppearance().Wireframe.Styles.Should().HaveCount(5);

        top.SetWireframe(new SilhouetteCurveAppearance { Style = Line("green") });
        top.GetAppearance().Rgb.Should().Be(Rust);

        top.ClearColour();
        var appearance = document.ShouldBeSound().Item("top").GetAppearance();
        appearance.Rgb.Should().BeNull();
        appearance.Wireframe.Styles.Should().ContainSingle().Which.Style.Colour.Name.Should().Be("green");
    }

    [Fact]
    public void TransparencyKeepsTheInheritedColour()
    {
        Front.SetTransparency(0.25);
        Front.GetAppearance().ToString().Should().Be("#999999, transparency 0.25");
        Front.SetTransparency(0);
        _document.ShouldBeSound().Count("surface_style_rendering").Should().Be(0);
    }

    [Fact]
    public void RecolouringKeepsReflectanceAndPaintsBothSides()
    {
        var document = And("""
            #200=SURFACE_STYLE_REFLECTANCE_AMBIENT(0.4);
            #201=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.DOT_SHADING.,#157,(#200));
            #202=SURFACE_SIDE_STYLE('',(#201));#203=SURFACE_STYLE_USAGE(.POSITIVE.,#202);#204=SURFACE_STYLE_USAGE(.NEGATIVE.,#153);
            #205=PRESENTATION_STYLE_ASSIGNMENT((#204,#203));#206=STYLED_ITEM('',(#205),#98);
            """);
        document.Item("front").GetAppearance().Rgb.Should().Be(Amber);
        document.Item("front").SetColour(Rust);

        var saved = document.ShouldBeSound();
        saved.All<SurfaceColour>().Where(colour => colour.AssignedColour.Rgb == Rust).Select(colour => colour.Side)
            .Should().BeEquivalentTo("positive", "negative");
        saved.Records().Should().ContainMatch("*(.DOT_SHADING.,#207,(#200));");
    }

    [Fact]
    public void AnEdgeGetsACurveStyle()
    {
        var edge = _document.Instances.First(one => one.Is("edge_curve")).As<RepresentationItem>();
        edge.GetAppearance().Rgb.Should().BeNull();
        edge.SetColour(Rust);
        _document.ShouldBeSound().All<CurveAppearance>().Single().Colour.Rgb.Should().Be(Rust);
        edge.GetAppearance().Rgb.Should().Be(Rust);
        _document.ShouldRefuse(() => edge.SetColour(Moss, 0.5), "*curve*transparent*");

        edge.ClearColour();
        _document.Text().Should().Be(Text);
    }

    [Fact]
    public void ClearingKeepsAStyledItemThatALayerOrAnotherStyleNeeds()
    {
        var document = And("#200=PRESENTATION_LAYER_ASSIGNMENT('Styled','',(#164));");
        document.Item("top").ClearColour();
        document.Item("body").ClearColour();

        var saved = document.ShouldBeSound();
        saved.Item("top").GetAppearance().Rgb.Should().BeNull();
        saved.Item("top").Layers.Select(layer => layer.Id).Should().Equal("Machined", "Styled");
        saved.Item("top").GetAppearance(saved.Occurrences()[1]).Rgb.Should().Be(Blue);

        document.RemoveLayer("Styled");
        document.Item(174).ClearColour();
        document.ShouldBeSound().Count("styled_item").Should().Be(0);
    }

    [Fact]
    public void TheStyleOfAnOccurrenceIsChangedThroughItsStyledItem()
    {
        var right = _document.Occurrences()[1];
        _document.Item("body").SetColour(Moss);
        Front.GetAppearance(right).Rgb.Should().Be(Blue);

        Front.GetAppearance(right).StyledItem.SetColour(Rust);
        var saved = _document.ShouldBeSound();
        saved.Occurrences().Select(block => saved.Item("front").GetAppearance(block).Rgb).Should().Equal(Moss, Rust);
    }

    [Fact]
    public void HidingKeepsTheColourAndShowingLeavesOthersHidden()
    {
        var document = And("#200=INVISIBILITY((#164,#174));");
        document.Item("front").SetVisible(false);
        document.Item("front").SetVisible(false);
        document.Item("top").SetVisible(true);

        var saved = document.ShouldBeSound();
        saved.Item("front").GetAppearance().ToString().Should().Be("#999999, hidden");
        saved.Occurrences().Select(block => saved.Item("top").GetAppearance(block).IsVisible)
            .Should().Equal(true, false);
        saved.Count("invisibility").Should().Be(2);
    }

    [Theory]
    [InlineData(255, 0, "*green is 255, but must be between 0 and 1*")]
    [InlineData(double.NaN, 0, "*green is NaN*")]
    [InlineData(0.5, -0.1, "*transparency is -0.1*")]
    [InlineData(0.5, 30, "*transparency is 30*")]
    public void NumbersOutOfRangeAreRefused(double green, double transparency, string message)
    {
        _document.ShouldRefuse(() => Front.SetColour(new(0, green, 0), transparency), message);
        Front.SetColour(new(0, 0.5, 0));
        _document.ShouldBeSound().Item("front").GetAppearance().Rgb.Should().Be(new Rgb(0, 0.5, 0));
    }

    [Fact]
    public void WhatAFileCannotHoldIsRefused()
    {
        var document = And("#200=PLANE('stray',#130);");
        var front = document.Item("front");
        document.ShouldRefuse(() => document.Item("stray").SetColour(Rust), "#200 plane*no representation*");
        document.ShouldRefuse(() => document.Item("stray").SetTransparency(0.5), "*no colour*");
        document.ShouldRefuse(
            () => front.SetWireframe(new BoundaryCurveAppearance { Style = Line("mauve") }), "*mauve*");
        document.ShouldRefuse(
            () => front.SetWireframe(
                new BoundaryCurveAppearance { Style = Line("red") },
                new BoundaryCurveAppearance { Style = Line("blue") }),
            "*of the same kind*");
    }

    [Fact]
    public void AStyleThatWasEditedOtherwiseIsNotTakenForWhatItWas()
    {
        Front.SetColour(Rust);
        Front.GetAppearance().Colour.As<UserDefinedColour>().Blue = 1;
        _document.Item("back").SetColour(Rust);

        var saved = _document.ShouldBeSound();
        saved.Item("front").GetAppearance().Rgb.Should().Be(Rust with { Blue = 1 });
        saved.Item("back").GetAppearance().Rgb.Should().Be(Rust);
    }

    [Fact]
    public void AStyleAddedOtherwiseIsSeen()
    {
        Front.GetAppearance().Rgb.Should().Be(Steel);
        _document.Add(new Mim.StyledItem
        {
            Name = "",
            Styles = { _document.Get<Mim.PresentationStyleAssignment>(163) },
            Item = _document.Get<Mim.RepresentationItem>(127),
        });
        Front.GetAppearance().Rgb.Should().Be(Amber);
    }
}
