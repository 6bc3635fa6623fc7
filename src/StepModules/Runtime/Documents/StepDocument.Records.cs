using StepModules.Documents;
using StepModules.Part21;

namespace StepModules;

// Work on many records at once, whether or not a schema declares their entities.
public sealed partial class StepDocument
{
    /// <summary>
    /// A new, uncompressed document of some instances, which keep their numbers and spelling. It has the header's
    /// three standard entities, and no comment or signature. This document is not changed.
    /// </summary>
    /// <param name="instances">What to copy. A reference to anything else will lead nowhere.</param>
    /// <param name="rewrite">Gives the record to write in an instance's place, or null to copy it as it is.</param>
    /// <exception cref="StepEditException">An instance is not in this document, or is broken and rewritten.</exception>
    public StepDocument CopyInstances(
        IEnumerable<StepInstance> instances, Func<StepInstance, IReadOnlyList<RecordPart>?>? rewrite = null)
    {
        var given = OwnInstances(instances);
        Store.Origin.PrepareHeader();
        var records = given.OrderBy(one => one.Row).Select(one => (one.Number, one.Row, RecordOf(one))).ToList();
        return new(Store.File.Copy(records), new() { Schemas = Schemas });

        Record? RecordOf(StepInstance instance) => rewrite?.Invoke(instance) is { } parts
            ? new([.. parts], Whole(instance).IsComplex)
            : instance.IsTouched ? instance.Record : null;
    }

    /// <summary>Adds an instance of any entity: one part, or one for each entity of a complex instance.</summary>
    /// <exception cref="StepEditException">It refers to nothing, or breaks a rule. Nothing was added.</exception>
    public StepInstance AddInstance(IEnumerable<RecordPart> parts)
    {
        RecordPart[] all = [.. parts ?? throw new ArgumentNullException(nameof(parts))];
        if (all.Length == 0)
            throw new ArgumentException("A record has at least one part.", nameof(parts));

        StepInstance? added = null;
        EditGuarded(() => added = Append(new(all, all.Length > 1), []));
        return added!;
    }

    /// <summary>
    /// Adds a copy of every instance of another document, under new numbers and with any faults it has.
    /// </summary>
    /// <returns>The copies, by the numbers of their originals.</returns>
    /// <exception cref="StepEditException">A record is broken, or refers to nothing. Nothing was added.</exception>
    public IReadOnlyDictionary<long, StepInstance> Import(StepDocument source)
    {
        (source ?? throw new ArgumentNullException(nameof(source))).ApplyChanges();
        var (copies, layouts) = (new Dictionary<long, StepInstance>(), new Dictionary<string, RecordLayout>());
        Edit(() =>
        {
            foreach (var original in Graph.DependenciesFirst(source.Instances, _ => true, one => one.References))
            {
                var record = Whole(original);
                var parts = record.Parts.Select(
                    part => new RecordPart(part.Name, part.ParameterArray.Select(Renumber)));
                copies.Add(original.Number, Append(new([.. parts], record.IsComplex), layouts));

                Parameter Renumber(Parameter value) => value.Kind switch
                {
                    ParameterKind.Reference when copies.TryGetValue(value.Reference, out var copy) =>
                        Parameter.FromReference(copy.Number),
                    ParameterKind.Reference or ParameterKind.External => throw new StepEditException(
                        $"{source.FileName}: {original.Label} cannot be copied, " +
                        $"as {value} is missing or leads back to it."),
                    ParameterKind.List => Parameter.FromList(value.ItemArray.Select(Renumber)),
                    ParameterKind.Typed => Parameter.OfTyped(value.Text, Renumber(value.Inner)),
                    _ => value,
                };
            }
        });
        return copies;
    }

    /// <summary>Removes instances together, so they may refer to each other.</summary>
    /// <exception cref="StepEditException">Something else still refers to one. Nothing was removed.</exception>
    public void RemoveInstances(IEnumerable<StepInstance> instances) =>
        Edit(() => Store.RemoveTogether(OwnInstances(instances)));

    /// <summary>Adds to the <see cref="Warnings"/>, unless the running <see cref="Edit"/> is undone.</summary>
    /// <param name="code">A short fixed name; warnings that share it are counted as one.</param>
    /// <param name="message">What happened.</param>
    /// <param name="about">The instance whose line it gives, if any.</param>
    public void AddWarning(string code, string message, StepInstance? about = null) => Store.Warn(
        code ?? throw new ArgumentNullException(nameof(code)),
        message ?? throw new ArgumentNullException(nameof(message)),
        about?.Owner == Store ? about : null);

    private static Record Whole(StepInstance instance) => instance.Record is { Fault: null } record
        ? record
        : throw new StepEditException(
            $"{instance.Document!.FileName}({instance.Line}): {instance.Label} is broken: {instance.Record.Fault}");

    private List<StepInstance> OwnInstances(IEnumerable<StepInstance> instances)
    {
        ApplyChanges();
        var given = (instances ?? throw new ArgumentNullException(nameof(instances))).Distinct().ToList();
        return given.FindIndex(one => one?.Document != this) is >= 0 and var stray
            ? throw new StepEditException($"{given[stray]} is not in this document.")
            : given;
    }

    private StepInstance Append(Record record, Dictionary<string, RecordLayout> layouts)
    {
        foreach (var number in record.References().Where(number => Find(number) is null))
            throw new StepEditException(
                $"{record.Parts[0].Name} cannot refer to {Parameter.FromReference(number)}, which is not in the file.");

        var names = Array.ConvertAll(record.Parts, part => part.Name);
        var type = (record.IsComplex ? "(" : "") + string.Join(" ", names);
        if (!layouts.TryGetValue(type, out var layout))
            layouts.Add(type, layout = new(new(names, record.IsComplex), Store.Schemas.Catalog));

        var instance = new StepInstance(record, layout, Store);
        Store.Add(instance);
        return instance;
    }
}
