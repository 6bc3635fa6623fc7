using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>Two ways to do or ask one thing agree.</summary>
public class ConsistencyTests
{
    private readonly StepDocument _document = Samples.Bracket();

    [Fact]
    public void A_new_layer_is_written_with_the_description_that_it_reads_but_needs_an_id()
    {
        var face = _document.Get<RepresentationItem>(15);

        _document.Add(new Layer { Id = "Painted", LayeredElements = { face } });

        _document.RecordsNotInBracket().Single()
            .Should().EndWith("=PRESENTATION_LAYER_ASSIGNMENT('Painted','',(#15));");
        _document.ShouldRefuse(() => _document.Add(new Layer { LayeredElements = { face } }), "*id*");
    }

    [Fact]
    public void Add_refuses_the_containment_cycle_that_AddContent_does()
    {
        var link = _document.All<ContainmentOfIndividualProduct>().First();

        _document.ShouldRefuse(() => link.RelatedVersion.AddContent(link.RelatingVersion), "*inside itself*");
        _document.ShouldRefuse(
            () => _document.Add(new ContainmentOfIndividualProduct
            {
                RelationType = "containment",
                RelatingVersion = link.RelatedVersion,
                RelatedVersion = link.RelatingVersion,
            }),
            "*inside itself*");
    }

    [Fact]
    public void Parts_show_pending_changes()
    {
        var layer = _document.All<Layer>().Single();

        layer.Id = "pending";

        layer.Instance.Parts.Single().Parameters[0].Text.Should().Be("pending");
    }

    [Fact]
    public void Taking_out_refuses_another_documents_objects_as_putting_in_does()
    {
        var other = Samples.Bracket();
        var category = _document.All<ProductCategory>().First(one => one.Products.Count > 0);
        var holder = _document.All<ContainmentOfIndividualProduct>().First().RelatingVersion;

        _document.ShouldRefuse(() => category.Unassign(other.All<Product>()), "*another document*");
        _document.ShouldRefuse(
            () => holder.RemoveContent(other.All<ProductAsIndividualVersion>().Last()), "*another document*");
    }
}
