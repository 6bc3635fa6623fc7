using StepModules.Arm;

namespace StepModules.Tests.Documents;

public class TransactionTests
{
    private readonly StepDocument _document = Samples.Bracket();

    private Layer Layer => _document.All<Layer>().First();

    [Fact]
    public void An_edit_that_throws_takes_back_instances_objects_and_header()
    {
        var (before, layer, id) = (_document.Text(), Layer, Layer.Id);
        var added = new ProductCategory { Name = "new" };

        _document.Invoking(document => document.Edit(() =>
        {
            document.AddToLayer("Painted", layer.LayeredElements.OfType<RepresentationItem>());
            document.Add(added).Name = "newer";
            document.Header.Name = "other";
            document.Header.Authors.Add("somebody");
            layer.Id = "applied";
            document.ApplyChanges();
            layer.Id = "pending";
            throw new TimeoutException();
        })).Should().Throw<TimeoutException>();

        (layer.Id, added.Name, added.Instance).Should().Be((id, "new", null));
        _document.Text().Should().Be(before);
    }

    [Fact]
    public void An_object_left_invalid_refuses_the_whole_edit()
    {
        var before = _document.Text();

        _document.Invoking(document => document.Edit(() =>
        {
            document.Add(new ProductCategory { Name = "new" });
            Layer.LayeredElements.Clear();
        })).Should().Throw<StepEditException>();

        _document.Text().Should().Be(before);
    }

    [Fact]
    public void What_came_before_a_failed_edit_stays()
    {
        Layer.Id = "earlier";
        _document.Edit(() =>
        {
            Layer.Description = "outer";
            _document.Invoking(document => document.Edit(() =>
            {
                (Layer.Id, Layer.Description) = ("inner", "inner");
                throw new TimeoutException();
            })).Should().Throw<TimeoutException>();
        });

        var saved = _document.Reloaded().All<Layer>().First();
        (saved.Id, saved.Description).Should().Be(("earlier", "outer"));
    }

    [Fact]
    public void An_async_edit_is_refused() => _document
        .Invoking(document => document.Edit(async () => await Task.Yield())).Should().Throw<ArgumentException>();
}
