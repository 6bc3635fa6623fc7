using StepModules.Arm;

namespace StepModules.Protocols.Tests;

public class PartEditTests
{
    [SharedTheory]
    [InlineData("Ap203", "solidworks-ap203-inch", false)]
    [InlineData("Ap203", "solidworks-ap203-inch", true)]
    [InlineData("Ap214", "", false)]
    [InlineData("Ap214", "", true)]
    public void An_edit_of_a_part_breaks_no_rule_of_the_whole_protocol(
        string protocol, string file, bool isEditedUnderIt)
    {
        var path =
            file == ""
                ? Repository.PathOf("tests/samples/assembly.step")
                : Directory.GetFiles(Corpus.PathOf(""), $"{file}.st*p").Single();
        var whole = new StepLoadOptions { Schemas = Protocols.Named(protocol) };
        var document = StepDocument.Load(path, isEditedUnderIt ? whole : null);
        var before = FindingsOf(Saved(document, whole));

        var part = document.All<Product>().First(product => product.Solids.Count > 0);
        foreach (var edit in PartEdits.Names)
            PartEdits.Apply(edit, part);
        part.SetApproval("withdrawn", PartEdits.Office, PartEdits.Noon);
        PartEdits.Apply("approval", part);
        part.RemoveProperty("Pitch");
        PartEdits.Apply("inches", part);

        var saved = Saved(document, whole);
        var found = FindingsOf(saved).Except(before).ToList();

        // AP203's first edition has no entities for attributes and materials.
        if (protocol == "Ap203")
            found.RemoveAll(finding => finding.StartsWith("unknown-entity ", StringComparison.Ordinal));
        string.Join('\n', found).Should().BeEmpty();
        foreach (var edit in PartEdits.Names)
            PartEdits.ShouldShow(edit, saved.Find(part.Instance.Number).As<Product>());
    }

    private static List<string> FindingsOf(StepDocument document) =>
        [.. document.Validate().Findings.Select(finding => $"{finding.Rule} #{finding.Instance}")];

    private static StepDocument Saved(StepDocument document, StepLoadOptions options)
    {
        var stream = new MemoryStream();
        document.Save(stream);
        return StepDocument.Load(new MemoryStream(stream.ToArray()), options);
    }
}
