using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;
using static StepModules.Tests.Structure.Assemblies;

namespace StepModules.Tests.Structure;

public class FaceTests
{
    private const string Circle = "CIRCLE('',#4,1.)";

    private const string SplineCircle = """
        (BOUNDED_CURVE()B_SPLINE_CURVE(2,(#6,#41,#42,#43,#44,#45,#6),.UNSPECIFIED.,.T.,.F.)
        B_SPLINE_CURVE_WITH_KNOTS((3,2,2,3),(0.,1.,2.,3.),.UNSPECIFIED.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()
        RATIONAL_B_SPLINE_CURVE((1.,0.5,1.,0.5,1.,0.5,1.))REPRESENTATION_ITEM(''))
        """;

    [Theory]
    [InlineData(0, 0, 1, "top")]
    [InlineData(0, 0, -3, "bottom")]
    [InlineData(0, -1, 0, "front")]
    [InlineData(1, 0, 0, "right")]
    public void TheOutermostFaceIsFound(double x, double y, double z, string name) =>
        Stand.Load().Product("Block").Faces.Outermost(new(x, y, z)).Should().ContainSingle().Which.Name.Should()
            .Be(name);

    [Fact]
    public void AFaceHasItsBoundsInThePartAndInTheAssembly()
    {
        var document = Stand.Load();
        var (top, right) = (document.Item("top"), document.Product("Stand").Occurrences[1]);
        top.GetGeometry().ToString().Should().Be("plane, normal (0, 0, 1)");
        top.GetGeometry().Min.ShouldBeNear(0, 0, 10);
        top.GetGeometry().Max.ShouldBeNear(40, 30, 10);
        top.GetGeometry(right).Min.Should().Be(right.Placement.Origin + new Xyz(0, 0, 10));
        top.GetGeometry(right).Contains(right.Placement.Apply(new(39, 1, 10))).Should().BeTrue();
        top.GetGeometry(right).Contains(new(1, 1, 10)).Should().BeFalse();
        document.Item("body").GetGeometry().Should().BeNull();
    }

    [Theory]
    [InlineData(5, 5, 10, "top")]
    [InlineData(5, 0, 10, "top front")]
    [InlineData(41, 5, 10, "")]
    [InlineData(5, 5, 5, "")]
    public void APointFindsTheFacesThatItIsOn(double x, double y, double z, string names) =>
        string.Join(" ", Stand.Load().Product("Block").Faces.Through(new(x, y, z)).Select(face => face.Name)).Should()
            .Be(names);

    [Theory]
    [InlineData(Circle)]
    [InlineData(SplineCircle)]
    [InlineData("ELLIPSE('',#4,1.,1.)")]
    public void ARoundEdgeIsFollowed(string curve)
    {
        var washer = Washer(curve).Item("ring").GetGeometry();
        washer.Contains(new(-17.9, -17.9, 0)).Should().BeTrue();
        washer.Contains(new(-18, -18, 0)).Should().BeFalse("that is beyond the radius of 25.4");
        washer.Contains(new(0, 12, 0)).Should().BeFalse("that is in the hole");
        washer.Contains(new(0, 13, 0)).Should().BeTrue();
    }

    [Fact]
    public void RadiiAreInMillimetres()
    {
        var faces = Washer(Circle).Item(30).Faces;
        var bore = faces.OfKind(SurfaceKind.Cylinder).WithRadius(12.7).Should().ContainSingle().Subject.GetGeometry();
        (bore.Axis, bore.Normal, bore.IsConcave).Should().Be((new Xyz(0, 0, 1), null, true));
        faces.WithRadius(0.5).Should().BeEmpty();
    }

    [Fact]
    public void AVoidsFacesLookIntoIt() => StandWith(
            "MANIFOLD_SOLID_BREP('body',#127)",
                "MANIFOLD_SOLID_BREP('body',#300);#300=ORIENTED_CLOSED_SHELL('',*,#127,.F.)")
        .Item("top").GetGeometry().Normal.ShouldBeNear(0, 0, -1);

    [Fact]
    public void AFacetWithoutASurfaceIsAPlane() => Samples.FromRecords("""
        #1=CARTESIAN_POINT('',(0.,0.,2.));#2=CARTESIAN_POINT('',(0.,1.,2.));#3=CARTESIAN_POINT('',(1.,0.,2.));
        #4=POLY_LOOP('',(#1,#2,#3));#5=FACE_OUTER_BOUND('',#4,.T.);#6=FACE('',(#5));
        """).Item(6).GetGeometry().ToString().Should().Be("plane, normal (0, 0, -1)");

