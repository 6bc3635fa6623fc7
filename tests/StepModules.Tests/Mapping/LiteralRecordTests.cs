using StepModules.Arm;
using StepModules.Mappings;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

public class LiteralRecordTests
{
    private const string Millimetre = "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));";

    private const string Accuracy =
        "#2=(LENGTH_MEASURE_WITH_UNIT()MEASURE_WITH_UNIT(LENGTH_MEASURE(0.001),#1)" +
        "UNCERTAINTY_MEASURE_WITH_UNIT('gap',$));";

    [Theory]
    [InlineData(false, false, "#1=REPRESENTATION_CONTEXT('c','3D');")]
    [InlineData(true, false, Millimetre, "#2=GLOBAL_UNIT_ASSIGNED_CONTEXT('c','3D',(#1));")]
    [InlineData(false, true, Millimetre, Accuracy, "#3=GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT('c','3D',(#2));")]
    [InlineData(true, true, Millimetre, Accuracy,
        "#3=(GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#2))GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))" +
        "REPRESENTATION_CONTEXT('c','3D'));")]
    public void A_numerical_context_is_of_the_entities_that_its_attributes_need(
        bool hasUnits, bool hasAccuracies, params string[] expected)
    {
        var unit = new LengthUnit { Name = "millimetre", SiUnit = true };
        var context = new NumericalRepresentationContext { Id = "c", Kind = "3D" };
        if (hasUnits)
            context.Units.Add(unit);
        if (hasAccuracies)
        {
            context.Accuracies.Add(
                new() { Name = "gap", Unit = unit, ValueComponent = MeasureValue.FromLengthMeasure(0.001) });
        }

        var document = new StepDocument();

        document.Add(context);

        document.Records().Should().Equal(expected);
        document.Reloaded().All<RepresentationContext>().Single().Should().BeOfType(
            hasUnits || hasAccuracies ? typeof(NumericalRepresentationContext) : typeof(RepresentationContext));
    }

    [Fact]
    public void The_tank_holds_its_batch()
    {
        var document = new StepDocument();

        document.Add(new ContainmentOfIndividualProduct
        {
            RelationType = "containment",
            RelatingVersion = new ProductAsRealized { Id = "1", OfProduct = new() { Id = "T_27", Name = "tank" } },
            RelatedVersion = new ProductAsRealized { Id = "1", OfProduct = new() { Id = "2001-10-30/B2" } },
        });

        document.Records().Should().Equal(
            "#1=PRODUCT_AS_INDIVIDUAL('T_27','tank',$,(#4));",
            "#2=PRODUCT_RELATED_PRODUCT_CATEGORY('physically realized product',$,(#1,#6));",
            "#3=APPLICATION_CONTEXT('product data');",
            "#4=PRODUCT_CONTEXT('',#3,'mechanical');",
            "#5=PRODUCT_AS_REALIZED('1',$,#1);",
            "#6=PRODUCT_AS_INDIVIDUAL('2001-10-30/B2','',$,(#4));",
            "#7=PRODUCT_AS_REALIZED('1',$,#6);",
            "#8=CONTAINMENT_OF_INDIVIDUAL_PRODUCT('','containment',$,#5,#7);");
        document.Header.Schemas.Should().Equal("CONTAINMENT_OF_INDIVIDUAL_PRODUCT_MIM");
        document.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void An_inch_is_one_object_of_two_entities()
    {
        var inch = new LengthUnit { Name = "INCH", SiUnit = false };
        inch.Also<ConversionBasedUnit>().ConversionFactor = new()
        {
            Unit = new LengthUnit { Name = "millimetre", SiUnit = true },
            ValueComponent = MeasureValue.FromAnyNumberValue(25.4),
        };
        var document = new StepDocument();

        document.Add(inch);

        document.Records().Should().Equal(
            Millimetre,
            "#2=MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);",
            "#3=(CONVERSION_BASED_UNIT('INCH',#2)LENGTH_UNIT()NAMED_UNIT(#4));",
            "#4=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);");
        document.All<ConversionBasedUnit>().Single().Should().Be(inch);
    }

    [Fact]
    public void The_generated_functions_map_one_object_each_way()
    {
        var document = Samples.Bracket();
        var layer =
            new Layer { Id = "Painted", Description = "", LayeredElements = { document.Get<RepresentationItem>(15) } };

        var assignment = LayerAssignmentMapping.ToMim(layer, document);

        assignment.Name.Should().Be("Painted");
        document.RecordsNotInBracket().Should().Equal("#56=PRESENTATION_LAYER_ASSIGNMENT('Painted','',(#15));");
        LayerAssignmentMapping.ToLayer(assignment).Should().BeSameAs(layer);
    }
}
