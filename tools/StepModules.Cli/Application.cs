using System.CommandLine;
using System.CommandLine.Help;
using StepModules.Cli.Commands;
using StepModules.Cli.Hosting;

namespace StepModules.Cli;

/// <summary>Parses a call, runs it, and turns whatever stops it into one line and a status.</summary>
internal static class Application
{
    public const string Name = "stepmodules";

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            // A name may begin with @, so that is no response file.
            var call = Root(terminal).Parse(arguments, new() { ResponseFileTokenReplacer = null });
            if (call.Errors.Count > 0)
                throw Mistakes.In(call);

            var status = call.Invoke(new() { Output = terminal.Text, EnableDefaultExceptionHandler = false });
            terminal.Text.Flush();
            return status;
        }
        catch (OperationCanceledException)
        {
            terminal.Complain("cancelled");
            return ExitStatus.Cancelled;
        }
        catch (Exception error) when (error is UnusableException or StepException)
        {
            terminal.Complain(error.Message);
            return ExitStatus.Unusable;
        }
        catch (IOException error)
        {
            terminal.Complain($"cannot write to standard output: {error.Message}");
            return ExitStatus.Unusable;
        }
        catch (OutOfMemoryException)
        {
            terminal.Complain("there is not enough memory");
            return ExitStatus.Unusable;
        }
    }

    public static Command Root(Terminal terminal)
    {
        var help = new HelpOption();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        var root = new Verb(
            Name,
            "Inspects, validates and converts STEP files, and edits their colours, layers and categories.",
            "inspect bracket.step",
            "validate exports --warnings-as-errors",
            "colour set bracket.step --items 15 --rgb \"#CC3300\" -o red.step",
            "layer add --help")
        {
            help,
            new VersionOption(),
            InspectCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            TreeCommands.Tree(terminal),
            TreeCommands.Bom(terminal),
            LayerCommand.Create(terminal),
            ColourCommand.Create(terminal),
            CategoryCommand.Create(terminal),
            PropertyCommand.Create(terminal),
            RenameCommand.Create(terminal),
            HeaderCommand.Create(terminal),
            ContainmentCommand.Create(terminal),
            ConvertCommand.Create(terminal),
            DiffCommand.Create(terminal),
            HandoverCommands.Extract(terminal),
            HandoverCommands.Split(terminal),
            HandoverCommands.Remove(terminal),
            HandoverCommands.Copy(terminal),
            TextCommands.Scrub(terminal),
            TextCommands.Recode(terminal),
        };
        root.SetAction(_ => Root(terminal).Parse("--help").Invoke(new() { Output = terminal.Text }));
        return root;
    }
}
