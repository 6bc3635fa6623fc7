using StepModules.Compiler.Tests.Generation;

namespace StepModules.Compiler.Tests.Rules;

public class RuleMemberTests
{
    [Fact]
    public void Members_call_rules_and_take_no_name_from_an_attribute_or_entity()
    {
        const string schema = """
            SCHEMA s;
            ENTITY schema_rules; rules, wr1 : INTEGER;
            WHERE
              wr1: rules > 0; -- @damage there are {rules} rules
              schema_rules: 1 / wr1 > 0;
            END_ENTITY;
            ENTITY validation_rule; schemas : INTEGER; UNIQUE schemas : schemas; END_ENTITY;
            END_SCHEMA;
            """;

        var said = GeneratedProgram.Run([new("s.exp", schema)], """
            var book = new SchemaRules { Rules = 0, Wr1 = 0 };
            Say(SchemaRules_.SchemaRules.Wr1.Check(book));
            Say(SchemaRules_.SchemaRules.Wr1.Impact);
            Say(SchemaRules_.SchemaRules.SchemaRules_.Check(book).Outcome);
            Say(SchemaRules_.ValidationRule_.Schemas_.Text);
            """);

        said.Should().Equal("Failed: there are 0 rules", "Damage", "Unevaluated", "UNIQUE schemas");
    }

    [Theory]
    [InlineData("'S.PIANT' IN TYPEOF(SELF);",
        "EXP2013: 'S.PIANT' names no known entity or type. Did you mean 'paint'?")]
    [InlineData("'T.PAINT' IN TYPEOF(SELF);", "Did you mean 's.PAINT'?")]
    [InlineData("'PAINT' IN TYPEOF(SELF);", "Did you mean 's.PAINT'?")]
    [InlineData("SIZEOF(TYPEOF(SELF) * ['S.PAINT', 'S.' + 'ADVANCED_FASE']) = 1;", "Did you mean 'advanced_face'?")]
    [InlineData("SIZEOF(USEDIN(SELF, 'S.PIANT.BASE')) = 0;", "Did you mean 'paint'?")]
    [InlineData("TRUE; -- @damge oh", "EXP4001: '@damge' is no impact; write @damage or @conformance.")]
    [InlineData("('X.ADVANCED_FACE' IN TYPEOF(SELF)) OR ('REAL' IN TYPEOF(base)); -- @conformance fine", null)]
    public void A_name_that_cannot_be_placed_is_a_warning(string rule, string? ending)
    {
        var text = $"SCHEMA s; ENTITY paint; base : paint;\nWHERE wr1: {rule}\nEND_ENTITY; END_SCHEMA;";

        var warnings = ExpressCompiler.Check([new("s.exp", text)]).Diagnostics.Select(warning => warning.ToString());

        if (ending is null)
            warnings.Should().BeEmpty();
        else
            warnings.Should().ContainSingle().Which.Should().Match("s.exp(2,*): warning *").And.EndWith(ending);
    }
}
