using System.Text.Json;
using StepModules.Express;

namespace StepModules.Json;

internal sealed partial class ObjectReader
{
    private static Value ReadSimple(JsonItem item, SimpleType type) => type.Kind switch
    {
        ValueKind.String => Value.Of(item.AsString()),
        ValueKind.Binary => Value.OfBinary(ParameterJson.ReadBits(item)),
        ValueKind.Integer => Value.Of(item.AsInteger()),
        ValueKind.Real => Value.Of(item.AsReal()),
        _ when type == SimpleType.Logical && item.Kind == JsonTokenType.String && item.AsString() == "unknown" =>
            Value.Of(Logical.Unknown),
        _ => Value.Of(item.AsBoolean()),
    };

    private Value ReadValue(JsonItem item, ExpressType type) => type.Conform(type.Resolved switch
    {
        EntityDefinition entity => Value.Of(ReadObject(item, [entity])),
        AggregateType aggregate => ReadAggregate(item, aggregate),
        SelectType select => ReadChoice(item, names.ChoicesOf(select)),
        EnumerationType enumeration => ReadItem(item, enumeration),
        SimpleType { Kind: not ValueKind.Indeterminate } simple => ReadSimple(item, simple),
        _ => ReadGeneric(item),
    });

    private Value ReadItem(JsonItem item, EnumerationType enumeration)
    {
        var items = names.ItemsOf(enumeration);
        return Value.OfEnumeration(item.Expect(items.Contains(item.AsString()), string.Join(" or ", items)).AsString());
    }

    private Value ReadAggregate(JsonItem item, AggregateType type) => Value.Of(type.Create(
    [
        .. item.AsArray().Select(member =>
            member.Kind == JsonTokenType.Null && type.HasOptionalMembers ? default : ReadValue(member, type.Member)),
    ]));

    private Value ReadChoice(JsonItem item, NamedType[] choices)
    {
        if (item["$type"] is not { Kind: JsonTokenType.String } tag ||
            names.ByName.GetValueOrDefault(tag.AsString()) is not DefinedType type)
        {
            return Value.Of(ReadObject(item, choices));
        }

        tag.Expect(choices.Contains(type), string.Join(" or ", choices.Select(names.Of)));
        item.Allow("$type", "value");
        return ReadValue(item.Required("value"), type);
    }

    private Value ReadGeneric(JsonItem item) => item.Kind switch
    {
        JsonTokenType.StartObject => ReadChoice(item, names.All),
        JsonTokenType.StartArray => ReadAggregate(item, new(AggregateKind.List, SimpleType.Generic)),
        JsonTokenType.String => Value.Of(item.AsString()),
        JsonTokenType.Number => item.TryInteger(out var integer) ? Value.Of(integer) : Value.Of(item.AsReal()),
        _ => Value.Of(item.AsBoolean()),
    };
}
