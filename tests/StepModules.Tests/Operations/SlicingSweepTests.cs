using StepModules.Arm;
using StepModules.Operations;
using static StepModules.Tests.Operations.Handover;

namespace StepModules.Tests.Operations;

/// <summary>Takes each part out of real assemblies, and asks Open CASCADE. <c>ALL_FILES=1</c> takes them all.</summary>
public class SlicingSweepTests
{
    public static TheoryData<string> Files => Environment.GetEnvironmentVariable("ALL_FILES") == "1"
        ? [.. Directory.GetFiles(Repository.Shared("assemblies"), "*.step").Select(Path.GetFileNameWithoutExtension)]
        : ["nx-1", "freecad-1", "creo-3", "catia-1"];

    [OcctTheory]
    [MemberData(nameof(Files))]
    public async Task What_is_extracted_and_what_is_left_add_up(string name)
    {
        var original = Assembly(name);
        var (whole, broken, loose) = (await Look(original), original.BrokenRules(), original.Unreferenced().ToList());
        var parts = original.RootProducts.SelectMany(root => root.AllOccurrences).Select(place => place.Product)
            .Where(part => part is { OccurrenceCount: 0, Faces.Count: > 0 }).CountBy(part => part).ToList();

        foreach (var (part, quantity) in parts)
        {
            var (extract, rest) = (original.Extract(part), Assembly(name));
            rest.RemovePart(rest.Find(part.Instance.Number).As<Product>());
            var (taken, left) = (await Look(extract), await Look(rest));

            // An extract shows the part as it is, where a place may have a colour of its own.
            var because = $"of '{part.Name}'";
            var isStyledInPlace = original.GetSeenColours().Any(seen => seen.Occurrence?.Product == part);
            ((taken.Total * quantity) + left.Total).Should().Be(whole.Total, because);
            Faces(left, 1).Concat(isStyledInPlace ? [] : Faces(taken, quantity)).CountBy(face => face)
                .Except(Faces(whole, 1).CountBy(face => face)).Where(face => !isStyledInPlace || face.Key.Instance > 0)
                .Should().BeEmpty(because);
            left.Places.Should().BeSubsetOf(whole.Places, because);
            foreach (var result in new[] { extract, rest })
            {
                result.BrokenRules().Except(broken).Should().BeEmpty(because);
                result.Unreferenced().Should().BeSubsetOf(loose, because);
            }
        }

        // Some exporters keep every part in a file of its own, and some files are of one part.
        (parts.Count > 0).Should().Be(whole.Total > 0 && original.GetTree().OccurrenceCount > 0);
    }

    private static Task<Picture> Look(StepDocument document) => Picture.Of(path => document.Save(path), version: 8);

    private static IEnumerable<(long Instance, string Look)> Faces(Picture picture, int times) =>
        picture.Faces.SelectMany(row => Enumerable.Repeat((row.Instance, row.Look), times * row.Count));
}
