using BenchmarkDotNet.Attributes;

namespace StepModules.Benchmarks;

/// <summary>The smallest whole job, beside a load and a copy of the file.</summary>
public class EditBenchmarks
{
    private readonly string _output = Inputs.Output;
    private string _file = "";

    public static string[] Choices => Inputs.ChosenOr("solidworks-50", "catia-50", "solidworks-500", "catia-500");

    [ParamsSource(nameof(Choices))]
    public string Input { get; set; } = "";

    [GlobalSetup]
    public void FindFile() => _file = Inputs.FilesOf(Input)[0];

    [GlobalCleanup]
    public void RemoveOutput() => File.Delete(_output);

    [Benchmark(Baseline = true)]
    public StepDocument LoadAndCopy()
    {
        File.Copy(_file, _output, overwrite: true);
        return StepDocument.Load(_file);
    }

    [Benchmark]
    public void LoadColourAndSave() => Jobs.ColourOneFace(_file, _output);
}
