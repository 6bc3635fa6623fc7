using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Properties;

public class AttributeTests
{
    /// <summary>
    /// Both products have the attribute Finish and the material Steel, through the same representations.
    /// </summary>
    private const string Shared = """
        #900=GENERAL_PROPERTY('','Finish',$);
        #901=DESCRIPTIVE_REPRESENTATION_ITEM('Finish','raw');
        #902=REPRESENTATION('',(#901),#23);
        #903=PROPERTY_DEFINITION('Finish',$,#7);
        #904=PROPERTY_DEFINITION('Finish',$,#11);
        #905=GENERAL_PROPERTY_ASSOCIATION('','',#900,#903);
        #906=GENERAL_PROPERTY_ASSOCIATION('','',#900,#904);
        #907=PROPERTY_DEFINITION_REPRESENTATION(#903,#902);
        #908=PROPERTY_DEFINITION_REPRESENTATION(#904,#902);
        #911=DESCRIPTIVE_REPRESENTATION_ITEM('Steel','');
        #912=REPRESENTATION('material name',(#911),#23);
        #913=PROPERTY_DEFINITION('material property','material name',#7);
        #914=PROPERTY_DEFINITION('material property','material name',#11);
        #917=PROPERTY_DEFINITION_REPRESENTATION(#913,#912);
        #918=PROPERTY_DEFINITION_REPRESENTATION(#914,#912);
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_value_that_two_parts_share_changes_for_one(bool isRemoved)
    {
        var document = Stand.And(Shared);
        var block = document.Product("Block");

        block.SetProperty("Finish", "anodised");
        block.SetMaterial("AlMg3");
        if (isRemoved)
            (block.RemoveProperty("Finish") && block.RemoveMaterial()).Should().BeTrue();

        var saved = document.ShouldBeSound();
        Facts(saved.Product("Stand")).Should().Be("Steel: Finish = raw");
        Facts(saved.Product("Block")).Should().Be(isRemoved ? ": " : "AlMg3: Finish = anodised");
    }

    [Fact]
    public void Changing_a_value_again_and_again_leaves_no_more_records()
    {
        var document = Stand.Load();
        var block = document.Product("Block");
        block.SetMaterial("Steel", 7850);
        block.SetProperty("Size", "large");
        var count = document.Instances.Count;

        block.SetProperty("Size", 3, "lb/ft^2");
        block.SetProperty("Size", 4);
        block.SetMaterial("Brass", 8500);
        block.SetProperty("Size", "small");

        document.Instances.Should().HaveCount(count);
        Facts(document.ShouldBeSound().Product("Block")).Should().Be("Brass: Size = small");
    }

    [Fact]
    public void An_attribute_whose_name_is_on_its_item_is_read_and_changed_by_that_name()
    {
        var document =
            Stand.And(Shared.Replace("('Finish',$", "('user defined attribute',$")
                .Replace("'Finish',$", "'user defined attribute',$"));

        document.Product("Block").SetProperty("Finish", 2.5);

        Facts(document.ShouldBeSound().Product("Block")).Should().Be("Steel: Finish = 2.5");
    }

    [Fact]
    public void The_exporters_counts_of_attributes_stay_true()
    {
        var document = Stand.And(Shared + """
            #920=VALUE_REPRESENTATION_ITEM('part user attributes',COUNT_MEASURE(1.));
            #921=VALUE_REPRESENTATION_ITEM('text user attributes',COUNT_MEASURE(1.));
            #922=VALUE_REPRESENTATION_ITEM('real user attributes',COUNT_MEASURE(0.));
            #923=REPRESENTATION('',(#920,#921,#922),#23);
            #924=PROPERTY_DEFINITION('attribute validation property','',#11);
            #925=PROPERTY_DEFINITION_REPRESENTATION(#924,#923);
            """);
        var block = document.Product("Block");

        block.SetProperty("Mass", 2, "kg");
        block.SetProperty("Ratio", "high");
        block.SetProperty("Ratio", 0.5);
        block.RemoveProperty("Finish");

        document.ShouldBeSound().Product("Block").ValidationProperties.Select(count => count.Number).Should()
            .Equal(2, 0, 2);
    }

    [Theory]
    [InlineData(EditingTests.Ap242, "BOOLEAN_REPRESENTATION_ITEM('',.T.)", "INTEGER_REPRESENTATION_ITEM('',4.)", "")]
    [InlineData(EditingTests.Ap214, "DESCRIPTIVE_REPRESENTATION_ITEM('','true')",
        "VALUE_REPRESENTATION_ITEM('',COUNT_MEASURE(4.))", "truth-value-as-text")]
    public void A_value_is_the_item_that_the_protocol_has(string schema, string truth, string whole, string warning)
    {
        var document = EditingTests.StandIn(schema);

        document.Product("Block").SetProperty("Bought", true);
        document.Product("Block").SetProperty("Holes", 4);

        document.Text().Should().Contain(truth).And.Contain(whole);
        string.Concat(document.Warnings.Select(one => one.Code)).Should().Be(warning);
    }

    [Theory]
    [InlineData("kg/m3", "kg/m^3", true)]
    [InlineData("g/cm³", "g/cm^3", true)]
    [InlineData("µm", "um", true)]
    [InlineData("MPa", "MPa", true)]
    [InlineData("1/min", "1/min", true)]
    [InlineData("m * s^-2", "m/s^2", true)]
    [InlineData("°", "deg", true)]
    [InlineData("kilogram", "kg", true)]
    [InlineData("%", "%", false)]
    [InlineData("mm/rev", "mm/rev", false)]
    public void A_unit_is_read_back_as_its_symbol(string given, string symbol, bool isKnown)
    {
        var document = Stand.Load();

        document.Product("Block").SetProperty("X", 1.5, given);

        document.ShouldBeSound().Properties.Single().Unit.Should().Be(symbol);
        document.Warnings.Any(warning => warning.Code == "unknown-unit").Should().Be(!isKnown);
    }

    [Fact]
    public void A_new_number_keeps_a_unit_that_only_the_file_defines()
    {
        var document = Stand.And(Shared.Replace(
            "#901=DESCRIPTIVE_REPRESENTATION_ITEM('Finish','raw');",
            """
            #901=MEASURE_REPRESENTATION_ITEM('',LENGTH_MEASURE(2.),#930);
            #930=(CONVERSION_BASED_UNIT('THOU',#931)LENGTH_UNIT()NAMED_UNIT(*));
            #931=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.0254),#18);
            """));

        document.Product("Block").SetProperty("Finish", 3, "THOU");

        document.Text().Should().Contain("LENGTH_MEASURE(3.),#930)");
        document.Properties.Select(one => $"{one}").Should().Equal("Finish = 2 THOU", "Finish = 3 THOU");
        document.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Another_material_does_not_inherit_the_density()
    {
        var document = Stand.Load();
        var block = document.Product("Block");
        block.SetDensity(7850);
        block.SetMaterial("Steel");
        block.Material.DensityInKgPerM3.Should().Be(7850);

        block.SetMaterial("Cork");

        (block.Material.Name, block.Material.DensityInKgPerM3).Should().Be(("Cork", null));
        document.Warnings.Select(warning => warning.Code).Should().Equal("density-removed");
    }

    [Fact]
    public void A_raw_material_takes_a_density_gives_way_to_a_name_and_stays_when_it_is_no_longer_used()
    {
        var document = StepDocument.Load(Repository.Case("reported/raw-material.step"));
        var block = document.Product("Block");

        block.SetDensity(7850);
        (block.Material.Name, block.Material.DensityInKgPerM3).Should().Be(("Bar stock", 7850));
        block.SetMaterial("Brass", 8500);
        block.Materials.Single().Name.Should().Be("Brass");
        block.RemoveMaterial();

        document.ShouldBeSound().All<Product>().Should().HaveCount(2)
            .And.OnlyContain(product => product.Material == null);
    }

    [Fact]
    public void Validation_properties_have_their_usual_names_and_are_in_millimetres()
    {
        var document = Stand.And("""
            #900=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
            #901=DERIVED_UNIT_ELEMENT(#900,3.);
            #902=DERIVED_UNIT((#901));
            #903=MEASURE_REPRESENTATION_ITEM('',VOLUME_MEASURE(12.),#902);
            #904=CARTESIAN_POINT('center point',(2.,1.5,0.5));
            #905=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#19,#900))REPRESENTATION_CONTEXT('',''));
            #906=REPRESENTATION('',(#903,#904),#905);
            #907=PROPERTY_DEFINITION('geometric_validation_property','',#12);
            #908=PROPERTY_DEFINITION_REPRESENTATION(#907,#906);
            #909=PROPERTY_DEFINITION('geometric validation property','',#145);
            #910=PROPERTY_DEFINITION_REPRESENTATION(#909,#906);
            """);

        document.Product("Block").ValidationProperties.Select(one => $"{one}")
            .Should().Equal("volume = 12000 mm^3", "centroid = (20, 15, 5) mm");
        document.Product("Stand").Occurrences.Select(one => one.ValidationProperties.Count).Should().Equal(0, 2);
        document.Properties.Should().BeEmpty();
    }

    private static string Facts(Product part) => $"{part.Material}: {string.Join(", ", part.Properties)}";
}
