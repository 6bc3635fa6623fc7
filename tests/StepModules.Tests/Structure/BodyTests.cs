using StepModules.Tests.Editing;
using static StepModules.Tests.Structure.Assemblies;

namespace StepModules.Tests.Structure;

public class BodyTests
{
    [Theory]
    [InlineData("exact-and-mesh", 1, 0, 6, "#3366CC")]
    [InlineData("scope-on-solid", 1, 0, 6, "#999999")]
    [InlineData("sheets-in-geometric-set", 0, 1, 1, "#009933")]
    [InlineData("shape-linked-by-other-relationship", 0, 1, 1, "#009933")]
    [InlineData("trimmed-surface-as-face", 0, 1, 1, "#009933")]
    public void APartHasAllItsFaces(string file, int solids, int sheets, int faces, string colour)
    {
        var part = Reported(file).RootProducts.Single();
        (part.Solids.Count, part.Sheets.Count, part.Faces.Count).Should().Be((solids, sheets, faces));
        part.Bodies.SelectMany(body => body.Faces).Should().Equal(part.Faces);
        part.Faces.Select(face => face.GetAppearance().Rgb?.ToHex()).Should().AllBe(colour);
    }

    [Fact]
    public void AFeaturesToolIsNoPartOfThePart() =>
        Reported("feature-tool-counted-as-part").Product("slat").Faces.Should().ContainSingle();

    [Fact]
    public void AMeshLooksLikeItsTwin() =>
        Reported("exact-and-mesh").Item(202).GetAppearance().Rgb.Should().Be(Rgb.Parse("#3366CC"));

    [Fact]
    public void AMeshIsATwinByItsFacesLinksAlone() =>
        ReportedWith("exact-and-mesh", "#207),#128)", "#207),$)").Product("Block").Solids.Should().ContainSingle();

    [Fact]
    public void AMeshWithoutItsOriginalIsABody() =>
        ReportedWith("exact-and-mesh", "(#130,#128,#208)", "(#130,#208)").Product("Block").Solids.Should()
            .ContainSingle()
            .Which.Instance.Number.Should().Be(208);

    [Fact]
    public void ABlockHasTwelveEdgesAndNoCurves()
    {
        var block = Stand.Load().Product("Block");
        block.Edges.Select(edge => edge.Instance.TypeName).Should().HaveCount(12).And.AllBe("edge_curve");
        block.Faces[0].Edges.Should().HaveCount(4);
        block.Curves.Should().BeEmpty();
    }

    [Fact]
    public void CurvesAreFoundInSetsAndWireframes()
    {
        var edge = Stand.Load().Product("Block").Edges[0].Instance.Number;
        var block = Stand.And($"""
            #200=CIRCLE('sketch',#130,5.);#201=TRIMMED_CURVE('arc',#200,(0.),(1.),.T.,.PARAMETER.);
            #202=GEOMETRIC_CURVE_SET('',(#201,#129));#203=CONNECTED_EDGE_SET('',(#{edge}));
            #204=EDGE_BASED_WIREFRAME_MODEL('',(#203));#205=SHAPE_REPRESENTATION('',(#202,#204,#78,#127),#23);
            #206=SHAPE_REPRESENTATION_RELATIONSHIP('','',#131,#205);
            """).Product("Block");
        block.Curves.Select(curve => curve.Instance.Number).Should().Equal(201, edge);
        block.Sheets.Should().BeEmpty("the face and the shell that are listed belong to the solid");
    }
}
