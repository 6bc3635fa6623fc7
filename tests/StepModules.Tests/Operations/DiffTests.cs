using System.Text.RegularExpressions;
using StepModules.Arm;
using StepModules.Operations;
using StepModules.Part21;
using static StepModules.Tests.Operations.Handover;

namespace StepModules.Tests.Operations;

public class DiffTests
{
    public static TheoryData<string> Files => Repository.HasShared
        ? new(Directory.GetFiles(Repository.Shared("assemblies"), "*.step").Select(Path.GetFileNameWithoutExtension)
            .Except(["occt-2"]).Order()) // That has a broken record, which cannot be written anew.
        : ["missing"];

    [Theory]
    [InlineData("0.8,0.2,0.", "0.6,0.6,0.6", "Cap: colour #CC3300 -> #999999, 6 faces")]
    [InlineData("'Block'", "'Foot'", "Block: name 'Block' -> 'Foot'")]
    [InlineData("'left block'", "'first'", "Stand/left block: name 'left block' -> 'first'")]
    [InlineData("(0.,0.,25.)", "(0.,0.,26.)", "Stand/cap: placement at (0, 0, 25) * -> at (0, 0, 26) *")]
    [InlineData(
        "#208=CARTESIAN_POINT('',(40.", "#208=CARTESIAN_POINT('',(41.", "Cap: geometry of 'cap' * -> *, 3 faces")]
    [InlineData("#330=", "#400=INVISIBILITY((#329));#330=", "Cap: visibility shown -> hidden, 6 faces")]
    [InlineData("#330=", "#400=PRESENTATION_LAYER_ASSIGNMENT('L','',(#78));#330=", "layer added: 'L', 1 item")]
    [InlineData("('two blocks and a cap')", "('a stand')", "header: description 'two blocks and a cap' -> 'a stand'")]
    [InlineData("1.E-6", "1.E-5", "other: uncertainty_measure_with_unit #21=* -> #21=*")]
    [InlineData(".BOTH.", ".POSITIVE.", "other: surface_style_usage *BOTH* -> *POSITIVE*")]
    [InlineData("#32=VERTEX_POINT(''", "#32=VERTEX_POINT('corner'", "Block: text within 'body' *")]
    [InlineData("#330=", "#400=NO_SUCH_ENTITY(#400);#330=", "other: no_such_entity added: *")]
    public void One_change_is_one_difference(string old, string now, string expected) =>
        StandWith().Diff(Load(StandText.Replace(old, now))).Select(one => one.ToString())
            .Should().ContainSingle().Which.Should().Match(expected);

    [Fact]
    public void The_order_of_a_set_is_no_difference_but_that_of_a_list_is()
    {
        StandWith().Diff(Load(StandText.Replace("(#78,#88,", "(#88,#78,").Replace("(#18,#19,#20)", "(#20,#19,#18)")))
            .Should().BeEmpty();
        StandWith().Diff(Load(StandText.Replace("(#70,#71,", "(#71,#70,"))).Select(one => one.Kind)
            .Should().Equal(DifferenceKind.Geometry);
    }

    [Fact]
    public void Time_stamps_count_only_when_asked()
    {
        var (old, now) = (StandWith("#400=CALENDAR_DATE(2020,1,1);"), StandWith("#400=CALENDAR_DATE(2021,1,1);"));
        now.Header.TimeStamp = "later";

        old.Diff(now).Should().BeEmpty();
        old.Diff(now, timeStamps: true).Select(one => one.Kind)
            .Should().Equal(DifferenceKind.Header, DifferenceKind.Other);
    }

    [Fact]
    public void A_removed_part_is_named_with_its_quantity_and_hides_no_other_change()
    {
        var now = Load(StandText.Replace("'A',$,#9", "'B',$,#9"));
        now.RemovePart(now.Part("Cap"));

        StandWith().Diff(now).Select(one => one.ToString().Split(" #")[0]).Should().Equal(
            "part removed: Cap", "Stand: occurrence removed: cap, quantity of Cap 1 -> 0",
            "other: product_definition_formation");
    }

