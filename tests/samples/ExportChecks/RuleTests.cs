using FluentAssertions;
using StepModules;
using StepModules.Arm;
using StepModules.Mappings;
using Xunit;
using Mim = StepModules.Mim;

namespace Samples.ExportChecks;

/// <summary>Calls one rule, or one mapping, on one object. No file is needed.</summary>
public class RuleTests
{
    [Theory]
    [InlineData(0.5, RuleOutcome.Passed)]
    [InlineData(255, RuleOutcome.Failed)]
    public void Green_is_a_share_of_one(double green, RuleOutcome expected)
    {
        var colour = new UserDefinedColour { Red = 0, Green = green, Blue = 0 };

        ArmRules.UserDefinedColour.Wr2.Check(colour).Outcome.Should().Be(expected);
    }

    [Fact]
    public void A_rule_about_a_missing_value_is_unknown() =>
        MimRules.ColourRgb.Wr2.Check(new Mim.ColourRgb()).Outcome.Should().Be(RuleOutcome.Unknown);

    [Fact]
    public void A_colour_out_of_range_is_damage() =>
        ValidationRule.Of<Mim.ColourRgb>().Select(rule => (rule.Label, rule.Text, rule.Impact))
            .Should().Contain(("wr2", "{0.0 <= green <= 1.0}", Impact.Damage));

    [Fact]
    public void A_colour_maps_to_an_instance_that_keeps_its_rules_and_maps_back()
    {
        var rust = new UserDefinedColour { Name = "rust", Red = 0.8, Green = 0.2, Blue = 0 };

        var instance = ColourMapping.ToMim(rust, new StepDocument());

        instance.Should().BeEquivalentTo(new { Name = "rust", Red = 0.8, Green = 0.2, Blue = 0.0 });
        ValidationRule.Of<Mim.ColourRgb>()
            .Should().OnlyContain(rule => rule.Check(instance).Outcome == RuleOutcome.Passed);
        ColourMapping.ToUserDefinedColour(instance).Should().Be(rust);
    }
}
