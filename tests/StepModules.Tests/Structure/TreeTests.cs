using StepModules.Tests.Documents;
using StepModules.Tests.Editing;
using static StepModules.Tests.Structure.Assemblies;

namespace StepModules.Tests.Structure;

public sealed class TreeTests : IDisposable
{
    private const string Reference = "#207=APPLIED_DOCUMENT_REFERENCE(#202,'',(#11));";
    private const string Definition = "#211=PROPERTY_DEFINITION_REPRESENTATION(#210,#131);";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void QuantitiesMultiplyWithoutExpanding()
    {
        var tree = Nested(levels: 40, uses: 2).GetTree();
        tree.GetBillOfMaterials().Select(line => (line.Product.Name, line.Quantity)).Should()
            .Equal(("L40", Math.Pow(2, 40)));
        tree.GetIndentedBillOfMaterials().Should().HaveCount(41).And.Subject.ElementAt(3).Should().Match<BillLine>(
            line => line.Depth == 3 && line.Quantity == 2 && line.TotalQuantity == 8);
        tree.GetNodes(depth: 2).Should().HaveCount(7);
        tree.Invoking(one => one.GetNodes(depth: 20)).Should().Throw<StepException>().WithMessage("*1,000,000*");
    }

    [Fact]
    public void AQuantifiedUsageCountsAsItsNumber() => Stand.And("""
            #200=(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()PRODUCT_DEFINITION_RELATIONSHIP('3','',$,#7,#11)
            PRODUCT_DEFINITION_USAGE()QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#201));#201=MEASURE_WITH_UNIT(COUNT_MEASURE(5.),#202);
            #202=CONTEXT_DEPENDENT_UNIT(#203,'pieces');#203=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
            """).GetTree().GetBillOfMaterials().Should().ContainSingle().Which.Quantity.Should().Be(7);

    [Theory]
    [InlineData("assembly-and-part-one-product", "2 × Block", "A", null)]
    [InlineData("part-placed-by-mapped-items", "2 × Block", "A", null)]
    [InlineData("raw-material", "1 × Block", "A", "Bar stock")]
    [InlineData("top-uses-itself", "1 × slat", "1", null)]
    public void TheBillListsPartsAlone(string file, string text, string revision, string? material) =>
        Reported(file).GetTree().GetBillOfMaterials()
            .Select(line => (line.ToString(), line.Revision, line.Material?.Name))
            .Should().Equal((text, revision, material));

    [Theory]
    [InlineData(Definition, "")]
    [InlineData(Reference, "")]
    [InlineData("ASSIGNMENT('block-shape.stp'", "ASSIGNMENT(''")]
    [InlineData(Definition, "", Reference, """
        #207=APPLIED_DOCUMENT_REFERENCE(#300,'',(#11));#300=DOCUMENT('','',$,#201);#302=PRODUCT('doc','doc',$,(#3));
        #301=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#300,#303);#303=PRODUCT_DEFINITION_FORMATION('1',$,#302);
        #304=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('1',$,#303,#4,(#202));
        """)]
    [InlineData(Definition, "", Reference, "", "#11=PRODUCT_DEFINITION('design',$,#10,#4);", """
        #11=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('design',$,#10,#4,(#300));
        #300=DOCUMENT('1','block-shape.stp','',#301);#301=DOCUMENT_TYPE('cad_filename');
        """)]
    public void EachRouteToAFileIsRead(params string[] changes) => ReportedWith("part-in-other-file", changes)
        .RootProducts.Should().ContainSingle().Which.Occurrences[0].Product.ExternalFile.Should().Be("block-shape.stp");

    [Fact]
    public void APartWithItsOwnShapeIsInNoOtherFile() =>
        Stand.And("#201=DOCUMENT_TYPE('');#202=DOCUMENT_FILE('block.prt','',$,#201,'',$);" + Reference)
            .Product("Block").ExternalFile.Should().BeNull();

