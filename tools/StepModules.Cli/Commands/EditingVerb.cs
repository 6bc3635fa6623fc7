using System.CommandLine;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

/// <summary>A command that loads FILE, changes it and writes OUT. If any step fails, nothing is written.</summary>
internal sealed class EditingVerb(string name, string description, params string[] examples)
    : Verb(name, description, examples)
{
    /// <summary>
    /// Completes the command. The function checks the call's values before a file is read, and returns the edit.
    /// </summary>
    public EditingVerb Edits(Terminal terminal, Func<ParseResult, Action<StepDocument>> prepare)
    {
        Add(new Argument<string>("FILE") { Description = "The file to read, or - for standard input." });
        Add(NewOption.Text("--output", "OUT", "The file to write, which may be FILE; - for standard output.", "-o")
            .Required());
        LoadingOptions.AddTo(this);

        SetAction(call =>
        {
            var (source, target, edit) = (call.Path("FILE"), call.Path("--output"), prepare(call));
            DocumentFiles.WorkOn(source, () =>
            {
                var document = DocumentFiles.Load(source, LoadingOptions.Of(call), terminal);
                edit(document);
                DocumentFiles.Save(document, target, DocumentFiles.FormatOf(target) ?? FileFormat.Step, terminal);
                terminal.Warn(document);
            });
        });
        return this;
    }
}
