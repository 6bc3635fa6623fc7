namespace StepModules.Compiler.Tests.Rules;

public class ConstraintTests
{
    private const string Face = "#9=ADVANCED_FACE('',(),$,.T.);";

    [Theory]
    [InlineData("""#1=TEXTS('abc','\X4\0001F6000001F600\X0\',"0F");#2=SIMPLES(1,2.,.T.,.SLOW.);#3=COUNTER(9);""")]
    [InlineData("#1=TABLE(2,((1,2),(1,2)),($,#2));#2=PART('');")]
    [InlineData("#1=CHOOSER(#2,#2);#2=PART('');#3=CHOOSER(DIGIT(3),$);#4=CHOOSER(DIGITS((1,2)),$);")]
    [InlineData("#1=CHOOSER($,#9);#2=CHOOSER($,NEW_MEASURE(1.));" + Face)]
    [InlineData("#1=CHOOSER(#2,#2);#2=NEVER_HEARD_OF();#3=HOLDER(#2);")]
    [InlineData("#1=PRESENTATION_LAYER_ASSIGNMENT('','',(#2));#2=PART('');")]
    [InlineData("#1=STRICT_HOLDER(#2);#2=OWNED('');#3=STOCK_PART(*);")]
    [InlineData("#1=OWNED('');#2=NEVER_HEARD_OF(#1);")]
    [InlineData("#1=(NEVER_HEARD_OF()PART(*));#2=(ANIMAL()UNICORN());")]
    [InlineData("#1=ACCOUNT('a',1);#2=ACCOUNT('b',1);#3=ACCOUNT('a',$);#4=ACCOUNT('a',$);")]
    [InlineData("#1=CAT();#2=(ANIMAL()DOG()NAMED()TAME());")]
    [InlineData("#1=COIN(-1);#2=COIN(30);#3=PERIOD(1,$);")]
    public void Valid_records_have_no_finding(string records) => Laboratory.Findings(records).Should().BeEmpty();

    [Theory]
    [InlineData("#1=TEXTS('ab',$,$);", "#1 bounds: fixed_width has 2 characters, but must have exactly 3")]
    [InlineData("#1=TEXTS('abc','abc',$);", "#1 bounds: limited has 3 characters, but must have at most 2")]
    [InlineData("#1=TEXTS('abc',$,\"0FF\");", "#1 bounds: bits has 8 bits, but must have at most 4")]
    [InlineData("#1=TEXTS($,$,$);", "#1 missing-value: fixed_width is required, but has no value")]
    [InlineData("#1=PART(*);", "#1 missing-value: name is *, but is not derived")]
    [InlineData("#1=STOCK_PART('x');", "#1 derived-value: name is 'x', but is derived and should be *")]
    [InlineData("#1=PART('a','b');", "#1 attribute-count: part has 2 parameters, but must have 1")]
    [InlineData("#1=(OWNED(1)PART(''));", "#1 attribute-count: owned has 1 parameter, but must have 0")]
    [InlineData("#1=SIMPLES(1.,2.,.T.,.FAST.);", "#1 wrong-type: whole is the real 1, but must be of type INTEGER")]
    [InlineData("#1=SIMPLES(1,'2',.T.,.FAST.);", "#1 wrong-type: amount is '2', but must be of type REAL")]
    [InlineData("#1=SIMPLES(1,2.,.U.,.FAST.);", "#1 wrong-type: flag is UNKNOWN, but must be of type BOOLEAN")]
    [InlineData("#1=SIMPLES(1,2.,.T.,.IDLE.);", "#1 wrong-type: speed is .IDLE., but must be fast or slow")]
    [InlineData("#1=COUNTER(10);", "#1 digit.wr1: count: 10 is no digit")]
    [InlineData("#1=COUNTER(0);", "#1 positive.wr1: count: SELF > 0 is false, where SELF is 0")]
    [InlineData("#1=CHOOSER(DIGITS((1,12)),$);", "#1 digit.wr1: closed[2]: 12 is no digit")]
    [InlineData("#1=CHOOSER(#2,$);#2=PART('nameless');", "#1 named_part.wr1: closed: *")]
    [InlineData("#1=CHOOSER(3,$);", "#1 wrong-type: closed is 3 without the name of a type, but must be *")]
    [InlineData("#1=CHOOSER(NEW_MEASURE(1.),$);", "#1 wrong-type: closed is NEW_MEASURE(1.), but must be *")]
    [InlineData("#1=CHOOSER(#9,$);" + Face, "#1 wrong-type: closed is #9 (advanced_face), but must be *")]
    [InlineData("#1=CHOOSER($,#2);#2=CAT();", "#1 wrong-type: open is #2 (cat), but must be *")]
    [InlineData("#1=CHOOSER($,DIGIT(1));", "#1 wrong-type: open is the digit 1, but must be *")]
    [InlineData("#1=TABLE(1,(),$);", "#1 bounds: cells has 0 members, but must have 1 to 2")]
    [InlineData("#1=TABLE(2,((1,2),(3)),$);", "#1 bounds: cells[2] has 1 member, but must have exactly 2")]
    [InlineData("#1=TABLE(2,((5,5)),$);", "#1 duplicate-member: cells[1] has 5 more than once")]
    [InlineData("#1=TABLE(2,((5,$)),$);", "#1 missing-value: cells[1][2] is required, but has no value")]
    [InlineData("#1=TABLE(1,((5)),($));", "#1 bounds: slots has 1 member, but must have exactly 2")]
    [InlineData(
        "#1=TABLE(1,((5)),(#7,$));", "#1 unresolved-reference: slots[0] refers to #7, which is not in the file")]
    [InlineData("#1=NEVER_HEARD_OF(1,(#7));", "#1 unresolved-reference: parameter 2 of never_heard_of refers to #7, *")]
    [InlineData("#1=ADVANCED_FACE(#7,(),$,.T.);", "#1 unresolved-reference: name refers to #7, *")]
    [InlineData("#1=ADVANCED_FACE($,(),$,.T.);", "#1 missing-value: name is required, but has no value")]
    [InlineData("#1=STRICT_HOLDER(#2);#2=PART('');", "#1 wrong-type: held is #2 (part), but must be of type owned")]
    [InlineData("#1=OWNED('');", "#1 inverse: it is the held of 0 holder instances, but must be that of exactly 1")]
    [InlineData("#1=OWNED('');#2=HOLDER(#1);#3=HOLDER(#1);", "#1 inverse: it is the held of 2 holder instances, *")]
    [InlineData("#1=ACCOUNT('a',1);#2=SAVINGS('a',1);", "#2 account.ur1: bank is 'a' and number_ is 1, as in #1, *")]
    [InlineData("#1=(ANIMAL()CAT()DOG());", "#1 oneof: one animal cannot be cat and dog at once")]
    [InlineData("#1=(ANIMAL()CAT()TAME());", "#1 oneof: each tame must also be named")]
    [InlineData("#1=(ANIMAL()NAMED()TAME());", "#1 abstract: each animal must also be cat or dog")]
    [InlineData(
        "#1=(ANIMAL()CAT()PART(''));", "#1 oneof: one instance cannot be both cat and part, which are unrelated")]
    [InlineData("#1=PERIOD(2,1);", "#1 period.ordered: first < last is false, where first is 2 and last is 1")]
    [InlineData("#1=COIN(5);#2=COIN(-2);", "#2 no_debts.wr1: SIZEOF(QUERY(* is false, where worth is -2")]
    [InlineData("#1=COIN(10);#2=COIN(60);", "#2 purse.even: one coin is most of the money")]
    [InlineData("#1=COIN(60);#2=COIN(60);", "# purse.light: total <= 100 is false")]
    public void A_fault_has_one_finding_that_says_what_is_wrong(string records, string expected) =>
        Laboratory.Findings(records).Should().ContainSingle().Which.Should().Match(expected);

