using System.CommandLine;
using StepModules.Compiler;
using StepModules.Compiler.Semantics;

var paths = new Argument<string[]>("PATH") { Arity = ArgumentArity.OneOrMore };
var strict = new Option<bool>("--warnings-as-errors");
var check = new Command("check") { paths, strict };
check.SetAction(result =>
{
    var sources = result.GetRequiredValue(paths)
        .SelectMany(path => Directory.Exists(path) ? Directory.GetFiles(path, "*", SearchOption.AllDirectories).Where(f => f.EndsWith(".exp", StringComparison.Ordinal) || f.EndsWith("entities.tsv", StringComparison.Ordinal)) : [path])
        .Select(path => new SourceText(path, File.ReadAllText(path)));
    var diagnostics = new DiagnosticBag(result.GetValue(strict));
    ExpressModel.Build(sources, diagnostics);
    foreach (var diagnostic in diagnostics)
        Console.WriteLine(diagnostic);
    return diagnostics.HasErrors ? 1 : 0;
});
return new RootCommand { check }.Parse(args).Invoke();
