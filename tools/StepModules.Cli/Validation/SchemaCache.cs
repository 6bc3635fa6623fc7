using System.Security.Cryptography;
using System.Text;
using StepModules.Compiler;

namespace StepModules.Cli.Validation;

/// <summary>
/// The cache's entry for some schemas. It is named after their content and this build, so it is never out of
/// date, and no other build reads it. One that is damaged or cannot be written only costs a compilation.
/// </summary>
internal sealed class SchemaCache(List<SourceText> sources, string? folder)
{
    private readonly string? _path = folder is null ? null : Path.Combine(folder, KeyOf(sources) + ".schemas");

    /// <summary>The user's cache folder for the tool; null if the user has no home.</summary>
    public static string? DefaultFolder()
    {
        var (windows, home) = (Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolder.UserProfile);
        var caches = Variable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(windows)
            : Path.Combine(Environment.GetFolderPath(home), ".cache"));
        return Variable("STEPMODULES_CACHE")
            ?? (Path.IsPathRooted(caches) ? Path.Combine(caches, Application.Name) : null);

        static string? Variable(string name) =>
            Environment.GetEnvironmentVariable(name) is { Length: > 0 } set ? set : null;
    }

    public CompiledSchemas? Read()
    {
        try
        {
            var bytes = File.Exists(_path) ? File.ReadAllBytes(_path) : [];
            var size = bytes.Length - SHA256.HashSizeInBytes;
            if (size < 0 || !bytes.AsSpan(size).SequenceEqual(SHA256.HashData(bytes.AsSpan(0, size))))
                return null;

            using var reader = new BinaryReader(new MemoryStream(bytes));
            var assembly = reader.ReadBytes(reader.ReadInt32());
            var warnings = new List<(int, string)>();
            while (reader.BaseStream.Position < size)
                warnings.Add((reader.ReadInt32(), reader.ReadString()));
            return new(assembly, warnings);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(CompiledSchemas compiled)
    {
        if (_path is null)
            return;

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(compiled.Assembly.Length);
        writer.Write(compiled.Assembly);
        foreach (var (source, text) in compiled.Warnings)
        {
            writer.Write(source);
            writer.Write(text);
        }

        // The checksum also tells a run that it has read what another was still writing.
        writer.Write(SHA256.HashData(bytes.ToArray()));
        try
        {
            Directory.CreateDirectory(folder!);
            File.WriteAllBytes(_path, bytes.ToArray());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run compiles again.
        }
    }

    private static string KeyOf(List<SourceText> sources)
    {
        Type[] builds = [typeof(SchemaCache), typeof(SchemaSet), typeof(SourceText)];
        var key = new StringBuilder().Append(Environment.Version.Major);
        foreach (var type in builds)
            key.Append(type.Module.ModuleVersionId);
        foreach (var source in sources)
            key.Append('\0').Append(Path.GetExtension(source.Path))
                .Append(source.Text.Length).Append(':').Append(source.Text);
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(key.ToString()))).ToLowerInvariant();
    }
}
