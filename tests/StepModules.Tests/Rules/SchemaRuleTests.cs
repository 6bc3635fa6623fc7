using System.Text.RegularExpressions;
using StepModules.Express;

namespace StepModules.Tests.Rules;

/// <summary>Every WHERE and UNIQUE rule of the schemas, kept and broken.</summary>
public partial class SchemaRuleTests
{
    public static TheoryData<string, int> MimCases => Numbered(MimRuleCases.All.Select(row => row.Rule));

    public static TheoryData<string, int> ArmCases => Numbered(ArmRuleCases.All.Select(row => row.Rule));

    [Fact]
    public void Every_MIM_rule_has_a_case() =>
        MimRuleCases.All.Select(row => row.Rule).Distinct().Should().BeEquivalentTo(RulesOf(arm: false));

    [Fact]
    public void Every_ARM_rule_has_a_case() =>
        ArmRuleCases.All.Select(row => row.Rule).Distinct().Should().BeEquivalentTo(RulesOf(arm: true));

    [Theory]
    [MemberData(nameof(MimCases))]
    public void Records_that_keep_a_rule_are_valid(string rule, int index) =>
        ShouldPass(Bracket.With(Choice().Replace(MimRuleCases.All[index].Records, "$1")).Validate(), rule);

    [Theory]
    [MemberData(nameof(MimCases))]
    public void Records_that_break_a_rule_are_reported(string rule, int index)
    {
        var row = MimRuleCases.All[index];

        var errors = Bracket.With(Choice().Replace(row.Records, "$2")).Errors();

        errors.Should().ContainSingle(error => error.Rule == rule && error.Instance == row.Instance)
            .Which.Message.Should().Contain(row.Message);
    }

    [Theory]
    [MemberData(nameof(ArmCases))]
    public void An_object_that_keeps_a_rule_is_valid(string rule, int index) =>
        ShouldPass(ArmRuleCases.All[index].Passing().Validate(), rule);

    [Theory]
    [MemberData(nameof(ArmCases))]
    public void An_object_that_breaks_a_rule_is_reported(string rule, int index)
    {
        var row = ArmRuleCases.All[index];

        row.Breaking().Validate().Findings
            .Should().ContainSingle(finding => finding.Rule == rule && finding.Severity == Severity.Error)
            .Which.Message.Should().Contain(row.Message);
    }

    private static void ShouldPass(ValidationReport report, string rule)
    {
        report.Findings.Where(finding => finding.Severity != Severity.Info).Should().BeEmpty($"{rule} is kept");
        report.Unknown.Should().Be(0, $"{rule} must come out TRUE, not just fail to be FALSE");
    }

    private static TheoryData<string, int> Numbered(IEnumerable<string> rules)
    {
        TheoryData<string, int> data = [];
        foreach (var (index, rule) in rules.Index())
            data.Add(rule, index);
        return data;
    }

    private static IEnumerable<string> RulesOf(bool arm) =>
        Schemas.All.Schemas.Where(schema => schema.IsArm == arm).SelectMany(RulesOf).Select(x => x.ToLowerInvariant());

    private static IEnumerable<string> RulesOf(SchemaDefinition schema) =>
    [
        .. from type in schema.Types from rule in type.Rules select $"{type.Name}.{rule.Label}",
        .. from entity in schema.Entities from rule in entity.Rules select $"{entity.Name}.{rule.Label}",
        .. from entity in schema.Entities from rule in entity.UniqueRules select $"{entity.Name}.{rule.Label}",
        .. from whole in schema.Rules from rule in whole.Rules select $"{whole.Name}.{rule.Label}",
    ];

    [GeneratedRegex(@"<([^|>]*)\|([^>]*)>")]
    private static partial Regex Choice();
}
