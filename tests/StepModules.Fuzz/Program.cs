using SharpFuzz;
using StepModules.Tests.Part21;

// With files as arguments it repeats what the fuzzer found; without, it serves afl-fuzz.
if (args.Length == 0)
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        var input = new MemoryStream();
        stream.CopyTo(input);
        ReaderLaws.Check(input.ToArray());
    });
}

var failures = 0;
foreach (var path in args)
{
    try
    {
        ReaderLaws.Check(File.ReadAllBytes(path));
    }
    catch (Exception error)
    {
        Console.WriteLine($"{path}: {error}");
        failures++;
    }
}

return failures == 0 ? 0 : 1;
