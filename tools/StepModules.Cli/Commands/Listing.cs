using System.CommandLine;
using StepModules.Cli.Hosting;
using StepModules.Cli.Inspection;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Commands;

/// <summary>What <c>inspect</c> and the <c>list</c> commands share: the choice between text and JSON.</summary>
internal static class Listing
{
    public static ReadingVerb Lists(
        this ReadingVerb verb,
        Terminal terminal,
        Action<InspectionJson> write,
        Action<InspectionText> show,
        bool namesFile = false) => verb.Lists(terminal, (_, _) => (write, show), namesFile);

    /// <summary>The function is told the call, and whether it may stand for several files.</summary>
    public static ReadingVerb Lists(
        this ReadingVerb verb,
        Terminal terminal,
        Func<ParseResult, bool, (Action<InspectionJson> Write, Action<InspectionText> Show)> choose,
        bool namesFile = false)
    {
        verb.Add(NewOption.Flag("--json", "Print JSON, for programs."));
        verb.Add(NewOption.Flag("--all", "Do not shorten long tables and lists on a terminal."));
        return verb.Reports(terminal, (call, isBatch) =>
        {
            var (write, show) = choose(call, isBatch);
            var isShortened = terminal.IsInteractive && !call.Has("--all");
            return call.Has("--json")
                ? AsJson(terminal, isBatch, write)
                : AsText(terminal, isBatch || namesFile, isShortened, show);
        });
    }

    private static JsonReport AsJson(Terminal terminal, bool isBatch, Action<InspectionJson> write) =>
        new(terminal, isBatch, (json, document) =>
        {
            write(new(json, terminal.Output, document, terminal.Cancellation));
            return ExitStatus.Done;
        });

    private static TextReport AsText(
        Terminal terminal, bool namesFiles, bool isShortened, Action<InspectionText> show) =>
        new(terminal, namesFiles, document =>
        {
            var text = new InspectionText(terminal.View, document, isShortened, terminal.Cancellation);
            show(text);
            text.SayIfEmpty();
        });
}
