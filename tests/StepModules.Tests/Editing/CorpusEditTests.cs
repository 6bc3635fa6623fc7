using System.Text;
using System.Text.RegularExpressions;
using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>Colours one face of each real file, and puts it on a new layer.</summary>
public sealed partial class CorpusEditTests : IDisposable
{
    private const string LayerId = "Окрашено";
    private const string CutFaceFile = "nx-ap214-layers-invisibility.step";
    private static readonly Rgb Colour = new(0.123, 0.456, 0.789);

    private readonly TemporaryFolder _folder = new();

    public static TheoryData<string> FilesWithFaces =>
        [.. Corpus.Files.Cast<string>().Where(file => FaceOf(Load(file)) is not null)];

    public void Dispose() => _folder.Dispose();

    [SharedTheory]
    [MemberData(nameof(FilesWithFaces))]
    public void OnlyWhatMustChangeDoesAndNoErrorIsNew(string file)
    {
        var path = Edit(file);
        var (before, after) = (Load(file), StepDocument.Load(path, new() { Encoding = Corpus.EncodingOf(file) }));
        var face = FaceOf(before).Instance;
        after.Item(face.Number).GetAppearance().ToString().Should().Be("#1F74C9, transparency 0.25");
        after.Item(face.Number).Layers[^1].Id.Should().Be(LayerId);
        OtherFaces(after).Should().Equal(OtherFaces(before));
        Errors(after).Should().BeSubsetOf(Errors(before));

        // One record changes: the face's styled item, whose old styles may go, or the list that gains a new one.
        var saved = RecordsOf(path);
        var differing = RecordsOf(Corpus.PathOf(file)).Where(old => saved.GetValueOrDefault(old.Key) != old.Value)
            .ToLookup(old => saved.ContainsKey(old.Key), old => before.Find(old.Key));
        differing[true].Should().HaveCountLessThan(2).And.NotContain(changed =>
            !(changed.Is("styled_item") && changed.References.Contains(face)) && !changed.Is("draughting_model") &&
            !changed.Is("mechanical_design_geometric_presentation_representation"));
        differing[false].Should().NotContain(gone => !gone.TypeName.Contains("style") && !gone.Is("colour"));

        IEnumerable<string> OtherFaces(StepDocument document) => document.All<Product>()
            .SelectMany(product => product.Faces)
            .Where(other => other.Instance.Number != face.Number).Select(other => other.GetAppearance().ToString());
    }

    [OcctTheory]
    [MemberData(nameof(FilesWithFaces))]
    public async Task OpenCascadeSeesTheEditAndTheSameGeometry(string file)
    {
        var views = await Task.WhenAll(Occt.View(Corpus.PathOf(file)), Occt.View(Edit(file)));
        var (before, after) = (views[0], views[1]);
        Geometry(after).Should().HaveCount(2).And.Equal(Geometry(before));

        // Open CASCADE 7.6 reads no tessellation, so there it has no face to show the edit on.
        if (FaceOf(Load(file)).Instance.Is("tessellated_face"))
            after.Should().Contain("faces 0");
        else
            after.Should().ContainMatch("colour 0.123 0.456 0.789 0.750 *").And.ContainMatch($"layer {LayerId} *");
    }

    [OcctFact]
    public async Task OpenCascadeReadsTheSample() => (await Occt.View(Stand.Path)).Should().Equal(
        "instances 176",
        "layer Machined 2",
        "colour 0.200 0.400 0.800 1.000 1",
        "colour 0.600 0.600 0.600 1.000 1",
        "colour 1.000 0.600 0.000 1.000 1",
        "faces 12",
        "volume 24000");

    [OcctFact]
    public async Task OpenCascadeReadsNullStylesAndWireframes()
    {
        var document = Stand.Load();
        document.Item("body").ClearColour();
        document.Item("front").SetVisible(false);
        document.Item("top").SetWireframe(new BoundaryCurveAppearance { Style = Stand.Line("red") });
        document.Save(_folder.PathOf("cleared.step"));
        (await Occt.View(_folder.PathOf("cleared.step"))).Skip(2).Should().Equal(
            "colour 0.200 0.400 0.800 1.000 1", "colour 1.000 0.600 0.000 1.000 1", "faces 12", "volume 24000");
    }

    private static StepDocument Load(string file) => CorpusAppearanceTests.Load(Path.GetFileNameWithoutExtension(file));

    // Open CASCADE cuts the first face of the NX file in two, and shows no layer on a face that it has cut.
    private static RepresentationItem FaceOf(StepDocument document) => document.All<Product>()
        .SelectMany(product => product.Faces)
        .ElementAtOrDefault(document.FileName.EndsWith(CutFaceFile, StringComparison.Ordinal) ? 1 : 0);

    private static IEnumerable<string> Geometry(string[] view) =>
        view.Where(line => line.Split(' ')[0] is "faces" or "volume");

    private static List<string> Errors(StepDocument document) =>
    [
        .. document.Validate().Findings.Where(finding => finding.Severity == Severity.Error)
            .Select(finding => $"{finding.Rule} {finding.Instance}"),
    ];

    // Cut out without the library, and in Latin-1, so that equal text means equal bytes.
    private static Dictionary<long, string> RecordsOf(string path) =>
        Record().Matches(File.ReadAllText(path, Encoding.Latin1))
            .ToDictionary(match => long.Parse(match.Groups[1].Value, null), match => match.Value);

    [GeneratedRegex(@"#(\d+)\s*=.*?;(?=\s*(#\d|/\*|ENDSEC))", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Record();

    private string Edit(string file)
    {
        var document = Load(file);
        var face = FaceOf(document);
        face.SetColour(Colour, transparency: 0.25);
        document.AddToLayer(LayerId, face);
        document.Save(_folder.PathOf(file));
        return _folder.PathOf(file);
    }
}
