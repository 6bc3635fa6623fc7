using StepModules.Documents;
using StepModules.Part21;

namespace StepModules.Validation;

/// <summary>Checks what only an instance's record shows, and its attributes do not.</summary>
internal static class RecordChecker
{
    /// <summary>Returns whether the record's parameters can be taken for the attributes.</summary>
    public static bool Check(Record record, RecordLayout layout, InstanceStore store, List<Fault> faults)
    {
        if (record.Fault is { } fault)
        {
            faults.Add(new(FaultNames.BrokenRecord, $"the record is broken: {fault}"));
            return false;
        }

        var isUsable = HasRightCounts(record, layout, faults) && !layout.Shape.HasDisputedPart;
        if (isUsable && !layout.Shape.HasForeignPart)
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

    private static bool HasRightCounts(Record record, RecordLayout layout, List<Fault> faults)
    {
        var before = faults.Count;
        for (var part = 0; part < record.Parts.Length; part++)
        {
            // Editions differ in the attributes of entities that we do not declare.
            var count = record.Parts[part].ParameterArray.Length;
            if (!layout.Parts[part].IsForeign && layout.ParameterCounts[part] is { } expected && count != expected)
            {
                var message = $"{layout.Parts[part]} has {Wording.Count(count, "parameter")}";
                faults.Add(new(FaultNames.AttributeCount, $"{message}, but must have {Wording.Number(expected)}"));
            }
        }

        return faults.Count == before;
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
        layout.Shape.ExplicitSlots.Any(slot =>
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
