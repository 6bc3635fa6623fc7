using StepModules.Arm;
using StepModules.Tests.Editing;

namespace StepModules.Tests.Documents;

public class ScanTests
{
    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void It_reads_what_All_does_in_the_order_of_numbers(string file)
    {
        var document = StepDocument.Load(Corpus.PathOf(file));

        Assert.Equal(
            document.All<RepresentationItem>().OrderBy(item => item.Instance.Number).Select(item => item.ToString()),
            document.Scan<RepresentationItem>().Select(item => item.ToString()));
        Assert.Equal(
            document.All<Mim.StyledItem>().Select(styled => styled.Instance.Number).Order(),
            document.Scan<Mim.StyledItem>().Select(styled => styled.Instance.Number));
    }

    [Fact]
    public void It_sees_what_was_added_changed_and_removed()
    {
        var document = Stand.Load();
        document.Item("front").SetColour(Stand.Rust);
        document.Item("top").ClearColour();
        document.AddToLayer("Painted", document.Item("front"));
        document.RemoveLayer("Machined");

        var faces = document.Scan<Product>().SelectMany(product => product.Faces).ToDictionary(face => face.Name);

        document.Scan<Layer>().Select(layer => layer.Id).Should().Equal("Painted");
        faces["front"].GetAppearance().Rgb.Should().Be(Stand.Rust);
        faces["front"].Layers.Select(layer => layer.Id).Should().Equal("Painted");
        faces["top"].GetAppearance().Rgb.Should().Be(Stand.Steel);
        faces["top"].Layers.Should().BeEmpty();
        faces["top"].Instance.Document.Text().Should().Be(document.Text());
    }

    [Fact]
    public void An_edited_foreign_instance_still_uses_what_its_unknown_parameters_refer_to()
    {
        Renamed().Scan<Mim.CartesianPoint>().Single().Instance.ReferencedBy.Select(user => user.Number)
            .Should().Equal(2);
        Renamed().Errors().Should().BeEmpty();

        static StepDocument Renamed()
        {
            var document = Samples.FromRecords("""
                #1=CARTESIAN_POINT('',(0.,0.,0.));#2=VERTEX_POINT('',#1);#3=SHAPE_REPRESENTATION('',(#2),#4);
                #4=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
                """);
            document.Get<Mim.RepresentationItem>(2).Name = "corner";
            return document;
        }
    }

    [Fact]
    public void A_user_that_is_edited_meanwhile_is_listed_once()
    {
        var document = Samples.Bracket();
        var product = document.Scan<Mim.Product>().First().Instance;
        product.ReferencedBy.Select(user => user.Number).Should().Equal(5);

        document.Get<Mim.ProductCategory>(5).Name = "other";

        product.ReferencedBy.Select(user => user.Number).Should().Equal(5);
    }

    [Fact]
    public void What_it_gives_cannot_be_changed_or_used_in_an_edit()
    {
        var document = Stand.Load();
        var layer = document.Scan<Layer>().Single();
        var face = layer.LayeredElements[0];

        document.ShouldRefuse(() => layer.Id = "other", "What Scan gives cannot be changed*");
        document.ShouldRefuse(() => face.SetColour(Stand.Rust), "What Scan gives cannot be changed*");
        document.ShouldRefuse(() => document.Scan<Mim.Product>().First().Name = "other", "What Scan gives*");
        document.ShouldRefuse(() => document.AddToLayer("Painted", face), "*another document*");
        layer.Id.Should().Be("Machined");
    }

    [Fact]
    public void Large_layers_that_items_are_on_in_turn_are_not_read_again_for_each_item()
    {
        var numbers = Enumerable.Range(10, 4000).ToList();
        var points = numbers.Select(number => $"#{number}=CARTESIAN_POINT('',(0.,0.,0.));");
        var layers = numbers.GroupBy(number => number % 4, number => $"#{number}").Select(members =>
            $"#{members.Key + 1}=PRESENTATION_LAYER_ASSIGNMENT('L','',({string.Join(',', members)}));");
        var document = Samples.FromRecords(string.Concat(points.Concat(layers)));

        var copies = document.Scan<RepresentationItem>().Select(item => item.Layers.Single(layer => layer.Id == "L"));

        copies.Distinct().Count().Should().BeInRange(4, 100);
    }

    [Fact]
    public void It_lets_go_of_the_objects_that_it_has_passed()
    {
        var document = Samples.FromRecords(
            string.Concat(Enumerable.Range(1, 5000).Select(number => $"#{number}=COLOUR_RGB('',0.,0.,1.);")));

        var colours = document.Scan<Colour>().Select(colour => new WeakReference(colour)).ToList();
        GC.Collect();

        colours.Should().HaveCount(5000);
        colours.Count(colour => colour.IsAlive).Should().BeLessThan(1000);
        GC.KeepAlive(document);
    }
}
