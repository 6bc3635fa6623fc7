using CsCheck;
using StepModules.Arm;
using StepModules.Operations;
using StepModules.Tests.Editing;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Documents;

public class UndoTests
{
    private static readonly Action<StepDocument, int>[] Edits =
    [
        (document, n) => Block(document).SetColour(Rgb.FromBytes((byte)n, 0, 0), n % 2 * 0.5),
        (document, n) => Face(document, n).SetColour(Stand.Rust),
        (document, n) => Face(document, n).ClearColour(),
        (document, n) => Face(document, n).SetVisible(n % 2 == 0),
        (document, n) => Face(document, n).SetWireframe(new BoundaryCurveAppearance { Style = Stand.Line("red") }),
        (document, n) => document.Occurrences()[0].SetColour(Stand.Moss, 0, PaintOptions.MakeUnique),
        (document, n) => document.AddToLayer($"L{n % 2}", Face(document, n)),
        (document, n) => document.Add(new Layer { Id = "L0", LayeredElements = { Face(document, n) } }),
        (document, n) => document.RemoveLayer($"L{n % 2}"),
        (document, n) => document.All<Layer>().Take(1).ToList().ForEach(document.Remove),
        (document, n) => document.All<Layer>().ToList().ForEach(layer => layer.Description = $"{n}"),
        (document, n) => document.Add(new ProductCategory { Name = $"C{n}" }).Assign(Block(document)),
        (document, n) => Block(document).Categories.ToList().ForEach(one => one.Unassign(Block(document))),
        (document, n) => Block(document).Categories.Take(1).ToList().ForEach(one => one.Remove()),
        (document, n) => Block(document).SetProperty($"P{n % 2}", n, "mm"),
        (document, n) => Block(document).RemoveProperty($"P{n % 2}"),
        (document, n) => Block(document).SetMaterial($"M{n % 2}", 2700),
        (document, n) => Block(document).SetPerson("creator", new("A", $"B{n % 2}", "C")),
        (document, n) => Block(document).SetPartNumber($"N{n % 2}"),
        (document, n) => Face(document, n).Instance.SetParameter("same_sense", Enumeration(n % 2 == 0 ? "T" : "F")),
        (document, n) => document.Occurrences().Skip(1).ToList().ForEach(document.RemoveOccurrence),
        (document, n) => document.Add(new ProductAsIndividual { Id = $"I{n}" }),
        (document, n) => document.Header.Authors.Add($"{n}"),
    ];

    private readonly StepDocument _document = Samples.Bracket();

    public UndoTests() => _document.UndoLimit = 10;

    private Layer Layer => _document.All<Layer>().First();

    [Fact]
    public void Any_walk_through_the_history_gives_the_bytes_and_answers_of_that_time()
    {
        // Below zero, a move undoes or redoes.
        var moves = Gen.Select(Gen.Int[-16, Edits.Length - 1], Gen.Int[0, 59]).Many(1, 24);
        Seeded.Check(moves, 60, sequence =>
        {
            var document = Stand.Load();
            document.UndoLimit = 100;
            var (states, at) = (new List<string> { State(document) }, 0);
            foreach (var (move, n) in sequence)
            {
                if (move is < 0 and >= -6 && document.CanRedo)
                    (at, _) = (at + 1, Done(document.Redo));
                else if (move < 0 && document.CanUndo)
                    (at, _) = (at - 1, Done(document.Undo));
                else if (move >= 0 && Done(() => document.Edit(() => Stamped(document, Edits[move], n))))
                    states = [.. states.Take(++at), State(document)];

                State(document).Should().Be(states[at], string.Join(", ", sequence));
                (document.CanUndo, document.CanRedo).Should().Be((at > 0, at < states.Count - 1));
            }

            Answers(document).Should().Be(Answers(document.Reloaded()));
            document.Errors().Should().Equal(document.Reloaded().Errors());
        });
    }

    [Fact]
    public void An_added_object_leaves_with_its_values_and_comes_back_as_itself()
    {
        var face = _document.Get<RepresentationItem>(15);
        var added = _document.Add(new Layer { Id = "new", LayeredElements = { face } });
        var number = added.Instance.Number;

        _document.Undo();
        (added.Instance, added.Id, added.LayeredElements.Single()).Should().Be((null, "new", face));
        added.Id = "changed outside";
        _document.Redo();

        _document.Get<Layer>(number).Should().BeSameAs(added);
        added.Id.Should().Be("new");
    }

