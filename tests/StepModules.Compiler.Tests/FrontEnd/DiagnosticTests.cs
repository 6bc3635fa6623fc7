using System.Reflection;

namespace StepModules.Compiler.Tests.FrontEnd;

/// <summary>Each sample has one fault, where <c>»</c> stands, and must get that one diagnostic.</summary>
public class DiagnosticTests
{
    private const string Shapes = """
        TYPE side = ENUMERATION OF (front, back); END_TYPE;
        TYPE mood = ENUMERATION OF (glad, sad); END_TYPE;
        TYPE thing = SELECT (shape, note); END_TYPE;
        ENTITY shape; name : STRING; facing : side; END_ENTITY;
        ENTITY circle SUBTYPE OF (shape); radius : REAL; END_ENTITY;
        ENTITY note; about : thing; END_ENTITY;
        FUNCTION twice (x : REAL) : REAL; RETURN (2 * x); END_FUNCTION;

        """;

    [Theory]
    [InlineData("EXP1001", "ENTITY a; »$ b : REAL; END_ENTITY;", "'$'")]
    [InlineData("EXP1002", "ENTITY a; »(* (* *) END_ENTITY;", "remark")]
    [InlineData("EXP1002", "ENTITY a; WHERE »'x = 1; END_ENTITY;", "string")]
    [InlineData("EXP1003", "CONSTANT c : INTEGER := »99999999999999999999; END_CONSTANT;", "64 bits")]
    [InlineData("EXP1003", "CONSTANT c : REAL := »1.E999; END_CONSTANT;", "too large")]
    [InlineData("EXP1003", "CONSTANT c : STRING := »\"0041\"; END_CONSTANT;", "eight")]
    [InlineData("EXP1004", "ENTITY a; b »REAL; END_ENTITY;", "Expected ':'")]
    [InlineData("EXP1004", "ENTITY a; b : REAL»\n c : REAL; END_ENTITY;", "Expected ';'")]
    [InlineData("EXP1004", "ENTITY a; »type : REAL; END_ENTITY;", "keyword TYPE")]
    [InlineData("EXP1004", "ENTITY a; b : REAL; »ENTITY c; END_ENTITY;", "END_ENTITY")]
    [InlineData("EXP1004", "ENTITY a; b : REAL; WHERE b > »; END_ENTITY;", "an expression")]
    [InlineData("EXP1004", "PROCEDURE p; IF 1 < »THEN RETURN; END_IF; END_PROCEDURE;", "an expression")]
    [InlineData("EXP1004", "PROCEDURE p; IF TRUE THEN RETURN; »END_PROCEDURE;", "END_IF")]
    [InlineData("EXP2001", "ENTITY a; b : »cirlce; END_ENTITY;", "Did you mean 'circle'?")]
    [InlineData("EXP2001", "ENTITY a SUBTYPE OF (»shap); WHERE name <> ''; END_ENTITY;", "Did you mean 'shape'?")]
    [InlineData("EXP2002", "ENTITY »SHAPE; END_ENTITY;", "on line 5")]
    [InlineData("EXP2002", "ENTITY a; b : REAL; DERIVE »b : REAL := 1; END_ENTITY;", "already")]
    [InlineData("EXP2002", "TYPE t = ENUMERATION OF (x, »X); END_TYPE;", "already")]
    [InlineData("EXP2003", "USE FROM »nowhere; ENTITY a; b : lost; END_ENTITY;", "'nowhere'")]
    [InlineData("EXP2004", "ENTITY a SUBTYPE OF (»side); END_ENTITY;", "a type, not an entity")]
    [InlineData("EXP2006", "ENTITY »a SUBTYPE OF (a); END_ENTITY;", "own supertype")]
    [InlineData("EXP2006", "TYPE »t = LIST OF t; END_TYPE;", "itself")]
    [InlineData("EXP2007", "ENTITY a SUBTYPE OF (shape); SELF\\shape.»nam : STRING; END_ENTITY;", "'name'?")]
    [InlineData("EXP2008", "ENTITY a SUBTYPE OF (shape); SELF\\shape.»name : REAL; END_ENTITY;", "specialization")]
    [InlineData("EXP2008", "ENTITY a SUBTYPE OF (shape); SELF\\shape.»name : OPTIONAL STRING; END_ENTITY;", "required")]
    [InlineData("EXP2008", "ENTITY a; SELF\\»shape.name : STRING; END_ENTITY;", "not a supertype")]
    [InlineData("EXP2009", "ENTITY a; INVERSE b : SET OF shape FOR »name; END_ENTITY;", "cannot refer")]
    [InlineData("EXP2009", "ENTITY a; INVERSE b : »LIST OF note FOR about; END_ENTITY;", "SET or BAG")]
    [InlineData("EXP2010", "ENTITY a SUPERTYPE OF (ONEOF (»circle)); END_ENTITY;", "not a subtype")]
    [InlineData("EXP2011", "TYPE t = SELECT BASED_ON »thing WITH (circle); END_TYPE;", "not an extensible")]
    [InlineData("EXP2011", "TYPE »t = EXTENSIBLE GENERIC_ENTITY SELECT (side); END_TYPE;", "not an entity")]
    [InlineData("EXP2012", "ENTITY a; b : LIST [»3:2] OF REAL; END_ENTITY;", "above")]
    [InlineData("EXP2012", "ENTITY a; b : »ARRAY OF REAL; END_ENTITY;", "bounds")]
    [InlineData("EXP2012", "ENTITY a; b : SET OF »GENERIC; END_ENTITY;", "abstract")]
    [InlineData("EXP2012", "TYPE t = »shape; END_TYPE;", "SELECT (shape)")]
    public void A_fault_in_the_syntax_or_a_declaration_is_an_error(string code, string text, string words) =>
        Expect(Severity.Error, code, Shapes + text, words);

