using BenchmarkDotNet.Attributes;
using StepModules.Compiler;

namespace StepModules.Benchmarks;

/// <summary>
/// The largest published schema, from its file. The runtime takes many runs to optimise this much code.
/// </summary>
[WarmupCount(20)]
public class CompilerBenchmarks
{
    private static SourceText[] Ap242
    {
        get
        {
            var path = Directory.GetFiles(Repository.Shared("express/long-forms"), "*242*.exp").Single();
            return [new(path, File.ReadAllText(path))];
        }
    }

    [Benchmark]
    public Compilation CheckAp242() => ExpressCompiler.Check(Ap242);

    [Benchmark]
    public Compilation GenerateAp242() => ExpressCompiler.Generate(Ap242, "Ap242");
}
