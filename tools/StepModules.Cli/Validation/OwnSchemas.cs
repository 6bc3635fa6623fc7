using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using StepModules.Cli.Display;
using StepModules.Cli.Hosting;
using StepModules.Compiler;
using StepModules.Generator;

namespace StepModules.Cli.Validation;

/// <summary>Gives the schemas of <c>--schema</c>: from the cache, or compiled and put there.</summary>
internal static class OwnSchemas
{
    private const int WarningsShown = 10;
    private const string OnlyPortable = "The precompiled tool leaves this to its portable copy, which is not trimmed.";

    public static SchemaSet Load(string[] paths, Terminal terminal)
    {
        // This also keeps both compilers out of the precompiled tool.
        if (!RuntimeFeature.IsDynamicCodeSupported)
            throw new UnusableException("--schema must follow the command validate");

        var sources = Read(paths);
        var cache = new SchemaCache(sources, terminal.CacheFolder);
        if (cache.Read() is not { } compiled)
        {
            // Neither compiler heeds a cancellation soon, so they are left behind on their own thread.
            compiled = Task.Run(() => SchemaCompiler.Compile(sources, terminal))
                .WaitAsync(terminal.Cancellation).GetAwaiter().GetResult();
            cache.Write(compiled);
        }

        foreach (var (source, text) in compiled.Warnings.Take(WarningsShown))
            terminal.Tell(sources[source].Path + text);
        if (compiled.Warnings.Count - WarningsShown is > 0 and var rest)
            terminal.Tell($"and {Wording.Count(rest, "more warning")} (stepmodules-gen check lists all)");
        return SchemasIn(compiled.Assembly);
    }

    private static List<SourceText> Read(string[] paths)
    {
        try
        {
            return [.. InputFiles.Read(paths).OrderBy(source => source.Path, StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnusableException($"--schema: {error.Message}");
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = OnlyPortable)]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = OnlyPortable)]
    private static SchemaSet SchemasIn(byte[] image) => (SchemaSet)new AssemblyLoadContext(null)
        .LoadFromStream(new MemoryStream(image))
        .GetType($"{SchemaCompiler.Namespace}.{nameof(Schemas)}", throwOnError: true)!
        .GetProperty(nameof(Schemas.All), BindingFlags.Public | BindingFlags.Static)!.GetValue(null)!;
}

/// <summary>The assembly made from some schemas, and each warning without the path of its source.</summary>
internal sealed record CompiledSchemas(byte[] Assembly, List<(int Source, string Text)> Warnings);