    [Fact]
    public void A_removed_object_comes_back_as_itself_and_is_tracked()
    {
        var layer = Layer;
        _document.Remove(layer);

        _document.Undo();
        layer.Id = "again";

        Layer.Should().BeSameAs(layer);
        _document.Reloaded().All<Layer>().Single().Id.Should().Be("again");
    }

    [Fact]
    public void Pending_changes_are_a_step_of_their_own()
    {
        Layer.Id = "first";
        _document.Edit(() => Layer.Id = "second");
        Layer.Id = "third";

        string[] seen = [Undone(), Undone(), Undone()];
        _document.Redo();

        seen.Should().Equal("second", "first", "Machined");
        Layer.Id.Should().Be("first");

        string Undone()
        {
            _document.Undo();
            return Layer.Id;
        }
    }

    [Fact]
    public void Invalid_pending_changes_are_discarded()
    {
        Layer.LayeredElements.Clear();

        _document.Undo();

        (Layer.LayeredElements.Count, _document.CanUndo, _document.CanRedo).Should().Be((1, false, false));
    }

    [Fact]
    public void File_schema_is_taken_back_and_extended_again()
    {
        var document = Stand.Load();
        document.UndoLimit = 1;
        document.Add(new ProductAsIndividual { Id = "I" });
        var extended = document.Header.Schemas.ToList();

        document.Undo();
        document.Text().Should().Be(Stand.Text);
        document.Add(new ProductAsIndividual { Id = "J" });

        document.Header.Schemas.Should().Equal(extended).And.HaveCount(2);
    }

    [Fact]
    public void Header_changes_of_nested_edits_are_all_taken_back()
    {
        var before = _document.Text();
        _document.Edit(() =>
        {
            _document.Header.Name = "outer";
            _document.Edit(() => _document.Header.Name = "inner");
        });

        _document.Undo();

        _document.Text().Should().Be(before);
    }

    [Fact]
    public void Only_the_last_edits_are_kept()
    {
        _document.UndoLimit = 2;
        foreach (var id in "abc")
            _document.Edit(() => Layer.Id = $"{id}");

        while (_document.CanUndo)
            _document.Undo();

        Layer.Id.Should().Be("a");
    }

    [Fact]
    public void Redo_is_refused_whole_if_an_instance_has_gone_to_another_document()
    {
        var (before, colour) = (_document.Text(), new Mim.ColourRgb { Name = "", Red = 1, Green = 0, Blue = 0 });
        _document.Edit(() =>
        {
            Layer.Id = "first";
            _document.ApplyChanges();
            _document.Add(colour);
        });
        _document.Undo();
        new StepDocument().Add(colour);

        _document.Invoking(document => document.Redo()).Should().Throw<StepEditException>();

        _document.Text().Should().Be(before);
    }

    [Fact]
    public void Misuse_is_refused_with_its_cause()
    {
        Samples.Bracket().Invoking(document => document.Undo())
            .Should().Throw<InvalidOperationException>().WithMessage("*UndoLimit*");
        _document.Invoking(document => document.Redo())
            .Should().Throw<InvalidOperationException>().WithMessage("*nothing to redo*");
        _document.Invoking(document => document.Edit(document.Undo))
            .Should().Throw<InvalidOperationException>().WithMessage("*inside an edit*");
    }

    private static Product Block(StepDocument document) => document.Get<Product>(9);

    private static RepresentationItem Face(StepDocument document, int n) => Block(document).Faces[n % 6];

    private static StepModules.Part21.Parameter Enumeration(string item) =>
        StepModules.Part21.Parameter.FromEnumeration(item);

    // With the stamp, even an edit that finds nothing to do is a step.
    private static void Stamped(StepDocument document, Action<StepDocument, int> edit, int n)
    {
        edit(document, n);
        document.Header.Name += "+";
    }

    private static bool Done(Action edit)
    {
        try
        {
            edit();
            return true;
        }
        catch (StepEditException)
        {
            return false;
        }
    }

    private static string State(StepDocument document) => document.Text() + Answers(document);

    private static string Answers(StepDocument document) => string.Join<object>("\n",
    [
        .. document.All<Layer>(),
        .. document.All<ProductCategory>().Select(category => $"{category} {category.Products.Count}"),
        .. document.All<Product>().SelectMany(product =>
            (object[])[product, product.Material, .. product.Properties, .. product.People]),
        .. document.Occurrences().SelectMany(place => place.Faces, (place, face) => face.GetAppearance(place)),
    ]);
}
