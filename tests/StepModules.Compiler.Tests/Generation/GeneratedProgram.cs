using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace StepModules.Compiler.Tests.Generation;

/// <summary>
/// Generates C# into the namespace <c>Made</c>, compiles it as a user would, and runs statements on it.
/// </summary>
internal static class GeneratedProgram
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is var name
                && (name.StartsWith("System.", StringComparison.Ordinal) || name == "StepModules.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>
    /// Runs C# statements and returns what they pass to <c>Say</c>. <c>Records(document)</c> gives the lines of a
    /// document's data section, and <c>Reload(document)</c> saves and loads it. A warning in generated code fails.
    /// </summary>
    public static List<string> Run(IEnumerable<SourceText> sources, string statements)
    {
        var generated = ExpressCompiler.Generate(sources, "Made");
        generated.Diagnostics.Should().BeEmpty();
        var program = Load(generated, statements).GetType("Made.Program");
        List<string> said = [];
        program.GetMethod("Run").CreateDelegate<Action<Action<object>>>()(
            value => said.Add(FormattableString.Invariant($"{value ?? "null"}")));
        return said;
    }

    /// <summary>Compiles generated code, with a program of the given statements, and loads it.</summary>
    public static Assembly Load(Compilation generated, string statements = "")
    {
        var trees = generated.Files.Select(file => CSharpSyntaxTree.ParseText(file.Text, Language, file.Path))
            .Append(CSharpSyntaxTree.ParseText(Program(statements), Language, "Program.cs"));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999);
        using var image = new MemoryStream();

        var result = CSharpCompilation.Create("Made", trees, References, options).Emit(image);

        result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString()).Should().BeEmpty();
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    private static string Program(string statements) => $$"""
        using System;
        using System.IO;
        using System.Linq;
        using StepModules;

        namespace Made;

        internal static class Program
        {
            public static void Run(Action<object> Say)
            {
                {{statements}}
            }

            static MemoryStream Saved(StepDocument document)
            {
                var stream = new MemoryStream();
                document.Save(stream);
                return new(stream.ToArray());
            }

            static string[] Records(StepDocument document) => new StreamReader(Saved(document)).ReadToEnd()
                .Split('\n').Select(line => line.Trim()).Where(line => line.StartsWith('#')).ToArray();

            static StepDocument Reload(StepDocument document) =>
                StepDocument.Load(Saved(document), new() { Schemas = document.Schemas });
        }
        """;
}
