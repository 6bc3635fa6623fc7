using System.CommandLine;
using System.Globalization;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Cli.Inspection;
using StepModules.Cli.Reports;

namespace StepModules.Cli.Commands;

/// <summary><c>tree</c> and <c>bom</c>.</summary>
internal static class TreeCommands
{
    private const string FollowWithin = "--follow-within";

    public static Command Tree(Terminal terminal) => WithFollowing(new(
        "tree",
        "Show the assemblies of files: each occurrence, its part and where it stands.",
        "tree gearbox.stp",
        "tree gearbox.stp --depth 1",
        "tree gearbox.stp --follow --json")
    {
        NewOption.Text("--depth", "N", "Show only this many levels below the roots."),
    }).Reports(terminal, (call, isBatch) =>
    {
        var (treeOf, depth) = (TreeReader(call, terminal), DepthIn(call));
        return call.Has("--json")
            ? Json(terminal, isBatch, document => treeOf(document).GetNodes(depth), (json, nodes) =>
            TreeJson.Write(json, nodes, terminal.Cancellation))
            : new TextReport(terminal, isBatch, document => TreeText.ShowWhole(terminal.View, treeOf(document), depth));
    });

    public static Command Bom(Terminal terminal) => WithFollowing(new(
        "bom",
        "List the bill of materials: each part with its quantity, revision and material.",
        "bom gearbox.stp",
        "bom gearbox.stp --indented --property Finish",
        "bom gearbox.stp --follow --csv")
    {
        NewOption.Flag("--indented", "List assemblies too, each above what is directly in it."),
        NewOption.Texts("--property", "NAME", "Add a column for this user attribute. Repeat the option for more."),
        NewOption.Flag("--csv", "Print CSV, for spreadsheets."),
    }).Reports(terminal, (call, isBatch) =>
    {
        var (treeOf, isIndented) = (TreeReader(call, terminal), call.Has("--indented"));
        var bill = new BillOutput(isIndented, [.. call.Texts("--property").Distinct()]);
        return (call.Has("--json"), call.Has("--csv")) switch
        {
            (true, true) => throw Mistakes.Of(call, "give --json or --csv, not both"),
            (true, _) => Json(
                terminal, isBatch, LinesOf, (json, lines) => bill.Write(json, lines, terminal.Cancellation)),
            (_, true) => new CsvReport(
                terminal, isBatch, bill.CsvColumns, document => LinesOf(document).Select(bill.CsvRowOf)),
            _ => new TextReport(terminal, isBatch, document => bill.Show(terminal.View, LinesOf(document))),
        };

        IReadOnlyList<BillLine> LinesOf(StepDocument document)
        {
            var lines = isIndented ? treeOf(document).GetIndentedBillOfMaterials()
                : treeOf(document).GetBillOfMaterials();
            foreach (var name in call.Texts("--property")
                .Where(name => lines.All(line => line.FindProperty(name) is null)))
                terminal.Tell(
                    $"{document.FileName}: warning no-property: no part of the bill has the property '{name}'");
            return lines;
        }
    });

    private static ReadingVerb WithFollowing(ReadingVerb verb)
    {
        verb.Add(NewOption.Flag("--follow", "Read the files that hold parts too, within the folder of FILE."));
        verb.Add(NewOption.Text(FollowWithin, "FOLDER", "Follow, within this folder instead."));
        verb.Add(NewOption.Flag("--json", "Print JSON, for programs."));
        return verb;
    }

    // What may be refused is worked out before the first key is written.
    private static JsonReport Json<T>(
        Terminal terminal, bool isBatch, Func<StepDocument, T> read, Action<System.Text.Json.Utf8JsonWriter,
            T> write) =>
        new(terminal, isBatch, (json, document) =>
        {
            write(json, read(document));
            return ExitStatus.Done;
        });

    private static int DepthIn(ParseResult call) => call.Text("--depth") is not { } text ? int.MaxValue
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var depth) ? depth
        : throw new UnusableException($"--depth: '{text}' is not a number of levels");

    private static Func<StepDocument, AssemblyTree> TreeReader(ParseResult call, Terminal terminal)
    {
        var within = call.Has(FollowWithin) ? call.Path(FollowWithin) : null;
        if (within is not null && !Directory.Exists(within))
            throw new UnusableException($"{FollowWithin}: there is no folder {within}");

        return document =>
        {
            var folder = within ??
                (call.Has("--follow") ? Path.GetDirectoryName(Path.GetFullPath(document.FileName)) : null);
            var tree = document.GetTree(
                folder is null ? null : new FolderResolver(folder, LoadingOptions.Of(call), terminal.Cancellation));
            foreach (var warning in tree.Warnings)
                terminal.Tell($"warning: {warning}");
            foreach (var followed in tree.Documents.Skip(1))
                terminal.Warn(followed);
            return tree;
        };
    }
}
