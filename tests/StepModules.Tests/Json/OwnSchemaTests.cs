using System.Text.Json.Nodes;
using Json.Schema;
using StepModules.Express;
using StepModules.Json;

namespace StepModules.Tests.Json;

/// <summary>What the built-in ARM lacks, in metadata such as the generator writes for a user's schema.</summary>
public class OwnSchemaTests
{
    private const string Drill = """
        {"$type":"Drill","$id":"Drill-1","Tool.name":"a","held":"left_hand","Powered.name":"b","sharp":"unknown",
         "code":"101","serial":"9223372036854775807","bits":[1.5,null],
         "loads":[{"$type":"Sizes","value":[1,2]},{"$type":"Grip","value":"both"},{"$ref":"Drill-1"},
           {"$type":"Shop_arm.Layer"}],
         "measure":{"$type":"Sizes","value":[3]}}
        """;

    private static readonly SchemaSet Shop = CreateShop();
    private static readonly JsonSchema ShopSchema = JsonSchema.FromText(ArmJson.CreateSchema(Shop));

    [Fact]
    public void Every_kind_of_value_and_names_that_clash_are_read_and_written()
    {
        var drill = ArmJson.Deserialize<ArmObject>(Drill, schemas: Shop);

        drill.EntityDefinition.Name.Should().Be("Drill");
        drill.ToString().Should().Contain("held: left_hand").And.Contain("sharp: UNKNOWN").And.Contain("code: %101");
        JsonNode.Parse(ArmJson.Serialize(drill))!.ToJsonString().Should().Be(JsonNode.Parse(Drill)!.ToJsonString());
        SchemaTests.Fits(Drill, ShopSchema).Should().BeTrue();
        Jsons.Refusal(() => ArmJson.Deserialize<ArmObject>(Drill)).Path.Should().Be("$.$type");
    }

    [Theory]
    [InlineData("left_hand", "foot")]
    [InlineData("unknown", "maybe")]
    [InlineData("101", "102")]
    [InlineData("Tool.name", "title")]
    [InlineData("\"Sizes\",\"value\":[1,2]", "\"LengthMeasure\",\"value\":1")]
    [InlineData("\"Shop_arm.Layer\"", "\"Colour\",\"name\":\"\"")]
    public void A_wrong_value_is_rejected_by_the_schema_and_by_the_reader(string right, string wrong)
    {
        var json = Drill.Replace(right, wrong, StringComparison.Ordinal);

        SchemaTests.Fits(json, ShopSchema).Should().BeFalse();
        Jsons.Refusal(() => ArmJson.Deserialize<ArmObject>(json, schemas: Shop));
    }

    [Fact]
    public void An_entity_keeps_its_name_when_a_later_module_has_it_too()
    {
        ArmJson.Deserialize<ArmObject>("""{"$type":"Person"}""", schemas: Shop)
            .EntityDefinition.Schema.Name.Should().Be("Shop_arm");
        ArmJson.Serialize(new Arm.People.Person { LastName = "Doe" }, Shop)
            .Should().Contain("Person_organization_arm.Person");
    }

    private static SchemaSet CreateShop()
    {
        List<NamedType> declared = [];
        var schema = new SchemaDefinition("Shop_arm", () => [.. declared]) { IsArm = true };
        var measureValue = Schemas.All.Schemas.Single(known => known.Name == "Value_with_unit_arm")
            .Type("measure_value");
        var grip = Type("grip", new EnumerationType("left_hand", "both"));
        var sizes = Type("sizes", new AggregateType(AggregateKind.List, SimpleType.Integer));
        Type("more_measures", new SelectType(sizes) { BasedOn = measureValue });
        var tool = Entity("Tool", [], ("name", SimpleType.String), ("held", grip));
        Entity("Person", []);
        var powered = Entity("Powered", [], ("name", SimpleType.String));
        var load = Type("load", new SelectType(sizes, Type("inner", new SelectType(grip, tool)), Entity("Layer", [])));
        Entity(
            "Drill",
            [tool, powered],
            ("sharp", SimpleType.Logical),
            ("code", SimpleType.Binary),
            ("serial", SimpleType.Integer),
            ("bits", new AggregateType(AggregateKind.Array, SimpleType.Real, 1, 2) { HasOptionalMembers = true }),
            ("loads", new AggregateType(AggregateKind.List, load)),
            ("measure", measureValue));
        return new([schema], basis: Schemas.All);

        DefinedType Type(string name, ExpressType underlying)
        {
            declared.Add(new DefinedType(schema, name, () => underlying));
            return (DefinedType)declared[^1];
        }

        EntityDefinition Entity(
            string name, EntityDefinition[] supertypes, params (string Name, ExpressType Type)[] own)
        {
            EntityDefinition entity = null!;
            entity = new(schema, name, typeof(View), instance => new View(entity, instance), description =>
            {
                description.SubtypeOf(supertypes);
                foreach (var attribute in own)
                    description.Explicit(new(entity, attribute.Name), attribute.Type);
            });
            declared.Add(entity);
            return entity;
        }
    }

    private sealed class View(EntityDefinition definition, Instance instance) : ArmObject(definition, instance);
}
