using StepModules.Compiler.Semantics;

namespace StepModules.Compiler.Tests.Schemas;

/// <summary>Our schemas and the published ones, each compiled once.</summary>
internal static class SchemaModels
{
    private static readonly Lazy<ExpressModel> OurModel = new(() => Compile(
        Directory.GetFiles(Repository.PathOf("schemas"), "*.exp", SearchOption.AllDirectories)
            .Append(Repository.PathOf("schemas/entities.tsv"))));

    private static readonly Lazy<ExpressModel> PublishedModel = new(() => Compile(
        Directory.GetFiles(Repository.Shared("express/resources"), "10303-0*.exp")
            .Concat(Ours.Schemas.Where(IsMim).Select(PublishedFileOf))));

    private static readonly Lazy<Dictionary<string, SchemaSymbol>> LongForms = new(() => new()
    {
        ["ap203"] = LongForm("ap203"),
        ["ap203e2"] = LongForm("ap203e2"),
        ["ap214"] = LongForm("ap214e3"),
        ["ap242"] = LongForm("ap242"),
    });

    public static ExpressModel Ours => OurModel.Value;

    /// <summary>Our resource and MIM schemas: those whose entities files hold.</summary>
    public static IEnumerable<SchemaSymbol> Stored => Ours.Schemas.Where(schema => !IsArm(schema));

    /// <summary>The published resources, and the published MIMs of our modules.</summary>
    public static ExpressModel Published => PublishedModel.Value;

    /// <summary>The long forms, by their names in entities.tsv.</summary>
    public static IReadOnlyDictionary<string, SchemaSymbol> Protocols => LongForms.Value;

    public static bool IsArm(SchemaSymbol schema) => schema.Name.EndsWith("_arm", StringComparison.Ordinal);

    public static bool IsMim(SchemaSymbol schema) => schema.Name.EndsWith("_mim", StringComparison.Ordinal);

    public static IEnumerable<string> Names(IEnumerable<Symbol> symbols) =>
        symbols.Select(symbol => symbol.Name.ToLowerInvariant());

    // A file's name has no edition if it is the first, and our copies end at the second.
    private static string PublishedFileOf(SchemaSymbol mim) => Directory
        .GetFiles(Repository.Shared("express/modules"), $"10303-{mim.Part}-mim-*.exp")
        .Single(path => path.Contains("-mim-e2-", StringComparison.Ordinal) == mim.Edition > 1);

    private static SchemaSymbol LongForm(string name) =>
        Compile([Repository.Shared($"express/long-forms/{name}.exp")]).Schemas.Single();

    // The published files hold errors and name schemas that we have no copy of; neither harms what is compared.
    private static ExpressModel Compile(IEnumerable<string> paths) =>
        ExpressModel.Build(paths.Select(path => new SourceText(path, File.ReadAllText(path))), new DiagnosticBag());
}
