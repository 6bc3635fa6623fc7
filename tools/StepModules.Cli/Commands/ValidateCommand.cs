using System.CommandLine;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;
using StepModules.Cli.Validation;

namespace StepModules.Cli.Commands;

internal static class ValidateCommand
{
    public const string Name = "validate";
    public const string SchemaFlag = "--schema";

    public static Command Create(Terminal terminal) => new ReadingVerb(
        Name,
        "Check files against the rules of the schemas. The status is 1 if one has an error.",
        "validate bracket.step",
        "validate exports --fail-on damage",
        "validate exports --ignore representation_item.wr1 --warnings-as-errors",
        "validate exports --sarif > findings.sarif")
    {
        NewOption.Text("--fail-on", "WHAT", "What gives status 1: damage, error (the default) or warning."),
        NewOption.Texts(SchemaFlag, "PATH", "EXPRESS to check against: rules of your own, or a whole protocol."),
        NewOption.Text("--baseline", "FILE", "Report only the findings that this baseline does not have."),
        NewOption.Text("--write-baseline", "FILE", "Accept all findings, and write them as a baseline."),
        NewOption.Flag("--json", "Print the findings as JSON."),
        NewOption.Flag("--sarif", "Print the findings as SARIF 2.1.0, for code scanning."),
        NewOption.Flag("--all", "List every finding, not just the first few of each rule."),
        NewOption.Texts("--ignore", "RULES", "Silence rules, such as bounds,colour_rgb.wr1 or \"product_category.*\"."),
        NewOption.Texts("--only", "RULES", "Check only these rules."),
        NewOption.Flag("--warnings-as-errors", "Fail on a warning too.", "--fail-on-warnings"),
    }.Reports(terminal, (call, isBatch, loading) => Start(call, isBatch, loading, terminal));

    private static IReport Start(ParseResult call, bool isBatch, StepLoadOptions loading, Terminal terminal)
    {
        if (call.Has("--json") && call.Has("--sarif"))
            throw Mistakes.Of(call, "choose either --json or --sarif");
        var gate = GateOf(call);
        var baselines = new Baselines(PathOf(call, "--baseline"), PathOf(call, "--write-baseline"), isBatch);
        if (call.Has(SchemaFlag))
            loading.Schemas = OwnSchemas.Load(call.Texts(SchemaFlag), terminal);

        var check = new Check(terminal, OptionsOf(call, loading.Schemas, terminal), gate, baselines);
        IReport report = call.Has("--sarif") ? new SarifReport(terminal, check, loading.Schemas)
            : !call.Has("--json") ? new FindingsText(terminal, check, isBatch, call.Has("--all"))
            : new JsonReport(
                terminal,
                isBatch,
                (json, document) => FindingsJson.Write(json, check.Run(document), terminal.Cancellation),
                check.Ignores);
        return baselines.After(report, terminal);
    }

    private static string? PathOf(ParseResult call, string flag) => call.Has(flag) ? call.Path(flag) : null;

    private static Gate GateOf(ParseResult call) =>
        (call.Text("--fail-on")?.ToLowerInvariant(), call.Has("--warnings-as-errors")) switch
        {
            (null or "error" or "warning", true) or ("warning", _) => Gate.Warning,
            (null or "error", _) => Gate.Error,
            ("damage", false) => Gate.Damage,
            ("damage", true) => throw Mistakes.Of(call, "choose either --fail-on damage or --warnings-as-errors"),
            var (other, _) => throw Mistakes.Of(call, $"--fail-on takes damage, error or warning, not '{other}'"),
        };

    private static ValidationOptions OptionsOf(ParseResult call, SchemaSet? schemas, Terminal terminal)
    {
        var options = new ValidationOptions();
        foreach (var pattern in call.Members("--only"))
        {
            if (FaultOf(pattern, schemas) is { } fault)
                throw new UnusableException($"--only: {fault}");
            options.Rules.Add(pattern);
        }

        // A rule too many among the silenced ones hides nothing, so the run goes on.
        foreach (var pattern in call.Members("--ignore"))
        {
            if (FaultOf(pattern, schemas) is { } fault)
                terminal.Complain($"warning: --ignore: {fault}");
            else
                options.Ignore.Add(pattern);
        }

        return options;
    }

    private static string? FaultOf(string pattern, SchemaSet? schemas)
    {
        try
        {
            ValidationRule.Find(pattern, schemas);
            return null;
        }
        catch (KeyNotFoundException error)
        {
            return error.Message;
        }
    }
}
