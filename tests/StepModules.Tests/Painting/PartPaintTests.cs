using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Painting;

public class PartPaintTests
{
    [Fact]
    public void AnOptionKeepsInnerAndOccurrenceStyles()
    {
        var document = Stand.Load();
        document.Product("Block").SetColour(Stand.Rust, options: PaintOptions.KeepInnerStyles);

        Seen(document.ShouldBeSound()).Should().Equal("5 #CC3300, 1 #FF9900", "5 #3366CC, 1 #FF9900");
    }

    [Fact]
    public void ATransparencyAloneKeepsEachColour()
    {
        var document = Stand.Load();
        document.Product("Stand").SetTransparency(0.5);

        Seen(document.ShouldBeSound()).Should().Equal(
            "5 #999999, transparency 0.5, 1 #FF9900, transparency 0.5",
            "5 #3366CC, transparency 0.5, 1 #FF9900, transparency 0.5");
    }

    [Fact]
    public void AnOccurrenceWithColouredFacesWarnsUnlessItMayBeCopied()
    {
        var (inPlace, copied) = (Stand.Load(), Stand.Load());
        inPlace.Occurrences()[0].SetColour(Stand.Rust);
        copied.Occurrences()[0].SetColour(Stand.Rust, options: PaintOptions.MakeUnique);

        inPlace.Warnings.Should().ContainSingle().Which.Message.Should().Contain("its faces have colours of their own");
        copied.Warnings.Should().BeEmpty();
        foreach (var document in new[] { inPlace, copied })
            Seen(document.ShouldBeSound()).Should().Equal("6 #CC3300", "5 #3366CC, 1 #FF9900");

        var (copy, original) = (copied.Occurrences()[0].Product, copied.Occurrences()[1].Product);
        (copy.Name, copy.Id, original.Id).Should().Be(("Block", "P-200-2", "P-200"));
        copy.Categories.Should().NotBeEmpty().And.Equal(original.Categories);
        copy.Faces.Select(face => face.Layers.Count)
            .Should().Contain(1).And.Equal(original.Faces.Select(face => face.Layers.Count));
        copied.Count("cartesian_point").Should().Be(inPlace.Count("cartesian_point"));
    }

    [Fact]
    public void PaintingAnAssemblyNamesThePartsThatAreUsedOutsideIt()
    {
        var document = Stand.And("""
            #900=PRODUCT('B','Bench',$,(#3));
            #901=PRODUCT_DEFINITION_FORMATION('1',$,#900);
            #902=PRODUCT_DEFINITION('design',$,#901,#4);
            #903=NEXT_ASSEMBLY_USAGE_OCCURRENCE('9','spare',$,#902,#11,$);
            """);
        document.Product("Stand").SetColour(Stand.Rust);

        document.Warnings.Should().ContainSingle()
            .Which.Message.Should().StartWith("'Block' is also used outside 'Stand'");
    }

    [Fact]
    public void ReplacingAColourThatIsNotThereWarns()
    {
        var document = Stand.Load();

        document.ReplaceColour(Stand.Moss, Stand.Rust).Should().Be(0);
        document.ReplaceColour(Stand.Blue, Stand.Rust).Should().Be(1);

        document.Warnings.Should().ContainSingle().Which.Code.Should().Be("no-such-colour");
        Seen(document.ShouldBeSound())[1].Should().Be("5 #CC3300, 1 #FF9900");
    }

    [Fact]
    public void FunctionsColourPartsAndFaces()
    {
        var document = Stand.Load();
        document.ColourParts(part => part.Name == "Block" ? Stand.Moss : null);
        document.ColourFaces(face => face.Name == "top" ? Stand.Rust : null);

        Seen(document.ShouldBeSound()).Should().AllBe("5 #339966, 1 #CC3300");
    }

    [Fact]
    public void ColoursAndLayersAreCopiedByGeometry()
    {
        var later = Stand.Load();
        later.StripColours();
        later.RemoveLayer("Machined");
        later.Count("colour").Should().Be(0);

        var report = later.CopyAppearanceFrom(Stand.Load());

        (report.PartCount, report.FaceCount, report.UnmatchedFaces.Count, report.UnmatchedOccurrences.Count).Should()
            .Be((1, 6, 0, 1));
        Seen(later.ShouldBeSound()).Should().AllBe("5 #999999, 1 #FF9900");
        later.LayersById["Machined"].Single().LayeredElements.Should().HaveCount(2);
    }

    [SharedTheory]
    [InlineData("catia-1")]
    [InlineData("solidworks-1")]
    public void EachFaceOfARealFileFindsItself(string name)
    {
        var (earlier, later) = (Load(), Load());
        earlier.ColourFaces(face => Rgb.FromBytes((byte)face.Instance.Number, (byte)(face.Instance.Number >> 8), 7));

        later.CopyAppearanceFrom(earlier).UnmatchedFaces.Should().BeEmpty();

        Colours(later).Should().Equal(Colours(earlier));

        StepDocument Load() => StepDocument.Load(Repository.Shared($"assemblies/{name}.step"));

        static IEnumerable<Rgb?> Colours(StepDocument document) =>
            document.All<Product>().SelectMany(part => part.Faces).Select(face => face.GetAppearance().Rgb);
    }

    [OcctFact]
    public async Task OpenCascadeShowsAnAssignedColourBesideARendering()
    {
        var document = StepDocument.Load(Repository.Case("reported/fill-and-rendering.step"));
        foreach (var colour in document.All<SurfaceColour>().ToList())
            colour.AssignedColour = new PreDefinedColour { Name = "green" };

        foreach (var version in (int[])[8, 7])
            (await OpenCascadeSweepTests.Look(document, version)).Faces.Should().NotBeEmpty()
                .And.OnlyContain(face => face.Colour == "#00FF00");
    }

    [OcctFact]
    public async Task OpenCascadeShowsAPaintedPartWithOnePlaceInAnotherColour()
    {
        var document = Stand.Load();
        document.Product("Block").SetColour(Stand.Rust);
        document.Occurrences()[0].SetColour(Stand.Moss);

        document.Warnings.Should().BeEmpty();
        foreach (var version in (int[])[8, 7])
            (await OpenCascadeSweepTests.Look(document, version)).ToString().Should().Be("6 #339966, 6 #CC3300");
    }

    private static List<string> Seen(StepDocument document) => document.Occurrences().ConvertAll(place => string.Join(
        ", ",
        place.Faces.GroupBy(face => face.GetAppearance(place).ToString()).OrderByDescending(alike => alike.Count())
            .Select(alike => $"{alike.Count()} {alike.Key}")));
}
