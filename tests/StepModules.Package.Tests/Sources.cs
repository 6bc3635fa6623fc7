using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace StepModules.Package.Tests;

/// <summary>Compiles C# as the build would, for tests about the library's source and its users'.</summary>
internal static class Sources
{
    public static string LibraryFolder => Repository.PathOf("src/StepModules");

    public static MetadataReference[] Framework { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static MetadataReference Library { get; } = MetadataReference.CreateFromFile(
        typeof(StepDocument).Assembly.Location);

    /// <summary>The C# files of a folder, by their paths within it.</summary>
    public static IEnumerable<(string Path, string Text)> In(string folder) => Directory
        .EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
        .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
        .Select(path => (path, File.ReadAllText(Path.Combine(folder, path))));

    /// <summary>The library, from its hand-written files and generated ones.</summary>
    public static CSharpCompilation CompileLibrary(IEnumerable<(string Path, string Text)> files)
    {
        string[] usings = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading",
            "System.Threading.Tasks", "StepModules.Common"];
        var global = ("Usings.cs", string.Concat(usings.Select(name => $"global using {name};")));
        return Compile("StepModules", LanguageVersion.CSharp13, files.Append(global));
    }

    public static CSharpCompilation Compile(
        string name, LanguageVersion version, IEnumerable<(string Path, string Text)> files,
        params MetadataReference[] others)
    {
        var language = new CSharpParseOptions(version, preprocessorSymbols: ["NET"]);
        return CSharpCompilation.Create(
            name,
            files.Select(file => CSharpSyntaxTree.ParseText(file.Text, language, file.Path)),
            [.. Framework, .. others],
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    public static byte[] ToImage(this CSharpCompilation compilation, IEnumerable<ResourceDescription> resources = null)
    {
        using var image = new MemoryStream();
        compilation.Emit(image, manifestResources: resources).Diagnostics
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => $"{error}")
            .Should().BeEmpty();
        return image.ToArray();
    }
}