    [Theory]
    [InlineData("EXP2001", "»radious > 0", "Did you mean 'radius'?")]
    [InlineData("EXP2001", "facing = »frnt", "Did you mean 'front'?")]
    [InlineData("EXP2001", "facing = side.»glad", "no item")]
    [InlineData("EXP2001", "»SIZOF([]) = 0", "Did you mean 'SIZEOF'?")]
    [InlineData("EXP2004", "SIZEOF(»shape) = 0", "not a value")]
    [InlineData("EXP2007", "SELF.»nme = ''", "Did you mean 'name'?")]
    [InlineData("EXP2007", "SELF\\shape.»radius > 0", "shape has no")]
    [InlineData("EXP2007", "EXISTS(SELF.»about)", "a has no")]
    [InlineData("EXP2007", "SIZEOF(QUERY(u <* USEDIN(SELF, '') | EXISTS(u.»abot))) = 0", "Did you mean 'about'?")]
    [InlineData("EXP2007", "SIZEOF(USEDIN(SELF, »'S.NOTE.' + 'ABOT')) = 0", "Did you mean 'about'?")]
    [InlineData("EXP3001", "SIZEOF(USEDIN(SELF, »'NOTE.ABOUT')) = 0", "SCHEMA.ENTITY.ATTRIBUTE")]
    [InlineData("EXP3001", "»radius", "LOGICAL is needed")]
    [InlineData("EXP3001", "»name + 1 = 2", "STRING and INTEGER")]
    [InlineData("EXP3001", "»facing = glad", "cannot be compared")]
    [InlineData("EXP3001", "SIZEOF(QUERY(x <* »pick | TRUE)) = 0", "an aggregate is needed")]
    [InlineData("EXP3001", "twice(»name) > 0", "REAL is needed")]
    [InlineData("EXP3001", "EXISTS(SELF\\»note)", "can never be")]
    [InlineData("EXP3001", "»radius IN TYPEOF(SELF)", "a member of SET OF STRING")]
    [InlineData("EXP3002", "»twice(1, 2) > 0", "1 argument, not 2")]
    [InlineData("EXP3002", "EXISTS(»circle(1, 2))", "not 2")]
    public void A_fault_in_a_rule_is_a_warning_and_marks_that_rule_alone(string code, string rule, string words)
    {
        var text = $"ENTITY a SUBTYPE OF (circle); pick : thing; WHERE w1: {rule}; w2: radius > 0; END_ENTITY;";

        var compilation = Expect(Severity.Warning, code, Shapes + text, words);

        compilation.Model.FindSchema("s").Entity("a").WhereRules.Select(each => each.Fault)
            .Should().Equal(compilation.Diagnostics[0].Message, null);
    }

