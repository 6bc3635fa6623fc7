using StepModules.Json;

namespace StepModules.Tests.Validation;

public class BaselineTests
{
    private const string Red = "#900=COLOUR_RGB('',2.,0.,0.);";

    private static readonly string Accepted = Exports.Assembly.With(@"(EDGE_CURVE\('',)#\d+", "$1#99999").And(Red);

    [Theory]
    [InlineData("", 0)]
    [InlineData("#901=COLOUR_RGB('',2.,0.,0.);", 1)]
    [InlineData("#901=COLOUR_RGB('',0.,2.,2.);", 2)]
    public void Only_what_is_new_is_left_after_a_reexport(string records, int count)
    {
        var report = SavedAndLoaded(Accepted).NewIn("out/stand.step", Validate(Accepted.And(records).Reexported()));

        (report.Findings.Count, report.Known, report.IsValid).Should().Be((count, 2, count == 0));
    }

    [Fact]
    public void A_fault_that_takes_the_place_of_another_is_new() => SavedAndLoaded(Accepted)
        .NewIn("out/stand.step", Validate(Accepted.Replace(Red, Red.Replace("2.", "3."))))
        .Findings.Should().ContainSingle();

    [Theory]
    [InlineData(@"C:\build\out\stand.step", 0)]
    [InlineData("./stand.step", 0)]
    [InlineData("out/grandstand.step", 2)]
    public void A_file_is_found_by_the_end_of_its_path(string file, int count) =>
        SavedAndLoaded(Accepted).NewIn(file, Validate(Accepted)).Findings.Should().HaveCount(count);

    [SharedTheory]
    [InlineData("fusion-ap214-context-overriding.step")]
    [InlineData("ashlar-ap214-bare-backslash.step")]
    [InlineData("zoo-ap203e2-plain.step")]
    public void The_findings_of_a_real_file_survive_a_reexport(string file)
    {
        var text = File.ReadAllText(Corpus.PathOf(file));

        var report = SavedAndLoaded(text).NewIn("stand.step", Validate(text.Reexported()));

        report.Findings.Should().BeEmpty();
        report.Known.Should().BePositive();
    }

    [Fact]
    public void A_stored_baseline_of_version_1_still_matches() => ValidationBaseline
        .Load(Repository.Case("baseline-1.json"))
        .NewIn("rgb-out-of-range.step", StepDocument.Load(Repository.Case("rules/rgb-out-of-range.step")).Validate())
        .Known.Should().Be(1);

    [Theory]
    [InlineData("""{"format": "step-baseline", "version": 2, "files": []}""", "*expected version 1*")]
    [InlineData("""{"format": "step-arm", "version": 1}""", "*step-baseline*")]
    [InlineData("""{"format": "step-baseline", "version": 1, "files": [{"file": "a"}]}""", "*findings*is missing*")]
    public void Anything_else_is_refused(string json, string message)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.PathOf("known.json"), json);

        FluentActions.Invoking(() => ValidationBaseline.Load(folder.PathOf("known.json")))
            .Should().Throw<StepJsonException>().WithMessage(message);
    }

    private static ValidationReport Validate(string text) => Exports.Load(text).Validate();

    private static ValidationBaseline SavedAndLoaded(string text)
    {
        using var folder = new TemporaryFolder();
        var baseline = new ValidationBaseline();
        baseline.Add("out/stand.step", Validate(text));
        baseline.Save(folder.PathOf("known.json"));
        return ValidationBaseline.Load(folder.PathOf("known.json"));
    }
}
