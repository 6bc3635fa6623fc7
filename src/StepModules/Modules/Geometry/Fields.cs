using System.Collections.Concurrent;
using StepModules.Documents;
using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Geometry;

/// <summary>
/// One reading of a foreign record, by the names of its attributes. What it lacks, or has in a wrong form, is null.
/// </summary>
internal sealed class Fields(StepInstance instance)
{
    private readonly Record _record = instance.Record;
    private readonly Places _places = instance.Owner!.Document.Features.Get(_ => new Places());

    public StepInstance Instance => instance;

    public static Fields? Of(StepInstance? instance) => instance is null ? null : new(instance);

    public static double? NumberIn(Parameter parameter) =>
        parameter.Kind is ParameterKind.Real or ParameterKind.Integer ? parameter.Real : null;

    public double? Number(string name) => NumberIn(Get(name));

    public bool IsFalse(string name) => Get(name) is { Kind: ParameterKind.Enumeration, Text: "F" };

    public StepInstance? Target(string name) => TargetIn(Get(name));

    /// <summary>The record that an attribute refers to.</summary>
    public Fields? Follow(string name) => Of(Target(name));

    public Parameter[] List(string name) => Get(name) is { Kind: ParameterKind.List } list ? list.ItemArray : [];

    public IEnumerable<StepInstance> Members(string name) => List(name).Select(TargetIn).OfType<StepInstance>();

    /// <summary>The references in a list of lists.</summary>
    public IEnumerable<IEnumerable<StepInstance?>> Rows(string name) =>
        List(name).Where(row => row.Kind == ParameterKind.List).Select(row => row.ItemArray.Select(TargetIn));

    public double[] Numbers(string name) => [.. List(name).Select(NumberIn).OfType<double>()];

    private StepInstance? TargetIn(Parameter parameter) =>
        parameter.Kind == ParameterKind.Reference ? instance.Owner!.Find(parameter.Reference) : null;

    private Parameter Get(string name) =>
        instance.Layout is { } layout && _places.GetOrAdd((layout, name), Find) is ({ } entity, var own) &&
        layout.TryLocate(_record, entity, own) is var (part, index)
            ? _record.Parts[part].ParameterArray[index]
            : Parameter.Missing;

    private static (EntityDefinition?, int) Find((RecordLayout Layout, string Name) key) => key.Layout.Makeup.Entities
        .Select(entity => (entity, Own: key.Layout.NamesOf(entity).ToList()
            .FindIndex(name => string.Equals(name, key.Name, StringComparison.OrdinalIgnoreCase))))
        .FirstOrDefault(place => place.Own >= 0);

    private sealed class Places : ConcurrentDictionary<(RecordLayout, string), (EntityDefinition?, int)>;
}
