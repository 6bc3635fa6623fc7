namespace StepModules.Compiler.Tests.Rules;

public class ExpressionValueTests
{
    private const string Bench = """
        #1=PROBE($,2.5,'top',('top','side'),(ROWS(3),COLUMNS(3)),(4,$,6),(#2,#3,#4),(#10,#12,#14),#2,.MEDIUM.);
        #2=HAMMER('claw',2.);#3=TOOL('file');#4=BENCH_TOOL('vice');#20=RACK((#4,#4));
        #10=RING('a',#11);#11=RING('b',#10);#12=RING('a',#13);#13=RING('b',#12);#14=RING('a',#14);
        """;

    private static readonly Lazy<Dictionary<string, Finding>> Findings =
        new(() => Laboratory.Load(Bench).Validate().Findings.ToDictionary(finding => finding.Rule));

    public static TheoryData<string> Expressions => [.. Laboratory.Expressions.Select(line => line.Expression)];

    [Theory]
    [MemberData(nameof(Expressions))]
    public void An_expression_has_the_value_that_the_standard_gives_it(string expression)
    {
        var index = Laboratory.Expressions.FindIndex(line => line.Expression == expression);
        var finding = Findings.Value[$"probe.c{index}"];

        var isUnevaluated = finding.Message.StartsWith("could not be evaluated: ", StringComparison.Ordinal);
        (isUnevaluated ? "error" : finding.Message).Should()
            .Be(Laboratory.Expressions[index].Expected, finding.Message);
    }

    [Fact]
    public void No_expression_is_an_error_merely_because_the_compiler_refused_it()
    {
        Laboratory.Diagnostics.Where(diagnostic => diagnostic.Span.Source.Path == "laboratory.exp")
            .Should().OnlyContain(diagnostic => diagnostic.Code == DiagnosticCodes.UnknownQuotedName);
        Findings.Value.Should().HaveSameCount(Laboratory.Expressions);
    }
}
