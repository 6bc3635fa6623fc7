using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>Turns a new or edited instance into a record, keeping what it can of the one that it came from.</summary>
internal static class RecordEncoder
{
    public static Record Encode(StepInstance instance)
    {
        if (instance.Layout is { } layout && layout.Makeup.HasSameEntities(instance.Makeup) &&
            Patch(instance, layout, instance.BaseRecord) is { } patched)
        {
            return patched;
        }

        var makeup = instance.Makeup;
        if (makeup.Leaves is [var leaf])
            return new([Part(instance, leaf, leaf.Makeup.Entities)], false);

        var parts = makeup.Entities.Select(entity => Part(instance, entity, [entity]));
        return new([.. parts.OrderBy(part => part.Name, StringComparer.Ordinal)], true);
    }

    public static Parameter Encode(Value value, ExpressType type)
    {
        if (type.Resolved is SelectType && value.Type is { } chosen)
            return Parameter.FromTyped(chosen.Name.ToUpperInvariant(), Encode(value, chosen));

        return value.Kind switch
        {
            ValueKind.Integer when type.Resolved is not SimpleType { Kind: ValueKind.Real } =>
                Parameter.FromInteger(value.Integer!.Value),
            ValueKind.Integer or ValueKind.Real => Parameter.FromReal(value.Number!.Value),
            ValueKind.Logical => Parameter.FromEnumeration(value.Logical.ToString().Substring(0, 1)),
            ValueKind.String => Parameter.FromString(value.Text!),
            ValueKind.Binary => Parameter.FromBinary(value.Text!),
            ValueKind.Enumeration => Parameter.FromEnumeration(value.Text!.ToUpperInvariant()),
            ValueKind.Instance => Parameter.FromReference(((StepInstance)value.Instance!).Number),
            ValueKind.Aggregate => EncodeAll(value.Aggregate!, (type.Resolved as AggregateType)?.Member),
            _ => value.Unreadable ?? Parameter.Missing,
        };
    }

    private static Parameter EncodeAll(Aggregate members, ExpressType? type)
    {
        var items = new Parameter[members.Count];
        var count = 0;
        foreach (var member in members)
            items[count++] = Encode(member, type ?? SimpleType.Generic);
        return Parameter.OfArray(items);
    }

    /// <summary>The original record with the changed parameters replaced; null if one has no place in it.</summary>
    private static Record? Patch(StepInstance instance, RecordLayout layout, Record original)
    {
        var before = ParameterDecoder.Decode(original, layout, instance.Owner!);
        var parameters = original.Parts.Select(part => part.ParameterArray.ToArray()).ToArray();
        foreach (var slot in layout.Makeup.ExplicitSlots)
        {
            var now = Encode(instance.Stored(slot.Attribute), slot.Type);
            if (now.Equals(Encode(before[slot.Index], slot.Type)))
                continue;
            if (!layout.TryLocate(original, slot, out var part, out var index))
                return null;
            parameters[part][index] = now;
        }

        var parts = original.Parts.Select((part, i) => new RecordPart(part.Name, parameters[i]));
        return new([.. parts], original.IsComplex);
    }

    /// <summary>A part of a record, with the parameters that some entities declare themselves.</summary>
    private static RecordPart Part(StepInstance instance, EntityDefinition named, EntityDefinition[] entities)
    {
        var parameters = new List<Parameter>();
        foreach (var entity in entities)
        {
            if (entity.IsForeign)
            {
                parameters.AddRange(instance.Layout!.OwnParameters(instance.BaseRecord, entity)!);
                continue;
            }

            foreach (var slot in instance.Makeup.ExplicitSlots.Where(slot => slot.Attribute.Owner == entity))
                parameters.Add(slot.IsDerived ? Parameter.Derived : Encode(instance.Stored(slot), slot.Type));
        }

        return RecordPart.Of(Keywords.Name(named.Name.ToUpperInvariant()), parameters.ToArray());
    }
}
