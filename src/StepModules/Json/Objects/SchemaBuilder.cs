using System.Text.Json.Nodes;
using StepModules.Express;

namespace StepModules.Json;

/// <summary>
/// Makes the JSON Schema of a set's ARM. It states the form of the JSON, not the rules of the modules, so that it
/// holds for what is written of a faulty file too.
/// </summary>
internal sealed class SchemaBuilder(ArmNames names)
{
    private readonly EntityDefinition[] _entities =
        [.. names.All.OfType<EntityDefinition>().OrderBy(names.Of, StringComparer.Ordinal)];

    public JsonObject Build()
    {
        var families = Families();
        var definitions = new JsonObject
        {
            ["file"] = File(),
            ["objects"] = ArrayOf(Ref("object")),
            ["object"] = AnyObject(families),
            ["reference"] = Closed(new() { ["$ref"] = Type("string") }, "$ref"),
            ["opaque"] = Opaque(),
            ["tags"] = Tags(),
            ["integer"] = new JsonObject { ["type"] = Strings("integer", "string"), ["pattern"] = "^-?[0-9]+$" },
            ["instance"] =
                new JsonObject { ["type"] = Strings("integer", "string"), ["pattern"] = "^[0-9]+$", ["minimum"] = 0 },
        };
        foreach (var family in families)
        {
            definitions[FamilyName(family)] = Family(family);
            foreach (var entity in family)
                definitions[names.Of(entity)] = Entity(entity, family);
        }

        foreach (var type in names.All.OfType<DefinedType>().OrderBy(names.Of, StringComparer.Ordinal))
            definitions[names.Of(type)] = Value(type.Underlying);

        return new()
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = "An ARM object, an array of them, or the ARM form of a STEP file",
            ["if"] = Type("array"),
            ["then"] = Ref("objects"),
            ["else"] = Choose(
                new() { ["required"] = Strings("format"), ["not"] = Has("$type") }, Ref("file"), Ref("object")),
            ["$defs"] = definitions,
        };
    }

    private static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    private static JsonArray Strings(params IEnumerable<string> texts) => Array(texts.Select(text => (JsonNode?)text));

    private static JsonObject Ref(string name) => new() { ["$ref"] = "#/$defs/" + name };

    private static JsonObject Type(string name) => new() { ["type"] = name };

    private static JsonObject Has(string member) => new() { ["required"] = Strings(member) };

    private static JsonObject AnyOf(params IEnumerable<JsonNode> choices) => new() { ["anyOf"] = Array(choices) };

    private static JsonObject ArrayOf(JsonNode member) => new() { ["type"] = "array", ["items"] = member };

    private static JsonObject Choose(JsonObject test, JsonNode then, JsonNode otherwise) =>
        new() { ["if"] = test, ["then"] = then, ["else"] = otherwise };

    private static JsonObject Closed(JsonObject properties, params string[] required) => new()
    {
        ["type"] = "object",
        ["properties"] = properties,
        ["required"] = Strings(required),
        ["additionalProperties"] = false,
    };

    private static JsonObject OrNull(JsonObject schema) => schema is { Count: 1 } && schema["type"] is JsonValue type
        ? new() { ["type"] = Strings(type.GetValue<string>(), "null") }
        : AnyOf(schema, Type("null"));

    private static JsonObject OrReference(JsonObject whole) => Choose(Has("$ref"), Ref("reference"), whole);

    private static JsonObject File()
    {
        var header = new JsonObject();
        foreach (var text in ArmHeader.Texts)
            header[text.Name] = Type("string");
        foreach (var list in ArmHeader.Lists)
            header[list.Name] = ArrayOf(Type("string"));

        var members = new JsonObject
        {
            ["format"] = new JsonObject { ["const"] = FileFormat.Arm },
            ["version"] = new JsonObject { ["const"] = FileFormat.Version },
            ["header"] = Closed(header),
            ["objects"] = Ref("objects"),
        };
        return Closed(members, "format", "version", "objects");
    }

    private static JsonObject Opaque() => new()
    {
        ["required"] = Strings("$type", "$instance", "$mimType"),
        ["properties"] = new JsonObject { ["$type"] = true, ["$instance"] = Ref("instance") },
        ["additionalProperties"] = Type("string"),
    };

    private static JsonObject Tags() => new()
    {
        ["properties"] =
            new JsonObject { ["$id"] = Type("string"), ["$instance"] = Ref("instance"), ["$more"] = Ref("objects") },
    };

    private static JsonObject Simple(SimpleType type) => type.Kind switch
    {
        ValueKind.String => Type("string"),
        ValueKind.Binary => new() { ["type"] = "string", ["pattern"] = "^[01]*$" },
        ValueKind.Integer => Ref("integer"),
        ValueKind.Real => Type("number"),
        ValueKind.Logical when type == SimpleType.Logical => new() { ["enum"] = Array([true, false, "unknown"]) },
        ValueKind.Logical => Type("boolean"),
        _ => [],
    };

    /// <summary>The groups of entities that supertypes link. A complex object is of one group.</summary>
    private List<EntityDefinition[]> Families()
    {
        var families = new List<EntityDefinition[]>();
        foreach (var entity in _entities)
        {
            var related = families.FindAll(family => family.Any(entity.Makeup.Is));
            families.RemoveAll(related.Contains);
            families.Add([.. related.SelectMany(family => family).Union(entity.Makeup.Entities)]);
        }

        return [.. families.OrderBy(FamilyName, StringComparer.Ordinal)];
    }

    private string FamilyName(EntityDefinition[] family) => names.Of(family[0]) + "-family";

    private JsonObject NameOfAny(IEnumerable<EntityDefinition> entities) =>
        new() { ["enum"] = Strings(entities.Select(names.Of)) };

    /// <summary>Holds for an object whose tag names one of the entities, alone or among others.</summary>
    private JsonObject TaggedAs(IEnumerable<EntityDefinition> entities) => new()
    {
        ["required"] = Strings("$type"),
        ["properties"] = new JsonObject
        {
            ["$type"] =
                Choose(Type("array"), new JsonObject { ["contains"] = NameOfAny(entities) }, NameOfAny(entities)),
        },
    };

    private JsonObject AnyObject(List<EntityDefinition[]> families) => OrReference(new()
    {
        ["type"] = "object",
        ["allOf"] = Array(
        [
            TaggedAs(_entities),
            .. families.Select(family =>
                new JsonObject { ["if"] = TaggedAs(family), ["then"] = Ref(FamilyName(family)) }),
        ]),
    });

    private JsonObject Entity(EntityDefinition entity, EntityDefinition[] family)
    {
        var whole = TaggedAs(family.Where(other => other.Makeup.Is(entity)));
        whole["$ref"] = "#/$defs/" + FamilyName(family);
        return OrReference(whole);
    }

    private JsonObject Family(EntityDefinition[] family)
    {
        var concrete = family.Where(entity => !entity.IsAbstract).ToList();
        var several = ArrayOf(NameOfAny(concrete));
        var described = new JsonObject
        {
            ["properties"] = new JsonObject { ["$type"] = Choose(Type("array"), several, NameOfAny(concrete)) },
            ["allOf"] = Array(
                [Ref("tags"), .. family.Select(entity => OwnAttributes(entity, family)).OfType<JsonObject>()]),
            ["unevaluatedProperties"] = false,
        };
        var schema = Choose(Has("$mimType"), Ref("opaque"), described);
        schema["type"] = "object";
        return schema;
    }

    private JsonObject? OwnAttributes(EntityDefinition entity, EntityDefinition[] family)
    {
        var subtypes = family.Where(other => other.Makeup.Is(entity)).ToList();
        var all = family.SelectMany(other => other.Makeup.ExplicitSlots).Select(slot => slot.Attribute)
            .Distinct().ToList();
        JsonObject properties = [];
        List<string> required = [];
        List<JsonNode> eitherName = [];
        foreach (var slot in entity.Makeup.ExplicitSlots.Where(slot => slot.Attribute.Owner == entity))
        {
            var (plain, qualified) = (ArmNames.Plain(slot.Attribute), ArmNames.Qualified(slot.Attribute));
            var mayClash = all.Count(other => ArmNames.Plain(other) == plain) > 1;
            properties[plain] = OrNull(Value(slot.Type));
            if (mayClash)
                properties[qualified] = OrNull(Value(slot.Type));

            if (slot.IsOptional || subtypes.Any(subtype => subtype.Makeup.SlotOf(slot.Attribute)!.IsDerived))
                continue;
            if (mayClash)
                eitherName.Add(AnyOf(Has(plain), Has(qualified)));
            else
                required.Add(plain);
        }

        var attributes = new JsonObject { ["properties"] = properties };
        if (required.Count > 0)
            attributes["required"] = Strings(required);
        if (eitherName.Count > 0)
            attributes["allOf"] = Array(eitherName);
        return properties.Count == 0 ? null : new() { ["if"] = TaggedAs(subtypes), ["then"] = attributes };
    }

    private JsonObject Value(ExpressType type) => type switch
    {
        EntityDefinition entity when Refinements.Without(entity.Makeup).Leaves is [var plain] && plain != entity =>
            Value(plain),
        NamedType named when names.All.Contains(named) => Ref(names.Of(named)),
        DefinedType defined => Value(defined.Underlying),
        AggregateType { HasOptionalMembers: true } aggregate => ArrayOf(OrNull(Value(aggregate.Member))),
        AggregateType aggregate => ArrayOf(Value(aggregate.Member)),
        EnumerationType enumeration => new() { ["enum"] = Strings(names.ItemsOf(enumeration)) },
        SelectType select when names.ChoicesOf(select) is [_, ..] choices => AnyOf(choices.Select(Choice)),
        SimpleType simple => Simple(simple),
        _ => new() { ["not"] = true },
    };

    private JsonObject Choice(NamedType type) => type is EntityDefinition
        ? Value(type)
        : Closed(
            new() { ["$type"] = new JsonObject { ["const"] = names.Of(type) }, ["value"] = Value(type) },
            "$type",
            "value");
}
