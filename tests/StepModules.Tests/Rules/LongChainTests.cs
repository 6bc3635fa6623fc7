using System.Globalization;
using System.Text;

namespace StepModules.Tests.Rules;

/// <summary>
/// The rules that follow references, on chains far deeper than a stack. A rule that took quadratic time would not end.
/// </summary>
public class LongChainTests
{
    private const int Length = 100_000;
    private const int Shorter = 10_000;
    private const int First = 1000;

    // In a link, {0}, {1} and {2} are its own instance numbers, and {3} is the {0} of the next link.
    private const string Categories = "#{0}=PRODUCT_CATEGORY('',$);#{1}=PRODUCT_CATEGORY_RELATIONSHIP('',$,#{3},#{0});";
    private const string MappedItems =
        "#{0}=SHAPE_REPRESENTATION('',(#14,#{1}),#12);#{1}=MAPPED_ITEM('',#{2},#14);#{2}=REPRESENTATION_MAP(#14,#{3});";
    private const string Points = "#{0}=POINT_REPLICA('',#{3},#61);";
    private const string Curves =
        "#{0}=COMPOSITE_CURVE('',(#{1}),.F.);#{1}=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#{3});";
    private const string Units =
        "#{0}=(CONVERSION_BASED_UNIT('',#{1})LENGTH_UNIT()NAMED_UNIT(*));" +
        "#{1}=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#{3});";

    private const string Operator = "#61=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#13,$,$);";
    private const string Held = "#60=SHAPE_REPRESENTATION('',(#1000),#12);";
    private const string Line = "#61=POLYLINE('',(#13,#13));";

    [Theory]
    [InlineData(Categories, 4, "")]
    [InlineData(MappedItems, 16, "")]
    [InlineData(Points, 13, Held + Operator)]
    [InlineData(Curves, 61, Held + Line, Shorter)]
    [InlineData(Units, 10, "", Shorter)]
    public void A_long_chain_is_valid(string link, int end, string others, int length = Length) =>
        Chain(link, end, others, length).Errors().Should().BeEmpty();

    [Theory]
    [InlineData(Categories, "", "product_category_relationship.wr1")]
    [InlineData(MappedItems, "", "mapped_item.wr1")]
    [InlineData(Points, Operator + "#60=SHAPE_REPRESENTATION('',(#61),#12);", "representation_item.wr1")]
    public void Every_link_of_a_long_cycle_is_reported(string link, string others, string rule) =>
        Chain(link, First, others).Errors().CountBy(error => error.Rule)
            .Should().Equal(new Dictionary<string, int> { [rule] = Length });

    [Theory]
    [InlineData(Points, Held + Operator)]
    [InlineData(Curves, Held)]
    [InlineData(Units, "")]
    public void A_long_cycle_that_breaks_no_rule_for_certain_is_no_error(string link, string others) =>
        Chain(link, First, others, Shorter).Errors().Should().BeEmpty();

    [Fact]
    public void A_fault_is_found_at_the_far_end_of_a_long_chain() =>
        Chain(Points, 62, Held + Operator + "#62=CARTESIAN_POINT('',(0.,0.));").Errors()
            .Select(error => error.Rule).Should().Equal("compatible_dimension.wr1");

    private static StepDocument Chain(string link, int end, string others, int length = Length)
    {
        var records = new StringBuilder(others);
        var format = CompositeFormat.Parse(link + "\n");
        for (var i = 0; i < length; i++)
        {
            var own = First + (3 * i);
            var next = i == length - 1 ? end : own + 3;
            records.AppendFormat(CultureInfo.InvariantCulture, format, own, own + 1, own + 2, next);
        }
        return Bracket.With(records.ToString());
    }
}
