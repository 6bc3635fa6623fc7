namespace StepModules.Protocols.Tests;

public class CorpusTests
{
    private static readonly Lazy<Dictionary<string, ValidationReport>> Reports = new(() => Repository
        .Table(Corpus.PathOf("SOURCES.tsv"))
        .Select(row => (File: row["file"], Protocol: Protocols.DeclaredBy(row["file"])))
        .Where(source => source.Protocol is not null)
        .ToDictionary(
            source => Path.GetFileNameWithoutExtension(source.File),
            source => StepDocument.Load(
                Corpus.PathOf(source.File),
                new() { Schemas = Protocols.Named(source.Protocol), Encoding = Corpus.EncodingOf(source.File) })
                    .Validate()));

    [SharedFact]
    public void Every_rule_is_evaluated_on_every_file()
    {
        Reports.Value.Should().HaveCount(45);
        Reports.Value.Where(file => file.Value.Unevaluated > 0 || file.Value.Passed == 0).Select(file => file.Key)
            .Should().BeEmpty();
    }

    [SharedTheory]
    [InlineData("catiav5-ap203-categories")]
    [InlineData("solidworks-ap203-inch")]
    public void A_file_that_keeps_its_protocol_has_no_error(string file) =>
        Reports.Value[file].Findings.Should().BeEmpty();

    [SharedTheory]
    // The rule lists three subtypes of founded_item, but the same schema makes styles founded items too.
    [InlineData("altium-ap214-utf8", 30813, "subtype_mandatory_founded_item.wr1")]
    // ITEM_DEFINED_TRANSFORMATION($,$,…) has no name.
    [InlineData("fusion-ap214-context-overriding", 14, "missing-value")]
    // The product is a 'part', and no organization is its 'id owner'.
    [InlineData("altium-ap214-utf8", 7, "product_requires_id_owner.wr1")]
    // The inch has NAMED_UNIT(#1915), where this edition derives the dimensions.
    [InlineData("ashlar-ap214-bare-backslash", 647, "derived-value")]
    // The rule asks for the schema name 'AUTOMOTIVE_DESIGN_LF', and files say 'automotive_design'.
    [InlineData("altium-ap214-utf8", null, "application_protocol_definition_required.wr1")]
    // The styled item styles a representation, which only AP242 allows.
    [InlineData("fusion-ap214-context-overriding", 11, "wrong-type")]
    // Both bounds of the face are outer bounds.
    [InlineData("kompas-ap214-colours", 392, "face.wr2")]
    // The general property has the property's name as its id, and '' as its name.
    [InlineData("proe-ap214-unescaped-apostrophe", 26505, "general_property_association.wr2")]
    // A pcurve's definitional_representation is no shape_representation.
    [InlineData("freecad-ap203-categories", 37, "subtype_mandatory_representation.wr1")]
    // The product's only category is 'detail'.
    [InlineData("ashlar-ap214-bare-backslash", 1907, "restrict_product_category_for_product.wr1")]
    public void The_most_frequent_findings_are_where_the_records_show_them(string file, int? instance, string rule) =>
        Reports.Value[file].Findings.Should().Contain(finding => finding.Instance == instance && finding.Rule == rule);
}
