using System.CommandLine;
using System.Text;
using StepModules.Compiler;
using StepModules.Compiler.Diagrams;
using StepModules.Compiler.ReferencePages;
using StepModules.Compiler.Semantics;

namespace StepModules.Generator;

// The commands that write for people: diagram and reference.
public static partial class Commands
{
    private const int LinesThatFitAPage = 300;

    private static Option<string> DotProgram() => new("--dot")
    {
        Description = "The path of Graphviz's dot.",
        DefaultValueFactory = _ => "dot",
    };

    private static Command Diagram(TextWriter output, TextWriter error)
    {
        var (paths, program) = (Paths(), DotProgram());
        var name = new Option<string>("--schema") { Description = "The schema, if the inputs hold several." };
        var file = new Option<string>("--output", "-o")
        {
            Description = "A .dot, .svg, .png or .pdf.",
            Required = true,
        };
        var all = new Option<bool>("--all") { Description = "Draw all that the schema takes from others, too." };
        var around = new Option<string[]>("--around")
        {
            Description = "Draw only these entities or types, and their neighbours.",
            AllowMultipleArgumentsPerToken = true,
        };
        var depth = new Option<int?>("--depth") { Description = "How many lines to follow from them. [default: 1]" };
        file.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && FormatOf(token.Value) is not ("dot" or "svg" or "png" or "pdf"))
                result.AddError("The output's name must end in .dot, .svg, .png or .pdf.");
        });
        var command = new Command("diagram", "Draw a schema in EXPRESS-G.")
        {
            paths, name, file, all, around, depth, program,
        };
        command.Validators.Add(result =>
        {
            if (result.GetResult(around) is not null && result.GetResult(all) is not null)
                result.AddError("Give --around or --all, not both.");
            if (result.GetResult(depth) is { } given
                && (result.GetResult(around) is null || given.Tokens is [{ Value: ['-', ..] }]))
                result.AddError("--depth goes with --around, and is 0 or more.");
        });
        command.SetAction(result =>
        {
            var compilation = ExpressCompiler.Check(InputFiles.Read(result.GetRequiredValue(paths)));
            if (Report(compilation, output) != Success)
                return FaultyInput;
            var schema = Choose(compilation.Model, result.GetValue(name));
            var diagram = ExpressG.Draw(
                result.GetValue(around) is [_, ..] names
                    ? DiagramScope.Around(schema, names, result.GetValue(depth) ?? 1)
                : result.GetValue(all) ? DiagramScope.Everything(schema)
                : DiagramScope.Of(schema));
            output.WriteLine(
                $"Drawing {Count(diagram.Lines, "line")}."
                + (diagram.Lines > LinesThatFitAPage ? " That is slow and hard to read; --around draws a part." : ""));
            var path = result.GetRequiredValue(file);
            Save(path, FormatOf(path) == "dot"
                ? Encoding.UTF8.GetBytes(diagram.Dot)
                : new Graphviz(result.GetRequiredValue(program), error).Render(diagram.Dot, FormatOf(path)));
            return Success;
        });
        return command;
    }

    private static Command Reference(TextWriter output, TextWriter error)
    {
        var (paths, space, folder, program) = (Paths(), Namespace(), Folder(), DotProgram());
        var modules = new Option<string[]>("--modules")
        {
            Description = "Part numbers or ARM schemas. [default: every module]",
            AllowMultipleArgumentsPerToken = true,
        };
        var command = new Command("reference", "Write a Markdown page with diagrams for each module.")
        {
            paths, space, folder, modules, program,
        };
        command.SetAction(result =>
        {
            var compilation = ExpressCompiler.Check(InputFiles.Read(result.GetRequiredValue(paths)));
            if (Report(compilation, output) != Success)
                return FaultyInput;
            var texts = ModulePages.Write(compilation, result.GetRequiredValue(space), result.GetValue(modules) ?? []);
            var graphviz = new Graphviz(result.GetRequiredValue(program), error);
            Dictionary<string, byte[]> files = [];
            foreach (var (name, text) in texts)
            {
                var path = Path.Combine(result.GetRequiredValue(folder), name);
                files[path] = Encoding.UTF8.GetBytes(text);
                if (FormatOf(path) == "dot")
                    files[Path.ChangeExtension(path, "svg")] = graphviz.Render(text, "svg");
                else if (File.Exists(path) && File.ReadLines(path).FirstOrDefault() is not (null or ModulePages.Header))
                    throw new IOException($"'{path}' was not written by stepmodules-gen, and is in the way.");
            }
            foreach (var (path, content) in files)
                Save(path, content);
            output.WriteLine($"{Count(files.Count, "file")} written.");
            return Success;
        });
        return command;
    }

    // Without a name, the one schema that no other input draws on.
    private static SchemaSymbol Choose(ExpressModel model, string? name)
    {
        if (name is not null)
        {
            return model.FindSchema(name) ?? throw new UnknownNameException(
                $"There is no schema '{name}'.{Suggestions.DidYouMean(name, model.Schemas.Select(s => s.Name))}");
        }
        var inputs = model.Schemas.Where(schema => !schema.IsBuiltIn).ToList();
        var tops = inputs.Except(inputs.SelectMany(schema => schema.Interfaces).Select(use => use.Schema)).ToList();
        return tops is [var only] ? only : throw new UnknownNameException(
            inputs.Count == 0 ? "The inputs hold no schema."
            : $"Choose a schema with --schema, such as {string.Join(", ", tops.Union(inputs).Take(5))}.");
    }

    private static string FormatOf(string path) => Path.GetExtension(path).TrimStart('.').ToLowerInvariant();

    private static void Save(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, content);
    }
}
