using BenchmarkDotNet.Attributes;
using StepModules.Arm;

namespace StepModules.Benchmarks;

/// <summary>The smallest whole job, beside a load and a copy of the file.</summary>
public class EditBenchmarks
{
    private readonly string _output = Path.Combine(Inputs.Folder, "output.step");
    private string _file = "";

    [Params("solidworks-50", "catia-50", "solidworks-500", "catia-500")]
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
    public void LoadColourAndSave()
    {
        var document = StepDocument.Load(_file);
        document.All<Product>().SelectMany(product => product.Faces).First().SetColour(Rgb.Parse("#CC3300"));
        document.Save(_output);
    }
}
