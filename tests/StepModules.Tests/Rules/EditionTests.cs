namespace StepModules.Tests.Rules;

/// <summary>Records that only some editions allow, none of which may be faulted.</summary>
public class EditionTests
{
    private const string Inch = "#61=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);";
    private const string Area = "#62=DIMENSIONAL_EXPONENTS(2.,0.,0.,0.,0.,0.,0.);";
    private const string Measured = "#63=AREA_MEASURE_WITH_UNIT(AREA_MEASURE(4.),#60);";

    [Theory]
    [InlineData("AP214 derives an inch's dimensions",
        Inch + "#60=(CONVERSION_BASED_UNIT('INCH',#61)LENGTH_UNIT()NAMED_UNIT(*));")]
    [InlineData("AP242 stores them",
        Inch + "#60=(CONVERSION_BASED_UNIT('INCH',#61)LENGTH_UNIT()NAMED_UNIT(#62));" +
        "#62=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);")]
    [InlineData("AP214's area unit is derived", Measured + "#60=AREA_UNIT((#61));#61=DERIVED_UNIT_ELEMENT(#10,2.);")]
    [InlineData("AP203's is named", Area + Measured + "#60=AREA_UNIT(#62);")]
    [InlineData("also in a complex instance",
        Area + Measured + "#60=(AREA_UNIT()CONTEXT_DEPENDENT_UNIT('tile')NAMED_UNIT(#62));")]
    [InlineData("AP214's links and joints are no items",
        "#60=KINEMATIC_LINK();#61=KINEMATIC_LINK();#62=KINEMATIC_JOINT(#60,#61);" +
        "#63=REVOLUTE_PAIR('',$,#14,#14,#62);#64=REVOLUTE_PAIR_VALUE(#63,0.5);")]
    [InlineData("AP242's are", "#60=KINEMATIC_LINK('a');#61=KINEMATIC_LINK('b');#62=KINEMATIC_JOINT('',#60,#61);" +
        "#63=KINEMATIC_TOPOLOGY_STRUCTURE('',(#62),#42);")]
    [InlineData("AP214 lists a vector style's supertypes in one order",
        "#34=PRESENTATION_STYLE_ASSIGNMENT((#33,#60));" +
        "#60=VECTOR_STYLE('open arrow','',#25,POSITIVE_LENGTH_MEASURE(1.),#24);")]
    [InlineData("AP242 in the other",
        "#34=PRESENTATION_STYLE_ASSIGNMENT((#33,#60));" +
        "#60=VECTOR_STYLE('',#25,POSITIVE_LENGTH_MEASURE(1.),#24,'open arrow');")]
    [InlineData("AP242 styles a whole representation", "#35=STYLED_ITEM('',(#34),#16);")]
    [InlineData("AP242 scales a font",
        "#26=CURVE_STYLE('',#60,$,$);#60=CURVE_STYLE_FONT_AND_SCALING('',#25,2.);")]
    [InlineData("a hatching is 2D on a 3D face",
        "#22=FILL_AREA_STYLE('',(#21,#60));#60=FILL_AREA_STYLE_HATCHING('',#26,#61,#62,#62,0.);" +
        "#61=ONE_DIRECTION_REPEAT_FACTOR('',#63);#62=CARTESIAN_POINT('',(0.,0.));#63=VECTOR('',#64,1.);" +
        "#64=DIRECTION('',(0.,1.));")]
    [InlineData("styled items may override each other",
        "#35=OVER_RIDING_STYLED_ITEM('',(#34),#15,#60);#60=OVER_RIDING_STYLED_ITEM('',(#34),#15,#35);")]
    [InlineData("drafts of AP214 have product types", "#5=PRODUCT_TYPE('part',$,(#3));")]
    [InlineData("an assembly's relationships need no description",
        "#60=SHAPE_REPRESENTATION('',(#14),#12);#61=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#60,#16);")]
    [InlineData("a feature is a piece of a shape that has a shape of its own", MimRuleCases.Shape +
        "#60=INSTANCED_FEATURE('',$,'hole',$,#103,.T.);#61=PRODUCT_DEFINITION_SHAPE('',$,#60);")]
    [InlineData("AP242 lets a component be a reference to another file", MimRuleCases.View +
        "#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#102,#61,$);#62=EXTERNAL_SOURCE(IDENTIFIER('bolt.step'));" +
        "#61=PRODUCT_DEFINITION_REFERENCE(#62,'bolt','A','design',$);")]
    [InlineData("AP203 allows any quantity", MimRuleCases.Assembly + "#2=MECHANICAL_CONTEXT('',#1,'mechanical');" +
        "#60=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('1','','',#102,#104,$,#61);" +
        "#61=MEASURE_WITH_UNIT(LENGTH_MEASURE(0.),#10);")]
    [InlineData("only AP242 wants designators to differ", MimRuleCases.Assembly +
        "#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#102,#104,'');" +
        "#61=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#102,#104,'');")]
    [InlineData("only AP203 wants people's ids to differ", "#60=PERSON('','A',$,$,$,$);#61=PERSON('','B',$,$,$,$);")]
    [InlineData("only AP242 wants a Gregorian year", "#60=CALENDAR_DATE(0,1,1);")]
    [InlineData("a whole number is stored as a NUMBER",
        "#43=REPRESENTATION('',(#41,#60,#61),#42);#60=INTEGER_REPRESENTATION_ITEM('',8.);" +
        "#61=INTEGER_REPRESENTATION_ITEM('',8);")]
    [InlineData("AP242 links a design to any product", "#60=PRODUCT_DESIGN_TO_INDIVIDUAL('','',$,#50,#3);")]
    public void Valid_records_are_not_faulted(string because, string records) =>
        Bracket.With(records).Errors().Should().BeEmpty(because);
}
