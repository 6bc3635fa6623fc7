using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StepModules.Package.Tests;

public class LayoutTests
{
    private static readonly string[] Order =
        ["Common", "Part21", "Runtime", "Generated", "Modules", "Operations", "Json"];

    private static readonly Lazy<CSharpCompilation> Library = new(
        () => Sources.CompileLibrary(Sources.In(Sources.LibraryFolder)));

    private static IEnumerable<SyntaxTree> Files =>
        Library.Value.SyntaxTrees.Where(file => file.FilePath != "Usings.cs");

    [Fact]
    public void A_folder_uses_only_those_above_it()
    {
        Files.Where(file => LayerOf(file) < 0).Select(file => file.FilePath).Should().BeEmpty();

        // A partial class or method stands where its first part does. A .map may call the conversions.
        var uses = Files.Where(file => LayerOf(file) < Array.IndexOf(Order, "Json")).AsParallel().SelectMany(file =>
        {
            var model = Library.Value.GetSemanticModel(file);
            return NamesIn(file).Select(name => model.GetSymbolInfo(name).Symbol?.OriginalDefinition)
                .Where(symbol =>
                    symbol is not (null or INamespaceSymbol) && symbol.Locations.Any(place => place.IsInSource))
                .Select(
                    symbol => (User: file, Symbol: symbol, Home: symbol.Locations.Select(place => place.SourceTree)
                        .MinBy(LayerOf)));
        }).ToList();

        uses.Should().Contain(use => LayerOf(use.Home) < LayerOf(use.User));
        uses.Where(use => LayerOf(use.Home) > LayerOf(use.User) && !IsConversionCall(use.User, use.Home))
            .Select(use => $"{use.User.FilePath} uses {use.Symbol} of {use.Home.FilePath}").Distinct()
            .Should().BeEmpty();
    }

    [Fact]
    public void Operations_use_only_what_a_user_could_call()
    {
        var used = Files.Where(file => Order[LayerOf(file)] == "Operations")
            .SelectMany(file => Library.Value.GetSemanticModel(file) is var model
                ? NamesIn(file).Select(name => model.GetSymbolInfo(name).Symbol)
                : [])
            .Where(symbol => symbol is not (null or INamespaceSymbol) &&
                symbol.Locations.Any(place =>
                    place.IsInSource && Order[LayerOf(place.SourceTree)] is not ("Common" or "Operations"))).ToList();

        used.Should().NotBeEmpty();
        used.Where(symbol => symbol.DeclaredAccessibility != Accessibility.Public
            || symbol.ContainingType?.DeclaredAccessibility < Accessibility.Public)
            .Select(symbol => symbol.ToString()).Distinct().Should().BeEmpty();
    }

    [Fact]
    public void Nothing_below_the_generated_code_names_an_entity_or_a_protocol()
    {
        var entities = Repository.Table(Repository.PathOf("schemas/entities.tsv")).Select(row => row["entity"])
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var texts = Files.Where(file => LayerOf(file) < Array.IndexOf(Order, "Generated"))
            .SelectMany(file => file.GetRoot()
            .DescendantTokens()
            .Where(token => token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken)
            .Select(token => (file.FilePath, Text: token.ValueText))).ToList();

        // Messages may use a word such as "point", but not a name that only an entity can have.
        texts.Should().NotBeEmpty();
        texts.Where(one => (entities.Contains(one.Text) && !one.Text.Any(char.IsUpper) && !IsHomonym(one))
                || Regex.IsMatch(one.Text, @"AUTOMOTIVE_|CONFIG_CONTROL|(?i:\bap2\d\d)")
                || Regex.Matches(one.Text, @"\w+_\w+").Any(word => entities.Contains(word.Value)))
            .Should().BeEmpty();
    }

    // These are entities, but also what 1.0.0 calls a file that has no name, and a field of the header.
    private static bool IsHomonym((string FilePath, string Text) literal) =>
        literal is ("Runtime/Documents/StepDocument.cs", "document")
            or ("Runtime/Validation/HeaderChecker.cs", "organization");

    private static int LayerOf(SyntaxTree file) => Array.IndexOf(Order, file.FilePath.Split('/')[0]);

    private static bool IsConversionCall(SyntaxTree user, SyntaxTree home) =>
        user.FilePath.StartsWith("Generated/Mappings/", StringComparison.Ordinal)
        && home.FilePath.StartsWith("Modules/Conversions/", StringComparison.Ordinal);

    // Generated code is regular, so its mappings, which alone call hand-written code, stand for all of it.
    private static IEnumerable<SimpleNameSyntax> NamesIn(SyntaxTree file) =>
        file.FilePath.Split('/') is ["Generated", not "Mappings", _, ..]
            ? []
            : file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
}
