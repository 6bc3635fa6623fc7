using System.Text;
using System.Text.RegularExpressions;
using StepModules.Arm;

namespace StepModules.Tests.Painting;

/// <summary>Paints real files, and asks Open CASCADE 8.0.1 and 7.6. <c>ALL_FILES=1</c> takes all of them.</summary>
public sealed partial class OpenCascadeSweepTests
{
    private const string Mark = "#12C4A7";
    private static readonly Rgb Paint = Rgb.Parse(Mark);

    private static readonly string[] Sample =
        ["assemblies/catia-1", "assemblies/creo-1", "assemblies/nx-1", "corpus/catiav4-ap214-layers-overriding"];

    public static TheoryData<string> Files => Environment.GetEnvironmentVariable("ALL_FILES") is { Length: > 0 } wanted
        ? [.. All("corpus").Concat(All("assemblies"))
            .Where(file => wanted == "1" || file.Contains(wanted, StringComparison.Ordinal))]
        : [.. Sample];

    [OcctTheory]
    [MemberData(nameof(Files))]
    public async Task PaintingAndStrippingShow(string file)
    {
        var painted = Edited(file, document => document.RootProducts.ToList().ForEach(root => root.SetColour(Paint)));
        var stripped = Edited(file, document => document.StripColours());
        Placed(painted).Should().NotContain(one => one.Face.GetAppearance(one.Place).Rgb != Paint);
        Placed(stripped).Should().NotContain(one => one.Face.GetAppearance(one.Place).Colour != null);
        foreach (var version in Versions(file))
        {
            var total = (await Look(Load(file), version)).Total;
            var (after, bare) = (await Look(painted, version), await Look(stripped, version));
            (after.Total, after.CountOf(Mark)).Should().Be((total, total), $"version {version} shows {after}");
            (bare.Total, bare.CountOf("-")).Should().Be((total, total), $"version {version} shows {bare}");
        }
    }

    [OcctTheory]
    [MemberData(nameof(Files))]
    public async Task ARepeatedPartAndOneOfItsPlacesChangeAlone(string file)
    {
        var places = Places(Load(file));
        var repeated = places.Select((place, index) => (place, index)).Where(one => one.place.Product is not null)
            .GroupBy(one => one.place.Product, one => one.index).Where(all => all.Count() > 1)
            .OrderBy(all => all.Key.OccurrenceCount).ToList();
        foreach (var version in repeated.Count > 0 ? Versions(file) : [])
        {
            var before = await Look(Load(file), version);
            var facesOfOne = new Dictionary<Product, int>();
            foreach (var all in repeated)
            {
                var (part, index) = (all.Key, all.Last());
                var because = $"of '{part.Name}' in version {version}";
                var whole = await Look(Edited(file, one => Places(one)[index].Product.SetColour(Paint)), version);
                var parts = part.AllOccurrences.Select(below => below.Product).OfType<Product>().Prepend(part).ToList();
                var faces = parts.SelectMany(one => one.Faces).Select(face => face.Instance.Number).ToHashSet();
                whole.Faces.Where(row => row.Instance > 0).Should().BeEquivalentTo(
                    before.Faces.Where(row => row.Instance > 0).GroupBy(row => faces.Contains(row.Instance)
                        ? row with { Colour = Mark, Transparency = "0.00", Count = 0 }
                        : row with { Count = 0 })
                            .Select(alike => alike.Key with { Count = alike.Sum(row => row.Count) }),
                    options => options.ComparingByValue<Picture.Row>(),
                    because);

                // Open CASCADE may cut or drop faces, so how many one copy has is its own count too.
                var below = parts.Skip(1).Distinct()
                    .Sum(one => facesOfOne.GetValueOrDefault(one) * places.Count(place => place.Product == one));
                facesOfOne[part] = (whole.CountOf(Mark) - below) / all.Count();
                var expected = parts.Sum(facesOfOne.GetValueOrDefault);
                foreach (var options in (PaintOptions[])[PaintOptions.MakeUnique, PaintOptions.None])
                {
                    var document = Edited(file, one => Places(one)[index].SetColour(Paint, options: options));
                    var meant = Places(document)[index];
                    Placed(document).Should().NotContain(
                        one => (one.Face.GetAppearance(one.Place).Rgb == Paint) != IsIn(one.Place, meant),
                        $"{because}, {options}");

                    var after = await Look(document, version);
                    after.Places.Should().Equal(before.Places, because);
                    after.Total.Should().Be(before.Total, because);
                    if (options == PaintOptions.MakeUnique
                        || document.Warnings.All(warning => warning.Code != "occurrence-style"))
                        after.CountOf(Mark).Should().Be(expected, $"{because}, {options}: {after}");
                }
            }
        }
    }

