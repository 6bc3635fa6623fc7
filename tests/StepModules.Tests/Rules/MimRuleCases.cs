namespace StepModules.Tests.Rules;

/// <summary>
/// Records that replace or join those of bracket.step. Each <c>&lt;a|b&gt;</c> in them is <c>a</c> in the file that
/// keeps the rule and <c>b</c> in the file that breaks it, on the given instance and with the given message.
/// </summary>
internal sealed record MimRuleCase(string Rule, long Instance, string Message, string Records);

internal static partial class MimRuleCases
{
    // Each of these gives #60 a place, so that the passing file has no error at all.
    private const string InSpace = "#90=SHAPE_REPRESENTATION('',(#60),#12);";
    private const string InPlane = InSpaceOf + "2);";
    private const string InSpaceOf =
        "#90=SHAPE_REPRESENTATION('',(#60),#91); #91=GEOMETRIC_REPRESENTATION_CONTEXT('','',";
    private const string InSideStyle = "#32=SURFACE_SIDE_STYLE('',(#23,#27,#28,#29,#30,#31,#60));";

    private const string Second = "#70=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT());";
    private const string Radian = "#70=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));";
    private const string Square = "#60=DERIVED_UNIT((#61)); #61=DERIVED_UNIT_ELEMENT(#10,2.);";
    private const string Catalogue = "#60=EXTERNAL_SOURCE(IDENTIFIER('RAL'));";

    public static IReadOnlyList<MimRuleCase> All { get; } =
    [
        .. Attributes(), .. Products(), .. Units(), .. Representations(), .. Geometry(), .. Colours(), .. Styles(),
        .. Structure(), .. Properties(), .. Files(), .. People(), .. Dates(), .. Approvals(),
    ];

    private static MimRuleCase[] Attributes() =>
    [
        new("application_context.wr1", 1, "has 2 descriptions",
            "#60=DESCRIPTION_ATTRIBUTE('a',#1); #61=DESCRIPTION_ATTRIBUTE('b',<#16|#1>);"),
        new("application_context.wr2", 1, "has 2 ids", "#60=ID_ATTRIBUTE('a',#1); #61=ID_ATTRIBUTE('b',<#16|#1>);"),
        new("external_source.wr1", 60, "has 2 descriptions",
            Catalogue + "#61=DESCRIPTION_ATTRIBUTE('a',#60); #62=DESCRIPTION_ATTRIBUTE('b',<#16|#60>);"),
        new("product_category.wr1", 4, "has 2 ids", "#60=ID_ATTRIBUTE('b',<#5|#4>);"),
        new("representation.wr1", 43, "has 2 ids", "#60=ID_ATTRIBUTE('b',<#16|#43>);"),
        new("representation.wr2", 43, "has 2 descriptions", "#60=DESCRIPTION_ATTRIBUTE('b',<#16|#43>);"),
        new("derived_unit.wr2", 60, "has 2 names",
            Square + "#62=NAME_ATTRIBUTE('a',#60); <|#63=NAME_ATTRIBUTE('b',#60);>"),
    ];

    private static MimRuleCase[] Products() =>
    [
        new("product_category_relationship.wr1", 62, "#4 is put under #60",
            "#60=PRODUCT_CATEGORY('c',$); #61=PRODUCT_CATEGORY_RELATIONSHIP('',$,#5,#60); " +
            "#62=PRODUCT_CATEGORY_RELATIONSHIP('',$,<#4,#60|#60,#4>);"),
        new("product_category_relationship.wr1", 60, "#4 is put under #4",
            "#60=PRODUCT_CATEGORY_RELATIONSHIP('',$,#4,<#5|#4>);"),
        new("product_definition_formation.ur1", 61, "product #3 has more than one version",
            "#60=PRODUCT_DEFINITION_FORMATION('1',$,#3); #61=PRODUCT_DEFINITION_FORMATION(<'2'|'1'>,$,#3);"),
    ];

