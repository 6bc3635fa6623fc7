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

    internal (NameTable Inputs, NameTable BuiltIn) Released { get; init; } = (new(), new());

    /// <summary>The C# names of a compilation without errors.</summary>
    internal Names NamesIn(string rootNamespace) => new(Model, rootNamespace, Maps.Select(map => map.Arm), Released);
}

/// <summary>
/// The compiler as a whole. A source is a mapping if its path ends in <c>.map</c>, a table of entity facts if in
/// <c>.tsv</c>, a table of released names if in <c>.names</c>, and otherwise EXPRESS.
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

    /// <summary>A <c>.names</c> file with a row added for each public name that it lacks.</summary>
    /// <param name="compilation">A check without errors, whose sources include the file if it exists.</param>
    /// <param name="table">The file's text; null if there is none yet.</param>
    public static string CompleteNames(Compilation compilation, string? table)
    {
        var lines = (table ?? NameTable.FirstRow).TrimEnd('\r', '\n').Split('\n')
            .Select(line => line.TrimEnd('\r')).ToList();
        lines.AddRange(NameTableWriter.Rows(compilation.Model, compilation.NamesIn("Root")).Except(lines).ToList());
        return string.Join("\n", lines) + "\n";
    }

    /// <summary>Whether a text is one or more C# identifiers joined by dots.</summary>
    public static bool IsNamespace(string text) => text.Split('.').All(
        part => Regex.IsMatch(part, @"^[\p{L}_][\p{L}\p{Nd}_]*\z") && !Keywords.Reserved.Contains(part));

    private static bool HasEnding(SourceText source, string ending) =>
        source.Path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static Compilation Compile(
        IEnumerable<SourceText> sources, string? rootNamespace, DiagnosticBag diagnostics)
    {
        var byKind = sources.OrderBy(source => source.Path, StringComparer.Ordinal).ToLookup(source =>
            Array.Find([".map", NameTable.Extension], ending => HasEnding(source, ending)) ?? "");
        var model = ExpressModel.Build(byKind[""], diagnostics, BuiltInSchemas.Read(".exp"));
        if (diagnostics.HasErrors)
            return new(model, [.. diagnostics], []);

        var isBuiltIn = model.Schemas.ToLookup(schema => schema.IsBuiltIn);
        var released = (
            NameTableReader.Read(byKind[NameTable.Extension], isBuiltIn[false], diagnostics),
            NameTableReader.Read(BuiltIn(NameTable.Extension), isBuiltIn[true], diagnostics));
        var maps = MapBinder.Bind(BuiltIn(".map"), byKind[".map"], model, diagnostics);
        var compilation = new Compilation(model, [.. diagnostics], []) { Maps = maps, Released = released };
        return diagnostics.HasErrors || rootNamespace is null
            ? compilation
            : compilation with { Files = CSharpEmitter.Emit(model, maps, compilation.NamesIn(rootNamespace)) };

        IEnumerable<SourceText> BuiltIn(string ending) => isBuiltIn.Contains(true) ? BuiltInSchemas.Read(ending) : [];
    }
}