    [Fact]
    public void The_colour_of_one_place_is_named()
    {
        var now = StandWith("""
            #420=SHAPE_REPRESENTATION('',(#136),#22);#421=SHAPE_DEFINITION_REPRESENTATION(#145,#420);
            #422=PRESENTATION_STYLE_BY_CONTEXT((#327),#420);#423=STYLED_ITEM('',(#422),#128);
            """);

        StandWith().Diff(now).Select(one => one.ToString())
            .Should().Equal("Stand/right block: colour none -> #CC3300, 6 faces");
    }

    [SharedTheory]
    [MemberData(nameof(Files))]
    public void Another_spelling_is_no_difference_and_one_edit_is_named(string name)
    {
        var random = new Random(name.Sum(c => c) + int.Parse(Environment.GetEnvironmentVariable("SEED") ?? "0", null));
        var original = Assembly(name);
        var other = Respelt(original, random);
        original.Diff(other).Should().BeEmpty();

        var kind = Edit(other, random);
        var found = original.Diff(other.Reloaded());
        var isExtended = !other.Header.Schemas.SequenceEqual(original.Header.Schemas);
        found.Select(one => one.Kind).Distinct().Should()
            .Equal(isExtended
                ? [kind, DifferenceKind.Header]
                : [kind], "the differences are {0}", string.Join("\n", found));
    }

    private static DifferenceKind Edit(StepDocument document, Random random)
    {
        var part = Any(document.All<Product>().Where(one => one.Faces.Count > 0));
        var face = Any(part.Faces);
        var kind = Any([DifferenceKind.Colour, DifferenceKind.Visibility, DifferenceKind.Layer, DifferenceKind.Category,
            DifferenceKind.Part, DifferenceKind.Geometry]);
        var points = face.Edges.SelectMany(edge => edge.Instance.References).Where(one => one.Is("vertex_point"))
            .SelectMany(one => one.References)
            .Where(point => !point.ReferencedBy.Any(user => user.Is("placement") || user.Is("representation")))
            .ToList();
        switch (kind)
        {
            case DifferenceKind.Geometry when points.Count > 0:
                var point = Any(points);
                point.SetParameter("coordinates", Parameter.FromList(
                    point.GetParameter("coordinates").Items.Select(x => Parameter.FromReal(x.Real + 0.001))));
                return kind;
            case DifferenceKind.Visibility when face.GetAppearance().IsVisible:
                face.SetVisible(false);
                return kind;
            case DifferenceKind.Layer:
                document.AddToLayer("new", face);
                return kind;
            case DifferenceKind.Category:
                document.Add(new ProductCategory { Name = "new" }).Assign(part);
                return kind;
            case DifferenceKind.Part:
                part.Name = "renamed";
                return kind;
            default:
                face.SetColour(Rgb.Parse("#123456"));
                return DifferenceKind.Colour;
        }

        T Any<T>(IEnumerable<T> all) => all.ToList() is var list ? list[random.Next(list.Count)] : default;
    }

    private static StepDocument Respelt(StepDocument document, Random random)
    {
        var instances = document.Instances.ToArray();
        random.Shuffle(instances);
        var numbers = instances.Select((one, i) => (one.ToString(), $"#{(3 * i) + 1}")).ToDictionary();
        random.Shuffle(instances);
        var records = string.Concat(instances.Select(
            one => $"{one}={(one.Parts.Count > 1 ? $"({string.Concat(one.Parts)})" : one.Parts[0])};"));
        var data = Regex.Replace(records, @"'[^']*'|#\d+|,", token =>
            token.Value == "," && random.Next(4) == 0
                ? " ,\r\n/* */"
                : numbers.GetValueOrDefault(token.Value, token.Value));
        return Load(
            $"ISO-10303-21;HEADER;{string.Concat(document.Header.Entities.Select(part => $"{part};"))}ENDSEC;DATA;{data}ENDSEC;END-ISO-10303-21;");
    }
}
