using StepModules.Documents;
using StepModules.Part21;

namespace StepModules;

// Raw access, for the entities that have no class. Where a schema does declare the attribute, its rules still apply.
public sealed partial class StepInstance
{
    /// <summary>One parameter of its record, by the name of the attribute.</summary>
    /// <param name="name">
    /// Such as <c>radius</c>, or <c>circle.radius</c> where two of its entities have the name.
    /// </param>
    /// <exception cref="ArgumentException">No schema or table knows such an attribute of it.</exception>
    /// <exception cref="StepException">
    /// The record is too short, too long or broken for the place to be told.
    /// </exception>
    public Parameter GetParameter(string name)
    {
        Owner?.Document.ApplyChanges();
        var record = Record;
        var (part, index) = Locate(name, record);
        return record.Parts[part].ParameterArray[index];
    }

    /// <summary>Changes one parameter of its record, by the name of the attribute.</summary>
    /// <inheritdoc cref="GetParameter" path="/param"/>
    /// <exception cref="ArgumentException">No schema or table knows such an attribute of it.</exception>
    /// <exception cref="StepEditException">The value refers to nothing, or breaks a rule.</exception>
    public void SetParameter(string name, Parameter value) => RequireDocument().EditGuarded(() =>
    {
        var (part, index) = Locate(name, Record);
        Replace(part, index, value);
    });

    /// <summary>Changes one parameter of its record by its place in <see cref="Parts"/>, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The record has no such parameter.</exception>
    /// <exception cref="StepEditException">The value refers to nothing, or breaks a rule.</exception>
    public void SetParameter(int part, int index, Parameter value) =>
        RequireDocument().EditGuarded(() => Replace(part, index, value));

    private StepDocument RequireDocument() =>
        Document ?? throw new StepEditException($"{Label} is in no document. Add it to one first.");

    private RecordLayout LayoutOf(Record record) => Layout?.Makeup == Makeup
        ? Layout
        : new(new(Array.ConvertAll(record.Parts, part => part.Name), record.IsComplex),
            RequireDocument().Store.Schemas.Catalog);

    private (int Part, int Index) Locate(string name, Record record)
    {
        var (layout, words) = (LayoutOf(record), (name ?? throw new ArgumentNullException(nameof(name))).Split('.'));
        var all = layout.Makeup.Entities.SelectMany(
            entity => layout.NamesOf(entity)
                .Select((attribute, index) => (Entity: entity, Name: attribute, Index: index))).ToList();
        var found = all.FindAll(one => IsNamed(one.Name, words[words.Length - 1]) &&
            (words.Length == 1 || (words.Length == 2 && IsNamed(one.Entity.Name, words[0]))));
        if (found is not [var (owner, _, own)])
        {
            var known = (found.Count > 0
                ? found.Select(one => $"{one.Entity}.{one.Name}")
                : all.Select(one => one.Name)).ToList();
            throw new ArgumentException(
                $"{Label} has {(found.Count > 0 ? "more than one" : "no known")} attribute '{name}'." +
                (known.Count > 0 ? $" It has {string.Join(", ", known)}." : ""),
                nameof(name));
        }

        return layout.TryLocate(record, owner, own) ?? throw new StepException(
            $"{Owner?.Document.FileName}({Line}): the parameters of {Label} do not fit its attributes, " +
            $"so '{name}' has no place.");

        static bool IsNamed(string left, string right) =>
            string.Equals(left, right, StringComparison.OrdinalIgnoreCase);
    }

    private void Replace(int part, int index, Parameter value)
    {
        if (Layout is not null)
            RefuseIfBroken(BaseRecord);
        var record = Record;
        if ((uint)part >= record.Parts.Length || (uint)index >= record.Parts[part].ParameterArray.Length)
            throw new ArgumentOutOfRangeException((uint)part < record.Parts.Length ? nameof(index) : nameof(part));

        // A reference to nothing that the parameter had already may stay.
        var parameters = record.Parts[part].ParameterArray.ToArray();
        foreach (var number in Record.ReferencesIn(value).Except(Record.ReferencesIn(parameters[index])))
        {
            if (Owner!.Find(number) is null && !Owner.File.IsExternal(number))
                throw new StepEditException(
                    $"{Label} cannot refer to {Parameter.FromReference(number)}, which is not in the file.");
        }

        var layout = LayoutOf(record);
        if (Array.Find(layout.Makeup.ExplicitSlots,
            slot => layout.TryLocate(record, slot, out var p, out var i) && (p, i) == (part, index))
            is { } declared)
        {
            if (declared.IsDerived)
                throw new StepEditException($"{Label}: {declared.Name} is derived, so it cannot be set.");
            Store(declared.Attribute, ParameterDecoder.Decode(value, declared.Type, Owner!));
            return;
        }

        parameters[index] = value;
        var parts = record.Parts.Select((old, i) => i == part ? new RecordPart(old.Name, parameters) : old);
        var (before, after) = ((Layout, _rewritten), (layout, (Record?)(record with { Parts = [.. parts] })));
        Owner!.ChangeRecord(this, () => (Layout, _rewritten) = after, () => (Layout, _rewritten) = before);
    }
}
