using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

/// <summary>Where the standard is wrong, silent or contradicted by real files, and we have decided.</summary>
public class ReadingTests
{
    private static readonly StepLoadOptions Strict = new() { StrictMapping = true };

    [Fact]
    public void An_absent_name_is_written_empty_and_reads_back_empty()
    {
        var document = Samples.Bracket();

        var item = document.Add(new StringRepresentationItem { StringValue = "x" });
        document.Get<Product>(3).Name = null;

        document.RecordsNotInBracket().Should().Equal(
            "#3=PRODUCT('P-100','',$,(#2));", "#56=DESCRIPTIVE_REPRESENTATION_ITEM('','x');");
        item.Name.Should().BeEmpty();
    }

    [Fact]
    public void A_plain_accuracy_is_read_unless_the_mapping_is_strict()
    {
        const string Combined =
            "(LENGTH_MEASURE_WITH_UNIT()MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-5),#10)" +
            "UNCERTAINTY_MEASURE_WITH_UNIT('distance_accuracy_value',$))";
        const string Plain = "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-5),#10,'a',$)";

        Samples.BracketWith(Combined, Plain).Get<NumericalRepresentationContext>(12).Accuracies.Should().HaveCount(1);
        Samples.BracketWith(Combined, Plain, Strict).Get<NumericalRepresentationContext>(12)
            .Accuracies.Should().BeEmpty();
        Samples.Bracket(Strict).Get<NumericalRepresentationContext>(12).Accuracies.Should().HaveCount(1);
    }

    [Fact]
    public void A_hierarchy_of_any_name_is_read_unless_the_mapping_is_strict()
    {
        Samples.BracketWith("'hierarchy'", "''").All<ProductCategoryHierarchy>().Should().HaveCount(1);
        Samples.BracketWith("'hierarchy'", "''", Strict).All<ProductCategoryHierarchy>().Should().BeEmpty();
        Samples.Bracket(Strict).All<ProductCategoryHierarchy>().Should().HaveCount(1);
    }

    [Fact]
    public void A_hierarchy_is_written_with_the_standards_name()
    {
        var document = Samples.Bracket();

        document.Add(new ProductCategoryHierarchy
        {
            SuperCategory = document.Get<ProductCategory>(4),
            SubCategory = document.Get<ProductCategory>(52),
        });

        document.RecordsNotInBracket().Should().Equal("#56=PRODUCT_CATEGORY_RELATIONSHIP('hierarchy',$,#4,#52);");
    }

    [Fact]
    public void An_item_that_no_module_describes_is_opaque_and_its_shape_a_plain_representation()
    {
        var shape = Samples.Bracket().Get<Representation>(16);

        shape.Should().BeOfType<Representation>();
        shape.Items.Select(item => (item.Name, item.Instance!.TypeName, item.Instance.Number))
            .Should().Equal(("", "axis2_placement_3d", 14L), ("top", "plane", 15L));
    }

    [Fact]
    public void An_entity_that_nothing_is_known_of_is_an_item_where_a_file_uses_it_as_one() =>
        Samples.BracketWith("=PLANE(", "=VENDOR_PLANE(").Get<Layer>(40).LayeredElements
            .Should().ContainSingle().Which.Instance!.TypeName.Should().Be("vendor_plane");

    [Fact]
    public void One_usage_is_both_a_colour_and_a_wireframe()
    {
        var document = Samples.Bracket();

        document.Get<SurfaceColour>(33).AssignedColour!.Name.Should().Be("steel");
        document.Get<SurfaceAppearanceWireframe>(33).Styles.Should().HaveCount(5);
        document.Get<SurfaceColour>(33).Instances.Select(instance => instance.Number)
            .Should().Equal(33, 32, 23, 22, 21);
    }

    [Fact]
    public void The_counts_of_parameter_lines_are_found_by_type_and_read_even_when_one()
    {
        var lines = Samples.BracketWith("V_DIRECTION_COUNT(3)", "V_DIRECTION_COUNT(1)")
            .Get<ParameterLineAppearance>(31);

        (lines.NumberOfUCurves, lines.NumberOfVCurves).Should().Be((5L, 1L));
    }

    [Fact]
    public void A_product_type_is_a_category_with_products()
    {
        var document = Samples.BracketWith("#5=PRODUCT_RELATED_PRODUCT_CATEGORY", "#5=PRODUCT_TYPE");

        document.Get<ProductCategoryAssignment>(5).Products.Single().Id.Should().Be("P-100");
        document.Get<ProductCategory>(5).Name = "detail";

        document.RecordsNotInBracket().Should().Equal("#5=PRODUCT_TYPE('detail','made in house',(#3));");
    }

    [Theory]
    [InlineData("POSITIVE_LENGTH_MEASURE(0.35)", 0.35)]
    [InlineData("0.5", 0.5)]
    [InlineData("#11", 1e-5)]
    [InlineData("DESCRIPTIVE_MEASURE('thin')", double.NaN)]
    public void A_width_is_read_in_each_form_that_files_have(string written, double expected) =>
        Samples.BracketWith("POSITIVE_LENGTH_MEASURE(0.35)", written).Get<CurveAppearance>(26).Width
            .Should().Be(expected);

