using System.CommandLine;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

internal static class RenameCommand
{
    public static Command Create(Terminal terminal) => new EditingVerb(
        "rename",
        "Rename parts, occurrences or bodies, or set a part's number or revision.",
        "rename assembly.step --part Block --to Foot -o out.step",
        "rename assembly.step --occurrence \"left block\" --to \"left foot\" -o out.step",
        "rename assembly.step --part Block --part-number P-201 --revision B -o out.step")
    {
        Selection.PartOption(),
        Selection.OccurrenceOption(),
        Targets.ItemsOption("Bodies or faces"),
        NewOption.Text("--to", "NAME", "The new name."),
        NewOption.Text("--part-number", "ID", "The part's new id, which no other may have."),
        NewOption.Text("--revision", "ID", "The new id of the part's version."),
    }.Edits(terminal, call =>
    {
        var select = Selection.Of(call);
        var (name, number, revision) = (call.Text("--to"), call.Text("--part-number"), call.Text("--revision"));
        if ((name ?? number ?? revision) is null)
            throw Mistakes.Of(call, "give --to, --part-number or --revision");
        if ((number ?? revision) is not null && (call.Has("--occurrence") || call.Has("--items")))
            throw Mistakes.Of(call, "--part-number and --revision are for --part alone");

        return document =>
        {
            var selected = select(document);
            if (name is not null)
            {
                selected.Occurrences.ForEach(occurrence => occurrence.Rename(name));
                selected.Parts.ForEach(part => part.Rename(name));
                selected.Items.ForEach(item => item.Rename(name));
            }

            if (number is not null)
                selected.Parts.ForEach(part => part.SetPartNumber(number));
            if (revision is not null)
                selected.Parts.ForEach(part => part.SetRevision(revision));

            (int Count, string Noun)[] counts =
                [(selected.Parts.Count, "part"), (selected.Occurrences.Count, "occurrence"),
                    (selected.Items.Count, "item")];
            return string.Join(
                ", ", counts.Where(one => one.Count > 0).Select(one => Wording.Count(one.Count, one.Noun)));
        };
    });
}
