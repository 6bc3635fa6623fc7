namespace StepModules.Tests.Rules;

internal static partial class MimRuleCases
{
    /// <summary>#102 is a view of the bracket.</summary>
    public const string View = "#100=PRODUCT_DEFINITION_FORMATION('A',$,#3); " +
        "#101=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design'); #102=PRODUCT_DEFINITION('a',$,#100,#101);";

    /// <summary>#103 is the shape of that view.</summary>
    public const string Shape = View + "#103=PRODUCT_DEFINITION_SHAPE('',$,#102);";

    /// <summary>#104 and #105 are further views, to be used in the first.</summary>
    public const string Assembly =
        View + "#104=PRODUCT_DEFINITION('b',$,#100,#101); #105=PRODUCT_DEFINITION('c',$,#100,#101);";

    private const string TwoLevels = Assembly +
        "#106=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#102,#104,$); " +
        "#107=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#104,#105,$);";

    private const string Higher = "#60=SPECIFIED_HIGHER_USAGE_OCCURRENCE('3','',$,";
    private const string Amount = "#61=MEASURE_WITH_UNIT(LENGTH_MEASURE(<2.|0.>),#10);";

    private const string Placed = TwoLevels + "#103=PRODUCT_DEFINITION_SHAPE('',$,#106); " +
        "#108=SHAPE_REPRESENTATION_RELATIONSHIP('','',#16,#16);";

    private const string Link = Placed + "#60=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#108,#103);";
    private const string Aspect = Shape + "#110=SHAPE_ASPECT('',$,#103,.T.);";
    private const string Property = View + "#110=PROPERTY_DEFINITION('Finish',$,#102);";
    private const string Valued = Property + "#60=PROPERTY_DEFINITION_REPRESENTATION(#110,#43);";
    private const string General = Property + "#60=GENERAL_PROPERTY_ASSOCIATION('',$,#61,#110);";
    private const string Digital = "#61=DOCUMENT_TYPE(''); #62=DOCUMENT_REPRESENTATION_TYPE('digital',#60);";

    private static MimRuleCase[] Structure() =>
    [
        new("design_context.wr1", 60, "is 'use'", "#60=DESIGN_CONTEXT('',#1,<'design'|'use'>);"),
        new("mechanical_context.wr1", 2, "is 'civil'", "#2=MECHANICAL_CONTEXT('',#1,<'mechanical'|'civil'>);"),
        Twice("product_definition.wr1", "name", View + "#60=PRODUCT_DEFINITION('b',$,#100,#101);"),
        new("product_definition_usage.ur1", 60, "#102 uses #104 more than once",
            TwoLevels + "#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE(<'3'|'1'>,'',$,#102,#104,$);"),
        new("product_definition_usage.wr1", 60, "cycle",
            TwoLevels + "#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,<#102,#105|#105,#102>,$);"),
        new("product_definition_usage.wr1", 60, "#102 is used in #102",
            Assembly + "#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#102,<#104|#102>,$);"),
        new("product_definition_usage.wr1", 106, "cycle",
            TwoLevels + "#60=PRODUCT_DEFINITION_<RELATIONSHIP|USAGE>('3','',$,#104,#102);"),
        new("make_from_usage_option.wr1", 60, "greater than 0",
            Assembly + Amount + "#60=MAKE_FROM_USAGE_OPTION('','',$,#102,#104,1,'',#61);"),
        new("quantified_assembly_component_usage.wr1", 60, "greater than 0",
            Assembly + Amount + "#60=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,#102,#104,$,#61);"),
        new("specified_higher_usage_occurrence.ur1", 61, "through #106 and #107",
            TwoLevels + Higher + "#102,#105,$,#106,#107); " +
            "<|#61=SPECIFIED_HIGHER_USAGE_OCCURRENCE('4','',$,#102,#105,$,#106,#107);>"),
        new("specified_higher_usage_occurrence.wr1", 60, "its own upper usage",
            TwoLevels + Higher + "#102,#105,$,<#106|#60>,#107);"),
        new("specified_higher_usage_occurrence.wr2", 60, "starts at #102, not at #104",
            TwoLevels + Higher + "<#102|#104>,#105,$,#106,#107);"),
        new("specified_higher_usage_occurrence.wr3", 60, "ends at #105, not at #104",
            TwoLevels + Higher + "#102,<#105|#104>,$,#106,#107);"),
        new("specified_higher_usage_occurrence.wr4", 60, "#107 does not start where #61 ends",
            TwoLevels + Higher + "#102,#105,$,#61,#107); #61=NEXT_ASSEMBLY_USAGE_OCCURRENCE('4','',$,#102,#62,$); " +
            "#62=PRODUCT_DEFINITION('d',$,#100,#101); <#63=PRODUCT_DEFINITION_RELATIONSHIP('','',$,#104,#62);|>"),
        new("specified_higher_usage_occurrence.wr5", 60, "#61 is promissory",
            TwoLevels + Higher + "#102,#105,$,#61,#107); " +
            "#61=<NEXT_ASSEMBLY|PROMISSORY>_USAGE_OCCURRENCE('4','',$,#102,#104,$);"),
        new("representation_relationship_with_transformation.wr1", 60, "have the same context",
            "#60=REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION('','',#16,<#43|#36>,#61); " +
            "#61=ITEM_DEFINED_TRANSFORMATION('',$,#14,#14);"),
        new("shape_representation_relationship.wr1", 60, "neither #43 nor #36",
            "#60=SHAPE_REPRESENTATION_RELATIONSHIP('','',#43,<#16|#36>);"),
        new("context_dependent_shape_representation.wr1", 60, "#61 is not the shape of a use",
            Placed + "#60=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#108,<#103|#61>); " +
            "#61=PRODUCT_DEFINITION_SHAPE('',$,#102);"),
        Twice("context_dependent_shape_representation.wr2", "description", Link),
        Twice("context_dependent_shape_representation.wr3", "name", Link),
    ];

