using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Mapping;

/// <summary>An edit of an ARM list leaves what the list does not show.</summary>
public class UnreadableMemberTests
{
    private const string Records = """
        #1=APPLICATION_CONTEXT('');
        #2=PRODUCT_CONTEXT('',#1,'');
        #3=PRODUCT('A','',$,(#2));
        #4=PRODUCT('B','',$,(#2));
        #5=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(OTHER,#3));
        #6=PRODUCT_CATEGORY('tool',$);
        #7=CARTESIAN_POINT('a',(0.,0.));
        #8=CARTESIAN_POINT('b',(0.,0.));
        #9=PRESENTATION_LAYER_ASSIGNMENT('L','',(#7,OTHER));
        #10=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));
        #11=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#10,OTHER))REPRESENTATION_CONTEXT('',''));
        """;

    // A reference to nothing, one to another file, and an instance of another kind.
    public static TheoryData<string> Others => ["#9999", "#500", "#1"];

    [Theory]
    [MemberData(nameof(Others))]
    public void A_layer_keeps_it_in_its_place(string other)
    {
        var document = Load(other);
        var layer = document.Get<Layer>(9);

        layer.LayeredElements.Add(document.Get<RepresentationItem>(8));
        document.Text().Should().Contain($"#9=PRESENTATION_LAYER_ASSIGNMENT('L','',(#7,{other},#8));");
        layer.LayeredElements.RemoveAt(0);
        document.Text().Should().Contain($"#9=PRESENTATION_LAYER_ASSIGNMENT('L','',({other},#8));");
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void A_category_keeps_it_when_its_products_are_replaced(string other)
    {
        var document = Load(other);
        var products = document.Get<ProductCategoryAssignment>(5).Products;

        products.Clear();
        products.Add(document.Get<Product>(4));

        document.Text().Should().Contain($"#5=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({other},#4));");
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void An_optional_list_that_is_emptied_keeps_it(string other)
    {
        var document = Load(other);

        document.Get<NumericalRepresentationContext>(11).Units.Clear();

        document.Text().Should().Contain($"#11=(GLOBAL_UNIT_ASSIGNED_CONTEXT(({other}))REPRESENTATION_CONTEXT(");
    }

    [Fact]
    public void An_assignment_takes_it_along_to_another_category()
    {
        var document = Load("#500");

        document.Get<ProductCategoryAssignment>(5).Category = document.Get<ProductCategory>(6);

        document.Text().Should().Contain("#6=PRODUCT_RELATED_PRODUCT_CATEGORY('tool',$,(#3,#500));");
    }

    [Fact]
    public void A_move_that_would_spread_a_reference_to_nothing_is_refused()
    {
        var document = Load("#9999");

        document.Get<ProductCategoryAssignment>(5).Category = document.Get<ProductCategory>(6);

        document.Invoking(d => d.ApplyChanges()).Should().Throw<StepEditException>().WithMessage("*#9999*");
    }

    [SharedTheory]
    [InlineData("layer-with-missing-member.step", "#9999")]
    [InlineData("anchored-layer.step", "#500")]
    public void The_reported_layers_keep_it(string file, string other)
    {
        var document = StepDocument.Load(Repository.Shared("cases/reported/" + file));

        document.Get<Layer>(200).LayeredElements[0] = document.Get<RepresentationItem>(78);

        document.Text().Should().Contain($"#200=PRESENTATION_LAYER_ASSIGNMENT('B','d',({other},#78));");
    }

    private static StepDocument Load(string other) => StepDocument.Load(new MemoryStream(
        System.Text.Encoding.ASCII.GetBytes($"""
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'4;3');
            FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
            ENDSEC;
            REFERENCE;
            #500=<other.stp#face>;
            ENDSEC;
            DATA;
            {Records.Replace("OTHER", other, StringComparison.Ordinal)}
            ENDSEC;
            END-ISO-10303-21;
            """)));
}
