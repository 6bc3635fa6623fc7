using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Tests.FrontEnd;

public class ExpressionTests
{
    private static readonly ExpressModel Model = Sample.Check("""
        TYPE side = ENUMERATION OF (front, back); END_TYPE;
        TYPE player = ENUMERATION OF (back, keeper); END_TYPE;
        TYPE thing = SELECT (shape, note); END_TYPE;
        ENTITY shape; name : STRING; facing : side; role : player; sizes : LIST OF REAL; END_ENTITY;
        ENTITY circle SUBTYPE OF (shape); radius : REAL; END_ENTITY;
        ENTITY square SUBTYPE OF (shape); edge : REAL; END_ENTITY;
        ENTITY note; name : STRING; about : thing; on : shape; ring : circle; END_ENTITY;
        ENTITY far; radius : INTEGER; END_ENTITY;
        FUNCTION first (all : AGGREGATE OF GENERIC : t) : GENERIC : t; RETURN (all[1]); END_FUNCTION;
        FUNCTION zero : INTEGER; RETURN (0); END_FUNCTION;
        """).Model;

    [Theory]
    [InlineData("1 + 2 * 3 ** 4 - 5", "((1 Add (2 Multiply (3 Power 4))) Subtract 5)")]
    [InlineData("-2 ** 2", "((Minus 2) Power 2)")]
    [InlineData("8 DIV 4 MOD 3 / 2", "(((8 Div 4) Mod 3) Divide 2)")]
    [InlineData("NOT TRUE AND FALSE OR TRUE XOR UNKNOWN", "((((Not TRUE) And FALSE) Or TRUE) Xor UNKNOWN)")]
    [InlineData("TRUE = FALSE OR TRUE", "(TRUE Equal (FALSE Or TRUE))")]
    [InlineData("'a' + 'b' IN ['ab']", "(('a' Add 'b') In ['ab'])")]
    [InlineData("(on:=:ring)AND(on:<>:ring)", "((on InstanceEqual ring) And (on InstanceNotEqual ring))")]
    [InlineData("name LIKE (* a (* nested *) remark *) 'x--(*'", "(name Like 'x--(*')")]
    public void Operators_bind_as_the_standard_ranks_them(string text, string tree) =>
        Show(Bind(text)).Should().Be(tree);

    [Theory]
    [InlineData("1 + 2", "INTEGER")]
    [InlineData("1 + PI", "REAL")]
    [InlineData("zero", "INTEGER")]
    [InlineData("name[1:2]", "STRING")]
    [InlineData("on.sizes[1]", "REAL")]
    [InlineData("first(on.sizes)", "REAL")]
    [InlineData("[on, ring : 2]", "AGGREGATE OF shape")]
    [InlineData("QUERY(x <* on.sizes | {0 < x <= 1})", "LIST OF REAL")]
    [InlineData("USEDIN(on, 'S.NOTE.' + 'ON')", "BAG OF note")]
    [InlineData("USEDIN(on, '')", "BAG OF GENERIC_ENTITY")]
    [InlineData("about\\circle", "circle")]
    [InlineData("shape('', front, keeper, []) || circle(1)", "GENERIC_ENTITY")]
    public void Static_types_are_known_where_they_can_be(string text, string type) =>
        Bind(text).Type.ToString().Should().Be(type);

    [Theory]
    [InlineData("ring.name", true, "shape.name")]
    [InlineData("about\\circle.radius", true, "circle.radius")]
    [InlineData("on.radius", false, "circle.radius")]
    [InlineData("ring.edge", false, "square.edge")]
    [InlineData("about.name", false, "shape.name note.name")]
    [InlineData("USEDIN(SELF, '')[1].radius", false, "circle.radius far.radius")]
    public void An_attribute_is_the_declared_one_or_else_any_that_the_instance_may_have(
        string text, bool isDeclared, string candidates)
    {
        var access = (AttributeExpression)Bind(text);

        (access.Attribute is not null, access.Candidates.Listed()).Should().Be((isDeclared, candidates));
    }

