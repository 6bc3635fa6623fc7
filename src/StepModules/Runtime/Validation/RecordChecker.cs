using StepModules.Documents;
using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>Checks what only an instance's record shows, and its attributes do not.</summary>
internal static class RecordChecker
{
    // An entity that so many protocols have, with one count of attributes, has it in every edition.
    private const int ProtocolsOfSettledEntity = 3;

    /// <summary>Returns whether the record's parameters can be taken for the attributes.</summary>
    public static bool Check(Record record, RecordLayout layout, InstanceStore store, List<Fault> faults)
    {
        if (record.Fault is { } fault)
        {
            faults.Add(new(FaultNames.BrokenRecord, $"the record is broken: {fault}"));
            return false;
        }

        var isUsable = HasRightCounts(record, layout, store, faults) && !layout.Makeup.HasDisputedPart;
        if (isUsable)
            FindIntegersForReals(record, layout, store, faults);
        if (isUsable && !layout.Makeup.HasForeignPart)
            return true;

        for (var part = 0; part < record.Parts.Length; part++)
        {
            var parameters = record.Parts[part].ParameterArray;
            for (var index = 0; index < parameters.Length; index++)
            {
                if (RefersToNothing(parameters[index], store)
                    && !(isUsable && IsAttribute(record, layout, (part, index))))
                    ReportUnresolved(record.Parts[part], index, store, faults);
            }
        }

        return isUsable;
    }

    private static bool HasRightCounts(Record record, RecordLayout layout, InstanceStore store, List<Fault> faults)
    {
        var areRight = true;
        for (var part = 0; part < record.Parts.Length; part++)
        {
            var (entity, count) = (layout.Parts[part], record.Parts[part].ParameterArray.Length);
            if (layout.ParameterCounts[part] is not { } expected || count == expected)
                continue;

            // Editions may differ in the attributes of entities that we do not declare.
            var message = $"{entity} has {Wording.Count(count, "parameter")}, but must have {Wording.Number(expected)}";
            if (!entity.IsForeign)
                faults.Add(new(FaultNames.AttributeCount, message));
            else if (store.Schemas.Catalog.ProtocolsOf(entity)?.Length >= ProtocolsOfSettledEntity)
                faults.Add(new(FaultNames.AttributeCount, message, Severity.Warning));
            areRight &= entity.IsForeign;
        }

        return areRight;
    }

    private static void FindIntegersForReals(
        Record record, RecordLayout layout, InstanceStore store, List<Fault> faults)
    {
        foreach (var slot in layout.Makeup.ExplicitSlots)
        {
            if (!layout.TryLocate(record, slot, out var part, out var index)
                || IntegerForReal(record.Parts[part].ParameterArray[index], slot.Type, store) is not { } integer)
            {
                continue;
            }

            var message = $"{slot.Name} of {slot.Attribute.Owner} has the integer {integer}, "
                + "but a real needs a decimal point";
            faults.Add(new(FaultNames.IntegerForReal, message, Severity.Warning) { Topic = slot.Attribute.ToString() });
        }
    }

    private static Parameter? IntegerForReal(Parameter parameter, ExpressType type, InstanceStore store)
    {
        switch (parameter.Kind)
        {
            case ParameterKind.Integer when type.Conform(Value.Of(parameter.Integer)).Kind == ValueKind.Real:
                return parameter;
            case ParameterKind.Typed when store.Schemas.Catalog.FindType(parameter.Text) is { } named:
                return IntegerForReal(parameter.Inner, named, store);
            case ParameterKind.List:
                var memberType = ParameterDecoder.MemberTypeOf(type);
                foreach (var item in parameter.ItemArray)
                {
                    if (IntegerForReal(item, memberType, store) is { } found)
                        return found;
                }

                return null;
            default:
                return null;
        }
    }

    private static bool RefersToNothing(Parameter parameter, InstanceStore store)
    {
        switch (parameter.Kind)
        {
            case ParameterKind.Reference:
                return IsNothing(parameter.Reference, store);
            case ParameterKind.Typed:
                return RefersToNothing(parameter.Inner, store);
            case ParameterKind.List:
                foreach (var item in parameter.ItemArray)
                {
                    if (RefersToNothing(item, store))
                        return true;
                }

                return false;
            default:
                return false;
        }
    }

    private static bool IsNothing(long number, InstanceStore store) =>
        store.File.RowOf(number) < 0 && store.Find(number) is null && !store.File.IsExternal(number);

    private static bool IsAttribute(Record record, RecordLayout layout, (int Part, int Index) place) =>
        layout.Makeup.ExplicitSlots.Any(slot =>
            !slot.IsDerived && layout.TryLocate(record, slot, out var part, out var index) && (part, index) == place);

    private static void ReportUnresolved(RecordPart part, int index, InstanceStore store, List<Fault> faults)
    {
        var place = $"parameter {Wording.Number(index + 1)} of {part.Name.ToLowerInvariant()}";
        faults.AddRange(Record.ReferencesIn(part.ParameterArray[index])
            .Where(number => IsNothing(number, store)).Distinct()
            .Select(number => new Fault(
                FaultNames.UnresolvedReference,
                $"{place} refers to #{Wording.Number(number)}, which is not in the file")));
    }
}
