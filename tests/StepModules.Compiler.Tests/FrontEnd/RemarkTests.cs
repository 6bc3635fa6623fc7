using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Tests.FrontEnd;

public class RemarkTests
{
    [Fact]
    public void The_remark_directly_before_a_declaration_documents_it()
    {
        var schema = Sample.Schema("""
            (* Paints.

               All of them.
               @part 1002
               @edition 3 *)
            SCHEMA s '{ iso standard 10303 part(1002) }';
            (* A heading *)

            TYPE t = ENUMERATION OF ((* Dull. *) matt, gloss); END_TYPE;
            (* A tin. *)
            ENTITY a;
              (* Litres. *)
              size : REAL; (* said of size *)
              mass : REAL;
            WHERE
              (* Not empty. *)
              WR1: size > 0;
            END_ENTITY;
            """ + "END_SCHEMA;");

        (schema.Documentation, schema.Part, schema.Edition, schema.ObjectIdentifier)
            .Should().Be(("Paints.\n\nAll of them.", 1002, 3, "{ iso standard 10303 part(1002) }"));
        Symbol[] symbols =
        [
            .. schema.Declarations, .. schema.Underlying<EnumerationType>("t").Items,
            .. schema.Entity("a").Attributes, .. schema.Entity("a").WhereRules,
        ];
        symbols.Select(symbol => symbol.Documentation)
            .Should().Equal(null, "A tin.", "Dull.", null, "Litres.", null, "Not empty.");
    }

    [Theory]
    [InlineData(" -- green is {green}, not {1 - green}", "green is <green>, not <1 - green>")]
    [InlineData("\n    -- below {green}\n    -- and on", "below <green> and on")]
    [InlineData(" -- {{0 < green < 1}} {'}'}", "<{0 < green < 1}> <'}'>")]
    [InlineData("\n  -- about the next rule", null)]
    [InlineData(" -- see {iso 10303}", null)]
    [InlineData(" -- {gren}", null)]
    [InlineData(" -- {green", null)]
    public void The_tail_remark_after_a_rule_is_its_message(string remark, string? message)
    {
        var rule = Sample.Schema(Rule(remark)).Entity("a").WhereRules[0];

        var shown = rule.Message?.Select(part => part.Text + (part.Value is null ? "" : $"<{part.Value}>"));
        (shown is null ? null : string.Concat(shown)).Should().Be(message);
        rule.Fault.Should().BeNull();
    }

    [Fact]
    public void A_message_that_does_not_bind_is_an_error_only_on_request() =>
        Sample.Check(Rule(" -- is {gren}"), strict: true).Diagnostics.Single().ToString()
            .Should().Match("s.exp(3,27): error EXP4003: *Did you mean 'green'?");

    private static string Rule(string remark) =>
        $"ENTITY a; green : REAL; WHERE\n  WR1: green < 1; {remark}\n  WR2: TRUE;\nEND_ENTITY;";
}