    [Fact]
    public void A_rule_that_cannot_be_evaluated_is_one_warning_and_blocks_no_other()
    {
        var report = Laboratory.Load("#1=FAULTY(0);\n#2=FAULTY(0);\n#3=FAULTY(10);").Validate();

        report.Findings.Select(finding => finding.ToString()).Should().SatisfyRespectively(
            first =>
                first.Should().Match("(2,1): warning faulty.misspelt: could not be evaluated: 'divisr' * (3 times)"),
            second => second.Should().Match("(2,1): warning faulty.calls_fault: *: in broken: 'm' * (3 times)"),
            third =>
                third.Should().Be("(2,1): warning faulty.divides: could not be evaluated: division by zero (2 times)"),
            fourth => fourth.Should().Be("(4,1): error faulty.sound: divisor < 10 is false, where divisor is 10"));
        (report.Unevaluated, report.Failed).Should().Be((8, 1));
    }

    [Fact]
    public void A_derived_attribute_that_cannot_be_evaluated_reads_as_missing()
    {
        var document = Laboratory.Load("#1=FAULTY(0);#2=FAULTY(4);");

        document.Instances.Select(instance => instance.As<MimEntity>().HasValue("share")).Should().Equal(false, true);
    }

    [Theory]
    [InlineData("WANTS_FACE", "ADVANCED_FACE('',(),$,.T.)", Logical.True)]
    [InlineData("WANTS_FACE", "VERTEX_POINT('',$)", Logical.False)]
    [InlineData("WANTS_FACE", "NEVER_HEARD_OF()", Logical.Unknown)]
    [InlineData("WANTS_FACE_BY_NAME", "ADVANCED_FACE('',(),$,.T.)", Logical.True)]
    [InlineData("WANTS_FACE_BY_NAME", "VERTEX_POINT('',$)", Logical.False)]
    [InlineData("WANTS_FACE_BY_NAME", "NEVER_HEARD_OF()", Logical.Unknown)]
    [InlineData("WANTS_PART", "VERTEX_POINT('',$)", Logical.False)]
    [InlineData("WANTS_PART", "NEVER_HEARD_OF()", Logical.Unknown)]
    [InlineData("WANTS_NAME", "VERTEX_POINT($,$)", Logical.False)]
    [InlineData("WANTS_NAME", "VERTEX_POINT(*,$)", Logical.Unknown)]
    [InlineData("WANTS_WIDTH", "REPRESENTATION_ITEM('')", Logical.False)]
    [InlineData("WANTS_WIDTH", "VERTEX_POINT('',$)", Logical.Unknown)]
    [InlineData("WANTS_EDGE", "VERTEX_POINT('',$)", Logical.False)]
    [InlineData("WANTS_EDGE", "VERTEX_POINT('',$);#3=EDGE_CURVE('',#2,#2,$,.T.)", Logical.Unknown)]
    public void A_rule_fails_only_on_what_is_known_of_a_foreign_instance(string entity, string seen, Logical expected)
    {
        var with = Laboratory.Load($"#1={entity}(#2);#2={seen};").Validate();
        var without = Laboratory.Load($"#1=OBSERVER(#2);#2={seen};").Validate();

        var outcome = with.Failed > without.Failed ? Logical.False
            : with.Unknown > without.Unknown ? Logical.Unknown
            : Logical.True;
        outcome.Should().Be(expected);
    }
}
