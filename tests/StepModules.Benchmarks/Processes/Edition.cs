using System.Reflection;

namespace StepModules.Benchmarks.Processes;

/// <summary>This checkout or release 1.0.0, packed and installed as a user would have it.</summary>
internal sealed class Edition
{
    private const string ReleaseCommit = "730627b";

    private readonly string _folder;
    private readonly Lazy<string> _source;
    private readonly Lazy<string> _plugin;
    private readonly Lazy<string> _tool;
    private readonly Lazy<string> _generator;

    private Edition(string name, string version, Func<string, string> findSource)
    {
        (Version, _folder) = (version, Path.Combine(Inputs.Folder, name));
        _source = new(() => findSource(_folder));
        _plugin = new(() => Make("plugin", BuildPlugin));
        _tool = new(() => Make("tool", folder => Install("StepModules.Cli", folder)));
        _generator = new(() => Make("generator", folder => Install("StepModules.Generator", folder)));
    }

    public static Edition Today { get; } = new("today", VersionOfLibrary(), _ => Repository.Root);

    public static Edition Released { get; } = new("released", "1.0.0", Export);

    public string Version { get; }

    public string Tool => Path.Combine(_tool.Value, "stepmodules");

    public string Generator => Path.Combine(_generator.Value, "stepmodules-gen");

    public string[] Plugin => [Path.Combine(_plugin.Value, "bin/Release/net10.0/Plugin")];

    public string[] PluginUnderMono => ["mono", Path.Combine(_plugin.Value, "bin/Release/net48/Plugin.exe")];

    private string Feed => Path.Combine(_folder, "feed");

    private static string VersionOfLibrary() => typeof(StepDocument).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    private static string Export(string folder)
    {
        var (archive, source) = (Path.Combine(Inputs.Folder, "release.tar"), Path.Combine(folder, "source"));
        Command.Run("git", "-C", Repository.Root, "archive", "-o", archive, ReleaseCommit);
        Command.Run("tar", "-xf", archive, "-C", Directory.CreateDirectory(source).FullName);
        return source;
    }

    private static void Delete(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }

    /// <summary>Fills a folder. The release never changes, so what was made of it is kept between runs.</summary>
    private string Make(string name, Action<string> fill)
    {
        var (folder, stamp) = (Path.Combine(_folder, name), Path.Combine(_folder, name + ".done"));
        if (this == Released && name != "plugin" && File.Exists(stamp))
            return folder;

        Console.Error.WriteLine($"Building the {name} of {Version}");
        Delete(folder);
        fill(Directory.CreateDirectory(folder).FullName);
        File.WriteAllText(stamp, "");
        return folder;
    }

    private void Pack(string project, string package)
    {
        if (this == Today || !File.Exists(Path.Combine(Feed, $"{package}.{Version}.nupkg")))
            Command.Run("dotnet", "pack", Path.Combine(_source.Value, project), "-c", "Release", "-o", Feed);
    }

    private void Install(string package, string folder)
    {
        Pack($"tools/{package}", package);
        Command.Run(
            "dotnet", "tool", "install", package, "--version", Version, "--tool-path", folder, "--source", Feed);
    }

    private void BuildPlugin(string folder)
    {
        Pack("src/StepModules", "StepModules");
        foreach (var file in Directory.GetFiles(Repository.PathOf("tests/StepModules.Benchmarks/Plugin")))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file).Replace(".proj", ".csproj")));
        File.WriteAllText(Path.Combine(folder, "Directory.Build.props"), "<Project />");

        // NuGet would take an earlier package of the same version from its cache.
        var cache = Path.Combine(Inputs.Folder, "packages");
        Delete(Path.Combine(cache, "stepmodules", Version));
        Command.Run(
            "dotnet", "build", folder, "-c", "Release", $"-p:LibraryVersion={Version}",
            $"-p:RestoreAdditionalProjectSources={Feed}", $"-p:RestorePackagesPath={cache}");
    }
}
