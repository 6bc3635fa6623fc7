using System.Text.Json;
using System.Text.Json.Nodes;

namespace StepModules.Cli.Tests;

/// <summary>Compares reports. More keys than expected are allowed, and reals agree to a relative 1e-9.</summary>
internal static class ExpectedReport
{
    public static JsonNode OfBracket() => Read(Repository.Case("bracket.expected.json"));

    public static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(path));

    public static void ShouldMatch(this JsonNode actual, JsonNode expected) =>
        Differences(actual, expected, "$").Take(10).Should().BeEmpty();

    public static void ShouldMatch(this JsonNode actual, string expected) =>
        actual.ShouldMatch(JsonNode.Parse(expected));

    private static IEnumerable<string> Differences(JsonNode actual, JsonNode expected, string path) =>
        (actual, expected) switch
        {
            (JsonObject found, JsonObject wanted) => wanted.SelectMany(member => found.ContainsKey(member.Key)
                ? Differences(found[member.Key], member.Value, $"{path}.{member.Key}")
                : [$"{path}.{member.Key} is missing"]),
            (JsonArray found, JsonArray wanted) => found.Count == wanted.Count
                ? found.SelectMany((member, i) => Differences(member, wanted[i], $"{path}[{i}]"))
                : [$"{path} has {found.Count} members, not {wanted.Count}"],
            _ when JsonNode.DeepEquals(actual, expected) || AreClose(actual, expected) => [],
            _ => [$"{path} is {actual?.ToJsonString() ?? "null"}, not {expected?.ToJsonString() ?? "null"}"],
        };

    private static bool AreClose(JsonNode actual, JsonNode expected) =>
        actual?.GetValueKind() == JsonValueKind.Number && expected?.GetValueKind() == JsonValueKind.Number &&
        Math.Abs((double)actual - (double)expected) <= 1e-9 * Math.Abs((double)expected);
}
