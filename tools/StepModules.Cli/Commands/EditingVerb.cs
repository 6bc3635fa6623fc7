using System.CommandLine;
using StepModules.Cli.Files;
using StepModules.Cli.Hosting;

namespace StepModules.Cli.Commands;

/// <summary>Changes a document, and says what it changed, as in "3 parts, 214 faces".</summary>
internal delegate string Edit(StepDocument document);

/// <summary>As <see cref="Edit"/>, for a job whose result may be another document.</summary>
internal delegate (StepDocument Result, string Summary) Derivation(StepDocument document);

/// <summary>
/// A command that loads files, changes each and writes it. If any step fails, nothing is written for that file, and the
/// others go on.
/// </summary>
internal sealed class EditingVerb(string name, string description, params string[] examples)
    : Verb(name, description, examples)
{
    /// <summary>
    /// Completes the command. The function checks the call's values before a file is read, and returns the edit.
    /// </summary>
    public EditingVerb Edits(Terminal terminal, Func<ParseResult, Edit> prepare) => Derives(terminal, call =>
    {
        var edit = prepare(call);
        return document => (document, edit(document));
    });

    /// <inheritdoc cref="Edits"/>
    public EditingVerb Derives(Terminal terminal, Func<ParseResult, Derivation> prepare)
    {
        Add(new Argument<string[]>("FILE")
        {
            Description = "Files, folders to search for them, or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        });
        Add(NewOption.Text(
            "--output", "OUT", "The file to write, which may be FILE, or -; for several files, a folder.", "-o"));
        Add(NewOption.Flag("--in-place", "Write each file over itself."));
        Add(NewOption.Flag("--dry-run", "Say what would change, and write nothing."));
        LoadingOptions.AddTo(this);

        SetAction(call =>
        {
            var (edit, options) = (prepare(call), LoadingOptions.Of(call));
            var (jobs, isBatch) = EditJob.Plan(call);
            var status = ExitStatus.Done;
            foreach (var job in jobs)
            {
                try
                {
                    DocumentFiles.WorkOn(job.Source, () => Run(job, edit, options, terminal));
                }
                catch (Exception error) when (isBatch && error is UnusableException or StepException)
                {
                    var isNamed = error.Message.Contains(job.Source, StringComparison.Ordinal);
                    terminal.Complain(isNamed ? error.Message : $"{job.Source}: {error.Message}");
                    status = ExitStatus.Unusable;
                }
            }

            return status;
        });
        return this;
    }

    private static void Run(EditJob job, Derivation edit, StepLoadOptions options, Terminal terminal)
    {
        var source = DocumentFiles.Load(job.Source, options, terminal);
        var (document, summary) = edit(source);
        document.ApplyChanges();
        if (job.Target is { } target)
        {
            job.MakeFolder();
            DocumentFiles.Save(document, target, DocumentFiles.FormatOf(target) ?? FileFormat.Step, terminal);
        }

        terminal.Warn(source);
        if (document != source)
            terminal.Warn(document, code => source.Warnings.Any(warning => warning.Code == code));
        terminal.Tell($"{document.FileName}: {summary}{(job.Target is null ? " (dry run: nothing is written)" : "")}");
    }
}
