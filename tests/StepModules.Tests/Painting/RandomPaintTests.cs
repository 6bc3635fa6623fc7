using CsCheck;
using StepModules.Tests.Documents;
using StepModules.Tests.Editing;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Painting;

/// <summary>Random edits of parts and places, against a table with a row for each placed face.</summary>
public class RandomPaintTests
{
    // The stand, placed twice on a bench that has a third block of its own.
    private const string Bench = """
        #900=PRODUCT('B','Bench',$,(#3));
        #901=PRODUCT_DEFINITION_FORMATION('1',$,#900);
        #902=PRODUCT_DEFINITION('design',$,#901,#4);
        #903=PRODUCT_DEFINITION_SHAPE('',$,#902);
        #904=SHAPE_DEFINITION_REPRESENTATION(#903,#905);
        #905=SHAPE_REPRESENTATION('',(#906),#908);
        #906=AXIS2_PLACEMENT_3D('',#907,$,$);
        #907=CARTESIAN_POINT('',(0.,0.,50.));
        #908=(GEOMETRIC_REPRESENTATION_CONTEXT(3)REPRESENTATION_CONTEXT('bench','3D'));
        """;

    private static readonly Rgb[] Palette = [Stand.Steel, Stand.Amber, Stand.Blue, Stand.Rust];

    private enum Verb
    {
        ColourPart, FadePart, ClearPart, HidePart, ShowPart, ColourPlace, FadePlace, HidePlace, ClearPlace, Replace, Reload,
    }

    [Fact]
    public void RandomEditsOfPartsAndPlacesAgreeWithAPlainModel()
    {
        var edits = Gen.Select(Gen.Enum<Verb>(), Gen.Int[0, 59], Gen.Int[0, 59], Gen.Bool).Many(1, 10);
        Seeded.Check(edits, 100, sequence =>
        {
            var document = Load();
            var model = Looks(document);
            foreach (var (verb, a, b, mayCopy) in sequence)
            {
                if (verb == Verb.Reload)
                    document = document.Reloaded();
                else
                    Edit(document, model, verb, a, b, mayCopy || verb == Verb.ClearPlace
                        ? PaintOptions.MakeUnique
                        : PaintOptions.None);
            }

            Looks(document).Should().Equal(model, string.Join(", ", sequence));
            Looks(document.ShouldBeSound()).Should().Equal(model, string.Join(", ", sequence));
        });
    }

    private static void Edit(StepDocument document, Look[] model, Verb verb, int a, int b, PaintOptions options)
    {
        var places = document.RootProducts.Single().AllOccurrences;
        var (place, rgb, amount) = (places[a % places.Count], Palette[b % 4], b % 3 * 0.25);
        var parts = place.Product.AllOccurrences.Select(below => below.Product).Append(place.Product).ToList();
        var meant = places.SelectMany(one => one.Faces, (one, _) =>
            verb == Verb.Replace
                || (verb < Verb.ColourPlace ? parts.Contains(one.Product) : one == place || one.Parent == place))
                    .ToList();
        (Action Apply, Func<Look, Look> Expect) step = verb switch
        {
            Verb.ColourPart => (() => place.Product.SetColour(rgb, amount), Coloured),
            Verb.ColourPlace => (() => place.SetColour(rgb, amount, options), Coloured),
            Verb.FadePart => (() => place.Product.SetTransparency(amount), Faded),
            Verb.FadePlace => (() => place.SetTransparency(amount, options), Faded),
            Verb.ClearPart => (() => place.Product.ClearColour(), Cleared),
            Verb.ClearPlace => (() => place.ClearColour(options), Cleared),
            Verb.HidePart => (() => place.Product.SetVisible(false), look => look with { IsVisible = false }),
            Verb.HidePlace => (() => place.SetVisible(false, options), look => look with { IsVisible = false }),
            Verb.ShowPart => (() => place.Product.SetVisible(true), look => look with { IsVisible = true }),
            _ =>
                (() => document.ReplaceColour(rgb, Palette[a % 4]),
                    look => look.Rgb == rgb ? look with { Rgb = Palette[a % 4] } : look),
        };
        step.Apply();
        for (var i = 0; i < model.Length; i++)
            model[i] = meant[i] ? step.Expect(model[i]) : model[i];

        Look Coloured(Look look) => look with { Rgb = rgb, Transparency = amount };

        Look Faded(Look look) => look.Rgb is null ? look : look with { Transparency = amount };

        static Look Cleared(Look look) => look with { Rgb = null, Transparency = 0 };
    }

    private static Look[] Looks(StepDocument document) =>
    [
        .. document.RootProducts.Single()
            .AllOccurrences.SelectMany(place => place.Faces, (place, face) => face.GetAppearance(place))
            .Select(seen => new Look(seen.Rgb, seen.Transparency, seen.HiddenBy is null)),
    ];

    private static StepDocument Load()
    {
        var shapes = Stand.Load().Instances.Where(one => one.Is("shape_definition_representation"))
            .Select(link => (Definition: link.References[0].References[0], Shape: link.References[1])).ToList();
        return Stand.And(Bench + Use(910, 7) + Use(920, 7) + Use(930, 11));

        string Use(int n, int definition)
        {
            var shape = shapes.First(one => one.Definition.Number == definition).Shape;
            return $"""
                #{n}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('{n}','place {n}',$,#902,#{definition},$);
                #{n + 1}=PRODUCT_DEFINITION_SHAPE('',$,#{n});
                #{n + 2}=ITEM_DEFINED_TRANSFORMATION('',$,{shape.References.First(item => item.Is("placement"))},#906);
                #{n + 3}=(REPRESENTATION_RELATIONSHIP('',$,{shape},#905)
                REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{n + 2})SHAPE_REPRESENTATION_RELATIONSHIP());
                #{n + 4}=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{n + 3},#{n + 1});
                """;
        }
    }

    private sealed record Look(Rgb? Rgb, double Transparency, bool IsVisible);
}