    [Theory]
    [InlineData("on.facing = back", "side")]
    [InlineData("back = on.role", "player")]
    [InlineData("on.role IN [back]", "player")]
    [InlineData("back IN [on.role]", "player")]
    [InlineData("player.back", "player")]
    [InlineData("NVL(on.role, back)", "player")]
    public void An_item_belongs_to_the_enumeration_that_its_place_calls_for(string text, string type) =>
        Bind(text).DescendantsAndSelf().OfType<EnumerationExpression>().Single().Item.Type.Name.Should().Be(type);

    [Fact]
    public void Literals_are_decoded()
    {
        ((StringLiteral)Bind("'it''s \\'")).Value.Should().Be("it's \\");
        ((StringLiteral)Bind("\"000000C50001F600\"")).Value.Should().Be("Å😀");
        ((BinaryLiteral)Bind("%0101")).Bits.Should().Be("0101");
        ((RealLiteral)Bind("1.E-3")).Value.Should().Be(0.001);
        ((IntegerLiteral)Bind("9007199254740993")).Value.Should().Be(9007199254740993);
        ((LogicalLiteral)Bind("unknown")).Value.Should().BeNull();
    }

    [Fact]
    public void A_fault_in_an_expression_of_another_file_is_an_error_in_that_file()
    {
        var (schema, diagnostics) = (Model.FindSchema("s"), new DiagnosticBag());
        var map = new SourceText("m.map", "first line\nWHEN on.nam = 'x';");

        Model.BindExpression(new(map, 16, 12), schema, schema.Entity("note"), diagnostics).Should().BeNull();

        diagnostics.Single().ToString().Should().StartWith("m.map(2,9): error EXP2007");
    }

    [Fact]
    public void Every_statement_is_bound_with_its_own_variables()
    {
        var rule = Sample.Schema("""
            ENTITY a; x : INTEGER; END_ENTITY;
            RULE r FOR (a);
              CONSTANT one : INTEGER := 1; END_CONSTANT;
              PROCEDURE grow (VAR l : LIST OF INTEGER; v : INTEGER); INSERT(l, v + n, 0); REMOVE(l, 1); RETURN;
              END_PROCEDURE;
              LOCAL l : LIST OF INTEGER := []; n, i : INTEGER := SIZEOF(a); END_LOCAL;
              REPEAT i := 1 TO i BY one WHILE i < 5 UNTIL i > 3;
                ALIAS each FOR a[i];
                  CASE each.x OF 1, 2 : BEGIN grow(l, i); SKIP; END; 3 : ; OTHERWISE : ESCAPE; END_CASE;
                END_ALIAS;
                IF ODD(i) THEN n := 0; ELSE l[1] := n; END_IF;
              END_REPEAT;
            WHERE n = 0;
            END_RULE;
            """).Rules.Single();

        var loop = (RepeatStatement)rule.Body.Single();

        loop.DescendantsAndSelf().OfType<Statement>().Select(node => node.GetType().Name.Replace("Statement", ""))
            .Listed().Should().Be("Repeat Alias Case ProcedureCall Skip Escape If Assignment Assignment");
        ((VariableExpression)loop.Increment.To).Variable.Should().BeSameAs(rule.Locals[2]);
        ((VariableExpression)((BinaryExpression)loop.Until).Left).Variable.Should().BeSameAs(loop.Increment.Variable);
        rule.Declarations.OfType<ProcedureSymbol>().Single().Body.Select(statement => statement.GetType())
            .Should().Equal(typeof(InsertStatement), typeof(RemoveStatement), typeof(ReturnStatement));
    }

    private static Expression Bind(string text)
    {
        var (schema, diagnostics) = (Model.FindSchema("s"), new DiagnosticBag());
        var expression =
            Model.BindExpression(new SourceText("e", text).All, schema, schema.Entity("note"), diagnostics);
        diagnostics.Should().BeEmpty();
        return expression;
    }

    private static string Show(Expression expression) => expression switch
    {
        BinaryExpression binary => $"({Show(binary.Left)} {binary.Operator} {Show(binary.Right)})",
        UnaryExpression unary => $"({unary.Operator} {Show(unary.Operand)})",
        _ => expression.Span.Text,
    };
}
