using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace StepModules.SourceGenerator;

/// <summary>An <c>ExpressSchema</c> item, as <c>StepModules.targets</c> hands it over.</summary>
internal sealed record SchemaItem(string Path, string Text, string Namespace, bool IsStrict)
{
    /// <summary>Null for another tool's file, and for one that cannot be read, which the C# compiler reports.</summary>
    public static SchemaItem? From(
        AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        if (!IsSet("IsExpressSchema") || file.GetText(cancellation) is not { } text)
            return null;
        var space = Metadata("Namespace") is { Length: > 0 } given ? given : DefaultNamespace(options.GlobalOptions);
        return new(file.Path, text.ToString(), space, IsSet("Strict"));

        string? Metadata(string name) =>
            options.GetOptions(file).TryGetValue("build_metadata.AdditionalFiles." + name, out var value)
                ? value
                : null;

        bool IsSet(string name) => "true".Equals(Metadata(name), StringComparison.OrdinalIgnoreCase);
    }

    // Not the root namespace itself, where entities such as action and path would hide .NET's types.
    private static string DefaultNamespace(AnalyzerConfigOptions project) =>
        project.TryGetValue("build_property.RootNamespace", out var root) && root.Length > 0
            ? Regex.Replace(Regex.Replace(root, @"[^\p{L}\p{Nd}_.]", "_"), @"(?<=^|\.)(?=\d)", "_") + ".Express"
            : "Express";
}
