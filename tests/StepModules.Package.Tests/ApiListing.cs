using System.Reflection;
using System.Text.RegularExpressions;
using PublicApiGenerator;

namespace StepModules.Package.Tests;

/// <summary>
/// The public API as a set of lines, each of which stands alone, so that one release's is a subset of the next's.
/// </summary>
internal static class ApiListing
{
    public static string ShippedPath => Repository.PathOf("src/StepModules/PublicApi.Shipped.txt");

    public static string[] Shipped => File.ReadAllLines(ShippedPath);

    public static List<string> Of(Assembly library) => Flatten(library.GeneratePublicApi(new()
    {
        IncludeAssemblyAttributes = false,
        TreatRecordsAsClasses = false,
        ExcludeAttributes = ["System.Text.Json.Serialization.JsonConverterAttribute"],
    }));

    public static List<string> Flatten(string listing)
    {
        var (lines, scopes, opened, attributes) = (new List<string>(), new List<string>(), "", "");
        foreach (var line in listing.ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim()))
        {
            var owner = string.Join('.', scopes).Replace("StepModules.", "");
            var type = Regex.Match(
                line, @"^(namespace|.*?\b(?:class|struct|enum|interface|record)) ([\w.]+(?:<.*?>)?)(.*)$");
            if (line == "{")
                scopes.Add(opened);
            else if (line == "}")
                scopes.RemoveAt(scopes.Count - 1);
            else if (line.StartsWith('[') || attributes.Count('[') > attributes.Count(']'))
                attributes += line + " ";
            else if (line.StartsWith("where ", StringComparison.Ordinal))
                lines[^1] += " " + line;
            else if (type.Success)
                AddType(owner, type);
            else if (line.Length > 0)
                Add($"{owner}: {attributes}{line.Replace("StepModules.", "")}");
        }

        return [.. lines.Order(StringComparer.Ordinal)];

        void Add(string line)
        {
            lines.Add(line);
            attributes = "";
        }

        // A base class or interface is a line of its own, since a later release may add one.
        void AddType(string owner, Match type)
        {
            opened = type.Groups[2].Value;
            if (type.Groups[1].Value == "namespace")
                return;
            var bases = Regex.Matches(type.Groups[3].Value, @"[\w.]+(<.*?>+)?")
                .Select(one => one.Value.Replace("StepModules.", ""));
            lines.AddRange(bases.Select(name => $"{owner}.{opened}: is {name}"));
            Add($"{owner}.{opened}: {attributes}{type.Groups[1].Value}");
        }
    }

    private static int Count(this string text, char letter) => text.Count(one => one == letter);
}
