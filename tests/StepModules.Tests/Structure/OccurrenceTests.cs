using System.Text.Json;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;
using static StepModules.Tests.Structure.Assemblies;

namespace StepModules.Tests.Structure;

public class OccurrenceTests
{
    private const string RightLink = "'',$,#131,#137)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#146)";

    [Theory]
    [InlineData("assembly-and-part-one-product", "Block", "left block|right block")]
    [InlineData("top-uses-itself", "bench", "seat")]
    [InlineData("part-placed-by-mapped-items", "Stand", "copy 1|copy 2")]
    [InlineData("raw-material", "Block", "")]
    [InlineData("document-among-roots", "slat", "")]
    [InlineData("usage-names-shape", "bench", "seat")]
    [InlineData("names-in-description", "Stand", "FOOT_L|FOOT_R")]
    public void TheRootIsTheTrueOne(string file, string name, string labels)
    {
        var root = Reported(file).RootProducts.Should().ContainSingle().Subject;
        root.Name.Should().Be(name);
        string.Join("|", root.AllOccurrences.Select(one => one.Label)).Should().Be(labels);
        root.AllOccurrences.Should().NotContain(one => one.Faces.Count == 0 || one.Placement == null);
    }

    [Theory]
    [InlineData("top-uses-itself", "product_definition_usage.wr1")]
    [InlineData("usage-names-shape", "wrong-type")]
    public void AFaultyUsageIsAFinding(string file, string rule) => Reported(file).Errors().Should().Contain(rule);

    [Fact]
    public void ACycleThroughTheTopLeavesARoot() =>
        Stand.And("#200=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','loop',$,#11,#7,$);")
        .RootProducts.Should().ContainSingle().Which.Should().Match<Arm.Product>(
            root => root.Name == "Stand" && root.OccurrenceCount == 2);

    [Theory]
    [InlineData("'NAUO2',' ',' ',#7,#11,$", "Block")]
    [InlineData("'2','=>[0:1:1:2]','',#7,#11,$", "Block")]
    [InlineData("'2','2','',#7,#11,'R12'", "R12")]
    [InlineData("'FOOT_2','','',#7,#11,$", "FOOT_2")]
    [InlineData("'2','100-200','spare',#7,#11,$", "100-200")]
    public void ALabelTellsSomething(string usage, string label) =>
        StandWith("'2','right block',$,#7,#11,$", usage).Product("Stand").Occurrences[1].Label.Should().Be(label);

    [Fact]
    public void AnOccurrenceHasItsUsagesTexts()
    {
        var foot = Reported("names-in-description").Product("Stand").Occurrences[1];
        (foot.Id, foot.Name, foot.Description, foot.Designator)
            .Should().Be(("1", "Next assembly relationship", "FOOT_R", null));
    }

    [Fact]
    public void OccurrencesAreEqualByTheirPath()
    {
        var top = Nested(levels: 3, uses: 2).Product("L0");
        var all = top.AllOccurrences;
        top.Name = "renamed";
        top.Instance.Document.ApplyChanges();
        all.Should().HaveCount(14).And.OnlyHaveUniqueItems().And.Equal(top.AllOccurrences);
        (all[1] == top.Occurrences[0].Occurrences[0]).Should().BeTrue();
        all[1].Instance.Should().Be(all[8].Instance);
    }

    [Fact]
    public void ASharedAssemblyIsCountedAndNotExpanded()
    {
        var top = Nested(levels: 40, uses: 2).RootProducts.Single();
        top.OccurrenceCount.Should().Be((1L << 41) - 2);
        top.Invoking(one => one.AllOccurrences).Should().Throw<StepException>()
            .WithMessage("*L0 has 2,199,023,255,550 occurrences*1,000,000*");
        Nested(levels: 70, uses: 2).RootProducts.Single().OccurrenceCount.Should().Be(long.MaxValue);
    }

    [Fact]
    public void ADeepAssemblyNeedsNoStack()
    {
        var top = Nested(levels: 10_000, uses: 1).RootProducts.Single();
        top.AllOccurrences[^1].Placement.Origin.ShouldBeNear(10_000, 0, 0);
        top.AllOccurrences[^1].Should().Be(top.AllOccurrences[^1]);
    }

    [Theory]
    [InlineData("#131,#137", "#130,#136")]
    [InlineData("#137,#131", "#136,#130")]
    [InlineData("#131,#137", "#136,#130")]
    [InlineData("#137,#131", "#130,#136")]
    public void ReversedShapesAndExchangedAxesPlaceAlike(string shapes, string axes)
    {
        var expected = Stand.Load().Product("Stand").Occurrences[1].Placement;
        var document = StandWith(RightLink, RightLink.Replace("#131,#137", shapes), "$,#130,#136)", $"$,{axes})");
        expected.Origin.Length.Should().BePositive();
        document.Product("Stand").Occurrences[1].Placement.ToArray().Should().Equal(expected.ToArray());
    }

    [Fact]
    public void AnOperatorTurnsAndScales()
    {
        var document = StandWith("#146=ITEM_DEFINED_TRANSFORMATION('',$,#130,#136);", """
            #146=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,#300,#301,#302,2.,$);
            #300=DIRECTION('',(0.,1.,0.));#301=DIRECTION('',(-1.,0.,0.));#302=CARTESIAN_POINT('',(5.,0.,0.));
            """);
        document.Product("Stand").Occurrences[1].Placement.Apply(new(1, 2, 3)).ShouldBeNear(1, 2, 6);
    }

    [Fact]
    public void AUsageWithoutAPlacementHasNone() => Stand.And("#200=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#7,#11,$);")
        .Product("Stand").Occurrences[2].Placement.Should().BeNull();

    [SharedFact]
    public void RealAssembliesHaveTheExpectedOccurrences()
    {
        var files = Directory.GetFiles(Repository.Shared("assemblies"), "*.step");
        files.Should().NotBeEmpty();
        foreach (var file in files)
        {
            using var report = JsonDocument.Parse(File.ReadAllText(Path.ChangeExtension(file, "expected.json")));
            var expected = report.RootElement.GetProperty("occurrences").EnumerateArray()
                .ToDictionary(row => string.Join("/", row.GetProperty("path").EnumerateArray()));
            var found = StepDocument.Load(file).RootProducts.SelectMany(root => root.AllOccurrences)
                .Where(one => one.Product is not null).ToDictionary(PathOf);
            found.Keys.Should().BeEquivalentTo(expected.Keys, file);
            foreach (var (path, row) in expected)
            {
                found[path].Product.Instance.Number.Should().Be(row.GetProperty("product").GetInt64(), file);
                found[path].Placement.ToArray().Should().Equal(
                    row.GetProperty("matrix").Deserialize<double[]>(), (ours, theirs) =>
                        Math.Abs(ours - theirs) < 1e-5, file);
            }
        }

        static string PathOf(Occurrence one) =>
            (one.Parent is null ? "" : PathOf(one.Parent) + "/") + one.Instance.Number;
    }
}