    internal static Task<Picture> Look(StepDocument document, int version) =>
        Picture.Of(path => document.Save(path), version);

    private static IEnumerable<string> All(string folder) => Directory.GetFiles(Repository.Shared(folder), "*.step")
        .Select(path => $"{folder}/{Path.GetFileNameWithoutExtension(path)}").Order(StringComparer.Ordinal);

    private static IEnumerable<int> Versions(string file) => ((int[])[8, 7]).Except(
        Repository.Table(Repository.Case("open-cascade-faults.tsv")).Where(row => row["file"] == file)
            .Select(row => int.Parse(row["version"], null)));

    private static StepDocument Load(string file) => StepDocument.Load(
        Repository.Shared(file + ".step"),
        new()
        {
            Encoding = file.StartsWith("corpus/", StringComparison.Ordinal)
            ? Corpus.EncodingOf(Path.GetFileName(file) + ".step")
            : null
        });

    private static List<Occurrence> Places(StepDocument document) =>
        [.. document.RootProducts.SelectMany(root => root.AllOccurrences)];

    private static bool IsIn(Occurrence place, Occurrence outer) =>
        place is not null && (place == outer || IsIn(place.Parent, outer));

    private static IEnumerable<(RepresentationItem Face, Occurrence Place)> Placed(StepDocument document) =>
        document.RootProducts
        .SelectMany(root => root.Faces.Except(root.AllOccurrences.SelectMany(place => place.Faces)))
        .Select(face => (face, (Occurrence)null))
        .Concat(Places(document).SelectMany(place => place.Faces, (place, face) => (face, place)));

    /// <summary>Makes an edit, and checks what holds for every one.</summary>
    private static StepDocument Edited(string file, Action<StepDocument> edit)
    {
        var document = Load(file);
        var (findings, geometry) = (Findings(document), Geometry(TextOf(document)));
        edit(document);
        var once = TextOf(document);
        Findings(document).Should().BeSubsetOf(findings);
        geometry.Should().BeSubsetOf(Geometry(once));
        edit(document);
        (TextOf(document) == once).Should().BeTrue("repeating an edit adds nothing");
        return document;
    }

    // A copy of a part repeats its original's findings under other numbers.
    private static HashSet<string> Findings(StepDocument document) =>
    [
        .. document.Validate().Findings.Where(finding => document.Warnings.All(warning => warning.Code != finding.Rule))
            .Select(finding => $"{finding.Rule} {document.Find(finding.Instance ?? 0)?.TypeName}"),
    ];

    private static string TextOf(StepDocument document)
    {
        using var stream = new MemoryStream();
        document.Save(stream);
        return Encoding.Latin1.GetString(stream.ToArray());
    }

    private static HashSet<string> Geometry(string text) =>
        [.. GeometryRecord().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(
        @"#\d+\s*=\s*(CARTESIAN_POINT|DIRECTION|AXIS2_\w+|\w+_FACE|\w*_SHELL|\w+_BREP|\w*EDGE\w*|B_SPLINE\w+|PLANE)\s*\([^;]*;")]
    private static partial Regex GeometryRecord();
}
