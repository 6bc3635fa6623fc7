using StepModules.Arm;
using StepModules.Tests.Documents;
using static StepModules.Tests.Editing.Stand;

namespace StepModules.Tests.Editing;

public class ProductTests
{
    private readonly StepDocument _document = Load();

    [Fact]
    public void AProductHasItsOwnSolidsAndFaces()
    {
        var stand = _document.RootProducts.Should().ContainSingle().Subject;
        stand.Faces.Should().BeEmpty();
        stand.Occurrences.Select(one => (one.Name, one.Product.Name, one.Solids.Single().Name))
            .Should().Equal(("left block", "Block", "body"), ("right block", "Block", "body"));
        _document.Product("Block").Faces.Select(face => face.Name)
            .Should().Equal("top", "bottom", "front", "back", "left", "right");
        _document.Product("Block").Solids.Single().Faces.Should().Equal(stand.Occurrences[0].Faces);
    }

    [Fact]
    public void AnAssemblyInsideItselfComesToAnEnd() =>
        And("#200=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','loop',$,#11,#7,$);").Product("Stand").Occurrences
            .Should().HaveCount(2).And.OnlyContain(block => block.Occurrences.Count == 0);

    [Theory]
    [InlineData("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))", 1.0)]
    [InlineData("(CONVERSION_BASED_UNIT('FOOT',#3)LENGTH_UNIT()NAMED_UNIT(#9))", 0.3048)]
    [InlineData("(CONVERSION_BASED_UNIT('LOOP',#7)LENGTH_UNIT()NAMED_UNIT(#9))", null)]
    [InlineData("(CONTEXT_DEPENDENT_UNIT('metre')LENGTH_UNIT()NAMED_UNIT(#9))", null)]
    [InlineData("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))", null)]
    public void ALengthUnitIsFollowedToTheMetre(string unit, double? metres)
    {
        var found = Samples.FromRecords($"""
            #1=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#2));#2={unit};
            #3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(12.),#4);#4=(CONVERSION_BASED_UNIT('INCH',#5)LENGTH_UNIT()NAMED_UNIT(#9));
            #5=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#6);#6=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
            #7=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#2);#9=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
            """).Get<RepresentationContext>(1).LengthUnitInMetres;
        found.Should().BeApproximately(metres, 1e-12);
    }

    [Fact]
    public void TheCategoryTreeIsReadBothWays()
    {
        var hardware = _document.RootCategories.Should().ContainSingle().Subject;
        Names(hardware.Children).Should().Equal("part", "assembly");
        hardware.Products.Should().BeEmpty();
        hardware.AllProducts.Select(product => product.Name).Should().Equal("Block", "Stand");
        Names(_document.Product("Block").Categories).Should().Equal("part");
        Names(_document.Product("Block").AllCategories).Should().Equal("part", "hardware");
    }

    [Fact]
    public void ACategoryIsCreatedFilledMovedAndRemoved()
    {
        var spacers = new ProductCategory { Name = "spacers", Id = "S" };
        spacers.MoveTo(_document.Category("part"));
        spacers.Assign(_document.All<Product>());
        spacers.Name = "shims";
        _document.Category("part").MoveTo(_document.Category("assembly"));
        Names(_document.ShouldBeSound().Category("shims").Ancestors).Should().Equal("part", "assembly", "hardware");

        _document.Category("part").Remove();
        var saved = _document.ShouldBeSound();
        Names(saved.Product("Block").AllCategories).Should().Equal("shims", "assembly", "hardware");

        spacers.MoveTo(null);
        Names(_document.RootCategories).Should().Equal("hardware", "shims");
        spacers.Remove();
        _document.ShouldBeSound().Count("id_attribute").Should().Be(0);
    }

    [Theory]
    [InlineData("PRODUCT_RELATED_PRODUCT_CATEGORY")]
    [InlineData("PRODUCT_TYPE")]
    public void ACategoryOutlivesItsLastProduct(string entity)
    {
        var document = And($"#200={entity}('spare',$,(#5,#9));");
        var spare = document.Category("spare");
        spare.Unassign(document.Product("Stand"));
        spare.Products.Should().Equal(document.Product("Block"));
        spare.Unassign(spare.Products);
        document.Records()[^1].Should().Be("#200=PRODUCT_CATEGORY('spare',$);");

        spare.Assign(document.Product("Stand"));
        document.ShouldBeSound().Category("spare").Products.Single().Name.Should().Be("Stand");
    }