    [Theory]
    [InlineData("EXP3003", "»ESCAPE;", "outside a REPEAT")]
    [InlineData("EXP3003", "»RETURN;", "needs a value")]
    [InlineData("EXP3003", "REPEAT i := 1 TO 2; »i := 3; END_REPEAT;", "REPEAT")]
    [InlineData("EXP3003", "»twice(1) := 3;", "no variable")]
    [InlineData("EXP3003", "RETURN (EXISTS(»SELF));", "SELF")]
    [InlineData("EXP3001", "x := »'text';", "REAL is needed")]
    [InlineData("EXP2004", "»twice(1);", "not a procedure")]
    [InlineData("EXP2001", "LOCAL y : »sde; END_LOCAL; RETURN (TRUE);", "'side'?")]
    [InlineData("EXP2002", "LOCAL »x : REAL; END_LOCAL; RETURN (TRUE);", "already")]
    public void A_fault_in_a_function_is_a_warning_and_does_not_mark_its_callers(string code, string body, string words)
    {
        var text = $"FUNCTION f (x : REAL) : LOGICAL; {body} END_FUNCTION; ENTITY a; WHERE f(1); END_ENTITY;";

        var schema = Expect(Severity.Warning, code, Shapes + text, words).Model.FindSchema("s");

        schema.Function("f").Fault.Should().Contain(words);
        schema.Entity("a").WhereRules[0].Fault.Should().BeNull();
    }

    [Theory]
    [InlineData("EXP2001", "USE FROM t (»ee);", "Did you mean 'e'?")]
    [InlineData("EXP2001", "USE FROM v (»e);", "only REFERENCEs")]
    [InlineData("EXP2001", "USE FROM v; ENTITY a; b : »e; END_ENTITY;", "declares or interfaces")]
    [InlineData("EXP2001", "USE FROM t (e AS g); ENTITY a; b : »e; END_ENTITY;", "declares or interfaces")]
    [InlineData("EXP2002", "USE FROM t (»e); ENTITY e; END_ENTITY;", "both")]
    [InlineData("EXP2003", "USE FROM w; TYPE a = SET OF x; END_TYPE; END_SCHEMA; SCHEMA w; USE FROM »no (x);", "'no'")]
    [InlineData("EXP2004", "USE FROM t (»f);", "needs REFERENCE")]
    [InlineData("EXP2005", "USE FROM t; USE FROM u; ENTITY a; b : »e; END_ENTITY;", "both t and u")]
    public void A_fault_in_an_interface_is_an_error(string code, string text, string words)
    {
        var schemas = $"""
            SCHEMA s; {text} END_SCHEMA;
            SCHEMA t; ENTITY e; END_ENTITY; FUNCTION f : REAL; RETURN (1); END_FUNCTION; END_SCHEMA;
            SCHEMA u; ENTITY e; END_ENTITY; END_SCHEMA;
            SCHEMA v; REFERENCE FROM t (e); END_SCHEMA;
            """;

        Expect(Severity.Error, code, schemas, words);
    }

