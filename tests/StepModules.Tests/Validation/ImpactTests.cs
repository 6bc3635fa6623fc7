using StepModules.Tests.Rules;
using static StepModules.Impact;

namespace StepModules.Tests.Validation;

public class ImpactTests
{
    private static readonly Dictionary<string, (Impact Impact, string Reason)> Cases = new()
    {
        ["rgb-out-of-range"] = (Damage, "the colour is clamped or dropped"),
        ["unknown-colour-name"] = (Damage, "no reader knows which colour is meant"),
        ["unknown-font-name"] = (Damage, "the line's pattern is lost"),
        ["category-cycle"] = (Damage, "the categories form no tree"),
        ["length-unit-in-seconds"] = (Damage, "every length is misread"),
        ["length-and-mass-unit"] = (Damage, "the unit is taken for a mass too"),
        ["tank-inside-itself"] = (Damage, "the containment is a cycle"),
        ["design-version-as-container"] = (Damage, "the containment has no container that a reader accepts"),
        ["layer-inside-layer"] = (Damage, "the member is dropped from the layer"),
        ["reference-to-nothing"] = (Damage, "what was meant is not there"),
        ["too-few-attributes"] = (Damage, "a reader rejects the record"),
        ["instance-number-twice"] = (Damage, "one of two different records is lost"),
        ["negative-width"] = (Conformance, "the line is drawn with a default width"),
        ["accuracy-of-zero"] = (Conformance, "a reader falls back on its own tolerance"),
        ["two-u-counts"] = (Conformance, "the counts only hint at how to draw"),
        ["two-boundary-styles"] = (Conformance, "either style is a valid one"),
        ["category-with-two-ids"] = (Conformance, "both ids arrive"),
        ["representation-with-two-descriptions"] = (Conformance, "both descriptions arrive"),
        ["item-in-no-representation"] = (Conformance, "nothing uses the item"),
        ["context-of-no-representation"] = (Conformance, "nothing uses the context"),
        ["version-id-twice"] = (Conformance, "readers follow references, not ids"),
        ["empty-layer"] = (Conformance, "there is nothing on it to lose"),
        ["item-twice-in-layer"] = (Conformance, "the item is on the layer either way"),
        ["layer-without-name"] = (Conformance, "the layer arrives with its items"),
        ["abstract-version"] = (Conformance, "it is read as a version with all its values"),
    };

    public static TheoryData<string> RuleCases =>
        [.. Repository.Table(Repository.Case("rules/cases.tsv")).Select(row => row["file"])];

    [Theory]
    [MemberData(nameof(RuleCases))]
    public void Each_fault_has_its_impact(string file)
    {
        var (impact, reason) = Cases[Path.GetFileNameWithoutExtension(file)];

        var report = StepDocument.Load(Repository.Case($"rules/{file}")).Validate();

        report.IsValid.Should().BeFalse();
        report.HasDamage.Should().Be(impact == Damage, reason);
    }

    [Theory]
    [InlineData(@"(EDGE_CURVE\('',)#\d+", "$1#99999", "unresolved-reference")]
    [InlineData(@"(EDGE_CURVE\('',)#\d+,", "$1", "attribute-count")]
    [InlineData(@"(ADVANCED_FACE\('[^']*',)\(", "$1", "broken-record")]
    [InlineData(@"ADVANCED_FACE", "ADVANCED_FASE", "unknown-entity")]
    [InlineData(@"(CARTESIAN_POINT\('',)\([^)]*\)", "$1()", "bounds")]
    [InlineData(@"(CARTESIAN_POINT\('',\()[^,]*", "$1'x'", "wrong-type")]
    [InlineData(@"(=DIRECTION\('',)\([^)]*\)", "$1(0.,0.,0.)", "direction.wr1")]
    [InlineData(@"(=SHAPE_DEFINITION_REPRESENTATION\(#\d+,)#\d+", "$1$$", "missing-value")]
    [InlineData(@"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^#]*)(#\d+),#\d+", "$1$2,$2", "product_definition_usage.wr1")]
    [InlineData(@"\.METRE\.", ".GRAM.", "length_unit.wr1")]
    [InlineData(@"\.METRE\.", ".METER.", "wrong-type")]
    public void Planted_damage_fails_the_gate(string pattern, string replacement, string rule) =>
        Exports.Assembly.With(pattern, replacement).Findings()
            .Should().Contain(finding => finding.Rule == rule && finding.Impact == Damage);

    [Theory]
    [InlineData("#14=AXIS2_PLACEMENT_3D($,#13,$,$);", "missing-value")]
    [InlineData("#26=CURVE_STYLE('',#25,0.35,#24);", "wrong-type")]
    [InlineData("#60=PRODUCT_CATEGORY('a',$);#60=PRODUCT_CATEGORY('a',$);", "duplicate-instance")]
    public void What_readers_get_over_is_conformance(string records, string rule) =>
        Bracket.With(records).Validate().Findings.Should().ContainSingle(finding => finding.Rule == rule)
            .Which.Impact.Should().Be(Conformance);

    [SharedFact]
    public void Of_the_real_files_only_one_with_a_broken_edge_fails_the_gate() =>
        Directory.EnumerateFiles(Repository.Shared("corpus"), "*.step")
            .Concat(Directory.EnumerateFiles(Repository.Shared("assemblies"), "*.st*p", SearchOption.AllDirectories))
            .SelectMany(path => StepDocument.Load(path).Validate().Findings).Where(finding => finding.Impact == Damage)
            .Select(finding => $"{Path.GetFileName(finding.FileName)} {finding.Rule} {finding.Instance} {finding.Part}")
            .Should().Equal("occt-2.step broken-record 69 nut");

    [Theory]
    [InlineData(@"(COLOUR_RGB\('[^']*',)[^,]*", "${1}9.", "Block", " (in part 'Block')")]
    [InlineData(@"(EDGE_CURVE\('',)#\d+", "$1#99999", "Block", " (in part 'Block')")]
    [InlineData(@"\.METRE\.", ".GRAM.", null, " (in parts 'Block' and 'Stand')")]
    public void A_message_names_the_part(string pattern, string replacement, string? part, string ending)
    {
        var finding = Exports.Assembly.With(pattern, replacement).Findings()[0];

        finding.Part.Should().Be(part);
        finding.Message.Should().EndWith(ending);
    }

    [Fact]
    public void The_docs_list_the_wrong_rules_and_the_kinds_of_finding()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/validation.md"));
        var wrong = File.ReadLines(Repository.PathOf("schemas/tables/wrong-rules.tsv"))
            .Where(line => line[0] != '#').Skip(1).Select(line => line.Split('\t')[0]);
        var kinds = ValidationRule.Find("*").Select(rule => rule.Name).Where(name => !name.Contains('.'));

        wrong.Concat(kinds).Should().NotBeEmpty().And.OnlyContain(name => page.Contains($"`{name}`"));
    }
}
