// Plugin WHEN JOB INPUT OUTPUT: prints the seconds that a job takes.
using System.Diagnostics;
using System.Globalization;
using StepModules;
using StepModules.Benchmarks;

var (when, job, input, output) = (args[0], args[1], args[2], args[3]);
var seconds = when switch
{
    "never" => 0,
    "first" => Time(),
#if WARM_UP
    "warmed" => TimeAfterWarmUp(),
#endif
    "warm" => TimeWarm(),
    _ => throw new ArgumentException($"There is no time '{when}'."),
};
Console.WriteLine(seconds.ToString("R", CultureInfo.InvariantCulture));

double Time()
{
    var watch = Stopwatch.StartNew();
    Run();
    return watch.Elapsed.TotalSeconds;
}

void Run()
{
    switch (job)
    {
        case "finish": Jobs.Finish(input, output); break;
        case "load": StepDocument.Load(input); break;
        case "colour-one": Jobs.ColourOneFace(input, output); break;
        case "colour-each": Jobs.ColourEachFace(new MemoryStream(File.ReadAllBytes(input))); break;
        case "map": Jobs.MapObjects(int.Parse(input, CultureInfo.InvariantCulture)); break;
        default: throw new ArgumentException($"There is no job '{job}'.");
    }
}

#if WARM_UP
// A plugin's first job comes when the user asks for it, not in the instant that the warm-up ends.
double TimeAfterWarmUp()
{
    StepDocument.WarmUp().Wait();
    Thread.Sleep(500);
    return Time();
}
#endif

// The median of the last third of the runs, by when the runtime has optimised the code.
double TimeWarm()
{
    var times = new List<double>();
    while (times.Count < 6 || times.Sum() < 6)
        times.Add(Time());
    var last = times.Skip(2 * times.Count / 3).OrderBy(time => time).ToList();
    return last[last.Count / 2];
}