    private static MimRuleCase[] Properties() =>
    [
        Twice("property_definition.wr1", "id", View + "#60=PROPERTY_DEFINITION('',$,#102);"),
        Twice("shape_aspect.wr1", "id", Shape + "#60=SHAPE_ASPECT('',$,#103,.T.);"),
        Twice("shape_aspect_relationship.wr1", "id", Aspect + "#60=SHAPE_ASPECT_RELATIONSHIP('',$,#110,#110);"),
        Twice("property_definition_representation.wr1", "description", Valued),
        Twice("property_definition_representation.wr2", "name", Valued),
        new("product_definition_shape.ur1", 61, "#102 has more than one shape",
            Assembly + "#60=PRODUCT_DEFINITION_SHAPE('',$,#102); #61=PRODUCT_DEFINITION_SHAPE('',$,<#104|#102>);"),
        new("product_definition_shape.wr1", 60, "the shape of #110",
            Aspect + "#60=PRODUCT_DEFINITION_SHAPE('',$,<#61|#110>); #61=CHARACTERIZED_OBJECT('',$);"),
        new("shape_definition_representation.wr1", 60, "#61 is neither a shape",
            Aspect + "#60=SHAPE_DEFINITION_REPRESENTATION(#61,#16); #61=PROPERTY_DEFINITION('',$,<#110|#102>);"),
        new("shape_definition_representation.wr2", 60, "#43 is not a shape representation",
            Shape + "#60=SHAPE_DEFINITION_REPRESENTATION(#103,<#16|#43>);"),
        new("general_property_association.wr1", 60, "more than once",
            General + "#61=GENERAL_PROPERTY('','Finish',$); <|#62=GENERAL_PROPERTY_ASSOCIATION('',$,#61,#110);>"),
        new("general_property_association.wr2", 60, "its general property 'Mass'",
            General + "#61=GENERAL_PROPERTY('',<'Finish'|'Mass'>,$);"),
        new("int_literal.wr1", 60, "is 2.5", InSpace + "#60=INTEGER_REPRESENTATION_ITEM('',<-2.|2.5>);"),
    ];

    private static MimRuleCase[] Files() =>
    [
        new("document_file.wr1", 60, "second name is 'b'", Digital + "#60=DOCUMENT_FILE('a','',$,#61,<''|'b'>,$);"),
        new("document_file.wr2", 60, "second description", Digital + "#60=DOCUMENT_FILE('a','',$,#61,'',<$|''>);"),
        new("document_file.wr3", 60, "exactly one", Digital + "#60=DOCUMENT_FILE('a','',$,#61,'',$); " +
            "#63=DOCUMENT_REPRESENTATION_TYPE(<'other'|'physical'>,#60);"),
        Twice("document_reference.wr1", "role",
            "#60=APPLIED_DOCUMENT_REFERENCE(#62,'',(#3)); #61=DOCUMENT_TYPE(''); #62=DOCUMENT('a','',$,#61);"),
        Equivalence(1, "the name is 'same'", "<'equivalence'|'same'>", "#3", "", "'document'"),
        Equivalence(2, "controlled document'", "'equivalence'", "#3", "", "<'document'|'part'>"),
        Equivalence(3, "document version'", "'equivalence'", "#100", "< version|>", "'document'"),
        Equivalence(4, "document definition'", "'equivalence'", "#102", " <definition|version>", "'document'"),
    ];

    private static MimRuleCase Equivalence(
        int rule, string message, string name, string product, string kind, string category) => new(
        $"document_product_equivalence.wr{rule}", 60, message,
        View + $"#60=DOCUMENT_PRODUCT_EQUIVALENCE({name},$,#61,{product}); #61=DOCUMENT('a','',$,#62); " +
        $"#62=DOCUMENT_TYPE('configuration controlled document{kind}'); " +
        $"#5=PRODUCT_RELATED_PRODUCT_CATEGORY({category},$,(#3));");

    /// <summary>A rule that lets #60 have only one id, name, description or role.</summary>
    private static MimRuleCase Twice(string rule, string kind, string records)
    {
        var given = kind == "role" ? "ROLE_ASSOCIATION(#82,#60);" : $"{kind.ToUpperInvariant()}_ATTRIBUTE('a',#60);";
        return new(rule, 60, $"has 2 {kind}s", $"{records} #80={given} <|#81={given}> #82=OBJECT_ROLE('actual',$);");
    }
}
