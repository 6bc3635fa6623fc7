using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;
using StepModules.Operations;

namespace StepModules.Cli.Commands;

/// <summary>The commands that make a file ready to hand over.</summary>
internal static class HandoverCommands
{
    public static Command Extract(Terminal terminal) => new EditingVerb(
        "extract",
        "Write parts, an assembly or one occurrence to a file of their own.",
        "extract stand.step --part Block -o block.step",
        "extract stand.step --occurrence \"left block\" -o left.step")
    {
        Selection.PartOption(),
        Selection.OccurrenceOption(),
    }.Derives(terminal, call =>
    {
        var select = Selection.Of(call);
        return document =>
        {
            var selection = select(document);
            var copy = selection switch
            {
                { Occurrences: [] } => document.Extract(selection.Parts),
                { Occurrences: [var only], Parts: [] } => document.Extract(only),
                _ => throw document.Refusal("extract takes parts, or one occurrence"),
            };
            return (copy, $"extracted {selection.Summary}");
        };
    });

    public static Command Remove(Terminal terminal) => new EditingVerb(
        "remove",
        "Remove parts, occurrences or bodies, with all that served them alone.",
        "remove stand.step --part Cap -o bare.step",
        "remove stand.step --occurrence \"left block\" --in-place")
    {
        Selection.PartOption(),
        Selection.OccurrenceOption(),
        NewOption.Texts("--items", "N,N", "Bodies, by their instance numbers."),
    }.Edits(terminal, call =>
    {
        var select = Selection.Of(call);
        return document =>
        {
            var (selection, before) = (select(document), Census(document));
            document.RemoveAll(selection.Parts, selection.Occurrences, selection.Items);
            return "removed "
                + string.Join(", ", before.Zip(Census(document), (old, now) => (old.Noun, Count: old.Count - now.Count))
                .Where(one => one.Count > 0).Select(one => Wording.Count(one.Count, one.Noun)));
        };
    });

    public static Command Copy(Terminal terminal) => new EditingVerb(
        "copy",
        "Copy parts of another file into this one, with their colours, layers, categories and properties.",
        "copy bracket.step --from stand.step --part Block -o both.step")
    {
        NewOption.Text("--from", "SOURCE", "The file that has the parts.").Required(),
        Selection.PartOption(),
        Selection.EverythingOption(),
    }.Edits(terminal, call =>
    {
        var select = Selection.Of(call);
        var source = DocumentFiles.Load(call.Path("--from"), LoadingOptions.Of(call), terminal);
        var selection = select(source);
        terminal.Warn(source);
        return document =>
        {
            selection.Parts.ForEach(part => document.CopyPart(part));
            return $"copied {selection.Summary}";
        };
    });

    public static Command Split(Terminal terminal)
    {
        var command = new Verb(
            "split", "Write each part of an assembly to a file of its own.", "split stand.step -o parts")
        {
            new Argument<string>("FILE") { Description = "The file to read, or - for standard input." },
            NewOption.Text("--output", "FOLDER", "Where the files go. It is made if it is missing.", "-o").Required(),
            NewOption.Flag("--dry-run", "Name the files, and write nothing."),
        };
        LoadingOptions.AddTo(command);
        command.SetAction(call => DocumentFiles.WorkOn(call.Path("FILE"), () => Split(call, terminal)));
        return command;
    }

    private static void Split(ParseResult call, Terminal terminal)
    {
        var (source, folder, count) = (call.Path("FILE"), call.Path("--output"), 0);
        var document = DocumentFiles.Load(source, LoadingOptions.Of(call), terminal);
        foreach (var (name, part) in document.Split())
        {
            // The names come from the file rather than from the user, so none may replace what is there.
            var job = new EditJob(source, Path.Combine(folder, name), IsInFolder: true);
            if (Path.Exists(job.Target))
                throw new UnusableException($"{job.Target} exists already; give --output a folder without it");
            if (!call.Has("--dry-run"))
            {
                job.MakeFolder();
                DocumentFiles.Save(part, job.Target!, FileFormat.Step, terminal);
            }

            terminal.View.Line(job.Target);
            count++;
        }

        terminal.Warn(document);
        terminal.Tell(count > 0
            ? $"{document.FileName}: {Wording.Count(count, "part")}"
            : throw document.Refusal("it has no part"));
    }

    private static (string Noun, int Count)[] Census(StepDocument document) =>
    [
        ("part", document.InstancesOf("product").Count()),
        ("occurrence", document.InstancesOf("next_assembly_usage_occurrence").Count()),
        ("face", document.InstancesOf("face").Count()),
        ("record", document.Instances.Count),
    ];
}