    [Fact]
    public void MeshesAndLoneSurfacesHaveBounds()
    {
        var mesh = Reported("exact-and-mesh").Item(202).GetGeometry();
        (mesh.Kind, mesh.Min, mesh.Max).Should().Be((SurfaceKind.Mesh, new Xyz(0, 0, 10), new Xyz(40, 30, 10)));
        var cloth = Reported("trimmed-surface-as-face").Item("cloth").GetGeometry();
        (cloth.Kind, (cloth.Max - cloth.Min).Value.Length).Should().Be((SurfaceKind.Plane, 50));
    }

    // A face at the very bottom of a solid cannot look up, nor one at the very top down.
    [SharedTheory]
    [InlineData("solidworks-2")]
    [InlineData("creo-3")]
    [InlineData("inventor-1")]
    [InlineData("ideas-1")]
    public void RealNormalsPointOutwards(string file)
    {
        var checks = 0;
        foreach (var solid in StepDocument.Load(Repository.Shared($"assemblies/{file}.step")).All<Product>()
            .SelectMany(part => part.Solids))
        {
            var faces = solid.Faces.Select(face => face.GetGeometry()).ToList();
            var (lowest, highest) = (faces.Min(face => face.Min?.Z), faces.Max(face => face.Max?.Z));
            foreach (var face in faces.Where(face => face.Normal is { Z: > 0.999 or < -0.999 }))
            {
                var outermost = face.Normal.Value.Z > 0 ? lowest : highest;
                Math.Abs(face.Origin.Value.Z - outermost.Value).Should().BeGreaterThan(1e-6);
                checks++;
            }
        }

        checks.Should().BePositive();
    }

    /// <summary>In inches: a flat ring between the radii 0.5 and 1, and the wall of its hole.</summary>
    private static StepDocument Washer(string outerCurve) => Samples.FromRecords($"""
        #1=CARTESIAN_POINT('',(0.,0.,0.));#4=AXIS2_PLACEMENT_3D('',#1,$,$);#5={outerCurve};
        #6=CARTESIAN_POINT('',(1.,0.,0.));#7=VERTEX_POINT('',#6);#8=EDGE_CURVE('',#7,#7,#5,.T.);
        #9=ORIENTED_EDGE('',*,*,#8,.T.);#10=EDGE_LOOP('',(#9));#11=FACE_OUTER_BOUND('',#10,.T.);
        #12=CIRCLE('',#4,0.5);#13=CARTESIAN_POINT('',(0.5,0.,0.));#14=VERTEX_POINT('',#13);
        #15=CARTESIAN_POINT('',(0.,-0.5,0.));#16=VERTEX_POINT('',#15);
        #17=EDGE_CURVE('',#14,#16,#12,.T.);#18=EDGE_CURVE('',#14,#16,#12,.F.);
        #19=ORIENTED_EDGE('',*,*,#17,.F.);#20=ORIENTED_EDGE('',*,*,#18,.T.);#21=EDGE_LOOP('',(#19,#20));
        #22=FACE_BOUND('',#21,.T.);#23=PLANE('',#4);#24=ADVANCED_FACE('ring',(#11,#22),#23,.T.);
        #25=CYLINDRICAL_SURFACE('',#4,0.5);#26=ADVANCED_FACE('bore',(#22),#25,.F.);#27=OPEN_SHELL('',(#24,#26));
        #30=SHELL_BASED_SURFACE_MODEL('',(#27));#31=SHAPE_REPRESENTATION('',(#30),#32);
        #32=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#33));#33=(CONVERSION_BASED_UNIT('INCH',#34)LENGTH_UNIT()NAMED_UNIT(#36));
        #34=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#35);#35=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
        #36=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
        #41=CARTESIAN_POINT('',(1.,1.7320508,0.));#42=CARTESIAN_POINT('',(-0.5,0.8660254,0.));
        #43=CARTESIAN_POINT('',(-2.,0.,0.));#44=CARTESIAN_POINT('',(-0.5,-0.8660254,0.));
        #45=CARTESIAN_POINT('',(1.,-1.7320508,0.));
        """);
}