    [Theory]
    [InlineData("parts/slat.step")]
    [InlineData(@"C:\\Work\\PARTS\\Slat.STEP")]
    [InlineData("../top/./parts/slat.step")]
    [InlineData("file:///home/someone/parts/slat.step")]
    public void ANameIsForgiven(string name)
    {
        var tree = Follow(name, slatAt: "top/parts/slat.step");
        tree.Roots[0].Children.Should().ContainSingle().Which.Faces.Should().ContainSingle();
        tree.Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData("../slat.step", "no such file within")]
    [InlineData("ROOT/slat.step", "no such file within")]
    [InlineData("https://parts.invalid/bench.step", "URL")]
    [InlineData("bench.step", "inside itself")]
    public void WhatIsNotFollowedIsAWarning(string name, string reason)
    {
        var tree = Follow(name.Replace("ROOT", _folder.Root.Replace('\\', '/')), slatAt: "slat.step");
        tree.Documents.Should().ContainSingle();
        tree.GetNodes().Should().NotContain(node => node.Faces.Count > 0);
        tree.Warnings.Should().ContainSingle().Which.Should().Contain(reason);
    }

    [LinuxFact]
    public void ALinkDoesNotLeadOutOfTheFolder()
    {
        Directory.CreateDirectory(_folder.PathOf("top"));
        File.CreateSymbolicLink(_folder.PathOf("top/link.step"), _folder.PathOf("slat.step"));
        Follow("link.step", slatAt: "slat.step").Documents.Should().ContainSingle();
    }

    [Fact]
    public void ACycleEndsEvenIfTheResolverLoadsAnew()
    {
        var tree = Reported("external-bench").GetTree(new Always(() => Reported("external-bench")));
        tree.OccurrenceCount.Should().Be(2);
        tree.Warnings.Should().ContainSingle().Which.Should().Contain("inside itself");
    }

    [Fact]
    public void ABrokenFileIsAWarning() =>
        Reported("external-bench").GetTree(new Always(() => Samples.FromText("no STEP")))
        .Warnings.Should().ContainSingle().Which.Should().Contain("'external-slat.step' is not followed");

    // The numbers of faces are Open CASCADE's.
    [SharedTheory]
    [InlineData("split-proe/s1_pe_214.stp", 173)]
    [InlineData("split-nx/s1-tu-203.stp", 180)]
    public void ASplitAssemblyHasAllItsFaces(string file, int faces)
    {
        var path = Repository.Shared("assemblies/" + file);
        var tree = StepDocument.Load(path).GetTree(new FolderResolver(Path.GetDirectoryName(path)));
        tree.GetNodes().Sum(node => node.Faces.Count).Should().Be(faces);
        tree.GetBillOfMaterials().Select(line => line.Quantity).Order().Should().Equal(1, 1, 1, 1, 1, 2, 2, 2);
    }

    [SharedFact]
    public void PlacementsGiveTheCentroidsThatTheExporterWrote()
    {
        var document = StepDocument.Load(Repository.Shared("assemblies/split-nx/s1-tu-203.stp"));
        var written = document.All<Mim.Properties.PropertyDefinitionRepresentation>()
            .Where(link => link.Instance.References[0].GetParameter("name").Text == "assembly validation property")
            .ToList();
        written.Should().HaveCount(10);
        foreach (var link in written)
        {
            var owner = link.Instance.References[0];
            while (!owner.Is("product"))
                owner = owner.References[0];
            var children = owner.As<Arm.Product>().Occurrences;
            var item = link.UsedRepresentation.Items[0].Instance;
            if (item.As<Mim.CartesianPoint>()?.Coordinates is [var x, var y, var z])
            {
                var sum = children.Aggregate(
                    default(Xyz), (all, child) => all + child.LocalPlacement.Apply(new(10, 10, 10)));
                (sum * (1.0 / children.Count)).ShouldBeNear(x, y, z);
            }
            else
            {
                item.GetParameter("value_component").Inner.Real.Should().Be(children.Count);
            }
        }
    }

    private AssemblyTree Follow(string name, string slatAt)
    {
        var bench = _folder.PathOf("top/bench.step");
        Directory.CreateDirectory(_folder.PathOf("top/parts"));
        File.Copy(Repository.Case("reported/external-slat.step"), _folder.PathOf(slatAt));
        ReportedWith("external-bench", "('external-slat.step'", $"('{name}'").Save(bench);
        return StepDocument.Load(bench).GetTree(new FolderResolver(_folder.PathOf("top")));
    }

    private sealed class Always(Func<StepDocument> load) : IFileResolver
    {
        public StepDocument Resolve(string name, StepDocument referrer) => load();
    }
}
