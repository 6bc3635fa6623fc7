namespace StepModules.Tests.Rules;

public class CorpusFaultTests
{
    /// <summary>Every error in the corpus. Each was checked against its records and the published long forms.</summary>
    private static readonly string[] Known =
    [
        // A draughting model without items; a product without a context.
        "bounds hoops-ap214-colours.step 2",
        "bounds plasticity-ap203e2-assembly.step 2",
        "bounds zoo-ap203e2-plain.step 1",
        // A style assignment that no styled item uses.
        "founded_item.wr1 fusion-ap214-context-overriding.step 1",
        "founded_item.wr1 ideas-ap214-inch.step 4",
        // An attribute whose general property has another name.
        "general_property_association.wr2 proe-ap214-unescaped-apostrophe.step 25",
        // A density typed as a ratio, in a unit that has dimensions.
        "measure_with_unit.wr1 fusion-ap214-context-overriding.step 1",
        "measure_with_unit.wr1 fusion-ap214-x2-japanese.step 1",
        "measure_with_unit.wr1 ideas-ap214-inch.step 3",
        "measure_with_unit.wr1 inventor-ap214-context-overriding-inch.step 2",
        "measure_with_unit.wr1 inventor-ap214-transparent.step 1",
        // $ for a name or a shading method; a unit of energy, force or the like without its derived_unit part.
        "missing-value datakit-ap242-layers-invisibility.step 21",
        "missing-value fusion-ap214-context-overriding.step 3",
        "missing-value inventor-ap214-context-overriding-inch.step 27",
        "missing-value inventor-ap214-transparent.step 1",
        "missing-value kompas-ap214-colours.step 117",
        "missing-value rhino-ap203-plain.step 3",
        "missing-value solvespace-ap203-transparent.step 1",
        // A dash pattern with a gap of 0.
        "positive_length_measure.wr1 catiav4-debis-ap214-curve-font.step 1",
        // Styled items, tolerance values and leftover geometry that no representation holds.
        "representation_item.wr1 fusion-ap214-context-overriding.step 1",
        "representation_item.wr1 inventor-ap214-context-overriding-inch.step 7",
        "representation_item.wr1 nist-ap242-parameter-line-transparent.step 18",
        "representation_item.wr1 solidworks-ap214-layers-shiftjis.step 4",
        "representation_item.wr1 solvespace-ap203-transparent.step 6",
        "representation_item.wr1 zoo-ap203e2-plain.step 12",
        // An origin that is in no representation with the mapped one's context.
        "representation_map.wr1 fusion-ap214-context-overriding.step 1",
        "representation_map.wr1 inventor-ap214-context-overriding-inch.step 1",
        // One parameter line in each direction.
        "u_direction_count.wr1 catiav4-debis-ap214-parameter-line.step 1",
        "v_direction_count.wr1 catiav4-debis-ap214-parameter-line.step 1",
        // A bare number in a select, which needs the name of its type.
        "wrong-type catiav4-ap214-layers-overriding.step 3",
        "wrong-type catiav4-debis-ap214-curve-font.step 2",
        "wrong-type unknown-ap214is-header-out-of-order.step 1",
        "wrong-type zoo-ap203e2-plain.step 1",
    ];

    [SharedFact]
    public void Real_assemblies_have_just_their_known_findings_on_product_data()
    {
        string[] geometryAndStyles = ["representation", "representation_item", "founded_item", "representation_map"];
        var found =
            from path in Directory.GetFiles(Repository.Shared("assemblies"), "*.st*p", SearchOption.AllDirectories)
            let document = StepDocument.Load(path)
            from finding in document.Validate().Findings
            let instance = finding.Instance is { } number ? document.Find(number) : null
            where instance is not null && !geometryAndStyles.Any(instance.Is)
            select $"{finding.Rule} {instance.TypeName}";

        found.CountBy(kind => kind).Select(kind => $"{kind.Key} {kind.Value}").Should().BeEquivalentTo(
            // Autodesk writes $ for a name.
            "missing-value item_defined_transformation 13",
            "missing-value product_definition_shape 13",
            "missing-value representation_relationship_with_transformation+shape_representation_relationship 13",
            // Creo gives a property to a general property.
            "wrong-type property_definition 20",
            // '' where a file's second description must be $.
            "document_file.wr2 document_file 22");
    }

    [SharedFact]
    public void Real_files_have_just_their_known_errors()
    {
        var found =
            from file in (IEnumerable<string>)Corpus.Files
            let options = new StepLoadOptions { Encoding = Corpus.EncodingOf(file) }
            from kind in StepDocument.Load(Corpus.PathOf(file), options).Errors().CountBy(error => error.Rule)
            select $"{kind.Key} {file} {kind.Value}";

        found.Should().BeEquivalentTo(Known);
    }
}
