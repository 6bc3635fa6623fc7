using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using StepModules.SourceGenerator;

namespace StepModules.Compiler.Tests.SourceGenerator;

/// <summary>
/// The generator under Roslyn 4.8. <c>tests/package/check</c> runs it through the package and MSBuild.
/// </summary>
public class ExpressGeneratorTests
{
    private const string Paint = "SCHEMA paints;\nENTITY paint;\n  green : REAL;\nEND_ENTITY;\nEND_SCHEMA;";
    private const string Tin =
        "SCHEMA tins;\nUSE FROM paints;\nENTITY tin;\n  holds : paint;\nEND_ENTITY;\nEND_SCHEMA;";
    private const string FaultyRule =
        "SCHEMA s;\nENTITY e;\n  green : REAL;\nWHERE\n  gren > 0;\nEND_ENTITY;\nEND_SCHEMA;";

    private static readonly CSharpCompilation Project = CSharpCompilation.Create("Project");

    [Fact]
    public void The_items_of_a_namespace_are_compiled_together_and_apart_from_others()
    {
        var result = Run([new("a.exp", Paint, "One"), new("b.exp", Paint, "Two"), new("c.exp", Tin, "One")]);

        result.Diagnostics.Should().BeEmpty();
        EntityFiles(result).Should().Equal("One/Paints", "One/Tins", "Two/Paints");
    }

    [Theory]
    [InlineData("Acme.Addin", "Acme.Addin.Express")]
    [InlineData("my-addin.3d", "my_addin._3d.Express")]
    [InlineData("", "Express")]
    public void The_default_namespace_is_below_the_project_s(string root, string expected) =>
        EntityFiles(Run([new("a.exp", Paint, "")], root: root)).Should().Equal(expected + "/Paints");

    [Fact]
    public void Other_tools_files_are_ignored_and_an_item_named_twice_counts_once()
    {
        var result = Run([new("a.exp", Paint), new("a.exp", Paint), new("b.exp", "not EXPRESS") { IsSchema = false }]);

        result.Diagnostics.Should().BeEmpty();
        EntityFiles(result).Should().Equal("Made/Paints");
    }

    [Fact]
    public void An_error_has_its_place_in_the_schema_and_stops_only_its_namespace()
    {
        var result = Run([new("a.exp", Paint.Replace("REAL", "{0}"), "Bad"), new("b.exp", Paint)]);

        Messages(result).Should().ContainSingle()
            .Which.Should().StartWith("a.exp(3,11): error EXP1004:").And.Contain("'{'");
        EntityFiles(result).Should().Equal("Made/Paints");
    }

    [Theory]
    [InlineData(false, "warning", 1)]
    [InlineData(true, "error", 0)]
    public void A_faulty_rule_is_a_warning_unless_the_item_is_strict(bool isStrict, string severity, int files)
    {
        var result = Run([new("a.exp", FaultyRule) { IsStrict = isStrict }]);

        Messages(result).Should().ContainSingle().Which.Should().StartWith($"a.exp(5,3): {severity} EXP2001:");
        EntityFiles(result).Should().HaveCount(files);
    }

    [Theory]
    [InlineData("My.class", LanguageVersion.CSharp12, "a.exp(1,1): error EXP5001: 'My.class' is not a C# namespace.")]
    [InlineData("../Up", LanguageVersion.CSharp12, "a.exp(1,1): error EXP5001: '../Up' is not a C# namespace.")]
    [InlineData("Made", LanguageVersion.CSharp9, "a.exp(1,1): error EXP5002: Generated code needs C# 12, not 9.0.")]
    public void A_fault_in_the_project_file_is_one_error(string space, LanguageVersion language, string expected)
    {
        var result = Run([new("a.exp", Paint, space)], language);

        Messages(result).Should().ContainSingle().Which.Should().StartWith(expected);
        result.GeneratedSources.Should().BeEmpty();
    }

    [Fact]
    public void Only_the_namespace_whose_schema_changed_is_compiled_again()
    {
        Item[] items = [new("a.exp", Paint, "One"), new("b.exp", Paint, "Two")];
        var driver = Driver(items, LanguageVersion.CSharp12, "").RunGenerators(Project);

        driver = driver.ReplaceAdditionalText(items[1], new Item("b.exp", Paint.Replace("green", "red"), "Two"))
            .RunGenerators(Project.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Edited;")));

        driver.GetRunResult().Results[0].TrackedOutputSteps.SelectMany(steps => steps.Value)
            .SelectMany(step => step.Outputs).Select(output => output.Reason)
            .Should().Equal(IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified);
    }

    [Fact]
    public void No_fault_that_a_rule_can_have_is_made_an_error_by_TreatWarningsAsErrors()
    {
        var targets = File.ReadAllText(Repository.PathOf("tools/StepModules.SourceGenerator/StepModules.targets"));
        var codes = typeof(DiagnosticCodes).GetFields().Select(field => (string)field.GetRawConstantValue());

        // Syntax errors, from EXP1001, are never warnings.
        Regex.Matches(targets, @"(?<=;)EXP\d+").Select(match => match.Value)
            .Should().BeEquivalentTo(codes.Where(code => !code.StartsWith("EXP1", StringComparison.Ordinal)));
    }

    private static GeneratorRunResult Run(
        Item[] items, LanguageVersion language = LanguageVersion.CSharp12, string root = "") =>
        Driver(items, language, root).RunGenerators(Project).GetRunResult().Results[0];

    private static CSharpGeneratorDriver Driver(Item[] items, LanguageVersion language, string root) =>
        CSharpGeneratorDriver.Create(
            [new ExpressGenerator().AsSourceGenerator()], items, new(language), new Settings(root), new(default, true));

    private static IEnumerable<string> EntityFiles(GeneratorRunResult result) => result.GeneratedSources
        .Select(source => source.HintName.Split(".Entities.g.cs"))
        .Where(parts => parts.Length == 2).Select(parts => parts[0]);

    private static IEnumerable<string> Messages(GeneratorRunResult result) =>
        result.Diagnostics.Select(found => new DiagnosticFormatter().Format(found, CultureInfo.InvariantCulture));

    private sealed class Item(string path, string text, string space = "Made") : AdditionalText
    {
        public override string Path => path;

        public bool IsSchema { get; init; } = true;

        public bool IsStrict { get; init; }

        public Options Metadata => new(new()
        {
            ["build_metadata.AdditionalFiles.IsExpressSchema"] = IsSchema ? "true" : "",
            ["build_metadata.AdditionalFiles.Namespace"] = space,
            ["build_metadata.AdditionalFiles.Strict"] = IsStrict ? "True" : "",
        });

        public override Microsoft.CodeAnalysis.Text.SourceText GetText(CancellationToken cancellationToken) =>
            Microsoft.CodeAnalysis.Text.SourceText.From(text);
    }

    private sealed class Settings(string root) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions =>
            new Options(new() { ["build_property.RootNamespace"] = root });

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => ((Item)textFile).Metadata;
    }

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }
}
