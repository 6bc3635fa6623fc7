using StepModules.Arm;
using StepModules.Tests.Rules;

namespace StepModules.Tests.Validation;

/// <summary>Faults that must not pass in silence, and valid files that must not be faulted.</summary>
public class FalseVerdictTests
{
    [Theory]
    [InlineData("header-wrong-attributes", "Warning header: FILE_NAME has 3 parameters")]
    [InlineData("header-of-wrong-types",
        "Warning header: FILE_NAME", "Warning header: FILE_SCHEMA", "Warning header: FILE_DESCRIPTION")]
    [InlineData("other-schema", "Warning unknown-entity: BED", "Warning unknown-entity: PLANT", "Warning no-rules")]
    [InlineData("misspelt-entity", "Warning unknown-entity: COLOR_RGB*did you mean colour_rgb?")]
    [InlineData("context-used-by-unknown-representation", "Warning unknown-entity: POINT_REPRESENTATION")]
    public void A_reported_file_has_just_these_findings(string file, params string[] expected) =>
        Reported(file).Findings.Where(finding => finding.Severity != Severity.Info)
            .Select(finding => $"{finding.Severity} {finding.Rule}: {finding.Message}")
            .Should().SatisfyRespectively(
                expected.Select(start => (Action<string>)(line => line.Should().Match(start + "*"))));

    [Theory]
    [InlineData("density-as-ratio")]
    [InlineData("unused-style-and-axis")]
    public void What_is_harmless_is_invalid_but_no_damage(string file) =>
        Reported(file).Should().Match<ValidationReport>(report => !report.IsValid && !report.HasDamage);

    [Theory]
    [InlineData(@"FILE_NAME\('[^']*'", "FILE_NAME($$", "FILE_NAME has $ as its name, which must be a string")]
    [InlineData(@"FILE_DESCRIPTION\(\(('[^']*')\)", "FILE_DESCRIPTION($1", "FILE_DESCRIPTION has * must be a list*")]
    [InlineData(@"FILE_SCHEMA.*", "$0$0", "FILE_SCHEMA is given twice")]
    public void A_header_is_held_to_its_schema(string pattern, string replacement, string message) =>
        Exports.Assembly.With(pattern, replacement).Findings().Should().ContainSingle()
            .Which.Message.Should().Match(message);

    [Fact]
    public void A_header_is_checked_as_it_would_be_saved()
    {
        var document = Exports.Load(Exports.Assembly);
        document.Header.Name = new string('n', 257);

        document.Validate().Findings.Should().ContainSingle().Which.Message.Should().Contain("257 characters");
        document.Header.Name = new string('n', 256);
        document.Validate().Findings.Should().BeEmpty();
    }

    [Theory]
    [InlineData("#60=COLOUR_RGB('',1,0.,0.);#61=COLOUR_RGB('',0,0.,0.);", "integer-for-real", "red * 1, * (2 times)")]
    [InlineData("#60=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25),#10);", "integer-for-real", "value_component * 25, *")]
    [InlineData("#60=(NAMED_UNIT(*)LENGTH_UNIT()SI_UNIT($,.METRE.));", "part-order",
        "the parts NAMED_UNIT LENGTH_UNIT *")]
    [InlineData("#60=TEAPOT();#61=(KETTLE()TEAPOT());#62=TEAPOT();", "unknown-entity", "TEAPOT * (3 times)")]
    public void A_fault_of_form_is_one_warning_with_its_count(string records, string rule, string message)
    {
        var report = Bracket.With(records).Validate();

        report.Findings.Should().ContainSingle(finding => finding.Instance == 60).Which.Should()
            .Match<Finding>(finding => finding.Rule == rule && finding.Severity == Severity.Warning)
            .And.Subject.As<Finding>().Message.Should().Match(message);
        (report.IsValid, report.HasDamage).Should().Be((true, false));
    }

    [Theory]
    [InlineData(32765, 0)]
    [InlineData(32766, 1)]
    public void A_string_may_have_32769_bytes_with_its_apostrophes(int letters, int warnings) =>
        Bracket.With($"#60=GROUP('\n{new string('x', letters)}''',$);").Validate().Findings
            .Count(finding => finding is { Rule: "long-string", Instance: 60 }).Should().Be(warnings);

    [Fact]
    public void A_name_near_a_known_one_is_no_damage_in_a_schema_that_we_do_not_know() =>
        Exports.Load(Exports.Assembly.With("AUTOMOTIVE_DESIGN", "GARDEN").And("#900=COLOR_RGB('',0.,0.,0.);"))
            .Validate().HasDamage.Should().BeFalse();

    [Fact]
    public void A_file_may_omit_the_description_that_the_ARM_asks_of_a_new_relationship()
    {
        var document = Bracket.With("#60=REPRESENTATION_RELATIONSHIP('',$,#16,#36);");
        var read = document.All<RepresentationRelationship>().Single(one => one.Instance.Number == 60);

        var report = document.Validate();

        report.Findings.Should().BeEmpty();
        report.Failed.Should().Be(0);
        new RepresentationRelationship { RelationType = "", Rep1 = read.Rep1, Rep2 = read.Rep2 }.Validate().Findings
            .Should().ContainSingle().Which.Rule.Should().Be("representation_relationship.wr2");
    }

    private static ValidationReport Reported(string file) =>
        StepDocument.Load(Repository.Case($"reported/{file}.step")).Validate();
}