    private static MimRuleCase[] Units() =>
    [
        SiKind("amount_of_substance", "MOLE"),
        SiKind("electric_current", "AMPERE"),
        SiKind("length", "METRE"),
        SiKind("luminous_intensity", "CANDELA"),
        SiKind("mass", "GRAM"),
        SiKind("plane_angle", "RADIAN"),
        SiKind("solid_angle", "STERADIAN"),
        SiKind("thermodynamic_temperature", "KELVIN"),
        SiKind("time", "SECOND"),
        new("ratio_unit.wr1", 60, "not those of ratio",
            "#60=RATIO_UNIT(#61); #61=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,<0.|1.>);"),
        new("length_unit.wr1", 60, "not those of length",
            Second + "#60=(CONVERSION_BASED_UNIT('INCH',#61)LENGTH_UNIT()NAMED_UNIT(*)); " +
            "#61=MEASURE_WITH_UNIT(NUMERIC_MEASURE(25.4),<#10|#70>);"),
        new("conversion_based_unit.wr1", 60, "its conversion factor #61",
            "#60=CONVERSION_BASED_UNIT(#62,'INCH',#61); #61=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10); " +
            "#62=DIMENSIONAL_EXPONENTS(<1.|2.>,0.,0.,0.,0.,0.,0.);"),
        new("si_unit.wr1", 62, "must be the kilogram",
            "#60=DERIVED_UNIT((#61)); #61=DERIVED_UNIT_ELEMENT(#62,2.); " +
            "#62=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(<.KILO.|.MILLI.>,.GRAM.));"),
        new("si_unit.wr1", 62, "must be the kilogram",
            "#62=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.GRAM.)); " +
            "<|#60=DERIVED_UNIT((#61)); #61=DERIVED_UNIT_ELEMENT(#62,2.);>"),
        new("derived_unit.wr1", 60, "just #10 to the power of 1",
            "#60=DERIVED_UNIT((#61)); #61=DERIVED_UNIT_ELEMENT(#10,<3.|1.>);"),
        new("measure_with_unit.wr1", 62, "the unit #60 measures another quantity",
            Square + "#62=MEASURE_WITH_UNIT(<AREA_MEASURE|VOLUME_MEASURE>(4.),#60);"),
        new("measure_with_unit.wr1", 60, "the unit #70 measures another quantity",
            Second + "#60=MEASURE_WITH_UNIT(<COUNT_MEASURE|POSITIVE_LENGTH_MEASURE>(4.),#70);"),
        new("measure_with_unit.wr1", 60, "the unit #61 measures another quantity",
            Second + "#60=MEASURE_WITH_UNIT(VELOCITY_MEASURE(4.),#61); #61=DERIVED_UNIT((#62,#63)); " +
            "#62=DERIVED_UNIT_ELEMENT(#10,1.); #63=DERIVED_UNIT_ELEMENT(#70,<-1.|-2.>);"),
        new("length_measure_with_unit.wr1", 60, "#70 is not a unit of length",
            Second + "#60=LENGTH_MEASURE_WITH_UNIT(NUMERIC_MEASURE(4.),<#10|#70>);"),
        new("time_measure_with_unit.wr1", 60, "#10 is not a unit of time",
            Second + "#60=TIME_MEASURE_WITH_UNIT(NUMERIC_MEASURE(4.),<#70|#10>);"),
        new("uncertainty_measure_with_unit.wr1", 60, "must be greater than 0",
            "#60=UNCERTAINTY_MEASURE_WITH_UNIT(<DESCRIPTIVE_MEASURE('fine')|COUNT_MEASURE(0)>,#10,'',$);"),
        new("non_negative_length_measure.wr1", 60, "must not be negative",
            "#60=MEASURE_WITH_UNIT(NON_NEGATIVE_LENGTH_MEASURE(<0.|-0.5>),#10);"),
        new("positive_length_measure.wr1", 60, "must be greater than 0",
            "#60=MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(<0.5|0.>),#10);"),
        new("positive_plane_angle_measure.wr1", 60, "must be greater than 0",
            Radian + "#60=MEASURE_WITH_UNIT(POSITIVE_PLANE_ANGLE_MEASURE(<0.5|0.>),#70);"),
        new("positive_ratio_measure.wr1", 60, "must be greater than 0",
            Radian + "#60=MEASURE_WITH_UNIT(POSITIVE_RATIO_MEASURE(<0.5|0.>),#70);"),
    ];

