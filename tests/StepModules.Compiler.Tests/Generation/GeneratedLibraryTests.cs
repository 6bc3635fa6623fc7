using System.Globalization;
using StepModules.Generator;

namespace StepModules.Compiler.Tests.Generation;

public class GeneratedLibraryTests
{
    private const string Remedy = "it must be regenerated: dotnet run --project tools/StepModules.Generator -- "
        + "generate schemas --namespace StepModules -o src/StepModules/Generated";

    [Fact]
    public void The_checked_in_code_is_what_the_schemas_give_in_any_order_and_culture()
    {
        var folder = Repository.PathOf("src/StepModules/Generated");
        var sources = InputFiles.Read([Repository.PathOf("schemas")]).OrderBy(source => source.Text.Length);

        var compilation = InTurkish(() => ExpressCompiler.Generate(sources, "StepModules", warningsAsErrors: true));

        compilation.Diagnostics.Should().BeEmpty();
        Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Should().BeEquivalentTo(compilation.Files.Select(file => file.Path), Remedy);
        compilation.Files.Where(file => File.ReadAllText(Path.Combine(folder, file.Path)) != file.Text)
            .Select(file => file.Path).Should().BeEmpty(Remedy);
    }

    private static Compilation InTurkish(Func<Compilation> compile)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("tr-TR");
        try
        {
            return compile();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
