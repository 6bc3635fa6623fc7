namespace StepModules.Compiler;

/// <summary>The library's own schemas and mappings, embedded so that users' schemas can USE them.</summary>
internal static class BuiltInSchemas
{
    /// <summary>The entities that the library's table knows, declared or not.</summary>
    public static IEnumerable<string> EntityNames() =>
        Read(".tsv").SelectMany(table => table.Text.Split('\n').Skip(1)).Select(row => row.Split('\t')[0]);

    /// <summary>Reads the files whose names have an ending, as they are enumerated.</summary>
    public static IEnumerable<SourceText> Read(string extension)
    {
        var assembly = typeof(BuiltInSchemas).Assembly;
        var names = assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(extension, StringComparison.Ordinal))
            .OrderBy(name => name.Replace('\\', '/'), StringComparer.Ordinal);
        foreach (var name in names)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            yield return new(name.Replace('\\', '/'), reader.ReadToEnd());
        }
    }
}
