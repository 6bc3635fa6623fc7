using System.Text.Json.Nodes;
using Json.Schema;
using StepModules.Json;

namespace StepModules.Tests.Json;

public class SchemaTests
{
    private static readonly JsonSchema BuiltIn = JsonSchema.FromText(ArmJson.CreateSchema());

    internal static bool Fits(string json, JsonSchema? schema = null)
    {
        // Tests run in parallel, and the evaluator keeps its caches in the schema.
        lock (BuiltIn)
            return (schema ?? BuiltIn).Evaluate(JsonNode.Parse(json)).IsValid;
    }

    [Fact]
    public void The_checked_in_schema_is_up_to_date()
    {
        var path = Repository.PathOf("docs/arm.schema.json");
        if (Environment.GetEnvironmentVariable("UPDATE_JSON_SCHEMA") == "1")
            File.WriteAllText(path, ArmJson.CreateSchema());

        (File.ReadAllText(path) == ArmJson.CreateSchema())
            .Should().BeTrue("a run with UPDATE_JSON_SCHEMA=1 rewrites it");
    }

    [Fact]
    public void The_schema_is_one_of_its_draft() =>
        Fits(ArmJson.CreateSchema(), MetaSchemas.Draft202012).Should().BeTrue();

    [Theory]
    [InlineData("\"step-arm\"", "\"step\"")]
    [InlineData("\"version\": 1", "\"version\": 2")]
    [InlineData("\"authors\"", "\"writers\"")]
    [InlineData("\"$type\": \"Layer\"", "\"$type\": \"Lair\"")]
    [InlineData("\"$type\": \"Layer\"", "\"$type\": [\"Layer\", \"Colour\"]")]
    [InlineData("\"$type\": \"Layer\"", "\"$type\": []")]
    [InlineData("\"$type\": \"Layer\",", "")]
    [InlineData("\"id\": \"Machined\",", "")]
    [InlineData("\"id\": \"Machined\"", "\"id\": 7")]
    [InlineData("\"id\": \"Machined\"", "\"id\": \"Machined\", \"red\": 1")]
    [InlineData("\"name\": \"blue\"", "\"name\": \"blue\", \"red\": 1")]
    [InlineData("\"red\": 0.5", "\"red\": \"0.5\"")]
    [InlineData("\"numberOfUCurves\": 5", "\"numberOfUCurves\": 5.5")]
    [InlineData("\"siUnit\": true", "\"siUnit\": 1")]
    [InlineData("\"$type\": \"LengthMeasure\"", "\"$type\": \"AnyStringValue\"")]
    [InlineData("\"$mimType\": \"plane\",", "")]
    [InlineData("\"$instance\": 15,", "\"$instance\": -15,")]
    [InlineData("\"$ref\": \"UserDefinedColour-1\"", "\"$type\": \"Product\", \"id\": \"\"")]
    [InlineData("\"$ref\": \"UserDefinedColour-1\"", "\"$ref\": 1")]
    public void Wrong_JSON_is_rejected_by_the_schema_and_by_the_reader(string right, string wrong)
    {
        var json = File.ReadAllText(Repository.Case("json/arm-1.json"));
        json.Should().Contain(right);
        json = json.Replace(right, wrong, StringComparison.Ordinal);

        Fits(json).Should().BeFalse();
        Jsons.Refusal(() => Jsons.Load(json, new() { Salvage = true }));
    }
}
