using System.Text.RegularExpressions;
using StepModules.Compiler.CSharp;
using StepModules.Compiler.Mapping;
using StepModules.Compiler.Semantics;

namespace StepModules.Compiler;

/// <summary>What a run of the compiler gives.</summary>
/// <param name="Model">The schemas; complete only without errors.</param>
/// <param name="Diagnostics">The faults, by file and position.</param>
/// <param name="Files">The C#, by path; none after an error, or when only checking.</param>
public sealed record Compilation(
    ExpressModel Model, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<GeneratedFile> Files)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The bound .map files, after a check.</summary>
    internal IReadOnlyList<ModuleMap> Maps { get; init; } = [];
}

/// <summary>
/// The compiler as a whole. A source is a mapping if its path ends in <c>.map</c>, a table of entity facts if in
/// <c>.tsv</c>, and otherwise EXPRESS.
/// </summary>
public static class ExpressCompiler
{
    /// <summary>Reports the faults of the sources.</summary>
    public static Compilation Check(IEnumerable<SourceText> sources, bool warningsAsErrors = false) =>
        Compile(sources, null, new(warningsAsErrors));

    /// <summary>Reports the faults of the sources and, if none is an error, turns them into C#.</summary>
    /// <exception cref="ArgumentException">The namespace fails <see cref="IsNamespace"/>.</exception>
    public static Compilation Generate(
        IEnumerable<SourceText> sources, string rootNamespace, bool warningsAsErrors = false) =>
        IsNamespace(rootNamespace)
            ? Compile(sources, rootNamespace, new(warningsAsErrors))
            : throw new ArgumentException($"'{rootNamespace}' is not a C# namespace.", nameof(rootNamespace));

    /// <summary>Whether a text is one or more C# identifiers joined by dots.</summary>
    public static bool IsNamespace(string text) => text.Split('.').All(
        part => Regex.IsMatch(part, @"^[\p{L}_][\p{L}\p{Nd}_]*\z") && !Keywords.Reserved.Contains(part));

    private static Compilation Compile(
        IEnumerable<SourceText> sources, string? rootNamespace, DiagnosticBag diagnostics)
    {
        var isMap = sources.OrderBy(source => source.Path, StringComparer.Ordinal)
            .ToLookup(source => source.Path.EndsWith(".map", StringComparison.OrdinalIgnoreCase));
        var model = ExpressModel.Build(isMap[false], diagnostics, BuiltInSchemas.Read(".exp"));
        if (diagnostics.HasErrors)
            return new(model, [.. diagnostics], []);

        var builtInMaps = model.Schemas.Any(schema => schema.IsBuiltIn) ? BuiltInSchemas.Read(".map") : [];
        var maps = MapBinder.Bind(builtInMaps, isMap[true], model, diagnostics);
        if (diagnostics.HasErrors || rootNamespace is null)
            return new(model, [.. diagnostics], []) { Maps = maps };

        return new(model, [.. diagnostics], CSharpEmitter.Emit(model, maps, rootNamespace));
    }
}
