using System.CommandLine;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;
using StepModules.Cli.Validation;

namespace StepModules.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal) => new ReadingVerb(
        "validate",
        "Check files against the rules of the schemas. The status is 1 if one has an error.",
        "validate bracket.step",
        "validate exports --ignore representation_item.wr1 --warnings-as-errors",
        "validate exports --sarif > findings.sarif")
    {
        NewOption.Flag("--json", "Print the findings as JSON."),
        NewOption.Flag("--sarif", "Print the findings as SARIF 2.1.0, for code scanning."),
        NewOption.Flag("--all", "List every finding, not just the first few of each rule."),
        NewOption.Texts("--ignore", "RULES", "Silence rules, such as bounds,colour_rgb.wr1 or \"product_category.*\"."),
        NewOption.Flag("--warnings-as-errors", "Fail on a warning too.", "--fail-on-warnings"),
    }.Reports(terminal, (call, isBatch) => Start(call, isBatch, terminal));

    private static IReport Start(ParseResult call, bool isBatch, Terminal terminal)
    {
        var check = new Check(terminal, call.Members("--ignore"), call.Has("--warnings-as-errors"));
        return (call.Has("--json"), call.Has("--sarif")) switch
        {
            (true, true) => throw Mistakes.Of(call, "choose either --json or --sarif"),
            (true, _) => new JsonReport(
                terminal,
                isBatch,
                (json, document) => FindingsJson.Write(json, check.Run(document), terminal.Cancellation),
                check.Ignores),
            (_, true) => new SarifReport(terminal, check),
            _ => new FindingsText(terminal, check, isBatch, call.Has("--all")),
        };
    }
}
