using System.CommandLine;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb(
            "convert",
            "Convert between STEP (.step, .stp, .p21), compressed STEP (.stpz) and JSON (.json).",
            "convert bracket.step bracket.json",
            "convert bracket.json bracket.stpz",
            "convert bracket.step - --arm")
        {
            new Argument<string>("FILE") { Description = "The file to read, or - for standard input." },
            new Argument<string>("OUT") { Description = "The file to write, or - for standard output." },
            NewOption.Flag("--arm", "Write JSON of the ARM objects alone, such as layers and products: no geometry."),
            NewOption.Text("--from", "step|json", "The format of FILE, where its extension does not say."),
            NewOption.Text("--to", "step|json", "The format of OUT, where its extension does not say."),
        };
        LoadingOptions.AddTo(command);
        command.SetAction(call => Convert(call, terminal));
        return command;
    }

    private static void Convert(ParseResult call, Terminal terminal)
    {
        var (source, target) = (call.Path("FILE"), call.Path("OUT"));
        var (from, to) = (Named(call, "--from"), TargetFormat(call, target));
        DocumentFiles.WorkOn(source, () =>
        {
            var document = DocumentFiles.Load(source, LoadingOptions.Of(call), terminal, from);
            DocumentFiles.Save(document, target, to, terminal);
            terminal.Warn(document);
        });
    }

    private static FileFormat TargetFormat(ParseResult call, string target) =>
        (Named(call, "--to") ?? DocumentFiles.FormatOf(target), call.Has("--arm")) switch
        {
            (FileFormat.Step, true) => throw Mistakes.Of(call, "--arm writes JSON, but OUT is STEP"),
            (_, true) => FileFormat.ArmJson,
            ({ } format, _) => format,
            _ => throw Mistakes.Of(
                call, $"the format of '{target}' is unknown; end it in .step, .stpz or .json, or give --to"),
        };

    private static FileFormat? Named(ParseResult call, string option) => call.Text(option)?.ToUpperInvariant() switch
    {
        null => null,
        "STEP" => FileFormat.Step,
        "JSON" => FileFormat.Json,
        _ => throw Mistakes.Of(call, $"{option}: '{call.Text(option)}' is neither step nor json"),
    };
}
