using StepModules.Arm;
using StepModules.Tests.Documents;
using StepModules.Tests.Part21;

namespace StepModules.Tests.Validation;

public class ValidationTests
{
    public static TheoryData<string, string, long> Cases
    {
        get
        {
            TheoryData<string, string, long> cases = [];
            foreach (var row in Repository.Table(Repository.Case("rules/cases.tsv")))
                cases.Add(row["file"], row["rule"], long.Parse(row["instance"], null));
            return cases;
        }
    }

    [Fact]
    public void The_bracket_passes_every_rule()
    {
        var report = Samples.Bracket().Validate();

        report.Findings.Should().BeEmpty();
        report.IsValid.Should().BeTrue();
        report.Passed.Should().BeGreaterThan(50);
        (report.Failed, report.Unknown, report.Unevaluated).Should().Be((0, 0, 0));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_faulty_file_gives_its_error(string file, string rule, long instance)
    {
        var report = StepDocument.Load(Repository.Case("rules/" + file)).Validate();

        report.IsValid.Should().BeFalse();
        report.Findings.Should()
            .ContainSingle(finding => finding.Rule == rule && finding.Instance == instance)
            .Which.Severity.Should().Be(Severity.Error);
    }

    [Fact]
    public void A_finding_has_its_place_and_is_not_repeated_for_the_ARM()
    {
        var path = Repository.Case("rules/rgb-out-of-range.step");

        var finding = StepDocument.Load(path).Validate().Findings.Should().ContainSingle().Subject;

        (finding.Model, finding.Instance, finding.Line, finding.Column).Should().Be((ModelLevel.Mim, 20, 22, 1));
        finding.ToString().Should()
            .Be($"{path}(22,1): error colour_rgb.wr2: green is 255, but must be between 0 and 1");
    }

    [Fact]
    public void A_finding_of_the_ARM_has_the_place_of_the_instance()
    {
        var report = StepDocument.Load(Repository.Case("rules/tank-inside-itself.step")).Validate();

        report.Findings.Select(finding => (finding.Model, finding.Instance, finding.Line))
            .Should().Equal((ModelLevel.Arm, 55, 51));
    }

    [Fact]
    public void What_only_the_ARM_demands_of_a_file_is_information()
    {
        var report = Samples.BracketWith("CURVE_STYLE('',#25,", "CURVE_STYLE('',$,").Validate();

        report.IsValid.Should().BeTrue();
        report.Findings.Select(finding => (finding.Severity, finding.Model, finding.Rule, finding.Instance))
            .Should().Equal((Severity.Info, ModelLevel.Arm, "missing-value", 26));
    }

    [Fact]
    public void A_string_of_the_file_cannot_break_the_line_of_a_finding()
    {
        var finding = Samples.BracketWith("'blue'", @"'a\X\0A\X\1B[2J'").Validate().Findings.Single();

        finding.Message.Should().Contain("'a\n\e[2J'");
        finding.ToString().Should().Contain(@"'a\u000A\u001B[2J'");
    }

    [Fact]
    public void A_broken_record_is_an_error_and_what_the_reader_recovered_from_is_a_warning()
    {
        var report = Samples.BracketAnd(@"#60=PRODUCT_CATEGORY('a' 'b',=);#61=PRODUCT_CATEGORY('C:\temp',$);")
            .Validate();

        report.Findings.Select(finding => (finding.Severity, finding.Rule, finding.Instance))
            .Should().Contain((Severity.Warning, "lone-backslash", null))
            .And.ContainSingle(finding => finding.Rule == "broken-record")
            .Which.Should().Be((Severity.Error, "broken-record", 60));
    }

    [Fact]
    public void Added_instances_are_checked_too()
    {
        var document = Samples.Bracket();
        var context = document.Add(new Mim.RepresentationContext { ContextIdentifier = "unused", ContextType = "" });

        document.Validate().Findings.Select(finding => (finding.Rule, finding.Instance, finding.Line))
            .Should().Equal(("inverse", context.Instance.Number, null));
    }

    [Fact]
    public void A_change_that_is_refused_is_reported_and_stays_pending()
    {
        var document = Samples.Bracket();
        var colour = document.Get<UserDefinedColour>(20);
        colour.Red = 2;

        document.Validate().Findings.Select(finding => (finding.Model, finding.Rule, finding.Instance))
            .Should().Equal((ModelLevel.Arm, "user_defined_colour.wr1", 20));
        colour.Red.Should().Be(2);
    }

    [Fact]
    public void A_change_that_only_the_MIM_refuses_is_reported()
    {
        var document = Samples.Bracket();
        document.Get<CurveAppearance>(26).Width = -1;

        document.Validate().Findings.Should().ContainSingle(finding => finding.Rule == "refused-change")
            .Which.Message.Should().Contain("must be greater than 0");
    }

    [Fact]
    public void An_object_is_validated_with_the_new_ones_that_it_reaches_and_without_a_document()
    {
        var colour = new UserDefinedColour { Name = "", Red = 0, Green = 0, Blue = 1.5 };
        var appearance = new CurveAppearance { Width = double.NaN, Colour = colour };

        appearance.Validate().Findings.Select(finding => finding.ToString()).Should().BeEquivalentTo(
            "error user_defined_colour.wr3: new User_defined_colour: blue is 1.5, but must be between 0 and 1",
            "error wrong-type: new Curve_appearance: width is NaN, but must be a finite number",
            "error missing-value: new Curve_appearance: font is required, but has no value");
        colour.Blue = 1;
        colour.Validate().IsValid.Should().BeTrue();
    }

    [Fact]
    public void A_large_document_has_the_findings_and_counts_of_its_parts()
    {
        var text = File.ReadAllText(Repository.Case("rules/tank-inside-itself.step"))
            .Replace("0.5,0.25,0.125", "5.,0.,0.", StringComparison.Ordinal);
        var filling = string.Concat(Enumerable.Range(100, 30_000).Select(n => $"#{n}=COLOUR_RGB('',0.,0.,0.);"));

        var small = Samples.FromText(text).Validate();
        var large = Samples.FromText(text.Replace("#55=", filling + "\n#55=", StringComparison.Ordinal)).Validate();

        large.Findings.Select(finding => (finding.Rule, finding.Instance))
            .Should().Equal(("colour_rgb.wr1", 20), ("product_version_relationship.wr1", 55));
        (large.Failed, large.Passed - small.Passed).Should().Be((2, 30_000 * 6));
    }

    [Fact]
    public void Progress_runs_from_0_to_1_and_cancellation_stops_it()
    {
        var records = Enumerable.Range(1, 10_000).Select(number => $"#{number}=PRODUCT_CATEGORY('',$);");
        var document = Samples.FromRecords(string.Concat(records));
        document.MaxThreads = 1;
        using var source = new CancellationTokenSource();
        var (whole, stopped) = (new ProgressLog(), new ProgressLog(_ => source.Cancel()));

        document.Validate(whole);
        var validate = () => document.Validate(stopped, source.Token);

        whole.Fractions.Should().BeInAscendingOrder().And.StartWith(0).And.EndWith(1).And.HaveCountGreaterThan(2);
        validate.Should().Throw<OperationCanceledException>();
        stopped.Fractions.Should().ContainSingle();
    }
}
