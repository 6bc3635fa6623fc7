using System.CommandLine;
using StepModules.Cli.Hosting;
using StepModules.Cli.Inspection;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Commands;

/// <summary>What <c>inspect</c> and the <c>list</c> commands share: the choice between text and JSON.</summary>
internal static class Listing
{
    public static Option Json() => NewOption.Flag("--json", "Print JSON, for programs.");

    public static Option All() => NewOption.Flag("--all", "Do not shorten long tables and lists on a terminal.");

    public static IReport Start(
        ParseResult call,
        bool isBatch,
        Terminal terminal,
        Action<InspectionJson, StepDocument> write,
        Action<InspectionText, StepDocument> show,
        bool namesFile = false)
    {
        if (call.Has("--json"))
        {
            return new JsonReport(terminal, isBatch, (json, document) =>
            {
                write(new(json, document, terminal.Cancellation), document);
                return ExitStatus.Done;
            });
        }

        var isShortened = terminal.IsInteractive && !call.Has("--all");
        return new TextReport(
            terminal,
            isBatch || namesFile,
            document => show(new(terminal.View, document, isShortened, terminal.Cancellation), document));
    }
}
