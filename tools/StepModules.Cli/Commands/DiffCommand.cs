using System.CommandLine;
using System.Drawing;
using StepModules.Cli.Display;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;
using StepModules.Cli.Reports;
using StepModules.Operations;

namespace StepModules.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Verb(
            "diff",
            "Say what changed between two files. The status is 0 if they mean the same, else 1.",
            "diff old.step new.step",
            "diff old.step new.step --time-stamps --json")
        {
            new Argument<string>("OLD") { Description = "The earlier file, or - for standard input." },
            new Argument<string>("NEW") { Description = "The later file, or - for standard input." },
            NewOption.Flag("--time-stamps", "Count the header's time stamp, and dates and times in records."),
            NewOption.Flag("--json", "Print JSON."),
        };
        LoadingOptions.AddTo(command);
        command.SetAction(call => Compare(call, terminal));
        return command;
    }

    private static int Compare(ParseResult call, Terminal terminal)
    {
        if (call.Path("OLD") == DocumentFiles.StandardStream && call.Path("NEW") == DocumentFiles.StandardStream)
            throw Mistakes.Of(call, "only one of the files can be standard input");

        var before = DocumentFiles.Load(call.Path("OLD"), LoadingOptions.Of(call), terminal);
        var after = DocumentFiles.Load(call.Path("NEW"), LoadingOptions.Of(call), terminal);
        var changes = before.Diff(after, call.Has("--time-stamps"));
        terminal.Warn(before);
        terminal.Warn(after);
        if (call.Has("--json"))
            WriteJson(changes, terminal);
        else
            changes.ToList().ForEach(change => terminal.View.Line(CellsOf(change)));
        return changes.Count == 0 ? ExitStatus.Done : ExitStatus.Invalid;
    }

    private static Cell[] CellsOf(Difference change) =>
        change is { Kind: DifferenceKind.Colour, Before: { } before, After: { } after }
        ? [$"{change.What} ", Swatch(before), " -> ", Swatch(after), $", {change.Extent}"]
        : [new(change.ToString(), change.Before is null ? Tone.Good : change.After is null ? Tone.Error : Tone.Plain)];

    private static Cell Swatch(string colour) =>
        new(colour)
        {
            Swatch = colour.StartsWith('#') && Rgb.TryParse(colour.Split(' ')[0], out var rgb)
            ? ColorTranslator.FromHtml(rgb.ToHex())
            : null
        };

    private static void WriteJson(IReadOnlyList<Difference> changes, Terminal terminal)
    {
        using var json = JsonOutput.Open(terminal);
        json.WriteStartObject();
        json.WriteRows("changes", changes, change =>
        {
            json.WriteText("kind", change.Kind.ToString().ToLowerInvariant());
            json.WriteText("what", change.What);
            json.WriteText("before", change.Before);
            json.WriteText("after", change.After);
            json.WriteText("extent", change.Extent);
        }, terminal.Cancellation);
        json.WriteEndObject();
        json.Close(terminal);
    }
}
