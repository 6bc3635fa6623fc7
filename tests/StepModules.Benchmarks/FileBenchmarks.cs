using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;

namespace StepModules.Benchmarks;

/// <summary>Loading, beside the least that any reader must do.</summary>
public class FileBenchmarks
{
    private static readonly Lazy<Func<string, object?>> PortableLoader = new(BuildPortableLoader);

    private string[] _files = [];

    public static string[] Choices =>
        Inputs.ChosenOr("solidworks-50", "catia-50", "solidworks-500", "catia-500", "corpus");

    [ParamsSource(nameof(Choices))]
    public string Input { get; set; } = "";

    public static int CountSemicolons(string path) => File.ReadAllBytes(path).AsSpan().Count((byte)';');

    [GlobalSetup]
    public void FindFiles() => _files = Inputs.FilesOf(Input);

    [GlobalSetup(Target = nameof(LoadPortably))]
    public void BuildPortably()
    {
        FindFiles();
        _ = PortableLoader.Value;
    }

    [Benchmark(Baseline = true)]
    public int ReadAndCount() => _files.Sum(CountSemicolons);

    [Benchmark]
    public int Load() => _files.Sum(file => StepDocument.Load(file).Instances.Count);

    /// <summary>The netstandard2.0 build, on this runtime.</summary>
    [Benchmark]
    public int LoadPortably() => _files.Count(file => PortableLoader.Value(file) is not null);

    private static Func<string, object?> BuildPortableLoader()
    {
        Command.Run("dotnet", "build", Repository.PathOf("src/StepModules"), "-c", "Release", "-f", "netstandard2.0");
        var load = new AssemblyLoadContext("netstandard2.0")
            .LoadFromAssemblyPath(Repository.PathOf("src/StepModules/bin/Release/netstandard2.0/StepModules.dll"))
            .GetType(typeof(StepDocument).FullName!, throwOnError: true)!.GetMethods()
            .Single(method => method.Name == nameof(Load) && method.GetParameters()[0].ParameterType == typeof(string));
        return path => load.Invoke(null, [path, null, CancellationToken.None]);
    }
}