    [Theory]
    [InlineData(
        "EXP2005", "ENTITY b; name : STRING; END_ENTITY; ENTITY a SUBTYPE OF (shape, b); UNIQUE »name; END_ENTITY;")]
    [InlineData("EXP2006", "CONSTANT »c : INTEGER := c + 1; END_CONSTANT;")]
    [InlineData("EXP2001", "ENTITY a; DERIVE d : REAL := »lost; END_ENTITY;")]
    [InlineData("EXP2004", "ENTITY a; DERIVE d : a := SELF; WHERE SIZEOF(USEDIN(SELF, »'S.A.D')) = 0; END_ENTITY;")]
    [InlineData("EXP4004", "ENTITY a; n : INTEGER; b : STRING(»n); END_ENTITY;")]
    [InlineData("EXP4001", "SCHEMA s; END_SCHEMA;\n(* @part »ten *) SCHEMA t; END_SCHEMA;")]
    [InlineData("EXP4001", "ENTITY a;\n(* @derivable »circle *)\nb : REAL; END_ENTITY;")]
    public void Other_warnings_become_errors_on_request(string code, string text)
    {
        text = text.StartsWith("SCHEMA", StringComparison.Ordinal) ? text : Shapes + text;

        Expect(Severity.Warning, code, text, "");

        Sample.Check(text.Replace("»", ""), strict: true).HasErrors.Should().BeTrue();
    }

    [Fact]
    public void An_input_comes_before_what_a_whole_built_in_schema_brings()
    {
        var compilation = Sample.Check("""
            SCHEMA s; USE FROM Foundation_representation_mim; USE FROM representation_schema;
            ENTITY a SUBTYPE OF (representation); WHERE WR1: own > 0; END_ENTITY;
            ENTITY representation_item; END_ENTITY;
            END_SCHEMA;
            SCHEMA representation_schema; ENTITY representation; own : INTEGER; END_ENTITY; END_SCHEMA;
            """);

        compilation.Diagnostics.Should().BeEmpty();
    }

    [Fact]
    public void One_run_reports_every_fault_in_order_and_in_MSBuilds_format()
    {
        var compilation = Sample.Check(
            "SCHEMA s;\r\nENTITY a;\r\n  b : lable;\r\n  c REAL;\r\nEND_ENTITY;\r\nTYPE label = STRING;\r\n"
            + "WHERE SELF > 1;\r\nEND_TYPE;\r\nEND_SCHEMA;");

        compilation.Diagnostics.Select(diagnostic => diagnostic.ToString()).Should().Equal(
            "s.exp(3,7): error EXP2001: 'lable' is not a type or entity that s declares or interfaces. "
            + "Did you mean 'label'?",
            "s.exp(4,5): error EXP1004: Expected ':', but found the keyword REAL.",
            "s.exp(7,7): warning EXP3001: 'SELF' is label and '1' is INTEGER: they cannot be compared.");
    }

    [Fact]
    public void A_schemas_control_characters_never_reach_the_terminal() =>
        Sample.Check("ENTITY a; WHERE '\u001b[2J'; END_ENTITY;").Diagnostics.Single().ToString()
            .Should().Contain("\\u001B[2J").And.NotContain("\u001b");

    [Fact]
    public void Every_code_is_in_the_manual()
    {
        var codes = typeof(DiagnosticCodes).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (string)field.GetValue(null));

        File.ReadAllText(Repository.PathOf("docs/compiler.md")).Should().ContainAll(codes);
    }

    private static Compilation Expect(Severity severity, string code, string marked, string words)
    {
        marked = Sample.Wrap(marked);

        var compilation = Sample.Check(marked.Replace("»", ""));

        var diagnostic = compilation.Diagnostics.Should().ContainSingle().Subject;
        (diagnostic.Severity, diagnostic.Code, diagnostic.Span.Start)
            .Should().Be((severity, code, marked.IndexOf('»')));
        diagnostic.Message.Should().Match($"*{words}*");
        return compilation;
    }
}
