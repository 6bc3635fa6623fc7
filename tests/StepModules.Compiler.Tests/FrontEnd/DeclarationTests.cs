using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Tests.FrontEnd;

public class DeclarationTests
{
    [Fact]
    public void Interfaces_rename_and_pass_names_along_chains_and_cycles()
    {
        var schema = Sample.Schema("""
            SCHEMA s; USE FROM t; REFERENCE FROM u (half AS halve); ENTITY own; END_ENTITY; END_SCHEMA;
            SCHEMA t; USE FROM u (disc AS wheel); USE FROM s; END_SCHEMA;
            SCHEMA u; USE FROM t (own);
              ENTITY disc; owner : own; END_ENTITY;
              FUNCTION half (x : REAL) : REAL; RETURN (x / 2); END_FUNCTION;
            END_SCHEMA;
            """);

        schema.Visible.Select(pair => $"{pair.Key}={pair.Value.Schema}.{pair.Value}")
            .Should().BeEquivalentTo("own=s.own", "wheel=u.disc", "halve=u.half");
    }

    [Fact]
    public void What_is_interfaced_implicitly_can_be_reached_without_its_name()
    {
        var schema = Sample.Schema("""
            SCHEMA s; USE FROM t (disc);
              ENTITY coin SUBTYPE OF (disc); WHERE SELF\shape.facing = heads; END_ENTITY;
            END_SCHEMA;
            SCHEMA t;
              TYPE side = ENUMERATION OF (heads, tails); END_TYPE;
              ENTITY shape; facing : side; END_ENTITY;
              ENTITY disc SUBTYPE OF (shape); END_ENTITY;
            END_SCHEMA;
            """);

        schema.Visible.Keys.Should().BeEquivalentTo("coin", "disc");
    }

    [Fact]
    public void A_diamond_lists_each_attribute_once_in_the_order_of_a_record()
    {
        var both = Sample.Schema("""
            ENTITY both SUBTYPE OF (right, left); d : REAL; END_ENTITY;
            ENTITY top; a : REAL; END_ENTITY;
            ENTITY left SUBTYPE OF (top); b : REAL; DERIVE SELF\top.a : REAL := 1; END_ENTITY;
            ENTITY right SUBTYPE OF (top); c : REAL; END_ENTITY;
            """).Entity("both");

        both.Lineage.Listed().Should().Be("top right left both");
        both.AllStoredAttributes.Listed().Should().Be("top.a right.c left.b both.d");
        both.FindAttribute("A").Should().BeOfType<DerivedAttributeSymbol>();
    }

    [Fact]
    public void A_renamed_attribute_leads_back_to_its_first_declaration()
    {
        var schema = Sample.Schema("""
            ENTITY a; size : OPTIONAL NUMBER; END_ENTITY;
            ENTITY b SUBTYPE OF (a); SELF\a.size RENAMED width : REAL; END_ENTITY;
            ENTITY c SUBTYPE OF (b); SELF\b.width : INTEGER; END_ENTITY;
            """);

        var width = schema.Entity("c").FindAttribute("width");

        new[] { width, width.Redeclares, width.Original }.Listed().Should().Be("c.width b.width a.size");
        (width.IsRenamed, width.Redeclares.IsRenamed).Should().Be((false, true));
        schema.Entity("c").AllStoredAttributes.Listed().Should().Be("a.size");
    }

    [Fact]
    public void Constraints_come_from_the_entity_and_from_declarations_of_their_own()
    {
        var top = Sample.Schema("""
            ENTITY top SUPERTYPE OF (ONEOF (a, b) ANDOR a AND c); END_ENTITY;
            ENTITY a SUBTYPE OF (top); END_ENTITY;
            ENTITY b SUBTYPE OF (top); END_ENTITY;
            ENTITY c SUBTYPE OF (top); END_ENTITY;
            SUBTYPE_CONSTRAINT all FOR top; ABSTRACT SUPERTYPE; TOTAL_OVER (a, b); ONEOF (b, c);
            END_SUBTYPE_CONSTRAINT;
            """).Entity("top");

        top.IsAbstract.Should().BeTrue();
        top.Constraints.Select(constraint => Show(constraint.Expression))
            .Should().Equal("AndOr(OneOf(a b) And(a c))", "OneOf(b c)");
        top.Constraints[1].TotalOver.Listed().Should().Be("a b");

        static string Show(SupertypeExpression expression) => expression is SubtypeCombination combination
            ? $"{combination.Operator}({combination.Operands.Select(Show).Listed()})"
            : ((SubtypeReference)expression).Entity.Name;
    }

    [Fact]
    public void An_extensible_type_gains_its_extensions_items_but_they_do_not_gain_each_others()
    {
        var schema = Sample.Schema("""
            TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
            TYPE lamp = ENUMERATION BASED_ON colour WITH (amber, green); END_TYPE;
            TYPE flag = ENUMERATION BASED_ON colour WITH (white, green); END_TYPE;
            TYPE item = EXTENSIBLE SELECT; END_TYPE;
            TYPE more = EXTENSIBLE SELECT BASED_ON item WITH (a); END_TYPE;
            TYPE most = SELECT BASED_ON more WITH (nested); END_TYPE;
            TYPE nested = SELECT (lamp, a, item); END_TYPE;
            ENTITY a; END_ENTITY;
            """);

        schema.Underlying<EnumerationType>("colour").AllItems.Listed().Should().Be("red amber green white");
        schema.Underlying<EnumerationType>("flag").AllItems.Listed().Should().Be("red white green");
        schema.Underlying<SelectType>("item").AllItems.Listed().Should().Be("a nested");
        schema.Underlying<SelectType>("item").Leaves.Listed().Should().Be("a lamp");
    }