    private static MimRuleCase[] Representations() =>
    [
        new("representation_item.wr1", 60, "belongs to no representation",
            "#60=CARTESIAN_POINT('',(1.,0.,0.)); #61=VERTEX_POINT('',#60); <#90=SHAPE_REPRESENTATION('',(#61),#12);|>"),
        new("founded_item.wr1", 60, "no representation item or style uses it",
            "#60=CURVE_STYLE('',#25,$,$); #27=SURFACE_STYLE_BOUNDARY(<#60|#26>);"),
        new("founded_item.wr2", 34, "uses itself", "#34=PRESENTATION_STYLE_BY_CONTEXT((#33),<#15|#35>);"),
        new("mapped_item.wr1", 60, "placed inside itself",
            InSpace + "#60=MAPPED_ITEM('',#61,#14); #61=REPRESENTATION_MAP(#14,<#16|#90>);"),
        new("mapped_item.wr1", 60, "placed inside itself",
            "#60=MAPPED_ITEM('',#61,#14); #61=REPRESENTATION_MAP(#14,<#16|#36>); #35=STYLED_ITEM('',(#34),#60);"),
        new("representation_map.wr1", 61, "the origin #41 does not lie in the context of #16",
            InSpace + "#60=MAPPED_ITEM('',#61,#14); #61=REPRESENTATION_MAP(<#13|#41>,#16);"),
        new("value_representation_item.wr1", 60, "context has no units",
            "#60=VALUE_REPRESENTATION_ITEM('',COUNT_MEASURE(2.)); #90=REPRESENTATION('',(#60),<#12|#42>);"),
    ];

    private static MimRuleCase[] Geometry() =>
    [
        new("dimension_count.wr1", 91, "the number of dimensions is 0",
            "#60=DESCRIPTIVE_REPRESENTATION_ITEM('','');" + InSpaceOf + "<1|0>);"),
        new("geometric_representation_item.wr1", 13, "not a coordinate space",
            "#90=REPRESENTATION('',(#15),<#12|#42>);"),
        new("direction.wr1", 60, "all the ratios are 0", InSpace + "#60=DIRECTION('',(0.,0.,<-1.|0.>));"),
        new("direction.wr1", 60, "all the ratios are 0", InPlane + "#60=DIRECTION('',(0.,<1.|0.>));"),
        new("compatible_dimension.wr1", 60, "coordinates", InSpace + "#60=CARTESIAN_POINT('',(0.,0.<,0.|>));"),
        new("compatible_dimension.wr2", 60, "ratios", InPlane + "#60=DIRECTION('',(1.,0.<|,0.>));"),
        new("axis2_placement_2d.wr1", 60, "a space of 3 dimensions",
            "#60=AXIS2_PLACEMENT_2D('',#61,$); #61=CARTESIAN_POINT('',(0.,0.<|,0.>));" + InSpaceOf + "<2|3>);"),
        new("axis2_placement_3d.wr1", 14, "#13 has 2 coordinates", "#13=CARTESIAN_POINT('',(0.,0.<,0.|>));"),
        new("axis2_placement_3d.wr2", 14, "the axis #60 has 2 ratios",
            "#14=AXIS2_PLACEMENT_3D('',#13,#60,$); #60=DIRECTION('',(0.,1.<,0.|>));"),
        new("axis2_placement_3d.wr3", 14, "the reference direction #60 has 2 ratios",
            "#14=AXIS2_PLACEMENT_3D('',#13,$,#60); #60=DIRECTION('',(0.,1.<,0.|>));"),
        new("axis2_placement_3d.wr4", 14, "#60 and the reference direction #61 are parallel",
            "#14=AXIS2_PLACEMENT_3D('',#13,#60,#61); #60=DIRECTION('',(1.,2.,3.)); " +
            "#61=DIRECTION('',(-2.,-4.,<-5.|-6.>));"),
        new("cartesian_transformation_operator.wr1", 60, "must be greater than 0",
            InSpace + "#60=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#13,<$|0.>,$);"),
        new("cartesian_transformation_operator_2d.wr1", 60, "a space of 3 dimensions",
            "#60=CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,$,$,#61,2.); #61=CARTESIAN_POINT('',(0.,0.<|,0.>));" +
            InSpaceOf + "<2|3>);"),
        new("cartesian_transformation_operator_3d.wr1", 60, "a space of 2 dimensions",
            "#60=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#61,2.,$); #61=CARTESIAN_POINT('',(0.,0.<,0.|>));" +
            InSpaceOf + "<3|2>);"),
    ];

    private static MimRuleCase[] Colours() =>
    [
        new("colour_rgb.wr1", 20, "red is -0.5, but must be between 0 and 1", "#20=COLOUR_RGB('',<0.|-0.5>,0.,0.);"),
        new("colour_rgb.wr2", 20, "green is 255, but must be between 0 and 1", "#20=COLOUR_RGB('',0.,<1.|255.>,0.);"),
        new("colour_rgb.wr3", 20, "blue is 1.5, but must be between 0 and 1", "#20=COLOUR_RGB('',0.,0.,<1.|1.5>);"),
        new("draughting_pre_defined_colour.wr1", 24, "named 'Red'",
            "#24=DRAUGHTING_PRE_DEFINED_COLOUR(<'red'|'Red'>);"),
        new("surface_style_transparent.wr1", 60, "the transparency is 50",
            "#60=SURFACE_STYLE_TRANSPARENT(<1.|50.>);"),
    ];

