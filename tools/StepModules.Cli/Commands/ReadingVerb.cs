using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Commands;

/// <summary>A command that reports on any number of files. One that cannot be used does not stop the others.</summary>
internal sealed class ReadingVerb(string name, string description, params string[] examples)
    : Verb(name, description, examples)
{
    private const string Paths = "FILE";

    /// <summary>Completes the command. The function is told whether the call may stand for several files.</summary>
    public ReadingVerb Reports(Terminal terminal, Func<ParseResult, bool, IReport> start) =>
        Reports(terminal, (call, isBatch, _) => start(call, isBatch));

    /// <summary>Likewise, for a command that has a say in how the files are read.</summary>
    public ReadingVerb Reports(Terminal terminal, Func<ParseResult, bool, StepLoadOptions, IReport> start)
    {
        Add(new Argument<string[]>(Paths)
        {
            Description = "STEP files, folders to search for them, or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        });
        LoadingOptions.AddTo(this);

        SetAction(call =>
        {
            var paths = Array.ConvertAll(call.Texts(Paths), path => Mistakes.CheckPath(call, path));
            var options = LoadingOptions.Of(call);
            var files = FileFinder.Expand(paths);
            var isBatch = paths.Length > 1 || files[0] != paths[0];
            var report = start(call, isBatch, options);
            var status = ExitStatus.Done;
            foreach (var file in files)
                status = Math.Max(status, Report(file, options, isBatch, report, terminal));
            report.Finish();
            return status;
        });
        return this;
    }

    private static int Report(string file, StepLoadOptions options, bool isBatch, IReport report, Terminal terminal)
    {
        var status = ExitStatus.Unusable;
        try
        {
            DocumentFiles.WorkOn(file, () => status = report.Add(DocumentFiles.Load(file, options, terminal)));
        }
        catch (Exception error) when (isBatch && error is UnusableException or StepException)
        {
            terminal.Complain(error.Message);
            report.AddUnusable(DocumentFiles.NameOf(file), Wording.WithFlags(error.Message));
        }

        return status;
    }
}
