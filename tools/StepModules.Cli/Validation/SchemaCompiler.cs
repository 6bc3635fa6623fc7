using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StepModules.Cli.Hosting;
using StepModules.Compiler;

namespace StepModules.Cli.Validation;

/// <summary>Compiles EXPRESS to C# as a user's build does, and that to an assembly.</summary>
internal static class SchemaCompiler
{
    public const string Namespace = "OwnSchemas";

    private static readonly string[] Framework =
        ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq", "System.Memory"];

    /// <exception cref="UnusableException">A schema has errors; all but this last have been shown.</exception>
    public static CompiledSchemas Compile(List<SourceText> sources, Terminal terminal)
    {
        // A gate must not pass because one of the user's own rules has a fault. But published protocols have some.
        var generated = ExpressCompiler.Generate(sources, Namespace, warningsAsErrors: true);
        if (generated.HasErrors && !generated.Model.Schemas.Any(schema => schema.IsBuiltIn))
            generated = ExpressCompiler.Generate(sources, Namespace);

        var errors = generated.Diagnostics.Where(fault => fault.Severity == Compiler.Severity.Error).ToList();
        if (errors is [.. var earlier, var last])
        {
            earlier.ForEach(error => terminal.Complain(error.ToString()));
            throw new UnusableException(last.ToString());
        }

        if (generated.Model.Schemas.Count == 0)
            throw new UnusableException($"{sources[0].Path}: there is no SCHEMA in it");
        var warnings =
            from warning in generated.Diagnostics
            let source = warning.Span.Source
            where sources.Contains(source)
            select (sources.IndexOf(source), warning.ToString()[Compiler.Diagnostic.Printable(source.Path).Length..]);
        return new(Emit(generated, terminal.Cancellation), [.. warnings]);
    }

    private static byte[] Emit(Compiler.Compilation generated, CancellationToken cancellation)
    {
        var language = new CSharpParseOptions(LanguageVersion.CSharp12, DocumentationMode.None);
        var references = Framework.Select(name => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))
            .Append(Path.Combine(AppContext.BaseDirectory, nameof(StepModules) + ".dll"));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(
                Namespace,
                generated.Files.AsParallel().AsOrdered()
                    .Select(file => CSharpSyntaxTree.ParseText(file.Text, language, file.Path, null, cancellation)),
                references.Select(path => MetadataReference.CreateFromFile(path)),
                new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 0))
            .Emit(image, cancellationToken: cancellation);

        // A .map may call conversions, which only a project can supply.
        return result.Success ? image.ToArray() : throw new UnusableException(
            $"the C# of these schemas does not compile by itself: {result.Diagnostics.First(IsError)}");

        static bool IsError(Microsoft.CodeAnalysis.Diagnostic one) => one.Severity == DiagnosticSeverity.Error;
    }
}