    [Fact]
    public void ACategoryCycleIsRefusedHoweverItIsMade()
    {
        var (hardware, part) = (_document.Category("hardware"), _document.Category("part"));
        _document.ShouldRefuse(() => hardware.MoveTo(part), "*'hardware'*under 'part'*")
            .Rule.Should().Be("product_category_relationship.wr1");
        _document.ShouldRefuse(() => part.MoveTo(part), "*own ancestor*");
        _document.ShouldRefuse(
            () => _document.Add(new ProductCategoryHierarchy { SuperCategory = part, SubCategory = hardware }),
            "*own ancestor*");

        var link = _document.All<ProductCategoryHierarchy>().Last();
        (link.SuperCategory, link.SubCategory) = (part, hardware);
        _document.Invoking(document => document.ApplyChanges())
            .Should().Throw<StepEditException>().WithMessage("*own ancestor*");

        // Only the outcome counts, not the order in which the changes are written.
        _document.All<ProductCategoryHierarchy>().First().SuperCategory = _document.Category("assembly");
        Names(_document.ShouldBeSound().Category("hardware").Ancestors).Should().Equal("part", "assembly");
    }

    [Fact]
    public void ACycleInAFileIsReadAndMended()
    {
        var document = And("#200=PRODUCT_CATEGORY_RELATIONSHIP('',$,#14,#13);");
        Names(document.Category("part").Ancestors).Should().Equal("hardware");
        Names(document.Category("hardware").Descendants).Should().Equal("part", "assembly");
        document.Category("hardware").MoveTo(null);
        document.Text().Should().Be(Text);
    }

    [Fact]
    public void ChangesOfTheObjectsAreSeenBeforeTheyAreApplied()
    {
        _document.All<ProductCategoryAssignment>().Last().Products.Add(_document.Product("Block"));
        _document.All<ProductCategoryHierarchy>().First().SuperCategory = _document.Category("assembly");
        Names(_document.Product("Block").Categories).Should().Equal("part", "assembly");
        Names(_document.Category("hardware").Children).Should().Equal("assembly");
        Names(_document.Category("assembly").Children).Should().Equal("part");
    }

    [Fact]
    public void ContainmentIsAddedFollowedAndRemoved()
    {
        var (ship, tank, oil) = (_document.Add(Individual("ship")), Individual("tank"), Individual("oil"));
        ship.AddContent(tank);
        tank.AddContent(oil);
        tank.AddContent(oil);
        _document.ShouldBeSound().Count("containment_of_individual_product").Should().Be(2);
        _document.Header.Schemas.Should().Contain("CONTAINMENT_OF_INDIVIDUAL_PRODUCT_MIM");
        ship.Contents.Should().Equal(tank);
        ship.AllContents.Should().Equal(tank, oil);
        oil.AllContainers.Should().Equal(tank, ship);
        oil.OfProduct.Versions.Should().Equal(oil);

        _document.ShouldRefuse(() => oil.AddContent(ship), "'ship' cannot be put in 'oil'*");
        _document.ShouldRefuse(() => oil.AddContent(oil), "*inside itself*");
        ship.RemoveContent(tank);
        oil.AllContainers.Should().Equal(tank);
        _document.ShouldBeSound().All<ProductAsRealized>().Should().HaveCount(3);
    }

    [Fact]
    public void ContainmentOnACycleComesToAnEnd()
    {
        var tank = Samples.BracketAnd("#60=CONTAINMENT_OF_INDIVIDUAL_PRODUCT('','',$,#54,#53);")
            .Get<ProductAsRealized>(53);
        tank.AllContents.Concat(tank.AllContainers).Select(version => version.Instance.Number).Should().Equal(54, 54);
    }

    private static ProductAsRealized Individual(string id) =>
        new() { Id = "1", OfProduct = new ProductAsIndividual { Id = id } };

    private static IEnumerable<string> Names(IEnumerable<ProductCategory> categories) =>
        categories.Select(one => one.Name);
}
