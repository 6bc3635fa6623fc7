using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using StepModules.Benchmarks;
using StepModules.Benchmarks.Growth;
using StepModules.Benchmarks.Processes;

return args switch
{
    ["growth", .. var rest] => GrowthReport.Run(rest),
    ["first-job", .. var files] => FirstJob.Run(files),
    ["throughput", .. var files] => Throughput.Time(files),
    ["memory", .. var files] => Throughput.Memory(files),
    ["since-release", .. var files] => SinceRelease.Run(files),
    ["limit", var path] => FileBenchmarks.CountSemicolons(path) > 0 ? 0 : 1,
    _ => RunWarm(args),
};

// In this process, so that no project is built for each benchmark. Each iteration is long enough to stand alone.
static int RunWarm(string[] arguments)
{
    var job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
        .WithWarmupCount(3).WithIterationCount(7);
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Inputs).Assembly)
        .Run(arguments, DefaultConfig.Instance.AddJob(job));
    return summaries.SelectMany(summary => summary.Reports).All(report => report.Success) ? 0 : 1;
}
