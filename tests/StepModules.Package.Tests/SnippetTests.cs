using System.Runtime.Loader;
using Markdig;
using Markdig.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace StepModules.Package.Tests;

/// <summary>
/// Each <c>csharp</c> block of the README and the docs is a program. Those marked <c>csharp ap214</c> need that
/// schema, and <c>tests/package/check</c> runs them.
/// </summary>
[Collection(nameof(SnippetTests))]
[CollectionDefinition(nameof(SnippetTests), DisableParallelization = true)] // They share the console and the folder.
public class SnippetTests
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12);

    private static readonly SyntaxTree Usings = CSharpSyntaxTree.ParseText(
        """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using StepModules;
        global using StepModules.Arm;
        """,
        Language);

    private static readonly List<Block> Blocks =
    [
        .. Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Append(Repository.PathOf("README.md"))
            .SelectMany(path => Markdown.Parse(File.ReadAllText(path)).Descendants<FencedCodeBlock>()
                .Select(block => new Block(Path.GetRelativePath(Repository.Root, path), block))),
    ];

    public static TheoryData<string> Snippets =>
        [.. Blocks.Where(block => block.Tag == "csharp").Select(block => block.Place)];

    [Fact]
    public void Every_block_of_CSharp_has_a_tag_that_gets_it_run() => Blocks
        .Where(block => block.Fenced.Info?.ToUpperInvariant() is "CSHARP" or "CS" or "C#")
        .Where(block =>
            block is not ({ Tag: "csharp" } or { Tag: "csharp ap214", Fenced: { Column: 0, FencedChar: '`' } }))
        .Select(block => block.Place)
        .Should().BeEmpty();

    [Theory]
    [MemberData(nameof(Snippets))]
    public void A_snippet_compiles_without_warnings_and_runs(string place)
    {
        var main = Compile(Blocks.Single(block => block.Place == place));
        using var folder = new TemporaryFolder();
        File.Copy(Repository.Case("bracket.step"), folder.PathOf("bracket.step"));
        File.Copy(Repository.PathOf("tests/samples/assembly.step"), folder.PathOf("assembly.step"));
        var (directory, output, error) = (Environment.CurrentDirectory, Console.Out, Console.Error);
        try
        {
            Environment.CurrentDirectory = folder.Root;
            Console.SetOut(TextWriter.Null);
            Console.SetError(TextWriter.Null);

            main.Should().NotThrow();
        }
        finally
        {
            Environment.CurrentDirectory = directory;
            Console.SetOut(output);
            Console.SetError(error);
        }
    }

    private static Action Compile(Block block)
    {
        var source = $"#line {block.Fenced.Line + 2} \"{block.Page}\"\n{block.Fenced.Lines}";
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable);
        using var image = new MemoryStream();

        var result = CSharpCompilation
            .Create("Snippet", [Usings, CSharpSyntaxTree.ParseText(source, Language)],
                [.. Sources.Framework, Sources.Library], options)
            .Emit(image);

        result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString()).Should().BeEmpty();
        image.Position = 0;
        var main = new AssemblyLoadContext(null).LoadFromStream(image).EntryPoint;
        return () => main.Invoke(null, [Array.Empty<string>()]);
    }

    private sealed record Block(string Page, FencedCodeBlock Fenced)
    {
        public string Place => $"{Page}({Fenced.Line + 1})";

        public string Tag => $"{Fenced.Info} {Fenced.Arguments}".Trim();
    }
}