    [Theory]
    [InlineData("LENGTH_MEASURE(2.)", "length_measure")]
    [InlineData("PLANE_ANGLE_MEASURE(2.)", "plane_angle_measure")]
    [InlineData("POSITIVE_LENGTH_MEASURE(2.)", "any_number_value")]
    [InlineData("FORCE_MEASURE(2.)", "any_number_value")]
    [InlineData("COUNT_MEASURE(2)", "any_number_value")]
    [InlineData("DESCRIPTIVE_MEASURE('two')", "any_string_value")]
    public void A_value_is_of_the_most_specific_type(string written, string expected) =>
        Samples.BracketAnd($"#60=MEASURE_WITH_UNIT({written},#10);").Get<ValueWithUnit>(60)
            .ValueComponent!.TypeName.Should().Be(expected);

    [Fact]
    public void Units_are_named_with_their_prefix_or_else_empty()
    {
        var document = Samples.BracketAnd(
            "#60=DERIVED_UNIT_ELEMENT(#10,2.);#61=DERIVED_UNIT((#60));#62=DERIVED_UNIT((#60));" +
            "#63=NAME_ATTRIBUTE('mm2',#62);");

        document.All<Unit>().Select(unit => (unit.Name, unit.SiUnit))
            .Should().Equal(("millimetre", true), ("", false), ("mm2", false));
    }

    [Theory]
    [InlineData("*")]
    [InlineData("#62")]
    public void A_converted_unit_may_store_its_dimensions_or_not(string dimensions)
    {
        var document = Samples.BracketAnd(
            "#60=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);" +
            "#62=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n" +
            $"#61=(CONVERSION_BASED_UNIT('INCH',#60)LENGTH_UNIT()NAMED_UNIT({dimensions}));");

        document.Get<LengthUnit>(61).Name = "inch";

        document.Records().Should()
            .Contain($"#61=(CONVERSION_BASED_UNIT('inch',#60)LENGTH_UNIT()NAMED_UNIT({dimensions}));");
        document.Errors().Should().BeEmpty();
    }

    [Fact]
    public void A_placement_without_axes_has_the_default_ones()
    {
        var placement = Samples.Bracket().Get<AxisPlacement>(14);

        placement.XAxis!.Coordinates.Should().Equal(1, 0, 0);
        placement.YAxis!.Coordinates.Should().Equal(0, 1, 0);
    }

    [Fact]
    public void A_change_to_a_computed_axis_is_a_change_to_its_placement()
    {
        var document = Samples.Bracket();

        document.Get<AxisPlacement>(14).XAxis!.Coordinates[0] = -1;

        document.RecordsNotInBracket().Should().Equal(
            "#14=AXIS2_PLACEMENT_3D('',#13,#56,#57);",
            "#56=DIRECTION('',(0.,0.,-1.));",
            "#57=DIRECTION('',(-1.,0.,0.));");
    }

    [Fact]
    public void A_plain_font_is_written_with_one_dash_and_an_external_colour_with_its_name_as_item_id()
    {
        var document = new StepDocument();

        document.Add(new CurveFont { CurveFontName = "own" });
        document.Add(new ExternallyDefinedColour { Name = "3020", Source = "RAL" });

        document.Records().Should().Equal(
            "#1=CURVE_STYLE_FONT('own',(#2));",
            "#2=CURVE_STYLE_FONT_PATTERN(1.,1.);",
            "#3=EXTERNALLY_DEFINED_COLOUR('3020',IDENTIFIER('3020'),#4);",
            "#4=EXTERNAL_SOURCE(IDENTIFIER('RAL'));");
    }

    [Fact]
    public void The_assignments_of_a_category_are_merged_into_its_one_instance()
    {
        var document = Samples.Bracket();
        var hardware = document.Get<ProductCategory>(4);

        document.Add(new ProductCategoryAssignment { Category = hardware, Products = { document.Get<Product>(3) } });
        document.Add(new ProductCategoryAssignment { Category = hardware, Products = { document.Get<Product>(50) } });

        document.RecordsNotInBracket().Should().Equal("#4=PRODUCT_RELATED_PRODUCT_CATEGORY('hardware',$,(#3,#50));");
        document.All<ProductCategoryAssignment>().Should().HaveCount(3);
    }

    [Fact]
    public void An_individual_is_read_without_its_category_and_written_into_the_one_that_there_is()
    {
        Samples.BracketWith("physically realized product", "other").All<ProductAsIndividual>().Should().HaveCount(2);

        var document = Samples.Bracket();
        document.Add(new ProductAsIndividual { Id = "T_28" });

        document.Records().Should()
            .Contain("#52=PRODUCT_RELATED_PRODUCT_CATEGORY('physically realized product',$,(#50,#51,#56));");
    }

    [Theory]
    [InlineData("REPRESENTATION_RELATIONSHIP", false)]
    [InlineData("SHAPE_REPRESENTATION_RELATIONSHIP", true)]
    public void A_rule_that_exempts_subtypes_exempts_those_of_the_protocols(string entity, bool isExempt)
    {
        var relationship = Samples.BracketAnd($"#60={entity}('',$,#16,#36);").Get<RepresentationRelationship>(60);

        (ArmRules.RepresentationRelationship.Wr2.Check(relationship).Outcome != RuleOutcome.Failed)
            .Should().Be(isExempt);
    }

    [Fact]
    public void Subtypes_from_the_protocols_are_read_as_their_supertypes() => Samples
        .BracketAnd("#60=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('B','',#3,.MADE.);")
        .Get<ProductVersion>(60).OfProduct!.Name.Should().Be("Bracket");
}
