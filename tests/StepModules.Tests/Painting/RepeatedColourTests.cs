using StepModules.Arm;

namespace StepModules.Tests.Painting;

public class RepeatedColourTests
{
    private static readonly Rgb Red = Rgb.Parse("#CC3300");

    [Theory]
    [InlineData("nothing")]
    [InlineData("replace")]
    [InlineData("change in place")]
    [InlineData("clear")]
    [InlineData("undo")]
    public void A_colour_that_was_used_before_is_right_whatever_became_of_its_style(string between)
    {
        var document = StepDocument.Load(Repository.PathOf("tests/samples/assembly.step"));
        document.UndoLimit = 1;
        var (first, second) = (Face(document, 88), Face(document, 98));
        first.SetColour(Red);
        if (between == "replace")
            document.ReplaceColour(Red, Rgb.Parse("blue"));
        else if (between == "change in place")
            first.GetAppearance().Colour.Instance.As<Mim.ColourRgb>().Blue = 1;
        else if (between == "clear")
            first.ClearColour();
        else if (between == "undo")
            document.Undo();

        second.SetColour(Red);

        var saved = new MemoryStream();
        document.Save(saved);
        Face(StepDocument.Load(saved.ToArray()), 98).GetAppearance().Rgb.Should().Be(Red);
        document.Validate().Findings.Should().BeEmpty();
    }

    private static RepresentationItem Face(StepDocument document, long number) =>
        document.Find(number).As<RepresentationItem>();
}