    [Fact]
    public void Bounds_are_constant_where_the_schema_fixes_them()
    {
        var entity = Sample.Schema("""
            CONSTANT three : INTEGER := 1 + 2; END_CONSTANT;
            ENTITY a; n : INTEGER;
              grid : ARRAY [-1:three * 2] OF OPTIONAL UNIQUE LIST [n:?] OF STRING(8) FIXED;
            END_ENTITY;
            """).Entity("a");

        var grid = (AggregateType)entity.FindAttribute("grid").Type;

        grid.ToString().Should().Be("ARRAY [-1:three * 2] OF OPTIONAL UNIQUE LIST [n:?] OF STRING(8) FIXED");
        (grid.Lower.Constant, grid.Upper.Constant).Should().Be((-1L, 6L));
        ((AggregateType)grid.Element).Lower.Constant.Should().BeNull();
    }

    [Fact]
    public void Inverse_and_unique_clauses_name_attributes()
    {
        var part = Sample.Schema("""
            ENTITY named; id : STRING; END_ENTITY;
            ENTITY part SUBTYPE OF (named); code : STRING;
            INVERSE owner : kit FOR box.parts;
            UNIQUE SELF\named.id, code;
            END_ENTITY;
            ENTITY box; parts : LIST OF UNIQUE part; END_ENTITY;
            ENTITY kit SUBTYPE OF (box); END_ENTITY;
            """).Entity("part");

        var owner = (InverseAttributeSymbol)part.FindAttribute("owner");

        $"{owner.Source} {owner.For}".Should().Be("kit box.parts");
        part.UniqueRules.Listed().Should().Be("part.UR1");
        part.UniqueRules[0].Attributes.Select(access => access.Attribute).Listed().Should().Be("named.id part.code");
    }

    [Fact]
    public void Keywords_of_the_second_edition_remain_names_for_the_first() =>
        Sample.Schema("{ iso standard 10303 part (11) version (4) } SCHEMA s; ENTITY a; with, based_on : REAL; "
            + "WHERE with > based_on; END_ENTITY; END_SCHEMA;").Entity("a").Attributes.Should().HaveCount(2);

    [Fact]
    public void Recursion_and_use_of_the_population_are_followed_through_calls_and_derived_attributes()
    {
        var schema = Sample.Schema("""
            ENTITY node; next : OPTIONAL node; size : REAL;
            DERIVE depth : INTEGER := deeper(SELF);
            INVERSE before : SET OF node FOR next;
            WHERE depth < 9; plain(size) > 0; size > 0;
            END_ENTITY;
            ENTITY counted SUBTYPE OF (node); DERIVE SELF\node.size : REAL := SIZEOF(before); END_ENTITY;
            FUNCTION deeper (n : node) : INTEGER; RETURN (NVL(n.next.depth, 0) + plain(1)); END_FUNCTION;
            FUNCTION plain (x : REAL) : INTEGER; RETURN (1); END_FUNCTION;
            FUNCTION ping (n : node) : REAL; RETURN (pong(n)); END_FUNCTION;
            FUNCTION pong (n : node) : REAL; RETURN (ping(n) + SIZEOF(ROLESOF(n))); END_FUNCTION;
            FUNCTION caller (n : node) : REAL; RETURN (ping(n)); END_FUNCTION;
            """);

        schema.Functions.Where(function => function.IsRecursive).Listed().Should().Be("deeper ping pong");
        schema.Functions.Where(function => function.UsesPopulation).Listed().Should().Be("ping pong caller");
        schema.Entity("node").WhereRules.Select(rule => rule.UsesPopulation).Should().Equal(false, true, true);
    }

    [Fact]
    public void The_table_of_entities_gives_short_names_and_facts()
    {
        var compilation = WithTable("disc\tDSC\t\t0\tap203 ap242\r\nface\t\tdisc surface\n");

        compilation.Diagnostics.Should().BeEmpty();
        compilation.Model.Entities.Single().ShortName.Should().Be("DSC");
        compilation.Model.EntityFacts
            .Select(f => $"{f.Name}:{f.Supertypes.Listed()}:{f.AttributeCount}:{f.Protocols.Count}")
            .Should().Equal("disc::0:2", "face:disc surface::0");
    }

    [Theory]
    [InlineData("a\t\t\tmany\t", "'many'")]
    [InlineData("a\t\t\t1\tap999", "'ap999'")]
    [InlineData("a \"b\"\t\t\t1\t", "not an EXPRESS name")]
    [InlineData("a\t\ta\t1\t", "own supertype")]
    [InlineData("a\tX\nb\tX", "short name of a")]
    public void A_faulty_row_of_the_table_is_an_error(string rows, string words) =>
        WithTable(rows).Diagnostics.Single().ToString().Should().Match($"entities.tsv(?,1): error EXP4002: *{words}*");

    private static Compilation WithTable(string rows) => ExpressCompiler.Check(
    [
        new("s.exp", Sample.Wrap("ENTITY Disc; END_ENTITY;")),
        new("entities.tsv", "entity\tshort\tsupertypes\tattributes\tprotocols\n" + rows),
    ]);
}
