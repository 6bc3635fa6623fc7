using StepModules.Arm;
using StepModules.Tests.Rules;
using static StepModules.RuleOutcome;

namespace StepModules.Tests.Validation;

public class SingleRuleTests
{
    private static readonly string TwoFaults = Exports.Assembly
        .With(@"(COLOUR_RGB\('[^']*',)[^,]*", "${1}9.").And("#800=PRODUCT($,'Cap',$,(#3));");

    [Fact]
    public void An_entity_lists_its_rules_with_label_text_and_impact()
    {
        ValidationRule.Of<Mim.ColourRgb>().Select(rule => (rule.Label, rule.Text, rule.Impact)).Should().Equal(
            ("wr1", "{0.0 <= red <= 1.0}", Impact.Damage),
            ("wr2", "{0.0 <= green <= 1.0}", Impact.Damage),
            ("wr3", "{0.0 <= blue <= 1.0}", Impact.Damage));
        MimRules.ColourRgb.Wr2.Description.Should().Be("green is {green}, but must be between 0 and 1");
        ValidationRule.Of<Mim.CartesianPoint>().Select(rule => rule.Name)
            .Should().Contain(["representation_item.wr1", "compatible_dimension.wr1"]);
    }

    [Fact]
    public void A_rule_has_four_outcomes_on_an_object_in_no_document()
    {
        var colour = new Mim.ColourRgb { Red = 0.5, Green = 255 };

        MimRules.ColourRgb.Wr1.Check(colour).Outcome.Should().Be(Passed);
        MimRules.ColourRgb.Wr2.Check(colour).ToString()
            .Should().Be("Failed: green is 255, but must be between 0 and 1");
        MimRules.ColourRgb.Wr3.Check(colour).Outcome.Should().Be(Unknown);
        MimRules.RepresentationItem.Wr1.Check(new Mim.CartesianPoint()).Outcome.Should().Be(Unevaluated);
        ArmRules.UserDefinedColour.Wr1.Check(new UserDefinedColour { Red = 2 }).Outcome.Should().Be(Failed);
    }

    [Theory]
    [InlineData("item-in-no-representation", "representation_item.wr1", 60, 15)]
    [InlineData("version-id-twice", "product_definition_formation.ur1", 53, 54)]
    [InlineData("category-cycle", "product_category_relationship.wr1", 6, null)]
    [InlineData("negative-width", "positive_length_measure.wr1", 26, null)]
    public void A_rule_of_any_kind_runs_on_an_instance(string file, string name, int broken, int? sound)
    {
        var document = StepDocument.Load(Repository.Case($"rules/{file}.step"));
        var rule = ValidationRule.Find(name).Single();

        rule.Check(document.Find(broken)).Outcome.Should().Be(Failed);
        rule.Check(document).Outcome.Should().Be(Failed);
        rule.Check(Bracket.With("")).Outcome.Should().Be(Passed);
        if (sound is { } number)
            rule.Check(document.Find(number)).Outcome.Should().Be(Passed);
    }

    [Fact]
    public void A_rule_refuses_what_it_does_not_apply_to()
    {
        FluentActions.Invoking(() => MimRules.ColourRgb.Wr1.Check(new UserDefinedColour()))
            .Should().Throw<ArgumentException>().WithMessage("*rule of the MIM entity colour_rgb*");
        FluentActions.Invoking(() => MimRules.PositiveLengthMeasure.Wr1.Check(new Mim.ColourRgb()))
            .Should().Throw<ArgumentException>().WithMessage("*has no value*");
    }

    [Fact]
    public void Options_choose_and_silence_rules()
    {
        var document = Exports.Load(TwoFaults);

        var chosen = document.Validate(new() { Rules = { "COLOUR_RGB.*" } });
        var silenced = document.Validate(new() { Ignore = { "colour_rgb.wr?" } });

        chosen.Findings.Select(finding => finding.Rule).Should().Equal("colour_rgb.wr1");
        (chosen.Passed + chosen.Failed).Should().Be(3 * document.All<Mim.ColourRgb>().Count());
        silenced.Findings.Select(finding => finding.Rule).Should().Equal("missing-value");
        (silenced.Ignored, silenced.HasDamage).Should().Be((1, false));
        document.Invoking(one => one.Validate(new() { Rules = { "color_rgb.*" } }))
            .Should().Throw<ArgumentException>().WithMessage("*did you mean colour_rgb.*");
    }

    [Theory]
    [InlineData("Block", "colour_rgb.wr1")]
    [InlineData("Cap", "missing-value")]
    [InlineData("Stand", "colour_rgb.wr1")]
    public void A_scope_is_a_part_with_its_styles_and_components(string part, params string[] rules)
    {
        var document = Exports.Load(TwoFaults.And("#900=COLOUR_RGB('unused',0.,7.,0.);"));

        var report = document.Validate(new() { Scope = { document.All<Product>().Single(one => one.Name == part) } });

        report.Findings.Select(finding => finding.Rule).Should().BeEquivalentTo(rules);
    }

    [Fact]
    public void A_scope_must_be_in_the_document() => Bracket.With("")
        .Invoking(document => document.Validate(new() { Scope = { new Product() } }))
        .Should().Throw<ArgumentException>();

    [Fact]
    public void A_cap_keeps_the_gravest_and_does_not_change_the_verdict()
    {
        var document = Exports.Load(TwoFaults);

        document.Validate(new() { MaxFindings = 1 }).Findings.Select(finding => finding.Rule)
            .Should().Equal("colour_rgb.wr1");
        document.Validate(new() { MaxFindings = 0 }).Should()
            .BeEquivalentTo(new { Omitted = 2, IsValid = false, HasDamage = true });
    }

    [Fact]
    public void Calls_with_null_that_compiled_against_the_first_release_still_do()
    {
        var (document, token) = (Exports.Load(TwoFaults), CancellationToken.None);

        ValidationReport[] reports =
            [document.Validate(null), document.Validate(null, default), document.Validate(null, cancellation: token)];

        reports.Should().OnlyContain(report => report.Findings.Count == 2);
    }
}
