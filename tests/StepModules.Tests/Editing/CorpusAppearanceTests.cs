using System.Text.Json;
using StepModules.Arm;
using StepModules.Tests.Documents;

namespace StepModules.Tests.Editing;

/// <summary>The expected values are worked out from the records of each file.</summary>
public class CorpusAppearanceTests
{
    [SharedTheory]
    [InlineData("altium-ap214-utf8", 7325, "#C0C0C0", 30812)]
    [InlineData("altium-ap214-utf8", 7327, "#8E7E49", 30820)]
    [InlineData("catiav4-ap214-layers-overriding", 36, "#00FF00", 213)]
    [InlineData("catiav5-ap242-tessellated", 30, "#FF0000", 40)]
    [InlineData("catiav5-ap242-tessellated", 41, "#0000FF", 49)]
    [InlineData("cocreate-ap214-overriding-x2", 7370, "#FFFF00", 9140)]
    [InlineData("cocreate-ap214-overriding-x2", 1900, "#FF0000", 9150)]
    [InlineData("proe-ap214-layers-overriding", 182, "#FF0000", 14)]
    [InlineData("proe-ap214-layers-overriding", 105, "#AA7638", 117)]
    [InlineData("unigraphics-ap203-layers-boundary", 132, "#FF0000", 95)]
    [InlineData("unigraphics-ap203-layers-boundary", 113, "no colour", null)]
    [InlineData("onshape-ap242-transparent", 307, "#0000FF, transparency 0.2", 286)]
    [InlineData("onshape-ap242-transparent", 315, "#9FAAB0", 294)]
    [InlineData("onshape-ap242-transparent", 491, "#191919, transparency 0.2", 330)]
    [InlineData("freecad-ap214-transparent", 41, "#FF0000, transparency 0.149999976158", 581)]
    [InlineData("freecad-ap214-transparent", 419, "#CCCCCC", 595)]
    [InlineData("inventor-ap214-transparent", 14, "#BEBCBA", 13)]
    [InlineData("solidedge-ap214-transparent", 952, "#FFFFFF, transparency 0.699999988079071", 914)]
    [InlineData("solvespace-ap203-transparent", 239, "#636363", 249)]
    [InlineData("nist-ap242-parameter-line-transparent", 764, "#C0A9F9", 2822)]
    [InlineData("nist-ap242-parameter-line-transparent", 685, "#C0A9F9, hidden", 2827)]
    [InlineData("nist-ap242-layers-description-attribute", 4120, "#CC6699, transparency 0.7, hidden", 4131)]
    [InlineData("datakit-ap242-layers-invisibility", 300, "#D2D2FF", 308)]
    [InlineData("nx-ap214-layers-invisibility", 30, "#98AAAF", 358)]
    [InlineData("inventor-ap214-context-overriding-inch", 71, "#BFBFBF", 68)]
    public void AnItemLooksAsItsRecordsSay(string file, int item, string expected, int? styledItem)
    {
        var appearance = Load(file).Item(item).GetAppearance();
        appearance.ToString().Should().Be(expected);
        (appearance.StyledItem?.Instance.Number).Should().Be(styledItem);
    }

    [SharedTheory]
    [InlineData("nx-ap214-layers-invisibility", 369, 356)]
    [InlineData("datakit-ap242-layers-invisibility", 120, 122)]
    [InlineData("datakit-ap242-layers-invisibility", 148, 149)]
    public void AnItemIsHiddenAsItsRecordsSay(string file, int item, int hiddenBy) =>
        Load(file).Item(item).GetAppearance().HiddenBy.Number.Should().Be(hiddenBy);

    [SharedTheory]
    [InlineData("fusion-ap214-context-overriding", "17: #252424 by 11")]
    [InlineData("kicad-ap214-style-by-context", "2040: #45AA45 by 2053")]
    [InlineData(
        "occt-ap214-invisibility-style-by-context",
        "208: #FFFF00 by 246", "214: #FF0000 by 249", "219: #FFFF00 by 246", "224: #FFFF00, hidden by 235",
        "229: #FFFF00 by 246")]
    [InlineData(
        "inventor-ap214-context-overriding-inch",
        "44: #000000 by 13", "45: #C1AB00 by 15", "46: #C1AB00 by 17", "47: #C1AB00 by 11", "48: #C1AB00 by 14",
        "49: #C1AB00 by 12", "50: #C1AB00 by 16")]
    public void EachOccurrenceLooksAsItsRecordsSay(string file, params string[] expected) => Load(file).Occurrences()
        .SelectMany(
            occurrence => occurrence.Faces,
            (occurrence, face) => (occurrence.Instance.Number, Look: face.GetAppearance(occurrence)))
        .Select(found => $"{found.Number}: {found.Look} by {found.Look.StyledItem.Instance.Number}").Distinct()
        .Should().Equal(expected);

    [SharedTheory]
    [MemberData(nameof(Corpus.Files), MemberType = typeof(Corpus))]
    public void ProductsHaveAllFacesAndContextsTheirUnits(string file)
    {
        var document = Load(Path.GetFileNameWithoutExtension(file));
        var faces = document.All<Product>().SelectMany(product => product.Faces).Select(face => face.Instance.Number);
        faces.Distinct().Order().Should().Equal(
            document.Instances.Where(one => one.Is("face_surface") || one.Is("tessellated_face"))
                .Select(one => one.Number).Order());

        using var report = JsonDocument.Parse(
            File.ReadAllText(Corpus.PathOf(Path.ChangeExtension(file, ".expected.json"))));
        foreach (var row in report.RootElement.GetProperty("representations").EnumerateArray())
        {
            var metres = row.GetProperty("lengthUnitInMetres");
            (document.Get<Representation>(row.GetProperty("instance").GetInt64()).ContextOfItems?.LengthUnitInMetres)
                .Should().BeApproximately(metres.ValueKind == JsonValueKind.Null ? null : metres.GetDouble(), 1e-12);
        }
    }

    internal static StepDocument Load(string name) =>
        StepDocument.Load(Corpus.PathOf(name + ".step"), new() { Encoding = Corpus.EncodingOf(name + ".step") });
}
