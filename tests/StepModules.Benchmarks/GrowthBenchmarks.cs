using BenchmarkDotNet.Attributes;
using StepModules.Arm;

namespace StepModules.Benchmarks;

/// <summary>Long runs of edits, each at two lengths: ten times the edits should take ten times as long.</summary>
public class GrowthBenchmarks
{
    private readonly Dictionary<int, byte[]> _solids = [];

    [Benchmark]
    [Arguments(10_000)]
    [Arguments(100_000)]
    public void ColourFaces(int count)
    {
        if (!_solids.TryGetValue(count, out var solid))
            _solids[count] = solid = Inputs.SolidWithFaces(count);

        var document = StepDocument.Load(new MemoryStream(solid));
        var shade = 0;
        foreach (var face in document.All<Product>().SelectMany(product => product.Faces))
            face.SetColour(Rgb.FromBytes((byte)shade++, 0, 0));
        document.Save(Stream.Null);
    }

    [Benchmark]
    [Arguments(100_000)]
    [Arguments(1_000_000)]
    public void MapObjects(int count)
    {
        var document = new StepDocument();
        for (var i = 0; i < count / 2; i++)
        {
            var point = new CartesianPoint { Name = "", Coordinates = { i, 0, 0 } };
            var id = FormattableString.Invariant($"{i}");
            document.Add(new Layer { Id = id, Description = "", LayeredElements = { point } });
        }

        document.Save(Stream.Null);
    }
}