    private static MimRuleCase[] Styles() =>
    [
        new("curve_style.wr1", 26, "no font, width or colour", "#26=CURVE_STYLE('',$,$,<#24|$>);"),
        new("draughting_pre_defined_curve_font.wr1", 25, "named 'wavy'",
            "#25=DRAUGHTING_PRE_DEFINED_CURVE_FONT(<'chain double dash'|'wavy'>);"),
        new("fill_area_style.wr1", 22, "more than one colour",
            "#22=FILL_AREA_STYLE('',(#60<|,#21>)); #60=FILL_AREA_STYLE_COLOUR('',#24);"),
        new("u_direction_count.wr1", 31, "u curves is 1",
            "#31=SURFACE_STYLE_PARAMETER_LINE(#26,(U_DIRECTION_COUNT(<2|1>)));"),
        new("v_direction_count.wr1", 31, "v curves is 1",
            "#31=SURFACE_STYLE_PARAMETER_LINE(#26,(U_DIRECTION_COUNT(2),V_DIRECTION_COUNT(<2|1>)));"),
        new("surface_style_parameter_line.wr1", 31, "both counts are for one direction",
            "#31=SURFACE_STYLE_PARAMETER_LINE(#26,(<U|V>_DIRECTION_COUNT(2),V_DIRECTION_COUNT(3)));"),
        new("surface_side_style.wr1", 32, "of the same kind",
            InSideStyle + "#60=<SURFACE_STYLE_RENDERING(.NORMAL_SHADING.,#20)|SURFACE_STYLE_FILL_AREA(#22)>;"),
        new("surface_style_rendering_with_properties.wr1", 60, "of the same kind",
            InSideStyle + "#60=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#20,(#61,#62)); " +
            "#61=SURFACE_STYLE_TRANSPARENT(0.5); #62=SURFACE_STYLE_<REFLECTANCE_AMBIENT|TRANSPARENT>(0.25);"),
        new("presentation_style_assignment.wr1", 34, "of the same kind",
            "#34=PRESENTATION_STYLE_ASSIGNMENT((#33,#26,<NULL_STYLE(.NULL.)|#60>)); <|#60=CURVE_STYLE('',#25,$,$);>"),
        new("presentation_style_assignment.wr2", 34, "there are 3 surface styles",
            "#34=PRESENTATION_STYLE_ASSIGNMENT((#33,#60<|,#61>)); #33=SURFACE_STYLE_USAGE(.POSITIVE.,#32); " +
            "#60=SURFACE_STYLE_USAGE(.NEGATIVE.,#32); <|#61=SURFACE_STYLE_USAGE(.BOTH.,#32);>"),
        new("presentation_style_assignment.wr3", 34, "apply to the same side",
            "#34=PRESENTATION_STYLE_ASSIGNMENT((#33,#60)); #33=SURFACE_STYLE_USAGE(<.POSITIVE.|.BOTH.>,#32); " +
            "#60=SURFACE_STYLE_USAGE(.NEGATIVE.,#32);"),
        new("styled_item.wr1", 35, "has 2 style assignments",
            "#35=STYLED_ITEM('',(#34,#60),#15); #60=PRESENTATION_STYLE_BY_CONTEXT((#33),#16); " +
            "#34=PRESENTATION_STYLE_<BY_CONTEXT((#33),#36)|ASSIGNMENT((#33))>;"),
        new("context_dependent_over_riding_styled_item.wr1", 60, "exactly one item",
            InSpace + "#60=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#34),#15,#35,(#14,<#16|#15>));"),
        new("context_dependent_over_riding_styled_item.wr1", 60, "exactly one item",
            InSpace + "#60=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#34),#15,#35,(<#44|#16>));"),
    ];

    private static MimRuleCase SiKind(string quantity, string name)
    {
        string[] parts = [$"{quantity.ToUpperInvariant()}_UNIT()", "NAMED_UNIT(*)", $"SI_UNIT($,.<{name}|NEWTON>.)"];
        var instance = $"#60=({string.Concat(parts.Order(StringComparer.Ordinal))});";
        return new($"{quantity}_unit.wr1", 60, "which are not those of", instance);
    }
}
