using System.CommandLine;
using StepModules.Compiler;

namespace StepModules.Generator;

/// <summary>The command line of <c>stepmodules-gen</c>.</summary>
public static partial class Commands
{
    private const int Success = 0;
    private const int FaultyInput = 1;
    private const int Unusable = 2;

    /// <summary>
    /// Runs a command. Returns 0, 1 if the schemas have errors, or 2 if the command could not be run.
    /// </summary>
    public static int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Checks EXPRESS schemas and turns them into C#, diagrams and reference pages.")
        {
            Check(output), Generate(output), Names(output), Diagram(output, error), Reference(output, error),
        };
        var parsed = root.Parse(arguments);
        try
        {
            var status = parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
            return parsed.Errors.Count > 0 && status != Success ? Unusable : status;
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or UnknownNameException)
        {
            error.WriteLine($"stepmodules-gen: {Diagnostic.Printable(exception.Message)}");
            return Unusable;
        }
    }

    private static Argument<string[]> Paths() => new("PATH")
    {
        Description = "Files, or folders to search for *.exp, *.map, *.names and entities.tsv.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static Option<bool> Strict() => new("--warnings-as-errors")
    {
        Description = "Fail on a faulty rule, function or rule message too.",
    };

    private static Option<string> Namespace()
    {
        var space = new Option<string>("--namespace") { Description = "The C# namespace.", Required = true };
        space.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !ExpressCompiler.IsNamespace(token.Value))
                result.AddError($"'{Diagnostic.Printable(token.Value)}' is not a C# namespace.");
        });
        return space;
    }

    private static Option<string> Folder()
    {
        var folder = new Option<string>("--output", "-o") { Description = "The folder to write to.", Required = true };
        folder.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
                result.AddError("The output folder needs a name.");
        });
        return folder;
    }

    private static Command Check(TextWriter output)
    {
        var (paths, strict) = (Paths(), Strict());
        var command = new Command("check", "Report the faults in schemas and mappings.") { paths, strict };
        command.SetAction(result =>
        {
            var sources = InputFiles.Read(result.GetRequiredValue(paths));
            return Report(ExpressCompiler.Check(sources, result.GetValue(strict)), output);
        });
        return command;
    }

    private static Command Generate(TextWriter output)
    {
        var (paths, space, folder, strict) = (Paths(), Namespace(), Folder(), Strict());
        var command = new Command("generate", "Write C# for schemas and mappings.") { paths, space, folder, strict };
        command.SetAction(result =>
        {
            var (sources, name) = (InputFiles.Read(result.GetRequiredValue(paths)), result.GetRequiredValue(space));
            var compilation = ExpressCompiler.Generate(sources, name, result.GetValue(strict));
            var status = Report(compilation, output);
            if (status == Success)
            {
                var (written, removed) = OutputFolder.Update(result.GetRequiredValue(folder), name, compilation.Files);
                output.WriteLine($"{Count(compilation.Files.Count, "file")}: {written} written, {removed} removed.");
            }
            return status;
        });
        return command;
    }

    private static Command Names(TextWriter output)
    {
        var paths = Paths();
        var file = new Option<string>("--output", "-o") { Description = "The .names file to add to.", Required = true };
        file.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !token.Value.EndsWith(".names", StringComparison.OrdinalIgnoreCase))
                result.AddError("The table's name must end in .names.");
        });
        var command = new Command("names", "Fix today's public C# names, for a release.") { paths, file };
        command.SetAction(result =>
        {
            var path = result.GetRequiredValue(file);
            string[] existing = File.Exists(path) ? [path] : [];
            var compilation = ExpressCompiler.Check(InputFiles.Read([.. result.GetRequiredValue(paths), .. existing]));
            var status = Report(compilation, output);
            var table = existing.Select(File.ReadAllText).FirstOrDefault();
            if (status == Success)
                File.WriteAllText(path, ExpressCompiler.CompleteNames(compilation, table));
            return status;
        });
        return command;
    }

    private static int Report(Compilation compilation, TextWriter output)
    {
        foreach (var diagnostic in compilation.Diagnostics)
            output.WriteLine(diagnostic);
        var errors = compilation.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        var schemas = compilation.Model.Schemas.Count(schema => !schema.IsBuiltIn);
        output.WriteLine(
            $"{Count(schemas, "schema")}, {Count(errors, "error")}, "
            + $"{Count(compilation.Diagnostics.Count - errors, "warning")}.");
        return errors > 0 ? FaultyInput : Success;
    }

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
