using BenchmarkDotNet.Attributes;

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

        Jobs.ColourEachFace(new MemoryStream(solid));
    }

    [Benchmark]
    [Arguments(100_000)]
    [Arguments(1_000_000)]
    public void MapObjects(int count) => Jobs.MapObjects(count);
}
