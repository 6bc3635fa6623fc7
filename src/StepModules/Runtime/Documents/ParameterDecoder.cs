using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>
/// Turns parameters into values. The declared type only guides it: a value of another type is kept as it is, for
/// validation to report.
/// </summary>
internal static class ParameterDecoder
{
    public static Value[] Decode(Record record, RecordLayout layout, InstanceStore store)
    {
        var slots = layout.Makeup.ExplicitSlots;
        var values = new Value[slots.Length];
        foreach (var slot in slots)
        {
            if (layout.TryLocate(record, slot, out var part, out var index))
                values[slot.Index] = Decode(record.Parts[part].ParameterArray[index], slot.Type, store);
            else if (layout.IsHidden(record, slot))
                values[slot.Index] = Value.OfUnreadable(Parameter.Derived);
        }

        return values;
    }

    public static Value Decode(Parameter parameter, ExpressType type, InstanceStore store)
    {
        switch (parameter.Kind)
        {
            case ParameterKind.Missing:
                return default;
            case ParameterKind.Reference when store.Find(parameter.Reference) is { } target:
                return Value.Of(target);
            case ParameterKind.Integer:
                return type.Conform(Value.Of(parameter.Integer));
            case ParameterKind.Real:
                return type.Conform(Value.Of(parameter.Real));
            case ParameterKind.String:
                return type.Conform(Value.Of(parameter.Text));
            case ParameterKind.Binary:
                return type.Conform(Value.OfBinary(parameter.Text));
            case ParameterKind.Enumeration:
                return type.Conform(DecodeEnumeration(parameter.Text, type.Resolved));
            case ParameterKind.List:
                return DecodeList(parameter.ItemArray, type, store);
            case ParameterKind.Typed when store.Schemas.Catalog.FindType(parameter.Text) is { } named:
                return Decode(parameter.Inner, named, store);
            default:
                return Value.OfUnreadable(parameter);
        }
    }

    public static ExpressType MemberTypeOf(ExpressType type) =>
        (type.Resolved as AggregateType)?.Member ?? SimpleType.Generic;

    public static Value ListOf(Value[] members, ExpressType type) => type.Conform(
        Value.Of((type.Resolved as AggregateType)?.Create(members) ?? new Aggregate(AggregateKind.List, members)));

    private static Value DecodeEnumeration(string name, ExpressType type) => (type, name) switch
    {
        (EnumerationType enumeration, _) when enumeration.IndexOf(name) is >= 0 and var index =>
            Value.OfEnumeration(enumeration.Items[index]),
        (not EnumerationType, "T") => Value.Of(true),
        (not EnumerationType, "F") => Value.Of(false),
        (not EnumerationType, "U") => Value.Of(Logical.Unknown),
        _ => Value.OfEnumeration(name.ToLowerInvariant()),
    };

    private static Value DecodeList(Parameter[] items, ExpressType type, InstanceStore store)
    {
        var members = new Value[items.Length];
        for (var i = 0; i < items.Length; i++)
            members[i] = Decode(items[i], MemberTypeOf(type), store);
        return ListOf(members, type);
    }
}
