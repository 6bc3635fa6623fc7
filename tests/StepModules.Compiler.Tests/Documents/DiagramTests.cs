using System.Text.RegularExpressions;
using StepModules.Compiler.Diagrams;
using StepModules.Compiler.Semantics;
using StepModules.Compiler.Tests.FrontEnd;
using StepModules.Generator;

namespace StepModules.Compiler.Tests.Documents;

public class DiagramTests
{
    internal static readonly string FleetPath =
        Repository.PathOf("tests/StepModules.Compiler.Tests/Documents/fleet.exp");

    private static readonly SchemaSymbol Fleet =
        ExpressCompiler.Check(InputFiles.Read([FleetPath])).Model.FindSchema("fleet");

    [Theory]
    [InlineData("fleet.vehicle", "*<(ABS) vehicle>*", false)]
    [InlineData("fleet.vehicle/vehicle.id", "*<*plate>*", true)]
    [InlineData("fleet.vehicle/vehicle.id/", "*sides=\"R\">STRING(8)<*", false)]
    [InlineData("fleet.fuel", "*sides=\"R\">(EX) fuel<*", true)]
    [InlineData("fleet.owner", "*sides=\"L\">owner<*", true)]
    [InlineData("people.person", "*rounded*>people.<*>person<br/>AS driver<*", false)]
    [InlineData("places.depot", "*rounded*>places.<*>depot<*gray*", false)]
    [InlineData("papers.licence", "*rounded*>papers.<*>licence<*gray*", true)]
    [InlineData("fleet.wheel_kinds", "*TOTAL_OVER (spoked, solid)*ellipse*", false)]
    public void Each_kind_of_type_has_its_symbol(string id, string look, bool isDashed)
    {
        var box = Statements(DiagramScope.Of(Fleet))
            .Single(line => line.StartsWith($"\"{id}\" [", StringComparison.Ordinal));

        box.Should().Match(look);
        box.Contains("style=dashed", StringComparison.Ordinal).Should().Be(isDashed);
    }

    [Fact]
    public void Each_relationship_has_its_line_with_the_circle_at_the_emphasised_end() =>
        Lines(DiagramScope.Of(Fleet)).Should().BeEquivalentTo(
            "fuel ==o new_fuel",
            "owner --o person",
            "owner --o depot",
            "route --o REAL: *L[2:?] A[1:2]",
            "vehicle --o *plate: *id",
            "*plate --o STRING(8)",
            "vehicle ..o fuel: burns",
            "vehicle --o owner: owned_by",
            "vehicle --o INTEGER: (DER) wheel_count",
            "vehicle == junction 1: &amp;",
            "junction 1 == junction 2: 1",
            "junction 2 ==o car",
            "junction 2 ==o lorry",
            "junction 1 == junction 3: 1",
            "junction 3 ==o bought",
            "junction 3 ==o leased",
            "vehicle ==o wreck",
            "car --o person: (RT) owned_by &gt; keeper",
            "lorry --o licence: permits B[0:?]",
            "lorry --o route: usual",
            "wheel --o vehicle: fitted_to (INV) wheels S[3:?]",
            "wheel == wheel_kinds",
            "wheel_kinds == junction 4: 1",
            "junction 4 ==o spoked",
            "junction 4 ==o solid",
            "person --o STRING: name");

    [Fact]
    public void Everything_adds_what_whole_schemas_bring_and_nothing_that_is_not_interfaced()
    {
        var scope = DiagramScope.Everything(Fleet);

        Lines(scope).Except(Lines(DiagramScope.Of(Fleet))).Should().Equal("depot --o STRING: town");
        ExpressG.Draw(scope).Dot.Should().NotContain("stranger");
    }

    [Fact]
    public void A_schema_that_only_joins_others_shows_what_they_bring()
    {
        var schema = Sample.Schema("""
            SCHEMA s; USE FROM t; END_SCHEMA;
            SCHEMA t; ENTITY a; next : b; END_ENTITY; ENTITY b; END_ENTITY; END_SCHEMA;
            """);

        Lines(DiagramScope.Of(schema)).Should().Equal("a --o b: next");
    }

    [Theory]
    [InlineData(0, "b --o c: next")]
    [InlineData(1, "a --o b: next", "b --o c: next")]
    [InlineData(2, "a --o b: next", "b --o c: next", "c --o d: next", "x --o c: next")]
    [InlineData(int.MaxValue, "a --o b: next", "b --o c: next", "c --o d: next", "x --o c: next", "y --o x: next")]
    public void A_part_reaches_as_far_as_its_depth(int depth, params string[] lines)
    {
        var schema = Sample.Schema("""
            ENTITY a; next : b; END_ENTITY; ENTITY b; next : c; END_ENTITY; ENTITY c; next : d; END_ENTITY;
            ENTITY d; END_ENTITY; ENTITY x; next : c; END_ENTITY; ENTITY y; next : x; END_ENTITY;
            ENTITY apart; n : REAL; END_ENTITY;
            """);

        Lines(DiagramScope.Around(schema, ["B"], depth)).Should().BeEquivalentTo(lines);
    }

    [Fact]
    public void A_part_has_inherited_attributes_and_leaves_out_siblings() =>
        Lines(DiagramScope.Around(Fleet, ["wreck", "car"], 1)).Should()
            .Contain(["vehicle ==o car", "vehicle ==o wreck", "vehicle --o wheel: (INV) wheels S[3:?]"])
            .And.NotContainMatch("*lorry*");

    [Fact]
    public void A_plain_type_asked_for_by_name_is_drawn_with_its_users() =>
        Lines(DiagramScope.Around(Fleet, ["plate"], 1)).Should().BeEquivalentTo(
            "vehicle --o *plate: *id", "*plate --o STRING(8)");

    private static string[] Statements(DiagramScope scope) =>
        ExpressG.Draw(scope).Dot.Split('\n', StringSplitOptions.TrimEntries);

    // Each line as "from --o to: label", where == is thick, .. dashed and o the circle.
    private static List<string> Lines(DiagramScope scope)
    {
        var statements = Statements(scope);
        return
        [
            .. from statement in statements
               let line = Regex.Match(statement, "^\"(.+?)\" -> \"(.+?)\"(.*)")
               where line.Success
               let look = line.Groups[3].Value
               let stroke = Regex.IsMatch(look, "penwidth") ? "==" : Regex.IsMatch(look, "dashed") ? ".." : "--"
               let circle = Regex.IsMatch(look, "arrowhead=none") ? "" : "o"
               select $"{Name(line.Groups[1].Value)} {stroke}{circle} {Name(line.Groups[2].Value)}: {Label(look)}"
                   .TrimEnd(':', ' '),
        ];

        string Name(string id) => id.Contains('/', StringComparison.Ordinal)
            ? Label(statements.Single(box => box.StartsWith($"\"{id}\" [", StringComparison.Ordinal)))
            : id.Split('.')[^1];

        static string Label(string look) =>
            Regex.Replace(Regex.Match(look, "label=<(.*)>").Groups[1].Value, "(<[^>]*>)+", " ").Trim();
    }
}
